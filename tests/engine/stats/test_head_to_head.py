import itertools
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mmsolve import Interrupted, StopFlag
from mmsolve.stats.significance import holm, wilcoxon_p_values


def test_wins_draws_and_losses_by_hand(results_of):
    comparison = results_of(a=[3, 4, 5, 4], b=[4, 4, 4, 6]).compare("4x6")
    pair, flipped = comparison.pair("a", "b"), comparison.pair("b", "a")
    assert (pair.wins, pair.draws, pair.losses) == (2, 1, 1)
    assert (flipped.a, flipped.wins, flipped.losses) == ("b", 1, 2)
    assert comparison.shares("a", "b") == (0.5, 0.25, 0.25)


def test_unsolved_games_lose_to_any_solved_one_and_draw_with_each_other(results_of):
    (pair,) = results_of(a=[10, -1, -2, 4], b=[-1, -9, 10, None]).head_to_head()
    assert (pair.wins, pair.draws, pair.losses) == (1, 1, 1)


def test_any_game_against_any_game_by_hand(results_of):
    comparison = results_of(a=[4, 4, 6, 6], b=[4, 5, 5, -1]).compare("4x6")
    # Of 16 pairings, each 4 beats three and draws one; each 6 beats only the unsolved game.
    assert comparison.shares("a", "b", any_game=True) == (8 / 16, 2 / 16, 6 / 16)


scores = st.lists(st.sampled_from([-1, 1, 2, 3, 10]), min_size=5, max_size=5)


@given(scores, scores)
def test_any_game_shares_match_all_pairings(results_of, ours, theirs):
    signs = [np.sign(b % 12 - a % 12) for a, b in itertools.product(ours, theirs)]
    comparison = results_of(a=ours, b=theirs).compare("4x6", tested=False)
    expected = [signs.count(sign) / 25 for sign in (1, 0, -1)]
    assert comparison.shares("a", "b", any_game=True) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("differences", "p"),
    [
        ([], None),
        ([0, 0, 0], 1),
        ([1, -1], 1),
        # Of the 64 ways to sign six ranks, two are this extreme.
        ([1, 2, 3, 4, 5, 6, 0], 2 / 64),
        # A negative sum of at most 2 is {}, {1} or {2}; twice that for both sides.
        ([1, -2, 3, 4, 5, 6], 6 / 64),
        # Four tied ranks: at most one is negative in 5 of 16 ways.
        ([1, 1, 1, -1], 10 / 16),
        # With all sizes tied, z is (60 - 40) / sqrt(100) = 2.
        ([1] * 60 + [-1] * 40 + [0] * 30, math.erfc(2 / math.sqrt(2))),
    ],
)
def test_wilcoxon_by_hand(differences, p):
    assert wilcoxon_p_values([np.array(differences, float)]) == pytest.approx([p])


@pytest.mark.parametrize("size", [2, 3, 5, 6, 7, 8, 9, 14])
def test_the_short_cut_for_few_secrets_gives_scipys_value(size):
    from scipy.stats import wilcoxon

    random = np.random.default_rng(size)
    for differences in np.append(random.integers(-2, 4, size - 1), 0.5), random.normal(size=size):
        assert wilcoxon_p_values([differences]) == pytest.approx([wilcoxon(differences).pvalue])


def test_samples_tested_together_get_the_values_that_scipy_gives_each_alone():
    from scipy.stats import wilcoxon

    random = np.random.default_rng(1)
    samples = []
    for size in 14, 50, 51, 14, 50, 51:
        distinct = random.normal(size=size)
        tied = random.choice([-2.0, -1.0, 1.0, 2.0], size)
        samples += [distinct, tied, np.append(distinct[1:], 0)]
    alone = [wilcoxon(differences).pvalue for differences in samples]
    assert wilcoxon_p_values(samples) == pytest.approx(alone, rel=1e-12)


def test_holm_by_hand():
    # In order: 0.01 * 4, 0.03 * 3, 0.04 * 2 raised to the one before, 0.6 * 1.
    assert holm([0.04, None, 0.01, 0.6, 0.03]) == pytest.approx([0.09, None, 0.04, 0.6, 0.09])
    assert holm([0.7, 0.8]) == [1, 1]


def test_the_test_counts_secrets_not_repeats(results_of):
    (pair,) = results_of(a=[[4] * 20] * 3, b=[[5] * 20] * 3).head_to_head()
    assert (pair.wins, pair.p, pair.better) == (60, 2 / 8, None)


def test_the_correction_can_undo_a_significant_difference(results_of):
    (alone,) = results_of(a=[4] * 6, b=[5] * 6).head_to_head()
    assert (alone.p_holm, alone.better) == (2 / 64, "a")
    first, *_ = results_of(a=[4] * 6, b=[5] * 6, c=[6] * 6).head_to_head()
    assert (first.p, first.p_holm, first.better) == (2 / 64, 6 / 64, None)


def test_the_better_entrant_can_be_the_second(results_of):
    (pair,) = results_of(a=[5] * 6, b=[4] * 6).head_to_head()
    assert pair.better == "b"


def test_a_comparison_can_be_stopped(results_of):
    stop = StopFlag()
    stop.set()
    with pytest.raises(Interrupted):
        results_of(a=[4], b=[5]).compare("4x6", stop=stop)
