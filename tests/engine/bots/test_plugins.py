import sys

import pytest

from mmsolve import InputError, Tournament, available_solvers, parse_solver

PACKAGE = """
from dataclasses import dataclass
from mmsolve import Solver, parameter

@dataclass(frozen=True)
class Counter(Solver):
    start: int = parameter(0, "Where to begin.", low=0)

    def guess(self, game):
        return list(game.board.codes())[(self.start + len(game.moves)) % game.board.size]
"""
ENTRY_POINTS = """
[mmsolve.solvers]
one-by-one = student_solvers:Counter
broken = student_solvers_gone:Counter
not-a-solver = student_solvers:parameter
knuth = student_solvers:Counter
"""


@pytest.fixture(autouse=True)
def installed_package(tmp_path, monkeypatch):
    (tmp_path / "student_solvers.py").write_text(PACKAGE)
    metadata = tmp_path / "student_solvers-1.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text("Metadata-Version: 2.1\nName: student-solvers\nVersion: 1\n")
    (metadata / "entry_points.txt").write_text(ENTRY_POINTS)
    monkeypatch.syspath_prepend(tmp_path)
    yield
    sys.modules.pop("student_solvers", None)


def test_an_installed_solver_takes_parameters_and_sweeps_and_can_be_stored():
    stored = Tournament("2x2", "one-by-one:start=0/1", secrets=["12"]).to_dict()
    assert list(stored["solvers"].values()) == ["one-by-one:start=0", "one-by-one:start=1"]
    assert [game.guesses for game in Tournament.from_dict(stored).run().games] == [2, 1]


def test_it_is_not_imported_for_other_solvers_and_replaces_none():
    assert parse_solver("knuth").source == "Knuth 1977"
    with pytest.raises(InputError, match="Did you mean one-by-one"):
        parse_solver("one-by-on")
    assert "student_solvers" not in sys.modules


@pytest.mark.parametrize("name", ["broken", "not-a-solver"])
def test_a_broken_one_is_explained_and_spoils_no_other(name):
    with pytest.raises(InputError, match=f"installed solver {name} .* cannot be loaded"):
        parse_solver(name)
    assert name not in available_solvers()
    assert "one-by-one" in available_solvers()
