import math

import numpy as np
import pytest

from mmsolve import GameRecord, InputError
from mmsolve.stats.intervals import mean_interval

# Student's t at 97.5 %, by degrees of freedom, from a printed table.
T = {1: 12.7062, 2: 4.3027, 4: 2.7764}


def test_a_standing_worked_out_by_hand(results_of):
    (row,) = results_of(a=[3, 4, 4, 5, 9]).standings()
    # The deviations from 5 are -2, -1, -1, 0 and 4: their squares add up to 22.
    reach = T[4] * math.sqrt(22 / 4 / 5)
    assert (row.games, row.solved, row.total_guesses, row.max_guesses) == (5, 5, 25, 9)
    assert (row.mean_guesses, row.sd_guesses) == (5, pytest.approx(math.sqrt(22 / 4)))
    assert (row.ci_low, row.ci_high) == pytest.approx((5 - reach, 5 + reach), abs=1e-3)
    assert (row.mean_evaluations, row.mean_seconds) == (50, 1.25)


def test_guesses_cover_solved_games_and_costs_cover_all(results_of):
    results = results_of(a=[4, 6, -2, None])
    (row,) = results.standings()
    assert (row.games, row.solved, row.share_solved) == (3, 2, pytest.approx(2 / 3))
    assert (row.mean_guesses, row.mean_evaluations) == (5, 40)
    assert (row.ci_low, row.ci_high) == pytest.approx((5 - T[1], 5 + T[1]), abs=1e-3)
    assert results.compare("4x6").failures == {"a": {("timeout", "Too slow."): 1}}


def test_what_is_undefined_is_none(results_of):
    waiting, failing, single = results_of(a=[None], b=[-3], c=[4]).standings()
    assert (waiting.games, waiting.share_solved, waiting.mean_seconds) == (0, None, None)
    assert (failing.mean_guesses, failing.max_guesses, failing.ci_low) == (None, None, None)
    assert (single.mean_guesses, single.sd_guesses, single.ci_high) == (4, None, None)


def test_the_interval_of_repeats_is_that_of_the_means_for_each_secret(results_of):
    (row,) = results_of(a=[[3, 5], [4, 6], [6, 6]]).standings()
    reach = T[2] / math.sqrt(3)  # The means are 4, 5 and 6, with a deviation of 1.
    assert (row.ci_low, row.ci_high) == pytest.approx((5 - reach, 5 + reach), abs=1e-3)


def test_secrets_with_fewer_solved_games_weigh_less(results_of):
    (row,) = results_of(a=[[3, 5], [7, -1], [5, 5]]).standings()
    reach = T[2] * math.sqrt(8 * 3 / 2) / 5  # The totals miss 5 a game by -2, 2 and 0.
    assert (row.ci_low, row.ci_high) == pytest.approx((5 - reach, 5 + reach), abs=1e-3)


def test_repeating_a_deterministic_solver_does_not_narrow_its_interval(results_of):
    (once,) = results_of(a=[3, 4, 6]).standings()
    (often,) = results_of(a=[[3] * 9, [4] * 9, [6] * 9]).standings()
    assert (often.ci_low, often.ci_high) == pytest.approx((once.ci_low, once.ci_high))


def test_the_repeats_of_a_single_secret_are_the_sample(results_of):
    (row,) = results_of(a=[[4, 5, 6]]).standings()
    assert row.ci_high == pytest.approx(5 + T[2] / math.sqrt(3), abs=1e-3)


def test_the_interval_covers_the_true_mean_95_times_in_100():
    random = np.random.default_rng(1)
    covered = 0
    for _ in range(1000):
        guesses = random.integers(2, 7, (40, 1)) + random.integers(0, 3, (40, 5))
        low, high = mean_interval(guesses, random.random((40, 5)) < 0.9)
        covered += low < 5 < high
    assert 930 <= covered <= 970


def test_an_unsolved_game_costs_a_rank_and_equals_share_one(results_of):
    results = results_of(quitter=[2, -2], idle=[None, None], steady=[6, 6], same=[5, 7])
    comparison = results.compare("4x6")
    assert [row.solver for row in comparison.standings] == ["steady", "same", "quitter", "idle"]
    assert comparison.ranks == {"steady": 1, "same": 1, "quitter": 3}


def test_a_snapshot_ignores_later_games(results_of):
    results = results_of(a=[4, None])
    still = results.snapshot()
    results.add([GameRecord("4x6", "a", 2, "1111", 1, "forfeit", "No.", 0, "", 0, 0.0)])
    assert (still.played, results.played) == (1, 2)
    assert still.standings()[0].mean_evaluations == 40
    assert not still.compare("4x6").failures


def test_an_unknown_board_is_refused(results_of):
    with pytest.raises(InputError, match=r"no board 5x8.*4x6"):
        results_of(a=[4]).compare("5x8")
