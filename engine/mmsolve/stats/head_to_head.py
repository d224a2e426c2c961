"""Pairs of entrants, compared game by game on the same secrets."""

import dataclasses
import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from mmsolve.errors import Interrupted
from mmsolve.game import StopFlag
from mmsolve.stats.scorecard import Scorecard
from mmsolve.stats.significance import LEVEL, holm, signed_ranks, wilcoxon_p


class Shares(NamedTuple):
    """The comparison of Bernier and others (1996): three fractions that add up to 1."""

    wins: float
    draws: float
    losses: float


@dataclass(frozen=True)
class HeadToHead:
    """From `a`'s side: fewer guesses win, and an unsolved game loses to any solved one.

    `p` is Wilcoxon's signed-rank test on the means for each secret, and `p_holm` is corrected over
    all the pairs of the board. `better` is the entrant that the test favors, if `p_holm` is
    below 0.05.
    """

    board: str
    a: str
    b: str
    wins: int
    draws: int
    losses: int
    p: float | None
    p_holm: float | None
    better: str | None = None

    @property
    def games(self) -> int:
        return self.wins + self.draws + self.losses

    @property
    def shares(self) -> Shares | None:
        return _shares(self.wins, self.draws, self.losses)

    def flipped(self) -> Self:
        """The same pair from `b`'s side."""
        return dataclasses.replace(self, a=self.b, b=self.a, wins=self.losses, losses=self.wins)


def compare_all(
    cards: Sequence[Scorecard], max_guesses: int, tested: bool, stop: StopFlag | None = None
) -> list[HeadToHead]:
    """Each pair of one board's entrants once. The p values are None unless `tested`."""
    sides = [_Side.of(card, max_guesses) for card in cards]
    pairs = []
    for a, b in itertools.combinations(sides, 2):
        if stop and stop.is_set():
            raise Interrupted
        pairs.append(_compare(a, b, tested))
    return [
        dataclasses.replace(pair, p_holm=p, better=pair.better if p is None or p < LEVEL else None)
        for pair, p in zip(pairs, holm([pair.p for pair in pairs]), strict=True)
    ]


def score_counts(card: Scorecard, max_guesses: int) -> NDArray[np.int64]:
    """How many games took each number of guesses. The last place counts the unsolved ones."""
    return np.bincount(card.scores(max_guesses)[card.played], minlength=max_guesses + 2)


def any_game_shares(ours: NDArray[np.int64], theirs: NDArray[np.int64]) -> Shares | None:
    """Each of our games against each of theirs, whatever the secrets, from two `score_counts`."""
    theirs_longer = theirs.sum() - np.cumsum(theirs)
    wins, draws = int(ours @ theirs_longer), int(ours @ theirs)
    return _shares(wins, draws, int(ours.sum()) * int(theirs.sum()) - wins - draws)


class _Side(NamedTuple):
    card: Scorecard
    scores: NDArray[Any]

    @classmethod
    def of(cls, card: Scorecard, max_guesses: int) -> Self:
        still = card.snapshot()
        return cls(still, still.scores(max_guesses))


def _compare(a: _Side, b: _Side, tested: bool) -> HeadToHead:
    both = a.card.played & b.card.played
    margins = (a.scores - b.scores) * both
    wins, losses = int(np.count_nonzero(margins < 0)), int(np.count_nonzero(margins > 0))
    draws = int(np.count_nonzero(both)) - wins - losses
    p = favored = None
    if tested:
        games = both.sum(axis=1)
        # Whole sums divided once, so that equal differences tie exactly.
        differences = margins.sum(axis=1)[games > 0] / games[games > 0]
        p = wilcoxon_p(differences)
        if p is not None and p < LEVEL:
            favored = (a if signed_ranks(differences).sum() < 0 else b).card.solver
    names = a.card.board, a.card.solver, b.card.solver
    return HeadToHead(*names, wins, draws, losses, p, None, favored)


def _shares(wins: int, draws: int, losses: int) -> Shares | None:
    games = wins + draws + losses
    return Shares(wins / games, draws / games, losses / games) if games else None
