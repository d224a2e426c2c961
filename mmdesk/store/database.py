"""Opening the database, and transactions whose errors say what to do."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Self

import sqlite_utils

from mmdesk.errors import Failure
from mmdesk.store import migrations
from mmsolve import InputError

_APPLICATION_ID = int.from_bytes(b"mmdk", "big")
_PATIENCE_SECONDS = 30.0

_ADVICE = {
    sqlite3.SQLITE_FULL: "its disk is full. What was stored is safe: free some space, then go on",
    sqlite3.SQLITE_IOERR: "its disk failed or is full. Check the disk, then go on",
    sqlite3.SQLITE_READONLY: "it is read-only. Copy it to a folder of your own, or use --db",
    sqlite3.SQLITE_CANTOPEN: "it cannot be opened. Check the path and its permissions",
    sqlite3.SQLITE_BUSY: "another program keeps it locked. Close that program, then go on",
    sqlite3.SQLITE_CORRUPT: (
        "it is damaged. Restore a copy, rescue it with the sqlite3 shell's .recover, or use --db"
    ),
}


class Database:
    """One connection, for one thread at a time. Opening creates or upgrades the schema."""

    def __init__(self, path: Path) -> None:
        self.path = path.resolve()
        with self._explaining():
            self._connection = self._connect()
            try:
                self._sql = sqlite_utils.Database(self._connection, execute_plugins=False)
                self._set_up()
            except BaseException:
                self.close()
                raise

    def close(self) -> None:
        self._connection.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @contextmanager
    def reading(self) -> Iterator[sqlite_utils.Database]:
        """One consistent view, whatever others write meanwhile."""
        with self._transaction("BEGIN"):
            yield self._sql

    @contextmanager
    def writing(self) -> Iterator[sqlite_utils.Database]:
        """All or nothing. It takes the write lock at once, since only then will SQLite wait."""
        with self._transaction("BEGIN IMMEDIATE"), self._sql.atomic():
            yield self._sql

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[None]:
        if self._connection.in_transaction:
            yield
            return
        with self._explaining():
            self._connection.execute(begin)
            try:
                yield
                self._connection.commit()
            finally:
                self._connection.rollback()

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            code = getattr(error, "sqlite_errorcode", 0) & 0xFF
            if code == sqlite3.SQLITE_NOTADB:
                raise self._not_ours() from None
            if code not in _ADVICE:
                raise
            raise Failure(f"Cannot use the database {self.path}: {_ADVICE[code]}.") from error

    def _connect(self) -> sqlite3.Connection:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise Failure(f"Cannot make the folder {self.path.parent}: {error.strerror}.") from None
        options = ""
        writable = os.access(self.path, os.W_OK) and os.access(self.path.parent, os.W_OK)
        if self.path.exists() and not writable:
            # Reading in WAL mode makes files beside the database, unless it is said to be at rest.
            options = "?mode=ro" if Path(f"{self.path}-wal").exists() else "?immutable=1"
        return sqlite3.connect(
            self.path.as_uri() + options, _PATIENCE_SECONDS, uri=True, check_same_thread=False
        )

    def _set_up(self) -> None:
        with self.reading():
            pending = self._is_behind()
        self._connection.execute("PRAGMA foreign_keys = ON")
        self._connection.execute("PRAGMA synchronous = NORMAL")
        if pending:
            self._switch_to_wal()
            with self.writing() as sql:
                sql.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
                migrations.migrations().apply(sql)

    def _is_behind(self) -> bool:
        """Whether migrations are due. Raises for a file that this version must not touch."""
        if not self._sql.table_names():
            return True
        if self._sql.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION_ID:
            raise self._not_ours()
        query = "SELECT name FROM _sqlite_migrations WHERE migration_set = ?"
        applied = {name for (name,) in self._sql.execute(query, [migrations.SET_NAME])}
        if applied - set(migrations.names()):
            raise InputError(
                f"{self.path} was written by a newer mmdesk, and is left as it is. "
                "Upgrade mmdesk, or choose another file with --db."
            )
        return applied != set(migrations.names())

    def _switch_to_wal(self) -> None:
        """SQLite does not wait for the lock that this takes, so two first starts could collide."""
        give_up_at = time.monotonic() + _PATIENCE_SECONDS
        while True:
            try:
                self._connection.execute("PRAGMA journal_mode = WAL")
                return
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > give_up_at:
                    raise
                time.sleep(0.01)

    def _not_ours(self) -> InputError:
        return InputError(
            f"{self.path} is not an mmdesk database, and is left as it is. "
            "Choose another file with --db."
        )
