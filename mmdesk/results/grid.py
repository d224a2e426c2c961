"""What the tables of the window have in common. Each of their cells leads somewhere."""

from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QPersistentModelIndex,
    QPoint,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPixmap
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QHeaderView, QTableView

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
ROOT = QModelIndex()
ROW_HEIGHT = 30
CELL_PADDING = 18
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter

_ICON_SIDE, _DOT_RADIUS, _SHARPNESS = 16, 5, 3


class Grid(QTableView):
    chosen = Signal(QModelIndex)
    """A cell was clicked, or Enter was pressed on it."""

    def __init__(self, name: str, model: QAbstractTableModel) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setProperty("role", "grid")
        self.setModel(model)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setMouseTracking(True)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(ROW_HEIGHT)
        self.clicked.connect(self.chosen)
        self.leads_on = False
        """Whether the pointer shows that a click goes somewhere."""
        self.pressed_at: QPoint | None = None
        """Where the cell was clicked; None if it was chosen with the keyboard."""

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.pressed_at = event.position().toPoint()
        super().mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentIndex().isValid():
            self.pressed_at = None
            self.chosen.emit(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        flags = self.indexAt(event.position().toPoint()).flags()
        if self.leads_on and flags & Qt.ItemFlag.ItemIsEnabled:
            self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        else:
            self.viewport().unsetCursor()
        super().mouseMoveEvent(event)


def swatch(color: str) -> QPixmap:
    """A dot in an entrant's color."""
    dot = QPixmap(_SHARPNESS * _ICON_SIDE, _SHARPNESS * _ICON_SIDE)
    dot.setDevicePixelRatio(_SHARPNESS)
    dot.fill(Qt.GlobalColor.transparent)
    with QPainter(dot) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(color))
        painter.drawEllipse(QPoint(_ICON_SIDE // 2, _ICON_SIDE // 2), _DOT_RADIUS, _DOT_RADIUS)
    return dot


def chooser(name: str, least_characters: int = 8) -> QComboBox:
    """A combo box that a long label cannot widen."""
    box = QComboBox()
    box.setAccessibleName(name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(least_characters)
    return box


def offer(box: QComboBox, choices: dict[Any, str], chosen: Any = None) -> None:
    """Set a combo box's values and their texts. It keeps its choice, and stays open if it is."""
    values = list(choices)
    chosen = box.currentData() if chosen is None else chosen
    if values != [box.itemData(place) for place in range(box.count())]:
        box.clear()
        for value in values:
            box.addItem("", value)
    for place, text in enumerate(choices.values()):
        box.setItemText(place, text)
    box.setCurrentIndex(values.index(chosen) if chosen in values else 0)
