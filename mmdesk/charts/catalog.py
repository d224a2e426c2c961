"""The charts that there are."""

import dataclasses
import functools
import importlib
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from mmdesk.charts import definitions
from mmdesk.charts.figure import Figure
from mmsolve.errors import InputError, alternatives

if TYPE_CHECKING:
    from mmdesk.charts.subject import Subject


@dataclass(frozen=True)
class Chart:
    name: str
    """As `--chart` takes it."""
    title: str
    place: int
    """In the chooser and the report, lowest first."""
    define: Callable[["Subject"], Figure]
    """Raises `InputError` if the tournament has nothing of the kind."""
    choices: tuple[Literal["board", "pair", "parameter", "any_game"], ...] = ("board",)
    suits: Callable[["Subject"], bool] = lambda subject: True
    """Whether it has something to tell, and so belongs in the report."""

    def figure(self, subject: "Subject") -> Figure:
        """The numbers, ready to draw. This is the slow part: keep it off the interface thread."""
        figure = self.define(subject)
        return dataclasses.replace(figure, title=figure.title or self.title)


@functools.cache
def all_charts() -> dict[str, Chart]:
    charts: list[Chart] = [
        importlib.import_module(f"{definitions.__name__}.{module.name}").CHART
        for module in pkgutil.iter_modules(definitions.__path__)
    ]
    return {chart.name: chart for chart in sorted(charts, key=lambda chart: chart.place)}


def find_chart(name: str) -> Chart:
    if name not in all_charts():
        raise InputError(f"There is no chart {name!r}. {alternatives(name, all_charts())}")
    return all_charts()[name]
