"""The verdict, above the tables."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from mmdesk.formatting import printable
from mmdesk.results.analyst import Analysis


class VerdictLabel(QLabel):
    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.setProperty("role", "verdict")
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setMinimumWidth(1)  # A label without spaces must not widen the window.

    def show_analysis(self, analysis: Analysis) -> None:
        self.setText(printable(analysis.comparison.verdict) or "Testing the differences…")
