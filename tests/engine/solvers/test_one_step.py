import math
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mmsolve import Game, InputError, Move, Tournament, parse_board, parse_solver, score

COSTS = {
    "knuth": max,
    "expected-size": lambda sizes: sum(size * size for size in sizes),
    "most-parts": lambda sizes: -len(sizes),
    "entropy": lambda sizes: math.prod(size**size for size in sizes),
}


def best_guesses(name, guesses, secrets):
    """The rule as it is stated, in plain Python and whole numbers. Lowest first."""
    ranks = {
        guess: (
            COSTS[name](Counter(score(guess, s) for s in secrets).values()),
            guess not in secrets,
        )
        for guess in guesses
    }
    best = min(ranks.values())
    return [guess for guess, rank in ranks.items() if rank == best]


@st.composite
def positions(draw):
    board = parse_board(draw(st.sampled_from(["2x9", "3x5", "4x4", "7x2", "5x3", "3x7-unique"])))
    codes = list(board.codes())
    secret = draw(st.sampled_from(codes))
    guesses = draw(st.lists(st.sampled_from(codes), min_size=1, max_size=3))
    moves = [Move(guess, score(guess, secret)) for guess in guesses if guess != secret]
    secrets = [c for c in codes if all(score(guess, c) == answer for guess, answer in moves)]
    return board, moves, secrets


@pytest.mark.parametrize(
    ("board", "solver", "total", "worst"),
    [
        ("4x6", "knuth:first=1122", 5801, 5),
        ("4x6", "expected-size:first=1123", 5696, 6),
        ("4x6", "most-parts:first=1123", 5668, 6),
        ("4x6", "entropy:first=1234", 5722, 6),
        ("4x6", "knuth", 5801, 5),
        ("4x6", "entropy", 5722, 6),
        ("5x8", "knuth:first=11223", 183775, 7),
        ("5x8", "most-parts:first=11223", 181834, 8),
        ("5x8", "expected-size:first=11223", 180200, 7),
        # Programs that rank in floating point round ties apart, and differ by a few guesses.
        ("5x8", "entropy:first=11223", 179704, 7),
    ],
)
def test_totals_over_all_secrets(board, solver, total, worst):
    (row,) = Tournament(board, solver, secrets="all").run().standings()
    assert (row.solved, row.total_guesses, row.max_guesses) == (row.games, total, worst)


def test_knuths_own_example():
    (game,) = Tournament("4x6", "knuth", secrets=["3632"]).run().games
    assert game.moves == "1122=1,0 1344=0,1 3526=1,2 1462=1,1 3632=4,0"


@settings(max_examples=120)
@given(positions(), st.sampled_from(list(COSTS)), st.sampled_from(["all", "consistent"]))
def test_plays_the_stated_rule(position, name, pool):
    board, moves, secrets = position
    best = best_guesses(name, board.codes() if pool == "all" else secrets, secrets)
    assert parse_solver(f"{name}:pool={pool}").guess(Game(board, moves)) == best[0]
    assert parse_solver(f"{name}:pool={pool},ties=random").guess(Game(board, moves)) in best


def test_random_ties_reach_every_best_guess():
    board, solver = parse_board("3x3"), parse_solver("knuth:ties=random")
    codes = list(board.codes())
    played = {solver.guess(Game(board, seed=seed)) for seed in range(400)}
    assert played == set(best_guesses("knuth", codes, codes))


@given(positions())
def test_a_sample_of_all_the_codes_is_the_consistent_pool(position):
    board, moves, secrets = position
    guess = parse_solver("entropy:mu=1000").guess(Game(board, moves))
    assert guess == best_guesses("entropy", secrets, secrets)[0]


@pytest.mark.parametrize("solver", ["knuth", "entropy:pool=consistent"])
def test_a_shared_tree_plays_and_counts_as_single_games_do(solver, play_out):
    board = parse_board("4x5")
    for record in Tournament(board, solver, secrets=40, seed=3).run().games:
        game = play_out(parse_solver(solver), board, tuple(map(int, record.secret)))
        assert (record.guesses, record.evaluations) == (len(game.moves), game.evaluations)


def test_a_sample_opens_big_boards():
    with pytest.raises(InputError, match="knuth:mu=100"):
        Tournament("8x12", "knuth")
    assert Tournament("8x12", "knuth:mu=50", secrets=3, seed=1).run().standings()[0].solved == 3
