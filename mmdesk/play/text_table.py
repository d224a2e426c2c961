"""A plain table whose lines are worded only when they come into view."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QHeaderView, QTableView

Item = TypeVar("Item")
Index = QModelIndex | QPersistentModelIndex

_ROOT = QModelIndex()


class Line(NamedTuple):
    cells: tuple[str, ...]
    stands_out: bool = False


class TextTable(QTableView):
    """Columns of words, which share the spare width, and then columns of figures."""

    def __init__(self, name: str, words: tuple[str, ...], figures: tuple[str, ...]) -> None:
        super().__init__(showGrid=False, wordWrap=False)
        self._model = _Lines(words, figures)
        self.setModel(self._model)
        self.setAccessibleName(name)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        for column in range(len(words)):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)

    def set_lines(self, items: Sequence[Item], line_of: Callable[[Item], Line]) -> None:
        self._model.beginResetModel()
        self._model.count, self._model.line = len(items), lambda row: line_of(items[row])
        self._model.endResetModel()


class _Lines(QAbstractTableModel):
    def __init__(self, words: tuple[str, ...], figures: tuple[str, ...]) -> None:
        super().__init__()
        self._headings, self._first_figure = words + figures, len(words)
        self.count = 0
        self.line: Callable[[int], Line] = lambda _: Line(())

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self.count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self._headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == Qt.ItemDataRole.DisplayRole:
            return self._headings[section]
        return self._alignment(section) if role == Qt.ItemDataRole.TextAlignmentRole else None

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            return self.line(index.row()).cells[index.column()]
        if role == Qt.ItemDataRole.FontRole and self.line(index.row()).stands_out:
            font = QFont()
            font.setWeight(QFont.Weight.DemiBold)
            return font
        is_alignment = role == Qt.ItemDataRole.TextAlignmentRole
        return self._alignment(index.column()) if is_alignment else None

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        is_figure = column >= self._first_figure
        side = Qt.AlignmentFlag.AlignRight if is_figure else Qt.AlignmentFlag.AlignLeft
        return side | Qt.AlignmentFlag.AlignVCenter
