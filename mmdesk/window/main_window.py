"""The one window: a rail, the page in view, and a banner for messages."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QMargins, QSize
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QHBoxLayout, QMainWindow, QVBoxLayout, QWidget

from mmdesk.paths import default_database
from mmdesk.window import theme
from mmdesk.window.banner import Banner
from mmdesk.window.desk import Desk
from mmdesk.window.dialogs import confirm
from mmdesk.window.menu import MainMenu, chosen_theme
from mmdesk.window.page import Page
from mmdesk.window.pages import Pages
from mmdesk.window.rail import Rail
from mmdesk.window.widgets import GAP, MARGIN

_GEOMETRY = "window/geometry"
_FIRST_SIZE, _SMALLEST_FIRST_SIZE = QSize(1240, 800), QSize(1024, 640)
_TITLE_BAR = 40


class MainWindow(QMainWindow):
    """It opens with no page: `desk.go_to` shows one. Pages get their margins from here."""

    def __init__(self, database_path: Path) -> None:
        super().__init__()
        is_default = database_path == default_database()
        self.setWindowTitle("mmdesk" if is_default else f"{database_path.name} – mmdesk")
        self.desk = Desk(database_path, self)
        self.menu = MainMenu(self.desk, self)
        self.addActions(self.menu.actions())  # Their shortcuts work while the menu is closed.
        self.rail, self.banner, self._pages = Rail(self.menu), Banner(), Pages(self.desk)

        column = QVBoxLayout()
        column.setContentsMargins(MARGIN, MARGIN, MARGIN, MARGIN)
        column.setSpacing(GAP)
        column.addWidget(self._pages, 1)
        column.addWidget(self.banner)
        frame = QWidget()
        layout = QHBoxLayout(frame)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.rail)
        layout.addLayout(column, 1)
        self.setCentralWidget(frame)

        self.rail.chosen.connect(self.desk.go_to)
        self.desk.page_requested.connect(self._pages.turn_to)
        self._pages.turned.connect(self.rail.mark)
        self.desk.message.connect(self.banner.show_message)
        self.desk.theme_changed.connect(self.rail.restyle)
        self.desk.runs.changed.connect(self._show_progress)
        self.desk.runs.ticked.connect(self._show_progress)
        self.menu.theme_chosen.connect(self.follow_theme)
        self.menu.quit_chosen.connect(self.ask_to_close)
        self._restore_geometry()

    def page(self, name: str) -> Page:
        return self._pages.page(name)

    def set_theme(self, colors: theme.Theme) -> None:
        theme.apply(colors)
        self.desk.theme_changed.emit()

    def follow_theme(self) -> None:
        """Apply the theme chosen in the menu, or the system's."""
        colors = theme.named(chosen_theme(self.desk.settings))
        if colors != theme.current():
            self.set_theme(colors)

    def ask_to_close(self) -> None:
        """Close as the user does. `close` itself stops a running tournament without asking."""
        if not self.desk.runs.busy:
            self.close()
            return
        confirm(
            self,
            "Stop the tournament and quit?",
            "The games played so far are kept. You can resume it from the Tournament page.",
            "Stop and quit",
            self.close,
            "Keep running",
        )

    def closeEvent(self, event: QCloseEvent) -> None:
        if event.spontaneous() and self.desk.runs.busy:
            event.ignore()
            self.ask_to_close()
        elif all(page.may_close() for page in self._pages.built.values()):
            self._pages.stop_building()
            self.desk.settings.setValue(_GEOMETRY, self.saveGeometry())
            self.desk.close()
        else:
            event.ignore()

    def _restore_geometry(self) -> None:
        saved = self.desk.settings.value(_GEOMETRY)
        if not (isinstance(saved, QByteArray) and self.restoreGeometry(saved)):
            room = self.screen().availableSize().shrunkBy(QMargins(0, _TITLE_BAR, 0, 0))
            self.resize(_FIRST_SIZE.boundedTo(room).expandedTo(_SMALLEST_FIRST_SIZE))

    def _show_progress(self) -> None:
        runs, bar = self.desk.runs, self.rail.progress
        bar.setVisible(runs.busy)
        bar.setMaximum(runs.recording.results.planned if runs.recording else 1)
        bar.setValue(runs.recording.results.played if runs.recording else 0)
