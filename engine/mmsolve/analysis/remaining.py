"""The codes that could still be the secret."""

from collections.abc import Iterable

from mmsolve.analysis.methods import Census
from mmsolve.analysis.ranking import Ranking, Rating, rate
from mmsolve.analysis.search import TIME_LIMIT, Searcher, checked_moves
from mmsolve.errors import Contradiction, InputError
from mmsolve.game import Game, StopFlag
from mmsolve.kernels import layout
from mmsolve.rules import Board, Code, Move, score


class Analysis:
    """What `analyse` found."""

    def __init__(self, board: Board, moves: tuple[Move, ...], census: Census) -> None:
        self.board = board
        self.moves = moves
        self.count = census.count
        """How many codes fit the moves. It is 0 only if that is proven."""
        self.exact = census.exact
        """Whether `count` and `chances` are counted, not estimated from a sample."""
        self.chances: list[list[float]] = census.chances.tolist()
        """`chances[peg][color - 1]`: the share of those codes that have the color at the peg."""
        self.listed = len(census.codes)
        """How many codes `codes` can give: all of them, or a uniform sample."""
        self._census = census

    def codes(self, limit: int | None = None, start: int = 0) -> list[Code]:
        """The listed codes, lowest first."""
        packed = self._census.codes[start:][:limit]
        return [layout.unpack(code, self.board.pegs) for code in packed.tolist()]

    def allows(self, code: Code) -> bool:
        """Whether the code could be the secret."""
        _refuse_text(code)
        return all(score(guess, code) == feedback for guess, feedback in self.moves)

    def rate(self, guess: Code) -> Rating:
        """How a guess splits the remaining codes. Raises `Contradiction` if there are none."""
        _refuse_text(guess)
        self.board.check_code(guess)
        return rate(self.board, self._remaining(), tuple(guess), probe=not self.allows(guess))

    def rank(self, *, stop: StopFlag | None = None) -> Ranking:
        """Rate the board's guesses. Raises `Contradiction` if no code remains."""
        return Ranking(Game(self.board, self.moves, stop=stop), self._remaining())

    def _remaining(self) -> Census:
        if not self.count:
            raise Contradiction
        return self._census


def _refuse_text(code: object) -> None:
    """Its characters would be scored as colors that match nothing."""
    if isinstance(code, str):
        raise InputError(f"Read the text {code!r} with parse_code first.")


def analyse(
    board: Board,
    moves: Iterable[Move] = (),
    *,
    stop: StopFlag | None = None,
    time_limit: float = TIME_LIMIT,
) -> Analysis:
    """Count the codes that fit the moves, or estimate their number where that takes too long.

    Raises `InputError` if the time limit passes with no code found and none ruled out.
    """
    moves = checked_moves(board, moves)
    return Analysis(board, moves, Searcher(board, stop, time_limit).census(moves))
