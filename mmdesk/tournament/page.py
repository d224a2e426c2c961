"""The Tournament page: its tabs, and the list of stored tournaments that keeps them up to date."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedWidget, QTabWidget, QVBoxLayout, QWidget

from mmdesk.setups import Setup
from mmdesk.store.secret_sets import SecretSet
from mmdesk.store.tournaments import StoredTournament, list_tournaments
from mmdesk.tournament.commands import Commands
from mmdesk.tournament.form import SetupForm
from mmdesk.tournament.secret_sets import SecretSets
from mmdesk.tournament.shelf import Shelf
from mmdesk.tournament.watch import Watch
from mmdesk.window.desk import Desk
from mmdesk.window.page import Page
from mmdesk.window.widgets import EmptyState, button

_MILLISECONDS_BETWEEN_LOOKS = 1000


class TournamentPage(Page):
    """`open` takes a `Setup` for the form, or the id of a tournament to watch."""

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.form = SetupForm(desk)
        self.watch = Watch(desk, Commands(desk, self.form.launcher))
        self.shelf = Shelf(Commands(desk, self.form.launcher))
        self.sets = SecretSets(desk)
        self._watch_tab = self._or_empty(self.watch, "Nothing to watch yet")
        self._shelf_tab = self._or_empty(self.shelf, "No tournaments yet")
        self.tabs = QTabWidget()
        self.tabs.addTab(self.form, "Set up")
        self.tabs.addTab(self._watch_tab, "Watch")
        self.tabs.addTab(self._shelf_tab, "Stored")
        self.tabs.addTab(self.sets, "Secret sets")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.tabs)

        self._wanted: int | None = None
        self._look_again = QTimer(self, singleShot=True, interval=_MILLISECONDS_BETWEEN_LOOKS)
        self._look_again.timeout.connect(self._list)
        self.tabs.currentChanged.connect(self._list)
        self.shelf.chosen.connect(self._watch_stored)
        self.sets.listed.connect(self.form.terms.secrets.offer_sets)
        self.sets.used.connect(self._use_set)
        self.form.terms.secrets.sets_wanted.connect(lambda: self.tabs.setCurrentWidget(self.sets))
        desk.tournaments_changed.connect(self._list)
        desk.theme_changed.connect(self._list)
        desk.runs.started.connect(self._watch_run)
        if desk.runs.recording:
            self._watch_run()

    def open(self, subject: object) -> None:
        if isinstance(subject, Setup):
            self.tabs.setCurrentWidget(self.form)
            self.form.show_setup(subject)
        elif isinstance(subject, int):
            self._wanted = subject
            self._list()

    def may_close(self) -> bool:
        self.form.keep_draft()
        self.sets.keep_name()
        self.watch.commands.finish()
        self.shelf.commands.finish()
        return True

    def showEvent(self, event: QShowEvent) -> None:
        self._list()

    def _or_empty(self, content: QWidget, title: str) -> QStackedWidget:
        set_up = button("Set up a tournament", lambda: self.tabs.setCurrentIndex(0), "primary")
        stack = QStackedWidget()
        stack.addWidget(EmptyState(title, "Pick a few solvers and let them race.", set_up))
        stack.addWidget(content)
        return stack

    def _list(self) -> None:
        if self.isVisible() or self._wanted:
            self.desk.with_store(list_tournaments, self._take_list)

    def _take_list(self, tournaments: list[StoredTournament]) -> None:
        self.shelf.show_tournaments(tournaments)
        self._shelf_tab.setCurrentIndex(bool(tournaments))
        by_id = {stored.id: stored for stored in tournaments}
        wanted, self._wanted = self._wanted, None
        watched, recording = self.watch.stored, self.desk.runs.recording
        if wanted in by_id:
            self._watch_stored(by_id[wanted])
        elif watched and watched.id in by_id:
            self.watch.show_tournament(by_id[watched.id])
        elif watched and recording and watched.id == recording.stored.id:
            pass  # The list is from just before it was started.
        elif self.tabs.currentWidget() is self._watch_tab and tournaments and not watched:
            self._watch_stored(tournaments[-1])
        elif watched:
            self._drop_watched()
        if any(stored.status == "running" for stored in tournaments) or recording:
            self._look_again.start()

    def _drop_watched(self) -> None:
        self.watch.clear()
        self._watch_tab.setCurrentIndex(0)
        if self.tabs.currentWidget() is self._watch_tab:
            self.tabs.setCurrentWidget(self.form)

    def _watch_run(self) -> None:
        self.watch.follow_run()
        self._show_watch()

    def _watch_stored(self, stored: StoredTournament) -> None:
        self.watch.show_tournament(stored)
        self._show_watch()

    def _show_watch(self) -> None:
        self._watch_tab.setCurrentWidget(self.watch)
        self.tabs.setCurrentWidget(self._watch_tab)

    def _use_set(self, chosen: SecretSet) -> None:
        self.form.terms.boards.setEditText(chosen.board)
        self.form.terms.secrets.choose_set(chosen)
        self.tabs.setCurrentWidget(self.form)
