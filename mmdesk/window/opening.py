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
    """Begins in the folder last used. `kinds` is a filter, as in `Set-ups (*.toml)`."""
    dialog = QFileDialog(parent, title, last_folder(desk), f"{kinds};;All files (*)")
    ask_for_a_file(dialog, lambda name: chosen(keep_folder_of(desk, name)))


def ask_for_a_file(dialog: QFileDialog, chosen: Callable[[str], object]) -> None:
    """It blocks the dialog's window, but not the program."""
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.fileSelected.connect(chosen)
    dialog.open()
