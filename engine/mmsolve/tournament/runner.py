"""Playing a tournament on a pool of worker threads."""

import os
import queue
import threading
import time
from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

import numpy as np

from mmsolve import kernels
from mmsolve.errors import InputError, Interrupted
from mmsolve.game import Game, StopFlag
from mmsolve.records import GameRecord
from mmsolve.stats.results import Results
from mmsolve.tournament import tree
from mmsolve.tournament.batches import Batch, SeparateGames
from mmsolve.tournament.referee import Referee
from mmsolve.tournament.schedule import Lane, Schedule
from mmsolve.tournament.secret_sets import list_secrets
from mmsolve.tournament.specification import Entry, Tournament

MAX_WORKERS = 256

_POLL_SECONDS = 0.05
_GRACE_SECONDS = 0.5
"""How long a stopped run waits for a solver that does not look at the stop flag."""

Phase = Literal["preparing", "playing", "paused"]


class Progress(NamedTuple):
    phase: Phase
    played: int
    total: int
    seconds_left: float | None
    detail: str = ""
    """What is being waited for, such as the solver that is being prepared."""


def default_workers() -> int:
    """One a core."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MAX_WORKERS)


def checked_workers(workers: int | None) -> int:
    if workers is not None and not 1 <= workers <= MAX_WORKERS:
        raise InputError(f"Use 1 to {MAX_WORKERS} workers, not {workers}.")
    return workers or default_workers()


class Runner:
    """Plays the games that `results` does not hold yet, and adds them to it.

    `pause`, `stop` and `progress` may be called from any thread.
    """

    def __init__(
        self, tournament: Tournament, results: Results, workers: int | None = None
    ) -> None:
        self.workers = checked_workers(workers)
        self.tournament = tournament
        self.results = results
        self.wall_seconds = 0.0
        """From the first move to the last game handed over, pauses left out."""
        self._stop = StopFlag()
        self._paused = False
        self._detail = ""
        self._schedule: Schedule | None = None
        self._finished: queue.SimpleQueue[list[GameRecord] | None] = queue.SimpleQueue()
        self._failure: BaseException | None = None

    def pause(self, paused: bool = True) -> None:
        """Let the games under way finish, and start no others until unpaused."""
        self._paused = paused

    def stop(self) -> None:
        """Drop the games under way, and make `run` return."""
        self._stop.set()

    def progress(self) -> Progress:
        schedule = self._schedule
        phase: Phase = "paused" if self._paused else "playing" if schedule else "preparing"
        seconds_left = schedule.seconds_left() if schedule else None
        return Progress(
            phase, self.results.played, self.results.planned, seconds_left, self._detail
        )

    def run(self, keep: Callable[[list[GameRecord]], object]) -> None:
        """Play until finished or stopped. `keep` gets the games as they end, on this thread."""
        try:
            schedule = self._wait_for_preparation()
            if schedule:
                self._play(schedule, keep)
        finally:
            self._stop.set()
        if self._failure:
            raise self._failure

    def _wait_for_preparation(self) -> Schedule | None:
        """On a thread of its own, since compiling cannot be interrupted."""
        preparing = self._start(self._prepare)
        while preparing.is_alive() and not self._stop.is_set():
            preparing.join(_POLL_SECONDS)
        return None if self._stop.is_set() else self._schedule

    def _prepare(self) -> None:
        self._schedule = Schedule(self._lanes(), self.workers)
        self._detail = ""

    def _prepare_entry(self, entry: Entry) -> None:
        def report(text: str) -> None:
            self._detail = f"{entry.label} on {entry.board}: {text}"

        self._detail = f"{entry.label} on {entry.board}"
        entry.solver.prepare(Game(entry.board, stop=self._stop, on_report=report))

    def _lanes(self) -> Iterator[Lane]:
        tournament = self.tournament
        terms = tournament.seed, tournament.repeats, tournament.max_guesses, tournament.time_limit
        for board_order, board in enumerate(tournament.boards):
            secrets = list_secrets(tournament.secrets, board, tournament.seed)
            # No result depends on the order. A secret one tells a bot nothing, and a shared one
            # makes the standings of an unfinished run a fair sample.
            order = np.random.default_rng().permutation(len(secrets) * tournament.repeats)
            for entry in (entry for entry in tournament.entries if entry.board == board):
                open_slots = ~self.results.scorecard(str(board), entry.label).played.ravel()
                if not open_slots.any():
                    continue
                self._prepare_entry(entry)
                batch_class: type[Batch]
                if entry.solver.deterministic:
                    kernels.load(*tree.KERNELS)
                    slots, batch_class = np.flatnonzero(open_slots), tree.SharedPosition
                else:
                    slots, batch_class = order[open_slots[order]], SeparateGames
                batch = batch_class(
                    Referee(entry, *terms), slots, secrets[slots // tournament.repeats]
                )
                yield Lane(board_order, len(slots), [batch])

    def _play(self, schedule: Schedule, keep: Callable[[list[GameRecord]], object]) -> None:
        schedule.set_paused(self._paused)
        last_lap, give_up_at = time.perf_counter(), float("inf")
        for _ in range(self.workers):
            self._start(lambda: self._work(schedule))
        working = self.workers
        try:
            while working and last_lap < give_up_at:
                games, retired = self._collect()
                working -= retired
                if games:
                    keep(games)
                    self.results.add(games)
                now = time.perf_counter()
                self.wall_seconds += 0 if schedule.idle and not games else now - last_lap
                last_lap = now
                schedule.set_paused(self._paused)
                if self._stop.is_set():
                    schedule.close()
                    give_up_at = min(give_up_at, now + _GRACE_SECONDS)
        finally:
            schedule.close()

    def _collect(self) -> tuple[list[GameRecord], int]:
        """The games that end within one poll, and how many workers retired."""
        games: list[GameRecord] = []
        until = time.perf_counter() + _POLL_SECONDS
        try:
            while (
                batch := self._finished.get(timeout=max(until - time.perf_counter(), 0))
            ) is not None:
                games += batch
                if time.perf_counter() > until and self._finished.empty():
                    return games, 0
        except queue.Empty:
            return games, 0
        return games, 1

    def _work(self, schedule: Schedule) -> None:
        try:
            while not self._stop.is_set() and (taken := schedule.take()):
                lane, batch = taken
                started = time.perf_counter()
                harvest = batch.play(self._stop)
                self._finished.put(harvest.games)
                schedule.hand_back(lane, harvest, time.perf_counter() - started)
        except Exception as error:
            # Noted before this worker retires, or `run` could end without seeing it.
            self._fail(error)
        finally:
            self._finished.put(None)

    def _fail(self, error: BaseException) -> None:
        if not isinstance(error, Interrupted):
            self._failure = self._failure or error
        self._stop.set()

    def _start(self, job: Callable[[], None]) -> threading.Thread:
        """Run a job on a thread. Its first failure stops the run, and `run` raises it."""

        def guarded() -> None:
            try:
                job()
            except BaseException as error:
                self._fail(error)

        thread = threading.Thread(target=guarded, name="mmsolve-worker", daemon=True)
        thread.start()
        return thread
