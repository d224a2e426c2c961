"""One plot: its axes, with room for their texts, around its marks."""

import itertools
from collections.abc import Callable

import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter

from mmdesk.charts.drawing.marks import draw_marks
from mmdesk.charts.drawing.sheet import Sheet, pen
from mmdesk.charts.drawing.text import BODY, SMALL
from mmdesk.charts.figure import Bars, Plot
from mmdesk.charts.scales import Scale, Tick

_TICK = 4
_GAP = 4.0
_ABOVE = 8.0
_LABELS_SHARE_OF_WIDTH = 0.36
_LINES_A_LABEL = 3


class PlotLayout:
    """A plot fitted to a width. Its height is chosen afterwards."""

    def __init__(self, plot: Plot, width: float) -> None:
        places = list(plot.places())
        self._plot = plot
        self._width = width
        self._x = Scale(plot.x, [x for x, _ in places])
        self._y = Scale(plot.y, [y for _, y in places])
        self._rows = [
            SMALL.wrap(name, width * _LABELS_SHARE_OF_WIDTH, _LINES_A_LABEL)
            for name in plot.y.categories
        ]
        self._x_title = BODY.wrap(plot.x.title, width - 56, 2)
        self._below = _TICK + 2 * _GAP + SMALL.line_height + BODY.line_height * len(self._x_title)
        # Bars that stand in rows need their floors and their texts; points need a line to follow.
        self._standing = any(isinstance(mark, Bars) and mark.text_above for mark in plot.marks)

    @property
    def least_height(self) -> float:
        lines = max(map(len, self._rows), default=0)
        row = max(SMALL.line_height * lines + 2, 0.75 * self._plot.y.row_height)
        return _ABOVE + max(80, row * len(self._rows)) + self._below

    @property
    def natural_height(self) -> float:
        inner = min(290, max(190, 0.5 * self._width))
        if self._rows:
            inner = max(110, self._plot.y.row_height * len(self._rows))
        return max(_ABOVE + inner + self._below, self.least_height + 4 * len(self._rows))

    def draw(self, sheet: Sheet, left: float, top: float, height: float) -> None:
        area = QRectF(left, top + _ABOVE, self._width, height - _ABOVE - self._below)
        y_title = BODY.wrap(self._plot.y.title, height - 2 * _ABOVE, 2)
        y_ticks = [] if self._rows else _sparse_ticks(self._y, area.height(), lambda _: 32)
        y_texts = [*itertools.chain(*self._rows), *(text for _, text in y_ticks)]
        beside = BODY.line_height * len(y_title) + SMALL.width(*y_texts) + 3 * _GAP + _TICK
        area.setLeft(left + round(beside))
        x_ticks = self._x_ticks(area)

        def locate(x: float, y: float) -> QPointF:
            down = self._y.share(y) if self._rows else 1 - self._y.share(y)
            return QPointF(
                area.left() + self._x.share(x) * area.width(), area.top() + down * area.height()
            )

        across = [area.left() + self._x.share(x) * area.width() for x, _ in x_ticks]
        down = [area.bottom() - self._y.share(y) * area.height() for y, _ in y_ticks]
        self._draw_grid(sheet, area, across, down)
        _draw_ruler(sheet, area, "bottom", self._x, x_ticks)
        _draw_ruler(sheet, area, "left", self._y, y_ticks)
        draw_marks(sheet, self._plot.marks, locate)

        text_top, text_right = area.bottom() + _TICK + 2, area.left() - _TICK - _GAP
        for x, (_, text) in zip(across, x_ticks, strict=True):
            sheet.write([text], SMALL, x, text_top, "center")
        for y, (_, text) in zip(down, y_ticks, strict=True):
            sheet.write([text], SMALL, text_right, y - SMALL.line_height / 2, "right")
        for row, lines in enumerate(self._rows):
            middle = area.top() + self._y.share(row) * area.height()
            sheet.write(
                lines, SMALL, text_right, middle - SMALL.line_height * len(lines) / 2, "right"
            )

        half = BODY.width(*self._x_title) / 2
        center = min(area.center().x(), left + self._width - half)
        sheet.write(self._x_title, BODY, center, text_top + SMALL.line_height + _GAP, "center")
        sheet.write_upward(
            y_title, BODY, left, max(area.center().y(), top + BODY.width(*y_title) / 2)
        )

    def _x_ticks(self, area: QRectF) -> list[Tick]:
        """Choose the ticks, and narrow the area if the last one's text would stick out."""
        gap = 5 if self._plot.x.categories or self._plot.x.ticks else 22
        ticks = _sparse_ticks(self._x, area.width() - 8, lambda text: SMALL.width(text) + gap)
        overhang = 2.0
        for value, text in ticks[-1:]:
            spare = (1 - self._x.share(value)) * area.width()
            overhang = max(overhang, SMALL.width(text) / 2 - spare + 1)
        area.setRight(area.right() - round(overhang))
        return ticks

    def _draw_grid(
        self, sheet: Sheet, area: QRectF, across: list[float], down: list[float]
    ) -> None:
        if self._plot.x.categories:
            across = []
        if self._rows and self._standing:
            down = [
                area.top() + row * area.height() / len(self._rows)
                for row in range(1, len(self._rows))
            ]
        elif self._rows and not any(isinstance(m, Bars) and not m.pale for m in self._plot.marks):
            down = [
                area.top() + self._y.share(row) * area.height() for row in range(len(self._rows))
            ]
        lines = [QLineF(x, area.top(), x, area.bottom()) for x in across]
        lines += [QLineF(area.left(), y, area.right(), y) for y in down]
        sheet.rule(lines, sheet.theme.border, 0.6)


def _sparse_ticks(scale: Scale, length: float, room: Callable[[str], float]) -> list[Tick]:
    """The most ticks whose texts keep apart."""
    ticks: list[Tick] = []
    for ticks in scale.tick_choices():
        if all(
            (scale.share(high) - scale.share(low)) * length >= (room(first) + room(second)) / 2
            for (low, first), (high, second) in itertools.pairwise(ticks)
        ):
            break
    return ticks


class _Ruler(pg.AxisItem):  # type: ignore[misc]
    def paint(self, painter: QPainter, *_: object) -> None:
        """Straight to the device: AxisItem's cached picture is rescaled by each device's dpi."""
        if specs := self.generateDrawSpecs(painter):
            line, ticks, _texts = specs
            for stroke, start, end in line, *ticks:
                painter.setPen(stroke)
                painter.drawLine(start, end)


def _draw_ruler(sheet: Sheet, area: QRectF, side: str, scale: Scale, ticks: list[Tick]) -> None:
    ruler = _Ruler(side, pen=pen(sheet.theme.muted, 0.8), showValues=False, maxTickLength=_TICK)
    ruler.setStyle(tickAlpha=255)
    ruler.setRange(0, 1)
    levels = [value for value, _ in ticks], scale.minor_ticks()
    ruler.setTicks([[(min(1, max(0, scale.share(v))), "") for v in level] for level in levels])
    if side == "left":
        ruler.setWidth(_TICK)
        ruler.setGeometry(QRectF(area.left() - _TICK, area.top(), _TICK, area.height()))
    else:
        ruler.setHeight(_TICK)
        ruler.setGeometry(QRectF(area.left(), area.bottom(), area.width(), _TICK))
    sheet.scene.addItem(ruler)
