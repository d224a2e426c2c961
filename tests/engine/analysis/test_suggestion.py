import pytest

from mmsolve import (
    Board,
    Contradiction,
    Forfeit,
    InputError,
    Solver,
    diagnose,
    parse_moves,
    suggest,
)
from mmsolve.analysis import hint_solver

CLASSIC = Board(4, 6)


class Dawdler(Solver):
    def guess(self, game):
        while True:
            game.check()


class Cheat(Solver):
    def guess(self, game):
        return (9, 9)


class WholeGames(Cheat):
    takes_over = False


@pytest.mark.parametrize(
    ("moves", "guess"),
    [("", (1, 1, 2, 2)), ("1122=1,0", (1, 3, 4, 4)), ("1122=1,0 1344=0,1", (3, 5, 2, 6))],
)
def test_knuth_takes_over_his_own_example(moves, guess):
    assert suggest(CLASSIC, parse_moves(moves, CLASSIC), "knuth") == guess


def test_a_solver_that_would_search_for_ever_is_not_given_a_contradiction():
    with pytest.raises(Contradiction):
        suggest(CLASSIC, parse_moves("1122=1,3", CLASSIC), Dawdler())


def test_a_broken_code_is_its_own_suggestion():
    assert suggest(CLASSIC, parse_moves("3632=4,0 1122=1,0", CLASSIC), Cheat()) == (3, 6, 3, 2)


@pytest.mark.parametrize(
    ("solver", "error", "message"),
    [
        (Dawdler(), Forfeit, "no guess in 0.01 s"),
        (Cheat(), Forfeit, "Illegal guess"),
        (WholeGames(), InputError, "whole games only"),
    ],
)
def test_a_solver_without_a_guess(solver, error, message):
    with pytest.raises(error, match=message):
        suggest(CLASSIC, [], solver, time_limit=0.01)


@pytest.mark.parametrize("board", [Board(2, 2), Board(6, 9), Board(12, 16, unique=True)])
def test_the_default_solver_plays_any_board(board):
    hint_solver(board).for_board(board)
    board.check_code(suggest(board))


def test_the_ranking_stands_in_for_a_default_solver_that_is_too_slow():
    assert suggest(CLASSIC, parse_moves("1122=1,0", CLASSIC), time_limit=0) == (1, 3, 4, 5)


def test_the_likeliest_correction_comes_first():
    (first, *_) = diagnose(CLASSIC, parse_moves("1122=1,3", CLASSIC)).fixes
    assert first.feedback == (1, 2)
