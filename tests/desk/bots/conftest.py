import pytest


@pytest.fixture
def telltale(tmp_path, monkeypatch):
    """A sound `file:` bot, and the file that it makes as soon as it is imported."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "telltale.py").write_text(
        "open('ran', 'w').close()\n"
        "from mmsolve import Solver\n"
        "class Lowest(Solver):\n"
        "    def guess(self, game):\n"
        "        return next(filter(game.allows, game.board.codes()))\n"
    )
    return "file:telltale.py", tmp_path / "ran"
