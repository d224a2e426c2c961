"""Starting Qt and the window."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QApplication

from mmdesk.window import theme
from mmdesk.window.desk import Desk
from mmdesk.window.main_window import MainWindow


def open_window(
    database_path: Path, begin: Callable[[Desk], None] = lambda desk: desk.go_to("play")
) -> int:
    """Show the window until it is closed, and return the exit status."""
    application = QApplication(["mmdesk"])
    application.setStyle("Fusion")
    theme.apply(theme.system_theme())
    window = MainWindow(database_path)
    hints = application.styleHints()
    hints.colorSchemeChanged.connect(lambda: window.set_theme(theme.system_theme()))
    begin(window.desk)
    window.show()
    return application.exec()
