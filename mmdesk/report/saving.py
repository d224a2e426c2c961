"""Writing a report from the window, without ever holding it up."""

import importlib
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, QObject, QTimer

from mmdesk.window.desk import Desk
from mmdesk.window.tasks import Worker

if TYPE_CHECKING:
    from mmdesk.report.content import Report


def save_report(desk: Desk, tournament_id: int, path: Path) -> None:
    """Returns at once. The desk tells how it went."""
    desk.tell(f"Writing {path}…")
    _Saving(desk, tournament_id, path)


class _Saving(QObject):
    """Only the interface thread may draw, so it draws a chart at a time between its events."""

    def __init__(self, desk: Desk, tournament_id: int, path: Path) -> None:
        super().__init__(desk)
        self._desk, self._tournament_id, self._path = desk, tournament_id, path
        self._drawings: dict[str, str] = {}
        self._worker = Worker(self, self._fail)
        self._worker.submit(self._gather, self._draw_next)
        if application := QCoreApplication.instance():
            application.aboutToQuit.connect(self._finish_now)

    def _gather(self) -> "Report":
        from mmdesk.report.content import gather_report

        for slow_to_import in "mmdesk.charts.rendering", "mmdesk.report.writing":
            importlib.import_module(slow_to_import)
        with self._desk.open_database() as db:
            return gather_report(db, self._tournament_id)

    def _draw_next(self, report: "Report") -> None:
        from mmdesk.charts.rendering import as_inline_svg
        from mmdesk.report.writing import write_page

        for name, figure in report.figures.items():
            if name not in self._drawings:
                try:
                    self._drawings[name] = as_inline_svg(figure)
                except Exception as error:
                    self._fail(error)
                else:
                    QTimer.singleShot(1, self, lambda: self._draw_next(report))
                return
        self._worker.submit(lambda: write_page(report, self._drawings, self._path), self._succeed)

    def _succeed(self, _: None) -> None:
        self._desk.tell(f"Saved {self._path}")
        self.deleteLater()

    def _fail(self, error: Exception) -> None:
        self._desk.report(error)
        self.deleteLater()

    def _finish_now(self) -> None:
        """The window was closed meanwhile, and the report is still owed."""
        from mmdesk.report.writing import write_report

        self._worker.finish()
        with self._desk.open_database() as db:
            write_report(db, self._tournament_id, self._path)
