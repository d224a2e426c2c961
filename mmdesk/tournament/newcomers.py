"""Adding entrants to a stored tournament."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QWidget

from mmdesk.setups import Entrant, labelled
from mmdesk.store.tournaments import StoredTournament
from mmdesk.tournament.entrants import EntrantsEditor
from mmdesk.tournament.verdict import Build, Verdict
from mmdesk.window.desk import Desk
from mmdesk.window.dialogs import Dialog
from mmdesk.window.widgets import label
from mmsolve import Tournament


class NewcomersDialog(Dialog):
    def __init__(
        self,
        parent: QWidget,
        desk: Desk,
        stored: StoredTournament,
        play: Callable[[StoredTournament, Sequence[Entrant]], object],
    ) -> None:
        super().__init__(parent, f"Add entrants to “{stored.name}”", "Add and play")
        self._stored = stored
        self.editor = EntrantsEditor(desk)
        self.verdict = Verdict(desk, self._plan)
        terms = (
            "They meet the same secrets, under the same limits. The games played stay as they are."
        )
        self.body.addWidget(label(terms, "muted", wrap=True))
        self.body.addWidget(self.editor, 1)
        self.body.addWidget(self.verdict)
        self.action.setEnabled(False)
        self.verdict.judged.connect(self.action.setEnabled)
        self.editor.changed.connect(self.verdict.check_soon)
        self.accepted.connect(lambda: play(stored, self.editor.entrants))
        self.editor.list.setFocus()
        self.resize(760, 560)

    def _plan(self) -> Build:
        specification, entrants = self._stored.specification, self.editor.entrants
        return lambda _: Tournament.from_dict(
            specification | {"solvers": labelled(entrants, taken=specification["solvers"])}
        )
