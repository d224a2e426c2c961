import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mmsolve.stats.groups import group_letters
from mmsolve.stats.verdict import p_text


def letters(names, differing):
    return group_letters(names, lambda a, b: (a, b) in differing or (b, a) in differing)


def test_groups_by_hand():
    assert letters("XYZ", []) == {"X": "a", "Y": "a", "Z": "a"}
    assert letters("XYZ", [("X", "Z")]) == {"X": "a", "Y": "ab", "Z": "b"}
    assert letters("XYZ", [("X", "Y"), ("X", "Z")]) == {"X": "a", "Y": "b", "Z": "b"}
    assert letters("XYZ", [("X", "Y")]) == {"X": "a", "Y": "b", "Z": "ab"}


@given(st.sets(st.sampled_from(list(itertools.combinations("STUVWXYZ", 2)))))
def test_two_entrants_share_a_letter_exactly_if_they_do_not_differ(differing):
    groups = letters("STUVWXYZ", differing)
    assert all(groups.values())
    for a, b in itertools.combinations(groups, 2):
        assert set(groups[a]).isdisjoint(groups[b]) == ((a, b) in differing)


def test_letters_go_on_after_z():
    groups = group_letters([str(number) for number in range(28)], lambda a, b: True)
    assert list(groups.values())[25:] == ["z", "a2", "b2"]


FOURS, FIVES, NEAR_FOURS = [4] * 12, [5] * 12, [4] * 11 + [5]
FIRST = "x ranks first with 4.000 guesses on average"


@pytest.mark.parametrize(
    ("entrants", "verdict"),
    [
        ({"x": [None], "y": [None]}, "No games have been played yet."),
        ({"x": [-1], "y": [-2]}, "No entrant solved a game."),
        ({"x": [4, 5]}, "x needs 4.500 guesses on average."),
        ({"x": [4, None]}, "So far: x needs 4.000 guesses on average."),
        ({"x": [4, -1]}, "x needs 4.000 guesses on average in the 1 of 2 games that it solved."),
        ({"x": FOURS, "y": FOURS}, "x and y drew every game, with 4.000 guesses on average."),
        ({"y": FIVES, "x": FOURS}, f"{FIRST}, and is significantly better than y (p < 0.001)."),
        ({"x": [4] * 3, "y": [5] * 3}, f"{FIRST}, but cannot be told apart from y (p = 0.250)."),
        (
            {"x": FOURS, "y": NEAR_FOURS, "z": FIVES},
            f"{FIRST}, but cannot be told apart from y. "
            "It is significantly better than z (p = 0.001).",
        ),
        (
            {"x": FOURS, "u": FIVES, "v": FIVES, "w": FIVES},
            f"{FIRST}, and is significantly better than all 3 other entrants (p ≤ 0.003).",
        ),
        (
            {"x": FOURS} | dict.fromkeys("stuv", NEAR_FOURS),
            f"{FIRST}, but cannot be told apart from s, t and 2 others.",
        ),
        (
            {"x": [4, None], "y": [None, 5]},
            f"So far: {FIRST}, but cannot be told apart from y (no secret in common).",
        ),
    ],
)
def test_verdicts(results_of, entrants, verdict):
    assert results_of(**entrants).compare("4x6").verdict == verdict


def test_the_verdict_says_when_ranking_and_test_disagree(results_of):
    comparison = results_of(max_guesses=100, x=[4] * 30, y=[3] * 29 + [-1]).compare("4x6")
    assert comparison.verdict.startswith(f"{FIRST}, but secret by secret it loses to y (p < 0.001)")
    assert comparison.groups == {"x": "a", "y": "b"}


def test_rounding_does_not_carry_p_across_the_level():
    assert [p_text(p) for p in (0.0494, 0.0497, 0.05, 0.0)] == [
        "0.049",
        "< 0.05",
        "0.050",
        "< 0.001",
    ]
