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
    guesses = [code_at(codes, index) for index in order[:_GUESSES_TRIED]]
    bins = scores(guesses, secrets) + 256 * np.arange(len(guesses))[:, None]
    sizes = np.bincount(bins.ravel(), minlength=256 * len(guesses)).reshape(-1, 256)
    uncertainty_left = (sizes * np.log(np.maximum(sizes, 1))).sum(axis=1)
    return guesses[int(uncertainty_left.argmin())]
