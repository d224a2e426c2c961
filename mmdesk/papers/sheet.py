"""Published against measured, as a document that can be selected and copied."""

from collections.abc import Mapping
from html import escape

from PySide6.QtWidgets import QFrame, QTextBrowser

from mmdesk.charts.looks import entrant_looks
from mmdesk.experiments.assessment import Assessment
from mmdesk.experiments.tables import glossary, numbered_notes, tables_of
from mmdesk.tables.table import Column, Record, Table
from mmdesk.window import theme

_STYLE = """
h3 {{ font-size: medium; margin: 14px 0 4px 0; }}
table {{ margin-bottom: 16px; }}
p {{ margin: 0 0 5px 0; }}
th {{ color: {muted}; font-weight: normal; padding: 4px 5px; }}
td {{ padding: 5px; }}
.shaded {{ background-color: {window}; }}
.muted {{ color: {muted}; }}
"""


class Sheet(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("sheet")
        self.setAccessibleName("Published and measured figures")
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setTabChangesFocus(True)
        self.document().setDocumentMargin(2)
        self.assessment: Assessment | None = None
        self._solvers: Mapping[str, str] = {}
        self._html = ""

    def show_assessment(self, assessment: Assessment, solvers: Mapping[str, str]) -> None:
        """`solvers` are those of the run, which give the entrants their colors."""
        is_same = self.assessment and self.assessment.experiment is assessment.experiment
        self.assessment, self._solvers = assessment, solvers
        self.redraw()
        if not is_same:
            self.verticalScrollBar().setValue(0)

    def redraw(self) -> None:
        if self.assessment is None:
            return
        style = _STYLE.format_map(vars(theme.current()))
        html = f"<style>{style}</style>{self._body(self.assessment)}"
        if html != self._html:
            self._html, scrolled = html, self.verticalScrollBar().value()
            self.setHtml(html)
            self.verticalScrollBar().setValue(scrolled)

    def _body(self, assessment: Assessment) -> str:
        looks, dark = entrant_looks(self._solvers), theme.current().dark
        colors = {label: look.color(dark) for label, look in looks.items()}
        experiment, tables = assessment.experiment, tables_of(assessment)
        notes = [f"{number}. {note}" for note, number in numbered_notes(assessment).items()]
        entrants = [f"{label}: {text}" for label, text in experiment.named_solvers().items()]
        return "".join(
            [
                *(_table(table, colors) for table in tables),
                _section("Notes", notes, ""),
                _section("How to read it", glossary(tables), "muted"),
                _section("Entrants", entrants, "muted"),
                _section("Source", [experiment.citation], "muted"),
            ]
        )


def _section(heading: str, paragraphs: list[str], style: str) -> str:
    text = "".join(f'<p class="{style}">{escape(paragraph)}</p>' for paragraph in paragraphs)
    return text and f"<h3>{heading}</h3>{text}"


def _table(table: Table, colors: Mapping[str, str]) -> str:
    def cell(tag: str, column: Column, content: str) -> str:
        side = "right" if column.numeric else "left"
        wrap = "normal" if column.key in ("claim", "solver", "verdict") else "nowrap"
        return f'<{tag} align="{side}" style="white-space: {wrap}">{content}</{tag}>'

    rows = [[cell("th", column, escape(column.heading)) for column in table.columns]]
    rows += [
        [cell("td", column, _content(column, record, colors)) for column in table.columns]
        for record in table.records
    ]
    grid = "".join(
        f'<tr class="{"shaded" * (place % 2)}">{"".join(cells)}</tr>'
        for place, cells in enumerate(rows)
    )
    return f'<h3>{escape(table.title)}</h3><table width="100%" cellspacing="0">{grid}</table>'


def _content(column: Column, record: Record, colors: Mapping[str, str]) -> str:
    text, palette = column.text(record), theme.current()
    if column.key == "solver":
        color = colors.get(text, palette.border)
        return f'<span style="color: {color}">●</span>&nbsp;{escape(text)}'
    if column.key == "verdict":
        inks = {"agrees": palette.good, "agrees with check": palette.warning}
        ink = (inks | {"differs": palette.danger}).get(text, palette.muted)
        return f'<span style="color: {ink}">{escape(text)}</span>'
    return escape(text)
