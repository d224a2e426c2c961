"""The exceptions that the library raises on purpose."""

import difflib
from collections.abc import Iterable


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and what would work."""


class CannotStart(InputError):
    """A bot or a cluster does not work at all, so a run ends before its first game."""


class Interrupted(Exception):
    """The stop flag was set, or the game's time ran out, while a solver was thinking."""


class Forfeit(Exception):
    """Raised by a solver that gives up a game. The message is stored as the reason."""


class Contradiction(InputError):
    """No code fits all the moves of a position."""

    def __init__(self, message: str = "No code fits all of these moves.") -> None:
        super().__init__(message)


def alternatives(unknown: str, known: Iterable[str]) -> str:
    """The end of an error message: the nearest known name, and all of them."""
    names = list(known)
    nearest = difflib.get_close_matches(unknown, names, n=1)
    hint = f"Did you mean {nearest[0]}? " if nearest else ""
    return f"{hint}Choose from {', '.join(names)}."
