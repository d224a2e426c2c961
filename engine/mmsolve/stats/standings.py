"""One entrant's summary on one board."""

from dataclasses import dataclass

import numpy as np

from mmsolve.stats.scorecard import Scorecard


@dataclass(frozen=True)
class Standing:
    """Figures of guesses cover the solved games, costs cover all. What is undefined is None."""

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


def standing_of(card: Scorecard) -> Standing:
    played = card.played.copy()
    guesses = card.guesses[card.solved & played].astype(np.int64)
    games, solved, total = int(played.sum()), len(guesses), int(guesses.sum())
    return Standing(
        board=card.board,
        solver=card.solver,
        games=games,
        solved=solved,
        total_guesses=total,
        mean_guesses=total / solved if solved else None,
        sd_guesses=float(guesses.std(ddof=1)) if solved > 1 else None,
        max_guesses=int(guesses.max()) if solved else None,
        mean_evaluations=float(card.evaluations[played].mean()) if games else None,
        mean_seconds=float(card.seconds[played].mean()) if games else None,
    )
