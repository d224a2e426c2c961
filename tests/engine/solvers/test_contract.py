"""What every built-in solver promises, with each of its switches and choices in turn."""

import random
import threading
from concurrent.futures import Future
from contextlib import suppress

import pytest

from mmsolve import (
    Board,
    Contradiction,
    Feedback,
    Game,
    InputError,
    Interrupted,
    Move,
    StopFlag,
    Tournament,
    available_solvers,
    parse_board,
    score,
)

LARGEST = Board(12, 16)


def variants():
    for solver_class in available_solvers().values():
        if not solver_class.__module__.startswith("mmsolve."):
            continue
        yield solver_class()
        for parameter in solver_class.parameters():
            values = (True, False) if parameter.kind == "switch" else parameter.choices
            for value in values:
                if value != parameter.default:
                    yield solver_class(**{parameter.name: value})


pytestmark = pytest.mark.parametrize("solver", list(variants()), ids=str)


def ready(solver, board):
    solver = solver.for_board(board)
    solver.prepare(Game(board))
    return solver


def fits(solver, board):
    with suppress(InputError):
        return solver.for_board(board)
    return None


@pytest.mark.parametrize("board", ["2x2", "10x2", "2x16", "2x2-unique", "4x4-unique", "3x6-unique"])
def test_ends_small_boards_with_legal_guesses(solver, board, play_out):
    board = parse_board(board)
    solver, codes = ready(solver, board), list(board.codes())
    # The first and the last code are of one color, where the board allows it.
    for seed, secret in enumerate([codes[0], codes[-1], random.Random(1).choice(codes)]):
        assert play_out(solver, board, secret, seed=seed).moves[-1].guess == secret


def test_its_games_follow_from_the_seed(solver):
    def games(workers):
        results = Tournament("3x5", solver, secrets=8, seed=7).run(workers)
        return [(game.outcome, game.moves, game.evaluations) for game in results.games]

    first = games(workers=1)
    assert [outcome for outcome, _, _ in first] == ["solved"] * 8
    assert games(workers=2) == first


@pytest.mark.parametrize("board", ["3x5", "3x5-unique"])
def test_takes_over_from_guesses_that_it_would_not_make(solver, board, play_out):
    board, draw = parse_board(board), random.Random(2)
    solver, codes = ready(solver, board), list(board.codes())
    for played in (1, 2, 3, 6):
        secret, *opening = draw.sample(codes, 1 + played)
        assert play_out(solver, board, secret, opening).moves[-1].guess == secret


def test_obeys_the_stop_flag(solver):
    ready(solver, Board(2, 2))  # so that nothing is left to compile
    board = next(b for b in (LARGEST, Board(8, 12), Board(5, 8), Board(4, 6)) if fits(solver, b))
    solver = solver.for_board(board)
    guess = tuple(range(1, board.pegs + 1))
    # The first leaves much to rank. No search ends on the second by itself.
    wide_open = [Move(guess, Feedback(1, board.pegs // 2))]
    contradictory = [*wide_open, Move(guess, Feedback(2, board.pegs // 2 - 1))]

    def think(game, ended):
        try:
            solver.prepare(game)
            ended.set_result(solver.guess(game))
        except Exception as error:
            ended.set_exception(error)

    for moves in (wide_open, contradictory):
        stop, ended = StopFlag(), Future()
        thinker = threading.Thread(target=think, args=(Game(board, moves, stop=stop), ended))
        thinker.daemon = True
        thinker.start()
        thinker.join(0.005)
        stop.set()
        with suppress(Interrupted, Contradiction):
            board.check_code(ended.result(timeout=20))


def test_plays_the_largest_board_or_refuses_it_up_front(solver):
    if solver.max_codes is not None or not fits(solver, LARGEST):
        with pytest.raises(InputError, match="cannot play 12x16"):
            Tournament(LARGEST, solver)
        return
    solver, game = ready(solver, LARGEST), Game(LARGEST, seed=3, time_limit=60)
    for _ in range(2):
        guess = solver.guess(game)
        LARGEST.check_code(guess)
        game.moves += (Move(guess, score(guess, (1, 1, 2, 3, 3, 4, 5, 7, 9, 11, 13, 16))),)


def test_describes_itself(solver):
    solver_class = type(solver)
    assert solver_class.__doc__.splitlines()[0].endswith(".")
    assert solver_class.counts
    assert all(parameter.help for parameter in solver_class.parameters())
