"""What scripts hand to the library."""

import json

import numpy as np
import pytest

from mmsolve import Board, InputError, Tournament, parse_solver


def test_numpys_numbers_serve_as_plain_ones():
    plain = {"secrets": 5, "repeats": 2, "seed": 7, "max_guesses": 9, "time_limit": 30}
    from_numpy = Tournament("4x6", "knuth", **{key: np.int64(n) for key, n in plain.items()})
    assert (
        json.loads(json.dumps(from_numpy.to_dict()))
        == Tournament("4x6", "knuth", **plain).to_dict()
    )
    assert from_numpy.run(np.int64(1)).played == 10


@pytest.mark.parametrize(
    ("wrong", "cause"),
    [
        ({"boards": None}, "not a board"),
        ({"boards": (4, 6)}, "not a board"),
        ({"solvers": None}, "A solver is text"),
        ({"solvers": [("a", "b", "c")]}, "A solver is text"),
        ({"solvers": type(parse_solver("knuth"))}, "is a class"),
        ({"solvers": "file:caf\udce9.py"}, "not valid UTF-8"),
        ({"secrets": 1e3}, "Secrets are all"),
        ({"secrets": [1123]}, "A secret is text"),
        ({"secrets": [(1.5, 1, 2, 3)]}, "A secret is text"),
        ({"time_limit": "60"}, "not '60'"),
    ],
)
def test_a_wrong_type_is_explained(wrong, cause):
    with pytest.raises(InputError, match=cause):
        Tournament(**{"boards": "4x6", "solvers": "knuth"} | wrong)


@pytest.mark.parametrize("workers", [1.5, "2"])
def test_workers_are_a_whole_number(workers):
    with pytest.raises(InputError, match="workers"):
        Tournament("2x2", "knuth").run(workers)


def test_a_comparison_takes_a_board_and_names_a_mistyped_entrant():
    comparison = Tournament("2x2", ["knuth", "entropy"]).run().compare(Board(2, 2))
    for any_game in False, True:
        with pytest.raises(InputError, match="Did you mean entropy"):
            comparison.shares("knuth", "entrpy", any_game=any_game)
