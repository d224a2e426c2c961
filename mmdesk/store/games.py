"""Reading the games of stored tournaments."""

from collections.abc import Generator

import numpy as np

from mmdesk.store.database import Database
from mmdesk.store.tournaments import StoredTournament
from mmsolve import GameRecord, Results
from mmsolve.stats.scorecard import Scorecard

_ROWS_AT_A_TIME = 10_000


def load_results(db: Database, stored: StoredTournament) -> Results:
    """The numbers of every game, without their moves."""
    query = """SELECT secret_index, repeat, outcome = 'solved', guesses, evaluations, seconds
               FROM games WHERE entry_id = ?"""
    cards = []
    with db.reading() as sql:
        for entry in stored.entries:
            card = Scorecard(entry.board, entry.solver, entry.secrets, stored.repeats)
            cursor = sql.execute(query, [entry.id])
            while rows := cursor.fetchmany(_ROWS_AT_A_TIME):
                card.add(*map(np.array, zip(*rows, strict=True)))
            cards.append(card)
    return Results(cards, stored.max_guesses)


def stream_games(
    db: Database, stored: StoredTournament, board: str | None = None, solver: str | None = None
) -> Generator[GameRecord, None, None]:
    """The games by board and entrant, then secret, then repeat, without holding them all."""
    query = f"""SELECT ?, ?, {", ".join(GameRecord._fields[2:])}
                FROM games WHERE entry_id = ? ORDER BY secret_index, repeat"""
    with db.reading() as sql:
        for entry in stored.entries:
            if board in (None, entry.board) and solver in (None, entry.solver):
                rows = sql.execute(query, [entry.board, entry.solver, entry.id])
                yield from map(GameRecord._make, rows)
