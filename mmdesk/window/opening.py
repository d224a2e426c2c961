"""Asking for a file to open."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QWidget


def ask_what_to_open(
    parent: QWidget, title: str, kinds: str, chosen: Callable[[Path], object]
) -> None:
    """`kinds` is a filter, as in `Set-ups (*.toml)`. Qt starts in the folder last visited."""
    dialog = QFileDialog(parent, title, filter=f"{kinds};;All files (*)")
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.fileSelected.connect(lambda name: chosen(Path(name)))
    dialog.open()
