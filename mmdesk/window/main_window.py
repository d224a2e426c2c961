"""The one window: a rail, the page in view, and a banner for messages."""

from pathlib import Path

from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QHBoxLayout, QMainWindow, QStackedWidget, QVBoxLayout, QWidget

from mmdesk.window import theme
from mmdesk.window.banner import Banner
from mmdesk.window.desk import Desk
from mmdesk.window.page import Page, build_page
from mmdesk.window.rail import Rail
from mmdesk.window.widgets import GAP, MARGIN


class MainWindow(QMainWindow):
    """It opens with no page: `desk.go_to` shows one. Pages get their margins from here."""

    def __init__(self, database_path: Path) -> None:
        super().__init__()
        self.setWindowTitle("mmdesk")
        self.desk = Desk(database_path, self)
        self.rail, self.banner, self._stack = Rail(), Banner(), QStackedWidget()
        self._pages: dict[str, Page] = {}

        column = QVBoxLayout()
        column.setContentsMargins(MARGIN, MARGIN, MARGIN, MARGIN)
        column.setSpacing(GAP)
        column.addWidget(self._stack, 1)
        column.addWidget(self.banner)
        frame = QWidget()
        layout = QHBoxLayout(frame)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.rail)
        layout.addLayout(column, 1)
        self.setCentralWidget(frame)

        self.rail.chosen.connect(self.desk.go_to)
        self.desk.page_requested.connect(self._show_page)
        self.desk.message.connect(self.banner.show_message)
        self.desk.theme_changed.connect(self.rail.restyle)
        self.resize(1240, 800)

    def page(self, name: str) -> Page:
        if name not in self._pages:
            self._pages[name] = build_page(name, self.desk)
            self._stack.addWidget(self._pages[name])
        return self._pages[name]

    def set_theme(self, colors: theme.Theme) -> None:
        theme.apply(colors)
        self.desk.theme_changed.emit()

    def closeEvent(self, event: QCloseEvent) -> None:
        if all(page.may_close() for page in self._pages.values()):
            self.desk.close()
        else:
            event.ignore()

    def _show_page(self, name: str, subject: object) -> None:
        page = self.page(name)
        self._stack.setCurrentWidget(page)
        self.rail.buttons[name].setChecked(True)
        page.setFocus()
        if subject is not None:
            page.open(subject)
