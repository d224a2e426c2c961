"""Pairs of entrants, compared game by game on the same secrets."""

import dataclasses
import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mmsolve.stats.scorecard import Scorecard
from mmsolve.stats.significance import holm, wilcoxon_p


@dataclass(frozen=True)
class HeadToHead:
    """From `a`'s side: fewer guesses win, and an unsolved game loses to any solved one.

    `p` is Wilcoxon's signed-rank test on the means for each secret, and `p_holm` is corrected over
    all the pairs of the board.
    """

    board: str
    a: str
    b: str
    wins: int
    draws: int
    losses: int
    p: float | None
    p_holm: float | None


def compare_all(cards: Sequence[Scorecard], max_guesses: int, tested: bool) -> list[HeadToHead]:
    """Each pair of one board's entrants once. The p values are None unless `tested`."""
    pairs = [_compare(a, b, max_guesses, tested) for a, b in itertools.combinations(cards, 2)]
    corrected = holm([pair.p for pair in pairs])
    return [dataclasses.replace(pair, p_holm=p) for pair, p in zip(pairs, corrected, strict=True)]


def _compare(a: Scorecard, b: Scorecard, max_guesses: int, tested: bool) -> HeadToHead:
    both = a.played & b.played
    margins = np.where(both, a.scores(max_guesses) - b.scores(max_guesses), 0)
    wins, losses = int((margins < 0).sum()), int((margins > 0).sum())
    p = None
    if tested:
        games = both.sum(axis=1)
        p = wilcoxon_p(margins.sum(axis=1)[games > 0] / games[games > 0])
    draws = int(both.sum()) - wins - losses
    return HeadToHead(a.board, a.solver, b.solver, wins, draws, losses, p, None)
