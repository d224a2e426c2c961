import random

import pytest

from mmdesk.charts.catalog import find_chart
from mmdesk.charts.subject import Choices, Subject
from mmdesk.store.games import load_results
from mmdesk.store.tournaments import create_tournament, get_tournament
from mmsolve import Tournament
from tests.desk.results.scripted import add_games


@pytest.fixture
def figure_of(db):
    def define(stored, chart, published=(), **choices):
        subject = Subject(stored, load_results(db, stored), db.path, Choices(**choices), published)
        return find_chart(chart).figure(subject)

    return define


@pytest.fixture
def numbers_of(figure_of):
    def rows(stored, chart, **choices):
        columns, rows = figure_of(stored, chart, **choices).numbers
        return [dict(zip(columns, row, strict=True)) for row in rows]

    return rows


@pytest.fixture
def store_sweep(db):
    """Entrants that differ in `mu`, with made-up games, so that every chart has something."""

    def store(labels, boards=("4x6", "5x6"), secrets=12):
        solvers = {label: f"entropy:mu={10 * place}" for place, label in enumerate(labels, 1)}
        tournament = Tournament(boards, solvers, secrets=secrets, seed=7)
        chance = random.Random(1)
        games = {label: [chance.randint(2, 7) for _ in range(secrets)] for label in labels}
        games[labels[-1]][0] = "gave up"
        return add_games(db, get_tournament(db, create_tournament(db, tournament)), games)

    return store
