"""The codes that could be the secret, or as large a sample of them as a budget allows."""

import numpy as np

from mmsolve.errors import Contradiction
from mmsolve.game import Game, kernel_inputs
from mmsolve.kernels.diagram import NO_DIAGRAM, UNFINISHED, build_diagram, codes_ranked
from mmsolve.kernels.layout import Codes
from mmsolve.kernels.sampling import sample_consistent

_TRIAL_SAMPLE = 256
_WORK_A_SECRET, _WORK_A_DRAW = 16_384, 400

_HUGE_BOARD, _HARD_MOVES = 2**34, 4
"""From both of these on, draws can miss a hundred thousand codes for a minute."""
_GUIDE_STATES, _STATES = 2**18, 2**21


def suspects(game: Game, budget: int) -> tuple[Codes, bool]:
    """The codes, sorted, and whether they are all."""
    is_hard = game.board.size > _HUGE_BOARD and len(game.moves) >= _HARD_MOVES
    codes, complete = (is_hard and _counted(game, budget)) or _sampled(game, budget)
    game.check()
    if not len(codes):
        raise Contradiction
    return np.sort(codes), complete


def _counted(game: Game, budget: int) -> tuple[Codes, bool] | None:
    """By the decision diagram. It has no room just where codes are many enough to draw."""
    state, rules, clues = kernel_inputs(game)
    guide = build_diagram(state, rules, clues, NO_DIAGRAM, _GUIDE_STATES, True, False)
    diagram = build_diagram(state, rules, clues, guide, _STATES, False, False)
    if diagram.root == UNFINISHED:
        return None
    count = int(diagram.endings[diagram.root])
    wanted = min(count, max(budget // _WORK_A_SECRET, 4 * _TRIAL_SAMPLE))
    game.evaluations += wanted
    ranks = np.linspace(0, count, wanted, endpoint=False).astype(np.int64)
    return codes_ranked(diagram, rules, ranks), wanted == count


def _sampled(game: Game, budget: int) -> tuple[Codes, bool]:
    """A trial shows what a code costs to draw."""
    evaluated = game.evaluations
    sample = sample_consistent(*kernel_inputs(game), _TRIAL_SAMPLE)
    draws = max(game.evaluations - evaluated, 1)
    wanted = min(budget // _WORK_A_SECRET, _TRIAL_SAMPLE * budget // (_WORK_A_DRAW * draws))
    if sample.exact:
        wanted = int(sample.remaining)
    if min(wanted, sample.remaining) > len(sample.codes):
        sample = sample_consistent(*kernel_inputs(game), wanted)
    return sample.codes, sample.exact and sample.remaining == len(sample.codes)
