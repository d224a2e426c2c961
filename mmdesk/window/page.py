"""What every page of the window is, and which pages there are."""

import importlib
from collections.abc import Iterator

from PySide6.QtWidgets import QWidget

from mmdesk.window.desk import Desk

PAGES = ("play", "editor", "tournament", "results", "papers")
"""Each is a package of `mmdesk`, whose module `page` has the class: `PlayPage` and so on."""


class Page(QWidget):
    """Built when it is first shown, so that the window opens at once."""

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk.page_holder)
        self.desk = desk

    def build(self) -> Iterator[None]:
        """Make the page's parts. The window answers the user at each `yield`.

        Qt takes half a millisecond to make and style a widget, so a large page needs several
        steps. Workers' results arrive between them: connect a part in the step that makes it.
        """
        yield from ()

    def open(self, subject: object) -> None:
        """Show what `Desk.go_to` was given."""

    def may_close(self) -> bool:
        """Asked before the window closes: the moment to save work, or to ask about it."""
        return True


def import_pages() -> None:
    """For a thread to do ahead, so that a page's first showing does not hold up the window."""
    for name in PAGES:
        page_class(name)


def page_class(name: str) -> type[Page]:
    found: type[Page] = getattr(
        importlib.import_module(f"mmdesk.{name}.page"), f"{name.title()}Page"
    )
    return found
