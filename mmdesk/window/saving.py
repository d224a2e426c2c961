"""Asking where to save an export. The dialog remembers its folder."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QWidget

from mmdesk.window.desk import Desk

_FOLDER_SETTING = "export/folder"


def ask_where_to_save(
    desk: Desk,
    parent: QWidget,
    stem: str,
    formats: Mapping[str, str],
    chosen: Callable[[Path], object],
) -> None:
    """`formats` names each ending, as in `{".csv": "CSV"}`. The first is the default."""
    endings = {f"{name} (*{ending})": ending for ending, name in formats.items()}
    folder = str(desk.settings.value(_FOLDER_SETTING, str(Path.home())))
    dialog = QFileDialog(parent, "Export", folder, ";;".join(endings))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    first = next(iter(formats))
    dialog.setDefaultSuffix(first)
    dialog.selectFile(stem + first)

    def accept(name: str) -> None:
        desk.settings.setValue(_FOLDER_SETTING, str(Path(name).parent))
        chosen(Path(name))

    dialog.filterSelected.connect(lambda shown: dialog.setDefaultSuffix(endings.get(shown, first)))
    dialog.fileSelected.connect(accept)
    dialog.open()
