"""Hints during a game, and the review after it."""

from collections.abc import Hashable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QTimer

from mmdesk.match.hints import Hint, hint, prepare_hints
from mmdesk.match.review import Verdict, review
from mmdesk.match.rules import Match
from mmdesk.play.follower import Follower
from mmdesk.play.sitting import Sitting
from mmdesk.window.courier import post
from mmdesk.window.desk import Desk
from mmdesk.window.tasks import Worker
from mmsolve import StopFlag

_MILLISECONDS_BEFORE_PREPARING = 2000


class Hinter(Follower[Hint]):
    def __init__(self, desk: Desk, sitting: Sitting) -> None:
        super().__init__(desk, sitting)
        self.hint: Hint | None = None
        self.prepared = False
        self._wanted: Hashable = None
        self._compiler = Worker(self, desk.report)
        QTimer.singleShot(_MILLISECONDS_BEFORE_PREPARING, self, self.prepare)

    def prepare(self) -> None:
        """Get the kernels ready in the background."""
        self._compiler.submit(prepare_hints, lambda _: setattr(self, "prepared", True))

    def ask(self) -> None:
        self._wanted = None
        self.follow()
        self._wanted = self._position(self.sitting.match)
        self.follow()

    def question(self, match: Match) -> Hashable:
        is_open = match.takes_guess and not match.asked
        return self._wanted if is_open and self._wanted == self._position(match) else None

    def work(self, match: Match, stop: StopFlag) -> Hint:
        return hint(match.board, match.moves, stop, prepared=self.prepared)

    def take(self, answer: Hint) -> None:
        self.hint = answer
        self.sitting.amend(replace(self.sitting.match, hints=self.sitting.match.hints + 1))

    def forget(self) -> None:
        if self.hint:
            self.hint = self._wanted = None

    def _position(self, match: Match) -> Hashable:
        return self.sitting.sheet, match.moves


class Reviewer(Follower[None]):
    """Verdicts arrive one by one, since a big board takes a while for each."""

    def __init__(self, desk: Desk, sitting: Sitting) -> None:
        super().__init__(desk, sitting)
        self.verdicts: list[Verdict] = []

    def question(self, match: Match) -> Hashable:
        return match.moves if match.outcome and match.moves else None

    def work(self, match: Match, stop: StopFlag) -> None:
        for verdict in review(match.board, match.moves, stop):
            if not stop.is_set():
                post(self, partial(self._add, verdict, stop))

    def take(self, answer: None) -> None:
        """They have all been added."""

    def forget(self) -> None:
        self.verdicts = []

    def _add(self, verdict: Verdict, stop: StopFlag) -> None:
        if not stop.is_set():
            self.verdicts.append(verdict)
            self.changed.emit()
