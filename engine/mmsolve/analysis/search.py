"""Finding the codes that fit a position, on any board.

No one method suits all positions. The decision diagram counts exactly, but outgrows its room on
the biggest boards. The sampler is quick there, except in proving that no code fits while
many multisets of colors do. Then a part of the position is usually to blame, whose diagram is
small.
"""

import itertools
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from mmsolve import kernels
from mmsolve.errors import InputError, Interrupted
from mmsolve.game import Game, StopFlag, kernel_inputs
from mmsolve.kernels import layout
from mmsolve.kernels.layout import Codes, FloatTable
from mmsolve.rules import Board, Feedback, Move

if TYPE_CHECKING:
    from mmsolve.kernels.diagram import Diagram
    from mmsolve.kernels.sampling import Sample

TIME_LIMIT = 20.0
MAX_LISTED = 2**16
"""Up to this many counted codes are all listed. Of more, a sample of this size is."""

_FEW_STATES, _SOME_STATES, _MANY_STATES = 2**10, 2**15, 2**19
_MOST_PAIRED = 20
_PILOT_SAMPLE, _FULL_SAMPLE = 32, 4096
_STEPS_A_SAMPLE = 6_000_000
_COUNTABLE_BOARD, _COUNTABLE_MOVES = 2**34, 2
"""With more codes and more moves than these, even the largest diagram seldom has room."""


class Undecided(InputError):
    """The time ran out before a code was found, or shown not to exist."""

    def __init__(self) -> None:
        super().__init__(
            "No code that fits these moves was found in the time allowed, though one may exist. "
            "Check the feedback, or leave out a row."
        )


@dataclass(frozen=True)
class Census:
    count: int
    exact: bool
    codes: Codes  # sorted: all of them, or a uniform sample
    chances: FloatTable  # by peg and color


def checked_moves(board: Board, moves: Iterable[Move]) -> tuple[Move, ...]:
    """The moves as tuples, if they are legal: compiled code checks nothing."""
    checked = tuple(Move(tuple(guess), Feedback(*feedback)) for guess, feedback in moves)
    for guess, feedback in checked:
        board.check_code(guess)
        board.check_feedback(feedback)
    return checked


