"""Drawing random codes until one is consistent."""

from mmsolve.kernels.codes import is_consistent
from mmsolve.kernels.jit import kernel
from mmsolve.kernels.layout import EVALUATIONS, NO_CODE, Clues, Rules, State
from mmsolve.kernels.machine import halted
from mmsolve.kernels.randomness import random_code


@kernel
def draw_consistent(state: State, rules: Rules, clues: Clues) -> int:
    while True:
        code = random_code(state, rules)
        state[EVALUATIONS] += 1
        if is_consistent(code, clues, rules.pegs):
            return code
        if state[EVALUATIONS] & 4095 == 0 and halted(state):
            return NO_CODE
