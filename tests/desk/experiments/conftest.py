import dataclasses

import pytest

from mmdesk.experiments.catalog import all_experiments
from mmdesk.experiments.definition import Size


@pytest.fixture
def shrink(monkeypatch):
    """Change one of the catalog's experiments for a test: its default size, or other fields."""

    def change(name, secrets, repeats=1, **fields):
        small = dataclasses.replace(
            all_experiments()[name], default=Size(secrets, repeats), **fields
        )
        monkeypatch.setitem(all_experiments(), name, small)
        return name

    return change


@pytest.fixture
def exact_table(shrink):
    """The one-step rules of Berghman's table 5, whose totals over all secrets are known."""
    labels = ["Knuth", "Norvig", "Kooi"]
    figures = [f for f in all_experiments()["berghman-table-5"].figures if f.solver in labels]
    return shrink("berghman-table-5", "all", solvers=labels, figures=figures)
