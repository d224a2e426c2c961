"""What each guess of a game achieved, beside the best guess in its place."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from mmsolve import Board, Move, StopFlag
from mmsolve.analysis import Rating, analyse


@dataclass(frozen=True)
class Verdict:
    """On one guess."""

    codes_before: int
    codes_after: int
    exact: bool
    played: Rating
    best: Rating
    """The guess with the most expected information. Of equals, one that could be the secret."""

    @property
    def bits(self) -> float:
        """The information that the feedback did give: skill and luck together."""
        return max(0.0, math.log2(self.codes_before / self.codes_after))

    @property
    def is_best(self) -> bool:
        return self.best.guess == self.played.guess

    @property
    def skill(self) -> float:
        """The guess's expected information as a share of the best's."""
        if not self.best.entropy:
            return float(not self.played.probe)
        return min(self.played.entropy / self.best.entropy, 1.0)


def review(board: Board, moves: tuple[Move, ...], stop: StopFlag) -> Iterator[Verdict]:
    """A verdict for each move in turn, as far as some code fits them."""
    before = analyse(board, stop=stop)
    for count, (guess, _) in enumerate(moves, 1):
        after = analyse(board, moves[:count], stop=stop)
        if not after.count:
            return
        played = before.rate(guess)
        # A big board's ranking splits a smaller sample, so its winner is rated afresh.
        rival = before.rate(before.rank(stop=stop).best()[0].guess)
        best = max(played, rival, key=lambda rating: (round(rating.entropy, 9), not rating.probe))
        yield Verdict(before.count, after.count, after.exact, played, best)
        before = after
