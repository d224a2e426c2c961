"""Codes that fit the moves, found with numpy alone, so that play never waits for the compiler.

Small boards are listed in full. Big ones keep a population: each move culls it, and the survivors'
mutations that fit every move fill it up again.
"""

import functools
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from mmsolve import Board, Code, Move

Table = NDArray[np.uint8]
"""One code a column, so that a peg of all codes lies together."""

LISTED_UP_TO = 2**18
_POPULATION = 4096
_GENERATIONS = 12


@functools.lru_cache(maxsize=128)
def candidates(board: Board, moves: tuple[Move, ...]) -> Table:
    """Always the same for the same moves. On a big board it can be empty though codes fit."""
    random = np.random.default_rng(len(moves))
    if not moves:
        return _all_codes(board) if board.size <= LISTED_UP_TO else _random_codes(board, random)
    codes = _fitting(candidates(board, moves[:-1]), moves[-1:])
    if board.size <= LISTED_UP_TO or not codes.size:
        return codes
    for _ in range(_GENERATIONS):
        offspring = _fitting(_mutations(board, codes, random), moves)
        codes = _distinct(np.hstack((codes, offspring)))
    return codes[:, random.permutation(codes.shape[1])[:_POPULATION]]


def scores(guesses: Sequence[Code], codes: Table) -> NDArray[np.uint8]:
    """Feedback by guess and code, as 16 times black plus white.

    It takes few numpy calls, since beside the compiler each has to wait for the GIL.
    """
    played = np.array(guesses, np.uint8)
    colors = np.unique(played)[:, None, None]
    black = (played[:, :, None] == codes).sum(axis=1, dtype=np.uint8)
    in_guesses = (colors == played.T).sum(axis=1, dtype=np.uint8)
    in_codes = (codes == colors).sum(axis=1, dtype=np.uint8)
    shared = np.minimum(in_guesses[:, :, None], in_codes[:, None]).sum(axis=0, dtype=np.uint8)
    return np.asarray(15 * black + shared, np.uint8)


def code_at(codes: Table, index: int) -> Code:
    return tuple(codes[:, index].tolist())


def _fitting(codes: Table, moves: tuple[Move, ...]) -> Table:
    answers = np.array([[16 * black + white] for _, (black, white) in moves], np.uint8)
    fits = scores([guess for guess, _ in moves], codes) == answers
    return codes.compress(fits.all(axis=0), axis=1)


def _all_codes(board: Board) -> Table:
    codes = np.empty((0, 1), np.uint8)
    colors = np.arange(1, board.colors + 1, dtype=np.uint8)
    for _ in range(board.pegs):
        codes = np.vstack((codes.repeat(board.colors, axis=1), np.tile(colors, codes.shape[1])))
        codes = _legal(board, codes, len(codes) - 1)
    return codes


def _random_codes(board: Board, random: np.random.Generator) -> Table:
    if board.unique:
        orders = random.random((board.colors, _POPULATION)).argsort(axis=0)
        return np.asarray(orders[: board.pegs] + 1, np.uint8)
    return random.integers(1, board.colors + 1, (board.pegs, _POPULATION), np.uint8)


def _mutations(board: Board, parents: Table, random: np.random.Generator) -> Table:
    """Up to two swaps and up to two new colors each."""
    codes = parents.take(random.integers(parents.shape[1], size=_POPULATION), axis=1)
    for _ in range(2):
        chosen = np.flatnonzero(random.random(_POPULATION) < 0.5)
        here, there = random.integers(board.pegs, size=(2, len(chosen)))
        codes[here, chosen], codes[there, chosen] = codes[there, chosen], codes[here, chosen]
        chosen = np.flatnonzero(random.random(_POPULATION) < 0.4)
        colors = random.integers(1, board.colors + 1, len(chosen))
        codes[random.integers(board.pegs, size=len(chosen)), chosen] = colors
    for place in range(board.pegs):
        codes = _legal(board, codes, place)
    return codes


def _legal(board: Board, codes: Table, place: int) -> Table:
    """Without the codes whose peg at this place repeats an earlier one, where none may."""
    if not board.unique:
        return codes
    return codes.compress((codes[:place] != codes[place]).all(axis=0), axis=1)


def _distinct(codes: Table) -> Table:
    keys = 17 ** np.arange(len(codes), dtype=np.int64) @ codes
    return codes.take(np.unique(keys, return_index=True)[1], axis=1)
