"""The Watch tab: one tournament, as it runs or as it was left."""

import itertools
from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QSplitter, QVBoxLayout, QWidget

from mmdesk.charts.panel import ChartPanel
from mmdesk.formatting import counted, duration
from mmdesk.progress import describe
from mmdesk.results.live import LiveResults
from mmdesk.store.games import load_results
from mmdesk.store.tournaments import StoredTournament, get_tournament
from mmdesk.tournament.commands import Commands
from mmdesk.tournament.progress import EntrantProgress
from mmdesk.window.desk import Desk
from mmdesk.window.tasks import LatestWorker
from mmdesk.window.widgets import GAP, Card, ElidedLabel, plain_tooltip
from mmsolve import InputError, Results

_HEIGHT_FOR_TWO_CHARTS = 680


class Watch(QWidget):
    def __init__(self, desk: Desk, commands: Commands) -> None:
        super().__init__()
        self._desk, self.commands = desk, commands
        self._loader = LatestWorker(self, self._fail_to_load)
        self.stored: StoredTournament | None = None
        self._results: Results | None = None
        self.title, self.status = ElidedLabel("title"), ElidedLabel("muted")
        self.not_run = ElidedLabel("hint")
        self.bar = QProgressBar(textVisible=False)
        self.bar.setAccessibleName("Progress")
        self.entrants, self.live = EntrantProgress(), LiveResults(desk)
        self.charts = ChartPanel(desk), ChartPanel(desk)
        self.charts[1].select("time")
        self._lay_out()
        self._views: list[LiveResults | ChartPanel] = [self.live, *self.charts]
        self._turns = itertools.cycle(self._views)
        desk.runs.ticked.connect(self._tick)
        desk.runs.changed.connect(self._refresh)
        desk.theme_changed.connect(self._refresh)

    def follow_run(self) -> None:
        """Show the tournament that the window is playing."""
        if recording := self._desk.runs.recording:
            self._loader.cancel()
            self._show(recording.stored, recording.results)

    def show_tournament(self, stored: StoredTournament) -> None:
        """Show another tournament, or news of this one. Games are read only if they changed."""
        recording, before = self._desk.runs.recording, self.stored
        same = before is not None and before.id == stored.id
        if recording and recording.stored.id == stored.id:
            self._loader.cancel()
            if not (self._is_live and before and before.name == stored.name):
                self._show(replace(recording.stored, name=stored.name), recording.results)
        elif same and self._results and _holds_all(self._results, stored):
            if stored != before:
                self._show(stored, self._results)
        elif not (same and self._loader.pending and stored.status == "running"):
            if not same:
                self._show(stored, None)
            self._loader.start(lambda _: self._load(stored.id), lambda loaded: self._show(*loaded))

    def clear(self) -> None:
        self._loader.cancel()
        self._show(None, None)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._second_chart.setVisible(self.height() >= _HEIGHT_FOR_TWO_CHARTS)

    def _lay_out(self) -> None:
        words = QVBoxLayout()
        words.setSpacing(2)
        words.addWidget(self.title)
        words.addWidget(self.status)
        header = QHBoxLayout()
        header.addLayout(words, 1)
        header.addWidget(self.commands)
        self._second_chart = _card(self.charts[1])
        columns = QSplitter(Qt.Orientation.Horizontal, handleWidth=GAP, childrenCollapsible=False)
        columns.addWidget(_column((_card(self.entrants, self.not_run), 0), (_card(self.live), 1)))
        columns.addWidget(_column((_card(self.charts[0]), 1), (self._second_chart, 1)))
        columns.setSizes([5500, 4500])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 8, 0, 0)
        layout.setSpacing(8)
        layout.addLayout(header)
        layout.addWidget(self.bar)
        layout.addWidget(columns, 1)

    def _load(self, tournament_id: int) -> tuple[StoredTournament, Results]:
        with self._desk.open_database() as db, db.reading():
            stored = get_tournament(db, tournament_id)
            return stored, load_results(db, stored)

    def _fail_to_load(self, error: Exception) -> None:
        if isinstance(error, InputError):
            self._desk.tournaments_changed.emit()  # It was deleted meanwhile.
        else:
            self._desk.report(error)

    def _show(self, stored: StoredTournament | None, results: Results | None) -> None:
        self.stored, self._results = stored, results
        self.commands.set_tournament(stored)
        self.title.setText(stored.name if stored else "")
        not_run = stored.not_run if stored else ()
        self.not_run.setVisible(bool(not_run))
        self.not_run.setText(
            "Not run: " + ", ".join(f"{n.solver} on {n.board}" for n in not_run[:20])
        )
        reasons = [f"{each.solver} on {each.board}: {each.reason}" for each in not_run[:10]]
        self.not_run.setToolTip(plain_tooltip("\n".join(reasons)))
        if results is None:
            self.status.setText("Reading the games…")
            self.bar.reset()
            self.entrants.show_rows([])
            for view in self._views:
                view.clear()
        self._refresh()

    def _tick(self) -> None:
        """The views take turns: drawn all at once, they would hold up the window."""
        if self._is_live:
            self._update([next(self._turns)])

    def _refresh(self) -> None:
        self._update(self._views)

    @property
    def _is_live(self) -> bool:
        recording = self._desk.runs.recording
        return recording is not None and recording.results is self._results

    def _update(self, views: Iterable[LiveResults | ChartPanel]) -> None:
        stored, results, recording = self.stored, self._results, self._desk.runs.recording
        if stored is None or results is None or not self.isVisible():
            return
        preparing, seconds_left = False, {}
        if recording and self._is_live:
            progress = recording.runner.progress()
            preparing = progress.phase == "preparing"
            seconds_left = recording.runner.seconds_left_by_entrant()
            self.status.setText(describe(progress))
        else:
            self.status.setText(_at_rest(stored, results))
        self.status.setToolTip(plain_tooltip(self.status.text()))
        self.bar.setMaximum(0 if preparing else results.planned)
        self.bar.setValue(results.played)
        self.entrants.show_progress(stored, results, seconds_left)
        for view in views:
            view.show_results(stored, results)


def _holds_all(results: Results, stored: StoredTournament) -> bool:
    return (results.played, results.planned) == (stored.played, stored.planned)


def _at_rest(stored: StoredTournament, results: Results) -> str:
    games = f"{results.played:,} of {counted(results.planned, 'game')}"
    match stored.status:
        case "finished":
            state = (
                f"Finished: {counted(results.played, 'game')} in {duration(stored.wall_seconds)}"
            )
        case "running":
            state = f"Running: {games}"
        case _:
            state = f"{stored.status.title()} after {games}"
    return f"{state}. Seed {stored.seed}. {stored.error or ''}".strip()


def _card(*contents: QWidget) -> Card:
    card = Card()
    card.body.setContentsMargins(GAP, 8, GAP, 8)
    card.body.setSpacing(4)
    for content in contents:
        card.body.addWidget(content)
    return card


def _column(*cards: tuple[Card, int]) -> QWidget:
    column = QWidget()
    layout = QVBoxLayout(column)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(GAP)
    for card, stretch in cards:
        layout.addWidget(card, stretch)
    return column
