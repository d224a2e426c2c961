"""Asking for a file to open."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QWidget

from mmdesk.window.desk import Desk
from mmdesk.window.saving import keep_folder_of, last_folder


def ask_what_to_open(
    desk: Desk, parent: QWidget, title: str, kinds: str, chosen: Callable[[Path], object]
) -> None:
    """`kinds` is a filter, as in `Set-ups (*.toml)`."""
    dialog = QFileDialog(parent, title, last_folder(desk), f"{kinds};;All files (*)")
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.fileSelected.connect(lambda name: chosen(keep_folder_of(desk, name)))
    dialog.open()
