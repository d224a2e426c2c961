"""One entrant's summary on one board."""

from dataclasses import dataclass

import numpy as np

from mmsolve.stats.intervals import mean_interval
from mmsolve.stats.scorecard import Scorecard


@dataclass(frozen=True)
class Standing:
    """Figures of guesses cover the solved games, costs cover all. What is undefined is None.

    `ci_low` and `ci_high` are the ends of the 95 % confidence interval of `mean_guesses`.
    """

    board: str
    solver: str
    games: int
    solved: int
    total_guesses: int
    mean_guesses: float | None
    sd_guesses: float | None
    max_guesses: int | None
    mean_evaluations: float | None
    mean_seconds: float | None
    ci_low: float | None
    ci_high: float | None

    @property
    def share_solved(self) -> float | None:
        return self.solved / self.games if self.games else None


def standing_of(card: Scorecard) -> Standing:
    card = card.snapshot()
    guesses = card.guesses[card.solved].astype(np.int64)
    games, solved, total = card.count, len(guesses), int(guesses.sum())
    low, high = mean_interval(card.guesses, card.solved) or (None, None)
    return Standing(
        board=card.board,
        solver=card.solver,
        games=games,
        solved=solved,
        total_guesses=total,
        mean_guesses=total / solved if solved else None,
        sd_guesses=float(guesses.std(ddof=1)) if solved > 1 else None,
        max_guesses=int(guesses.max()) if solved else None,
        mean_evaluations=float(card.evaluations[card.played].mean()) if games else None,
        mean_seconds=float(card.seconds[card.played].mean()) if games else None,
        ci_low=low,
        ci_high=high,
    )
