"""Filling in the report's template."""

import base64
import re
from collections.abc import Mapping
from pathlib import Path

import jinja2
from markupsafe import Markup

from mmdesk.charts.export import numbers_as_csv
from mmdesk.charts.figure import Figure
from mmdesk.charts.headless import start_drawing
from mmdesk.charts.looks import entrant_looks
from mmdesk.charts.subject import Choices
from mmdesk.files.setups import format_setup
from mmdesk.files.writing import write_text
from mmdesk.paths import resource
from mmdesk.report.content import Report, gather_report
from mmdesk.setups import SETUP_FILE, Setup
from mmdesk.store.database import Database


def write_report(
    db: Database, tournament_id: int, path: Path, choices: Choices | None = None
) -> None:
    """All at once, on the main thread. The window has `mmdesk.report.saving` instead."""
    draw_and_write(gather_report(db, tournament_id, choices), path)


def draw_and_write(report: Report, path: Path) -> None:
    start_drawing()
    from mmdesk.charts.rendering import as_inline_svg

    drawings = {name: as_inline_svg(figure) for name, figure in report.figures.items()}
    write_page(report, drawings, path)


def write_page(report: Report, drawings: Mapping[str, str], path: Path) -> None:
    """`drawings` are the report's figures as SVG, by name."""
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["csv_link"] = _csv_link
    environment.filters["breakable"] = _breakable
    template = environment.from_string(_resource("report.html"))
    setup = Setup.of(report.stored)
    page = template.render(
        report=report,
        drawings=drawings,
        looks=entrant_looks(report.stored.specification["solvers"]),
        setup=setup,
        setup_file=SETUP_FILE,
        setup_text=format_setup(setup),
        style=_resource("report.css"),
    )
    write_text(path, page)


def _resource(name: str) -> str:
    return resource("report", name).read_text(encoding="utf-8")


def _breakable(label: str) -> Markup:
    """Escaped, and free to wrap between a solver's parameters."""
    return Markup("<wbr>").join(re.split("(?<=,)", label))


def _csv_link(figure: Figure) -> str:
    return f"data:text/csv;base64,{base64.b64encode(numbers_as_csv(figure).encode()).decode()}"
