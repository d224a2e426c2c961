"""Saving a figure, whole or not at all."""

import dataclasses
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from mmdesk.charts.figure import Figure
from mmdesk.charts.size import Size
from mmdesk.errors import Failure
from mmdesk.files.writing import replacing
from mmdesk.tables.formats import write_csv
from mmsolve import InputError

if TYPE_CHECKING:
    from PySide6.QtGui import QImage

PICTURE_ENDINGS = (".png", ".svg", ".pdf")
ENDINGS = (*PICTURE_ENDINGS, ".csv")


def prepare_file(figure: Figure, path: Path, size: Size) -> Callable[[], None]:
    """Draw for the format that the path's ending names, on the interface thread.

    Returns the rest of the work, encoding and writing, which any thread may do.
    """
    ending = path.suffix.lower()
    if ending not in ENDINGS:
        raise InputError(
            f"A chart cannot be written as {path.name}. End the name with {' or '.join(ENDINGS)}."
        )
    if ending == ".csv":
        return partial(_write_numbers, figure, path)
    from mmdesk.charts import rendering

    if ending == ".png":
        return partial(_write_image, rendering.as_image(figure, size), path)
    if ending == ".svg":
        return partial(_write_bytes, rendering.as_svg(figure, size).encode(), path)
    return partial(_write_bytes, rendering.as_pdf(figure, size), path)


def without_title(figure: Figure) -> Figure:
    """For a document that gives it a caption."""
    return dataclasses.replace(figure, title="", subtitle="")


def _write_numbers(figure: Figure, path: Path) -> None:
    with replacing(path) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        write_csv(file, *figure.numbers)


def _write_image(image: "QImage", path: Path) -> None:
    """By way of memory, since Qt would not tell why a file could not be written."""
    from PySide6.QtCore import QBuffer
    from PySide6.QtGui import QImageWriter

    buffer = QBuffer()
    writer = QImageWriter(buffer, b"png")
    if not writer.write(image):
        raise Failure(f"Cannot write {path}: {writer.errorString()}. Choose a smaller size.")
    _write_bytes(bytes(buffer.data().data()), path)


def _write_bytes(content: bytes, path: Path) -> None:
    with replacing(path) as draft:
        draft.write_bytes(content)
