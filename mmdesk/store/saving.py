"""Adding games to a stored tournament, about as fast as they can be played."""

import functools
import itertools
from collections.abc import Sequence
from operator import itemgetter

from mmdesk.store.database import Database
from mmdesk.store.tournaments import StoredTournament
from mmsolve import GameRecord

_COLUMNS = GameRecord._fields[2:]
_entry_of, _columns_of = itemgetter(0, 1), itemgetter(slice(2, None))

_ROWS_A_STATEMENT = (128, 16, 1)
"""Each statement gives up the GIL and waits to get it back, so they are few and long. With only
a few lengths, each is compiled once."""


def save_games(db: Database, stored: StoredTournament, games: Sequence[GameRecord]) -> None:
    by_entry: dict[tuple[str, str], list[GameRecord]] = {}
    for key, group in itertools.groupby(games, _entry_of):
        by_entry.setdefault(key, []).extend(group)
    entry_ids = {(entry.board, entry.solver): entry.id for entry in stored.entries}
    with db.writing() as sql:
        for key, rows in by_entry.items():
            entry_id, start = entry_ids[key], 0
            for length in _ROWS_A_STATEMENT:
                while start + length <= len(rows):
                    chunk = map(_columns_of, rows[start : start + length])
                    sql.conn.execute(_insert(length), (entry_id, *itertools.chain(*chunk)))
                    start += length
            count = "UPDATE entries SET played = played + ? WHERE id = ?"
            sql.execute(count, [len(rows), entry_id])


@functools.cache
def _insert(rows: int) -> str:
    row = f"(?1{', ?' * len(_COLUMNS)})"
    # With OR ROLLBACK, SQLite needs no journal to undo a single statement.
    table = f"games (entry_id, {', '.join(_COLUMNS)})"
    return f"INSERT OR ROLLBACK INTO {table} VALUES {', '.join([row] * rows)}"
