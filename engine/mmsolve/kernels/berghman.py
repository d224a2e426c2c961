"""Berghman, Goossens and Leus: evolve a set of eligible codes, then choose one of them."""

from typing import NamedTuple

import numpy as np

from mmsolve.kernels.codes import feedback_errors
from mmsolve.kernels.codeset import CodeSet, add_new, clear_set, new_set
from mmsolve.kernels.jit import inner, kernel
from mmsolve.kernels.layout import EVALUATIONS, NO_CODE, Clues, Codes, Floats, Rules, State
from mmsolve.kernels.machine import halted
from mmsolve.kernels.operators import (
    inverted,
    legalized,
    mutated,
    one_point_crossover,
    permuted,
    two_point_crossover,
)
from mmsolve.kernels.randomness import below, chance, random_code, roulette, shuffle_front
from mmsolve.kernels.scoring import score_all

REMAINING, SIMILAR, DIFFERENT, ANY = range(4)


class Settings(NamedTuple):
    population: int
    generations: int
    eligible: int
    mutation: float
    permutation: float
    inversion: float
    a: int
    b: int
    pressure: float
    patience: int
    rule: int
    sample: int


@inner
def _distinct(state: State, rules: Rules, present: CodeSet, code: int) -> int:
    while not add_new(present, code):
        code = random_code(state, rules)
    return code


@inner
def _child(state: State, rules: Rules, settings: Settings, parents: Codes, wheel: Floats) -> int:
    first, second = parents[roulette(state, wheel)], parents[roulette(state, wheel)]
    if chance(state, 0.5):
        code = one_point_crossover(state, rules.pegs, first, second)
    else:
        code = two_point_crossover(state, rules.pegs, first, second)
    if chance(state, settings.mutation):
        code = mutated(state, rules, code)
    if chance(state, settings.permutation):
        code = permuted(state, rules.pegs, code)
    if chance(state, settings.inversion):
        code = inverted(state, rules.pegs, code)
    return legalized(state, rules, code)


@kernel
def _evolve(state: State, rules: Rules, clues: Clues, settings: Settings) -> Codes:
    """The eligible codes met in `generations` generations, or in as many as meeting one takes."""
    size = min(settings.population, rules.size)
    parents, children = np.empty(size, np.int64), np.empty(size, np.int64)
    wheel, present = np.empty(size, np.float64), new_set(size)
    eligible, collected = np.empty(settings.eligible, np.int64), new_set(settings.eligible)

    # The paper's fitness is a distance plus a constant. Scaled so that distance 0 weighs 1.
    constant = max(settings.b * rules.pegs * (len(clues) - 1), 1)
    weight = np.empty((settings.a + 1) * rules.pegs * len(clues) + 1, np.float64)
    for distance in range(len(weight)):
        weight[distance] = max((constant / (constant + distance)) ** settings.pressure, 1e-300)

    count = generation = 0
    closest, idle, afresh = len(weight), 0, True
    while count < len(eligible) and (generation <= settings.generations or not count):
        if halted(state):
            return eligible[:0]
        clear_set(present)
        for index in range(size):
            code = (
                random_code(state, rules)
                if afresh
                else _child(state, rules, settings, parents, wheel)
            )
            children[index] = _distinct(state, rules, present, code)
        parents, children = children, parents

        total = 0.0
        idle += 1
        for index in range(size):
            black_error, white_error = feedback_errors(parents[index], clues, rules.pegs)
            distance = settings.a * black_error + white_error
            total += weight[distance]
            wheel[index] = total
            if distance < closest:
                closest, idle = distance, 0
            if distance == 0 and count < len(eligible) and add_new(collected, parents[index]):
                eligible[count] = parents[index]
                count, idle = count + 1, 0
        state[EVALUATIONS] += size
        generation += 1
        afresh = idle >= settings.patience
        if afresh:
            closest = len(weight)
    return eligible[:count]


@kernel
def _badness(code: int, others: Codes, pegs: int, rule: int) -> float:
    """What the choice rule minimizes, over the other codes."""
    sizes = np.zeros(256, np.int64)
    count = pairs_alike = pegs_scored = 0
    for feedback in score_all(code, others, pegs):
        if feedback != 17 * pegs:
            count += 1
            pairs_alike += 2 * sizes[feedback]
            sizes[feedback] += 1
            pegs_scored += feedback >> 4
    if rule == REMAINING:
        return pairs_alike / max(count, 1)
    return -pegs_scored if rule == SIMILAR else pegs_scored


@kernel
def next_guess(state: State, rules: Rules, clues: Clues, settings: Settings) -> int:
    eligible = _evolve(state, rules, clues, settings)
    if len(eligible) == 0:
        return NO_CODE
    if settings.rule == ANY:
        return int(eligible[below(state, len(eligible))])
    shuffle_front(state, eligible, len(eligible))
    others = eligible[: settings.sample if settings.rule == REMAINING else len(eligible)]
    state[EVALUATIONS] += len(eligible)
    best, least = NO_CODE, np.inf
    for code in eligible:
        badness = _badness(code, others, rules.pegs, settings.rule)
        if badness < least:
            best, least = code, badness
    return best