class Searcher:
    """Searches on one board, which share a stop flag and a time limit."""

    def __init__(self, board: Board, stop: StopFlag | None, time_limit: float) -> None:
        kernels.load("diagram", "scoring")
        self.board = board
        self._rules = layout.rules_of(board)
        self._stop = stop or StopFlag()
        self._empty_parts: dict[frozenset[Move], bool] = {}
        self._steps = 0  # of the latest sample
        self._deadline = time.perf_counter() + time_limit

    def census(self, moves: Sequence[Move]) -> Census:
        """Raises `Undecided`."""
        diagram = self._diagram(moves, _SOME_STATES)
        if diagram is None and self._a_part_conflicts(moves):
            return self._census_of(np.empty(0, np.int64), 0, exact=True)
        is_countable = self.board.size <= _COUNTABLE_BOARD or len(moves) <= _COUNTABLE_MOVES
        if diagram is None and not is_countable and (census := self._sampled(moves, share=0.2)):
            return census
        diagram = diagram or self._diagram(moves, _MANY_STATES)
        census = self._counted(diagram) if diagram else self._sampled(moves, share=1.0)
        if census is None:
            raise Undecided
        return census

    def some_codes(self, moves: Sequence[Move], wanted: int) -> tuple[Codes, bool]:
        """Codes that fit, as far as a short search finds them, and whether they are all."""
        diagram = self._diagram(moves, _SOME_STATES)
        if diagram:
            codes = self._listed(diagram, wanted)
            return codes, len(codes) == diagram.endings[diagram.root]
        sample = None if self._a_part_conflicts(moves) else self._sample(moves, wanted, share=0.1)
        if sample is None:
            return np.empty(0, np.int64), False
        return sample.codes, _is_whole(sample)

    def has_code(self, moves: Sequence[Move], share: float = 1.0) -> bool | None:
        """Whether any code fits, or None if that share of the time left does not tell."""
        diagram = self._diagram(moves, _FEW_STATES, any_code=True)
        if diagram is None and self._a_part_conflicts(moves):
            return False
        diagram = diagram or self._diagram(moves, _SOME_STATES, any_code=True)
        if diagram is None and (sample := self._sample(moves, 1, share / 10)):
            return len(sample.codes) > 0
        diagram = diagram or self._diagram(moves, _MANY_STATES, any_code=True)
        if diagram is None and (sample := self._sample(moves, 1, share)):
            return len(sample.codes) > 0
        return bool(diagram.endings[diagram.root]) if diagram else None

    def _a_part_conflicts(self, moves: Sequence[Move]) -> bool:
        """Whether the black counts alone, one move or two already leave no code."""
        if self._is_empty(moves, _SOME_STATES, blacks_only=True):
            return True
        if self.board.size <= _COUNTABLE_BOARD:
            return False
        for pair in itertools.combinations_with_replacement(moves[:_MOST_PAIRED], 2):
            if (part := frozenset(pair)) not in self._empty_parts:
                self._empty_parts[part] = self._is_empty(pair, _SOME_STATES // 4)
            if self._empty_parts[part]:
                return True
        return False

    def _is_empty(self, moves: Sequence[Move], states: int, blacks_only: bool = False) -> bool:
        diagram = self._diagram(moves, states, blacks_only, any_code=True)
        return diagram is not None and not diagram.endings[diagram.root]

    def _counted(self, diagram: "Diagram") -> Census:
        from mmsolve.kernels.diagram import colors_by_peg

        count = int(diagram.endings[diagram.root])
        chances = colors_by_peg(diagram, self._rules) / max(count, 1)
        return Census(count, True, self._listed(diagram, MAX_LISTED), chances)

    def _listed(self, diagram: "Diagram", wanted: int) -> Codes:
        from mmsolve.kernels.diagram import codes_ranked

        ranks = spread_ranks(int(diagram.endings[diagram.root]), wanted)
        return codes_ranked(diagram, self._rules, ranks)

    def _sampled(self, moves: Sequence[Move], share: float) -> Census | None:
        """A small sample shows how large a one can be had for a fixed amount of work."""
        sample = self._sample(moves, _PILOT_SAMPLE, share)
        if sample is None:
            return None
        wanted = min(_FULL_SAMPLE, _PILOT_SAMPLE * _STEPS_A_SAMPLE // max(self._steps, 1))
        if sample.remaining < _FULL_SAMPLE:
            wanted = _FULL_SAMPLE  # Listing so few takes about as long as sampling them.
        if wanted > _PILOT_SAMPLE and not _is_whole(sample):
            sample = self._sample(moves, wanted, share=0.5) or sample
        return self._census_of(np.sort(sample.codes), round(sample.remaining), _is_whole(sample))

    def _census_of(self, codes: Codes, count: int, exact: bool) -> Census:
        shifts = range(4 * self.board.pegs - 4, -1, -4)
        found = [np.bincount(codes >> shift & 15, minlength=self.board.colors) for shift in shifts]
        return Census(count, exact, codes, np.array(found) / max(len(codes), 1))

    def _diagram(
        self, moves: Sequence[Move], states: int, blacks_only: bool = False, any_code: bool = False
    ) -> "Diagram | None":
        from mmsolve.kernels.diagram import UNFINISHED, build_diagram

        game = self._game(moves, 1.0)
        diagram = build_diagram(*kernel_inputs(game), states, blacks_only, any_code)
        self._raise_if_stopped()
        return None if diagram.root == UNFINISHED else diagram

    def _sample(self, moves: Sequence[Move], wanted: int, share: float = 1.0) -> "Sample | None":
        started = time.perf_counter()
        from mmsolve.kernels.sampling import sample_consistent

        self._deadline += time.perf_counter() - started  # Compiling is not searching.
        game = self._game(moves, share)
        sample = sample_consistent(*kernel_inputs(game), wanted)
        self._steps = game.evaluations
        try:
            game.check()
        except Interrupted:
            self._raise_if_stopped()
            return None
        return sample

    def _game(self, moves: Sequence[Move], share: float) -> Game:
        seconds = share * (self._deadline - time.perf_counter())
        return Game(self.board, dict.fromkeys(moves), stop=self._stop, time_limit=seconds)

    def _raise_if_stopped(self) -> None:
        if self._stop.is_set():
            raise Interrupted


def _is_whole(sample: "Sample") -> bool:
    return sample.exact and len(sample.codes) == sample.remaining


def spread_ranks(count: int, wanted: int) -> layout.Ints:
    """All numbers below `count`, or a uniform sample of them that is always the same. Sorted."""
    if count <= wanted:
        return np.arange(count, dtype=np.int64)
    return np.sort(np.random.default_rng(count).choice(count, wanted, replace=False))
