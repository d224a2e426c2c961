"""Boards, codes and moves as text."""

import re
from collections.abc import Iterable

from mmsolve.errors import InputError
from mmsolve.rules import Board, Code, Feedback, Move

COLOR_NAMES = (
    "red", "blue", "green", "yellow", "purple", "orange", "cyan", "pink",
    "brown", "white", "black", "lime", "navy", "gray", "teal", "olive",
)  # fmt: skip

_DIGITS = "1234567890"
_LETTERS = "ABCDEFGHIJKLMNOP"
_SYMBOLS = {
    colors: dict(enumerate((_DIGITS if colors <= len(_DIGITS) else _LETTERS)[:colors], 1))
    for colors in range(len(_LETTERS) + 1)
}
_NAMED_COLORS = {
    **{name: color for color, name in enumerate(COLOR_NAMES, 1)},
    **{letter: color for color, letter in enumerate(_LETTERS.lower(), 1)},
    "grey": COLOR_NAMES.index("gray") + 1,
}
_BETWEEN_PEGS = re.compile(r"[\s,;\-–]+")
_BOARD = re.compile(r"([0-9]{1,4})\s*[x×]\s*([0-9]{1,4})(-unique)?")
_FEEDBACK_AS_NUMBERS = re.compile(r"([0-9]{1,3})\s*,\s*([0-9]{1,3})")
_FEEDBACK_AS_COUNTS = re.compile(r"(?:([0-9]{1,3})\s*b)?\s*(?:([0-9]{1,3})\s*w)?")


def parse_board(text: str) -> Board:
    """Read `4x6` or `4x10-unique`."""
    match = _BOARD.fullmatch(text.strip().lower())
    if not match:
        raise InputError(f"{text!r} is not a board. Write pegs x colors, as in 4x6 or 4x10-unique.")
    return Board(int(match[1]), int(match[2]), unique=bool(match[3]))


def symbols(board: Board) -> str:
    """The character printed for each color: digits up to ten colors, letters above."""
    return "".join(_SYMBOLS[board.colors].values())


def format_code(code: Code, board: Board) -> str:
    """Print a code as `1123` or `AABL`."""
    symbol_of = _SYMBOLS[board.colors]
    try:
        return "".join([symbol_of[color] for color in code])
    except KeyError as error:
        raise InputError(f"{board} has the colors 1 to {board.colors}, not {error}.") from None


def parse_code(text: str, board: Board, *, zero_based: bool = False) -> Code:
    """Read `1123`, `aabc`, `1,1,2,12` or `red red blue green`.

    With `zero_based`, numbers count the colors from 0.
    """
    pegs = [peg for peg in _BETWEEN_PEGS.split(text.lower()) if peg]
    if len(pegs) == 1 and pegs[0] not in COLOR_NAMES:
        pegs = list(pegs[0])
    try:
        code = tuple(_parse_color(peg, board, zero_based) for peg in pegs)
        board.check_code(code)
    except InputError as error:
        raise InputError(f"{text.strip()!r} is not a code: {error}") from None
    return code


def _parse_color(peg: str, board: Board, zero_based: bool) -> int:
    if peg in _NAMED_COLORS:
        if _NAMED_COLORS[peg] > board.colors:
            last = f"{_LETTERS[board.colors - 1]} ({COLOR_NAMES[board.colors - 1]})"
            raise InputError(f"the last color of {board} is {last}, so there is no {peg}.")
        return _NAMED_COLORS[peg]
    if not re.fullmatch("[0-9]{1,3}", peg):
        raise InputError(f"{peg!r} is not a color's number, letter or name.")
    number = int(peg)
    if zero_based:
        if number >= board.colors:
            raise InputError(f"counted from 0, {board} has the colors 0 to {board.colors - 1}.")
        return number + 1
    if number == 0 and board.colors != len(_DIGITS):
        raise InputError("colors count from 1, so there is no 0.")
    return number or len(_DIGITS)


def parse_feedback(text: str, board: Board) -> Feedback:
    """Read `1,2`, `1b2w` or `BWW`."""
    written = text.strip().lower()
    match = _FEEDBACK_AS_NUMBERS.fullmatch(written) or _FEEDBACK_AS_COUNTS.fullmatch(written)
    if written and match:
        feedback = Feedback(int(match[1] or 0), int(match[2] or 0))
    elif re.fullmatch("[bw]+", written):
        feedback = Feedback(written.count("b"), written.count("w"))
    else:
        raise InputError(
            f"{text.strip()!r} is not feedback. Write black then white, as in 1,2 or 1b2w or BWW."
        )
    board.check_feedback(feedback)
    return feedback


def parse_move(text: str, board: Board) -> Move:
    """Read `1122=1,0`, `1122=1b0w` or `1122=BWW`."""
    guess, equals, feedback = text.partition("=")
    if not equals:
        raise InputError(f"{text.strip()!r} is not a move. Write guess=black,white as in 1122=1,0.")
    return Move(parse_code(guess, board), parse_feedback(feedback, board))


def format_moves(moves: Iterable[Move], board: Board) -> str:
    """Print moves as `1122=1,0 1344=0,1`."""
    return " ".join(
        [f"{format_code(guess, board)}={black},{white}" for guess, (black, white) in moves]
    )


def parse_moves(text: str, board: Board) -> tuple[Move, ...]:
    """Read what `format_moves` prints."""
    return tuple(parse_move(move, board) for move in text.split())
