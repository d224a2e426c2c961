"""The other side of the table: the devious codemaker and the solvers."""

from collections.abc import Hashable
from dataclasses import replace

from mmdesk.match import solving
from mmdesk.match.devious import dodge
from mmdesk.match.rules import Match
from mmdesk.play.follower import Follower
from mmdesk.play.sitting import Sitting
from mmdesk.window.courier import post
from mmdesk.window.desk import Desk
from mmsolve import Code, Forfeit, Move, StopFlag
from mmsolve.analysis import Diagnosis


class DeviousCodemaker(Follower[Code]):
    def question(self, match: Match) -> Hashable:
        is_asked = match.terms.codemaker == "devious" and match.asked and not match.outcome
        return (match.moves, match.asked[0]) if is_asked else None

    def work(self, match: Match, stop: StopFlag) -> Code:
        return dodge(match)

    def take(self, answer: Code) -> None:
        self.sitting.amend(self.sitting.match.answered_for(answer))


class RefereedSolver(Follower[tuple[tuple[Move, ...], str | None]]):
    """A solver that is scored automatically. It plays ahead, and its rows are shown on demand."""

    def __init__(self, desk: Desk, sitting: Sitting) -> None:
        super().__init__(desk, sitting)
        self.progress = ""
        """What the solver last said about its preparation."""
        self.wanted = 0
        """How many rows the player has asked to see, while they are not all there."""
        sitting.replaced.connect(self.hold_back)

    def show_rows(self, count: int) -> None:
        self.wanted = count
        self._show_wanted_rows()
        self.changed.emit()

    def hold_back(self) -> None:
        self.wanted = 0

    def question(self, match: Match) -> Hashable:
        plays = match.terms.solver and match.secret and not match.terms.scored_by_hand
        is_due = plays and match.is_begun and not match.solver_has_finished
        return match.solver_moves if is_due and self.sitting.sheet.is_trusted else None

    def work(self, match: Match, stop: StopFlag) -> tuple[tuple[Move, ...], str | None]:
        def report(text: str) -> None:
            post(self, lambda: self._show_progress(text))

        return solving.play_on(match, stop, report)

    def take(self, answer: tuple[tuple[Move, ...], str | None]) -> None:
        self.sitting.amend(replace(self.sitting.match, solver_moves=answer[0], forfeit=answer[1]))
        self._show_wanted_rows()

    def forget(self) -> None:
        self.progress = ""

    def _show_wanted_rows(self) -> None:
        match = self.sitting.match
        for count in range(len(match.moves), min(self.wanted, len(match.solver_moves))):
            self.sitting.do(self.sitting.match.with_solver_moves_shown(count + 1))
        if match.solver_has_finished or self.wanted <= len(match.solver_moves):
            self.hold_back()

    def _show_progress(self, text: str) -> None:
        self.progress = text
        self.changed.emit()


class HandScoredSolver(Follower[Diagnosis | Code | Forfeit | None]):
    """Before each guess it makes sure that some code still fits the player's scores."""

    diagnosis: Diagnosis | None = None

    def question(self, match: Match) -> Hashable:
        is_due = match.terms.scored_by_hand and self.sitting.sheet.is_trusted
        return (match.moves, match.awaits_solver) if is_due else None

    def work(self, match: Match, stop: StopFlag) -> Diagnosis | Code | Forfeit | None:
        diagnosis = solving.contradiction(match.board, match.moves, stop)
        if diagnosis or not match.awaits_solver:
            return diagnosis
        try:
            return solving.next_guess(match, match.moves, stop, lambda _: None)
        except Forfeit as forfeit:
            return forfeit

    def take(self, answer: Diagnosis | Code | Forfeit | None) -> None:
        if isinstance(answer, Diagnosis):
            self.diagnosis = answer
        elif isinstance(answer, Forfeit):
            self.sitting.amend(replace(self.sitting.match, forfeit=str(answer)))
        elif answer:
            self.sitting.amend(replace(self.sitting.match, asked=(answer,)))

    def forget(self) -> None:
        self.diagnosis = None


class Opponents:
    def __init__(self, desk: Desk, sitting: Sitting) -> None:
        self.devious = DeviousCodemaker(desk, sitting)
        self.refereed = RefereedSolver(desk, sitting)
        self.hand_scored = HandScoredSolver(desk, sitting)
