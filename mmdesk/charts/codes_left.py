"""How many codes were still possible after each move of stored games. No solver is involved."""

import functools
import math
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from mmdesk.store.database import Database
from mmsolve import Board, Game, Interrupted, StopFlag, parse_move
from mmsolve.game import kernel_inputs
from mmsolve.kernels import layout
from mmsolve.stats.scorecard import Scorecard
from mmsolve.tournament.runner import default_workers

MOST_TURNS = 50

_MOST_FILTERED = 2**15
_MOST_REMEMBERED = 50_000


class Effort(NamedTuple):
    games: int
    """How many of an entrant's games to follow."""
    codes: int
    """How many codes to draw for an estimate, whose relative error is about `codes ** -0.5`."""


class Trail(NamedTuple):
    counts: tuple[float, ...]
    """Before the first guess, and after each one until a single code is left."""
    exact: bool


_EFFORTS = (  # By the most codes that a board has.
    (2**12, Effort(1296, 0)),
    (_MOST_FILTERED, Effort(500, 0)),
    (10**9, Effort(100, 100)),
    (10**12, Effort(20, 20)),
    (math.inf, Effort(5, 8)),
)

_trails: dict[tuple[Board, str], Trail] = {}


def effort_for(board: Board) -> Effort:
    """A few seconds' work for an entrant at most, on every board."""
    return next(effort for size, effort in _EFFORTS if board.size <= size)


def sample_moves(db: Database, entry_id: int, card: Scorecard, count: int) -> list[str]:
    """The moves of up to `count` games, drawn alike for all entrants and every time."""
    order = np.random.default_rng(0).permutation(card.played.size)
    chosen = order[card.played.ravel()[order]][:count]
    secrets, repeats = np.unravel_index(chosen, card.played.shape)
    query = "SELECT moves FROM games WHERE entry_id = ? AND secret_index = ? AND repeat = ?"
    with db.reading() as sql:
        return [
            moves
            for secret, repeat in zip(secrets.tolist(), repeats.tolist(), strict=True)
            for (moves,) in sql.execute(query, [entry_id, secret + 1, repeat + 1])
        ]


def trails_of(board: Board, games: list[str], stop: StopFlag, *, live: bool) -> list[Trail]:
    """On a big board one game can take seconds, so it uses every core that no tournament needs."""
    follow = functools.partial(trail_of, board, stop=stop)
    if live or board.size <= _MOST_FILTERED:
        return list(map(follow, games))
    with ThreadPoolExecutor(default_workers(), "mmsolve-trail") as pool:
        return list(pool.map(follow, games))


def trail_of(board: Board, moves: str, stop: StopFlag) -> Trail:
    """Remembered, so that a live chart works only on the games that are new."""
    if stop.is_set():
        raise Interrupted
    trail = _trails.get((board, moves))
    if trail is None:
        if len(_trails) >= _MOST_REMEMBERED:
            _trails.clear()
        trail = _trails[board, moves] = _follow(board, moves.split()[:MOST_TURNS], stop)
    return trail


_parse_move = functools.lru_cache(maxsize=2**15)(parse_move)


def _follow(board: Board, written: list[str], stop: StopFlag) -> Trail:
    """Estimate while the codes are too many to list; from then on, filter the list."""
    from mmsolve.kernels.scoring import keep_consistent

    moves = [_parse_move(move, board) for move in written]
    clues = layout.pack_moves(moves)
    codes = layout.all_codes(board) if board.size <= _MOST_FILTERED else None
    counts, exact = [float(board.size)], True
    for turn in range(len(moves)):
        if codes is not None:
            codes = keep_consistent(codes, clues[turn : turn + 1], board.pegs)
            counts.append(len(codes))
        else:
            from mmsolve.kernels.sampling import sample_consistent

            game = Game(board, moves[: turn + 1], seed=int(clues[turn, layout.GUESS]), stop=stop)
            sample = sample_consistent(*kernel_inputs(game), effort_for(board).codes)
            game.check()
            counts.append(min(sample.remaining, counts[-1]))
            exact &= sample.exact
            if sample.exact and len(sample.codes) == sample.remaining:
                codes = sample.codes.copy()
        if counts[-1] <= 1:
            break
    return Trail(tuple(counts), exact)
