"""Asking where to save a file. All file dialogs start in the folder that was last used."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QWidget

from mmdesk.window.desk import Desk

_FOLDER_SETTING = "files/folder"


def ask_where_to_save(
    desk: Desk,
    parent: QWidget,
    stem: str,
    formats: Mapping[str, str],
    chosen: Callable[[Path], object],
) -> None:
    """`formats` names each ending, as in `{".csv": "CSV"}`. The first is the default."""
    endings = {f"{name} (*{ending})": ending for ending, name in formats.items()}
    dialog = QFileDialog(parent, "Save as", last_folder(desk), ";;".join(endings))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    first = next(iter(formats))
    dialog.setDefaultSuffix(first)
    dialog.selectFile(stem + first)
    dialog.filterSelected.connect(lambda shown: dialog.setDefaultSuffix(endings.get(shown, first)))
    dialog.fileSelected.connect(lambda name: chosen(keep_folder_of(desk, name)))
    dialog.open()


def last_folder(desk: Desk) -> str:
    return str(desk.settings.value(_FOLDER_SETTING, str(Path.home())))


def keep_folder_of(desk: Desk, name: str) -> Path:
    desk.settings.setValue(_FOLDER_SETTING, str(Path(name).parent))
    return Path(name)
