"""Light and dark colors, applied to the whole application."""

from dataclasses import asdict, dataclass
from string import Template

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from mmdesk.paths import resource


@dataclass(frozen=True)
class Theme:
    dark: bool
    window: str
    surface: str  # cards, fields and tables
    sunken: str
    border: str
    text: str
    muted: str
    accent: str
    accent_soft: str
    on_accent: str
    good: str
    warning: str
    danger: str
    danger_soft: str


LIGHT = Theme(
    dark=False,
    window="#f4f5f8",
    surface="#ffffff",
    sunken="#e9ebf0",
    border="#d5d9e2",
    text="#1b2130",
    muted="#5d6679",
    accent="#2f5fd0",
    accent_soft="#dfe8fc",
    on_accent="#ffffff",
    good="#14774f",
    warning="#946200",
    danger="#bd3326",
    danger_soft="#fce7e4",
)
DARK = Theme(
    dark=True,
    window="#171a21",
    surface="#21252f",
    sunken="#12141a",
    border="#373d4b",
    text="#e7eaf1",
    muted="#9aa3b6",
    accent="#7ca3ff",
    accent_soft="#2a3859",
    on_accent="#0e1730",
    good="#58cf9b",
    warning="#ecb94d",
    danger="#ff8b7e",
    danger_soft="#452726",
)

_current = LIGHT


def current() -> Theme:
    """The theme in force. `Desk.theme_changed` tells when to ask again."""
    return _current


def system_theme() -> Theme:
    return DARK if QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark else LIGHT


def named(choice: str) -> Theme:
    """`light` or `dark`. Any other word follows the system."""
    return {"light": LIGHT, "dark": DARK}.get(choice) or system_theme()


def apply(theme: Theme) -> None:
    global _current
    _current = theme
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    application.setPalette(_palette(theme))
    sheets = sorted(resource("styles").glob("*.qss"))
    sheet = Template("\n".join(path.read_text(encoding="utf-8") for path in sheets))
    # Going from one sheet straight to another, Qt restyles a widget once for each of its ancestors.
    application.setStyleSheet("")
    application.setStyleSheet(sheet.substitute(asdict(theme), icons=resource("icons").as_posix()))


def icon(name: str, color: str | None = None, checked_color: str | None = None) -> QIcon:
    """A line icon from `resources/icons`, whose `currentColor` becomes the text's or `color`."""
    drawing = resource("icons", f"{name}.svg").read_text(encoding="utf-8")
    result = QIcon(_tinted(drawing, color or _current.text))
    if checked_color:
        result.addPixmap(_tinted(drawing, checked_color), QIcon.Mode.Normal, QIcon.State.On)
    return result


def _tinted(drawing: str, color: str) -> QPixmap:
    pixmap = QPixmap(96, 96)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        QSvgRenderer(QByteArray(drawing.replace("currentColor", color).encode())).render(painter)
    return pixmap


def _palette(theme: Theme) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.surface), QColor(theme.window))
    texts = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)
    for color, roles in (
        (theme.text, (*texts, role.HighlightedText)),
        (theme.surface, (role.Base, role.Button, role.ToolTipBase)),
        (theme.window, (role.Window, role.AlternateBase)),
        (theme.muted, (role.PlaceholderText,)),
        (theme.border, (role.Mid,)),
        (theme.accent, (role.Accent, role.Link)),
        (theme.accent_soft, (role.Highlight,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(color))
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(theme.muted))
    return palette
