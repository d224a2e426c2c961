"""The slim column of buttons that switches between pages."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QFrame, QSizePolicy, QToolButton, QVBoxLayout

from mmdesk.window import theme
from mmdesk.window.page import PAGES


class Rail(QFrame):
    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("rail")
        self.setFixedWidth(88)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 10, 7, 10)
        layout.setSpacing(4)
        self.buttons = {name: self._button(name, place) for place, name in enumerate(PAGES, 1)}
        for button in self.buttons.values():
            layout.addWidget(button)
        layout.addStretch()
        self.restyle()

    def restyle(self) -> None:
        colors = theme.current()
        for name, button in self.buttons.items():
            button.setIcon(theme.icon(name, colors.muted, colors.accent))

    def _button(self, name: str, place: int) -> QToolButton:
        button = QToolButton()
        button.setText(name.title())
        button.setCheckable(True)
        button.setAutoExclusive(True)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        button.setIconSize(QSize(24, 24))
        button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        button.setShortcut(f"Ctrl+{place}")
        button.setToolTip(f"{name.title()} (Ctrl+{place})")
        button.clicked.connect(lambda: self.chosen.emit(name))
        return button
