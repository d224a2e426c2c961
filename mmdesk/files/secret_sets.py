"""Reading a set of secrets from a file."""

from pathlib import Path

from mmdesk.files.text import read_text
from mmsolve import Board, Code, InputError, parse_code


def read_secrets(path: Path, board: Board, *, zero_based: bool = False) -> list[Code]:
    """The file's codes, in its order."""
    codes = []
    for number, line in enumerate(read_text(path).split("\n"), 1):
        written = line.partition("#")[0].strip()
        try:
            codes += [parse_code(written, board, zero_based=zero_based)] if written else []
        except InputError as error:
            raise InputError(f"{path}, line {number}: {error}") from None
    if not codes:
        raise InputError(f"{path} holds no secrets. Write one code a line.")
    return codes
