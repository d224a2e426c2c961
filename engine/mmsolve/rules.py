"""Boards, codes and scoring."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from mmsolve.errors import InputError

MIN_PEGS, MAX_PEGS = 2, 12
MIN_COLORS, MAX_COLORS = 2, 16

MAX_LISTED_CODES = 8**7
"""The largest board whose codes are ever held in memory all at once."""

Code = tuple[int, ...]
"""One color a peg. Colors count from 1."""


class Feedback(NamedTuple):
    """Black: right color in the right place. White: right color in another place."""

    black: int
    white: int


class Move(NamedTuple):
    """A guess and the feedback that it got."""

    guess: Code
    feedback: Feedback


@dataclass(frozen=True, order=True)
class Board:
    """The size of a game. On a `unique` board no secret or guess holds a color twice."""

    pegs: int
    colors: int
    unique: bool = False

    def __post_init__(self) -> None:
        if not MIN_PEGS <= self.pegs <= MAX_PEGS:
            raise InputError(f"A board has {MIN_PEGS} to {MAX_PEGS} pegs, not {self.pegs}.")
        if not MIN_COLORS <= self.colors <= MAX_COLORS:
            raise InputError(f"A board has {MIN_COLORS} to {MAX_COLORS} colors, not {self.colors}.")
        if self.unique and self.colors < self.pegs:
            raise InputError(
                f"Without repeats, {self.pegs} pegs need at least {self.pegs} colors, "
                f"not {self.colors}."
            )

    def __str__(self) -> str:
        return f"{self.pegs}x{self.colors}{'-unique' if self.unique else ''}"

    @property
    def size(self) -> int:
        """The number of codes."""
        return math.perm(self.colors, self.pegs) if self.unique else int(self.colors**self.pegs)

    def codes(self) -> Iterator[Code]:
        """Every code, lowest first."""
        colors = range(1, self.colors + 1)
        if self.unique:
            return itertools.permutations(colors, self.pegs)
        return itertools.product(colors, repeat=self.pegs)

    def check_code(self, code: Code) -> None:
        """Raise `InputError` unless the code can be played on this board."""
        if len(code) != self.pegs:
            raise InputError(f"{self} needs {self.pegs} pegs, not {len(code)}.")
        for color in code:
            if not 1 <= color <= self.colors:
                raise InputError(f"{self} has the colors 1 to {self.colors}, not {color}.")
        if self.unique and len(set(code)) < self.pegs:
            raise InputError(f"{self} allows no color twice.")

    def check_feedback(self, feedback: Feedback) -> None:
        """Raise `InputError` for feedback that no two codes of this length can give."""
        black, white = feedback
        if black < 0 or white < 0 or black + white > self.pegs:
            raise InputError(
                f"{black} black and {white} white cannot happen: "
                f"together they are 0 to {self.pegs} on {self}."
            )
        if (black, white) == (self.pegs - 1, 1):
            raise InputError(
                f"{black} black and 1 white cannot happen: with {black} of {self.pegs} pegs "
                "in place, the last has nowhere else to go."
            )

    def feedbacks(self) -> list[Feedback]:
        """All feedback that `check_feedback` accepts, by black pegs and then white."""
        return [
            Feedback(black, white)
            for black in range(self.pegs + 1)
            for white in range(self.pegs - black + 1)
            if (black, white) != (self.pegs - 1, 1)
        ]


def score(guess: Code, secret: Code) -> Feedback:
    """The feedback for a guess. Swapping the two codes gives the same."""
    black = shared = 0
    unmatched = list(secret)
    for ours, theirs in zip(guess, secret, strict=True):
        black += ours == theirs
        if ours in unmatched:
            unmatched.remove(ours)
            shared += 1
    return Feedback(black, shared - black)
