"""A whole figure: its title, plots, legend and notes, from top to bottom."""

import math

from mmdesk.charts.drawing.legend import LegendLayout
from mmdesk.charts.drawing.plot import PlotLayout
from mmdesk.charts.drawing.sheet import Sheet
from mmdesk.charts.drawing.text import BODY, SMALL, TITLE
from mmdesk.charts.figure import Figure

LEAST_WIDTH = 240
_MARGIN = 8.0
_GAP = 8.0
_BETWEEN_PLOTS = 16.0
_LEAST_PLOT_WIDTH = 180


class PageLayout:
    """A figure fitted to a width. It can be drawn at any height from `least_height` on."""

    def __init__(self, figure: Figure, width: float) -> None:
        inner = width - 2 * _MARGIN
        count = len(figure.plots)
        self._columns = count if inner >= count * _LEAST_PLOT_WIDTH else 1
        self._rows = count // self._columns
        self._step = (inner + _BETWEEN_PLOTS) / self._columns
        self._plots = [PlotLayout(plot, self._step - _BETWEEN_PLOTS) for plot in figure.plots]
        self._title = TITLE.wrap(figure.title, inner, 3)
        self._subtitle = BODY.wrap(figure.subtitle, inner, 4)
        self._legend = LegendLayout(figure.legend, inner)
        self._notes = SMALL.wrap(" ".join(figure.notes), inner)
        self._heading_height = _spaced(
            (TITLE.line_height + 2) * len(self._title) + BODY.line_height * len(self._subtitle)
        )

    @property
    def least_height(self) -> int:
        return self._height_with(max(plot.least_height for plot in self._plots))

    @property
    def natural_height(self) -> int:
        return self._height_with(max(plot.natural_height for plot in self._plots))

    def draw(self, sheet: Sheet, height: float) -> None:
        sheet.write(self._title, TITLE, _MARGIN, _MARGIN)
        top = _MARGIN + (TITLE.line_height + 2) * len(self._title)
        sheet.write(self._subtitle, BODY, _MARGIN, top, color=sheet.theme.muted)

        top = _MARGIN + self._heading_height
        each = (height - self._height_with(0)) // self._rows
        for index, plot in enumerate(self._plots):
            row, column = divmod(index, self._columns)
            plot.draw(sheet, _MARGIN + round(column * self._step), top + row * each, each)

        top += self._rows * each + _GAP
        self._legend.draw(sheet, _MARGIN, top)
        top += _spaced(self._legend.height)
        sheet.write(self._notes, SMALL, _MARGIN, top, color=sheet.theme.muted)

    def _height_with(self, plot_height: float) -> int:
        below = _spaced(self._legend.height) + _spaced(SMALL.line_height * len(self._notes))
        return math.ceil(2 * _MARGIN + self._heading_height + self._rows * plot_height + below)


def _spaced(height: float) -> float:
    return height + _GAP if height else 0
