"""The solver that is ready at once, on every board."""

import numpy as np

from mmdesk.match.candidates import candidates, code_at, scores
from mmsolve import Board, Code, Move

HOUSE = "house"

_GUESSES_TRIED, _SECRETS_TRIED = 150, 4096


def house_guess(board: Board, moves: tuple[Move, ...], seed: int = 0) -> Code | None:
    """The most informative of some possible secrets, unless it knows of none."""
    codes = candidates(board, moves)
    if not codes.size:
        return None
    order = np.random.default_rng(seed).permutation(codes.shape[1])
    secrets = codes.take(order[:_SECRETS_TRIED], axis=1)

    def uncertainty_left(guess: Code) -> float:
        sizes = np.unique(scores(guess, secrets), return_counts=True)[1]
        return float(sizes @ np.log(sizes))

    return min((code_at(codes, index) for index in order[:_GUESSES_TRIED]), key=uncertainty_left)
