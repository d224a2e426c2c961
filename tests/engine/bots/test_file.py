import pytest

from mmsolve import Board, Game, Tournament, parse_moves, parse_solver
from mmsolve.bots import file
from mmsolve.errors import CannotStart

BOT = """
import os, time
from mmsolve import Forfeit, Solver

print(os.getpid(), file=open("pids", "a"), flush=True)

class Mine(Solver):
    def prepare(self, game):
        game.report("warming up")
        {prepare}

    def guess(self, game):
        print("turn", len(game.moves))
        if game.moves and game.moves[0].feedback == (0, 0):
            {fault}
        assert game.memory.setdefault("seed", game.seed) == game.seed
        if not game.moves:
            return (1,) * game.board.pegs
        return game.random.choice([code for code in game.board.codes() if game.allows(code)])
"""


@pytest.fixture
def bot(file_bot):
    return lambda fault="pass", prepare="pass": file_bot(BOT.format(fault=fault, prepare=prepare))


def test_it_plays_the_same_games_on_any_number_of_workers(bot, noted, survivors):
    tournament = Tournament(["2x3", "3x3"], bot(), seed=1)
    alone = tournament.run(1).games
    assert len(noted("pids")) == 1
    assert {game.outcome for game in alone} == {"solved"}
    assert [game.evaluations for game in alone[:9]] == [9 * (g.guesses - 1) for g in alone[:9]]
    assert [game[:-1] for game in tournament.run(2).games] == [game[:-1] for game in alone]
    assert "turn 1" in parse_solver("file:bot.py").log.read_text()
    assert survivors() == []


@pytest.mark.parametrize(
    ("fault", "outcome", "reason"),
    [
        ("[][3]", "forfeit", "It raised IndexError in line 15: list index out of range."),
        ("os._exit(7)", "forfeit", "It exited with status 7"),
        ("raise Forfeit('Too hard.')", "forfeit", "Too hard."),
        ("return None", "forfeit", "Illegal guess None"),
        ("game.evaluations = -9", "forfeit", "Only add to the count."),
        ("time.sleep(600)", "timeout", "Over the time limit of 1 s."),
    ],
)
def test_a_fault_loses_that_game_only(bot, survivors, fault, outcome, reason):
    games = Tournament("2x2", bot(fault), time_limit=1).run(1).games
    assert [game.outcome for game in games] == ["solved"] * 3 + [outcome]
    assert reason in games[3].reason
    assert survivors() == []


def test_preparing_again_after_a_restart_is_not_charged(bot):
    tournament = Tournament(
        "2x2", bot("1 / 0", "time.sleep(0.6)"), secrets=["22"] * 2, time_limit=0.5
    )
    assert [(game.outcome, game.seconds < 0.5) for game in tournament.run(1).games] == [
        ("forfeit", True)
    ] * 2


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("def guess(:", "SyntaxError.*line 1"),
        ("x = 1", "no subclass of mmsolve.Solver"),
        ("from mmsolve import Solver\nclass A(Solver): pass", "A does not define guess"),
        ("from mmsolve import Solver\nclass A(Solver): pass\nclass B(Solver): pass", r"\(A, B\)"),
        (
            "from mmsolve import Solver\nclass A(Solver):\n guess = print\n max_codes = 3",
            "cannot play 2x3",
        ),
    ],
)
def test_a_file_that_cannot_play_is_reported_up_front(file_bot, source, message):
    with pytest.raises(CannotStart, match=message):
        Tournament("2x3", file_bot(source)).run()


def test_a_file_that_is_missing_or_never_loads_is_reported_up_front(file_bot, monkeypatch):
    with pytest.raises(CannotStart, match=r"There is no file .*a,b=1"):
        Tournament("2x3", "file:a,b=1/2.py").run()
    monkeypatch.setattr(file, "SECONDS_TO_LOAD", 0.1)
    with pytest.raises(CannotStart, match="Loading it took over"):
        Tournament("2x3", file_bot("import time; time.sleep(600)")).run()


def test_it_takes_over_a_position_and_ends_with_its_game(bot, noted, survivors):
    solver, board, reports = parse_solver(bot()), Board(2, 3), []
    game = Game(board, parse_moves("12=0,2", board), on_report=reports.append)
    solver.prepare(game)
    assert solver.takes_over
    assert solver.guess(game) == (2, 1)
    assert reports == ["warming up"]
    assert len(survivors()) == 1
    del game
    assert survivors() == []


def test_it_may_import_its_neighbours_and_be_a_dataclass_in_utf_16(tmp_path):
    (tmp_path / "my bots").mkdir()
    (tmp_path / "my bots" / "opening.py").write_text("CODE = (2, 1)")
    source = """
from dataclasses import dataclass
from mmsolve import Solver
import opening

class Base(Solver):
    pass

@dataclass(frozen=True)
class Mine(Base):
    times: int = 1
    def guess(self, game):
        return opening.CODE * self.times
"""
    (tmp_path / "my bots" / "é.py").write_text(source, encoding="utf-16")
    (game,) = Tournament("2x2", "file:my bots/é.py", secrets=["21"]).run(1).games
    assert game.moves == "21=2,0"


def test_reading_a_tournament_runs_nothing(bot, command_bot, noted):
    tournament = Tournament("2x3", [bot(), command_bot(name="other.py")])
    assert Tournament.from_dict(tournament.to_dict()).to_dict() == tournament.to_dict()
    assert noted("pids") == []
