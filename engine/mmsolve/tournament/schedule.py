"""Which batch a free worker takes next."""

import threading
from collections.abc import Iterable
from dataclasses import dataclass, field

from mmsolve.tournament.batches import Batch, Harvest

_SECONDS_A_BATCH = 0.05


@dataclass
class Lane:
    """One entry's place in the race."""

    board_order: int
    games_left: int
    batches: list[Batch] = field(default_factory=list)
    games_played: int = 0
    busy_seconds: float = 0.0


class Schedule:
    """Boards go in order. On each, the entrant that has had the least time goes next."""

    def __init__(self, lanes: Iterable[Lane], workers: int) -> None:
        self._lanes = list(lanes)
        self._workers = workers
        self._changed = threading.Condition()
        self._out = 0
        self._paused = self._closed = False

    def take(self) -> tuple[Lane, Batch] | None:
        """Wait for a batch. None when there will be no more."""
        with self._changed:
            while not self._closed:
                ready = [lane for lane in self._lanes if lane.batches]
                if not ready and not self._out:
                    break
                if ready and not self._paused:
                    lane = min(ready, key=lambda lane: (lane.board_order, lane.busy_seconds))
                    batch, rest = lane.batches.pop().take(self._batch_size(lane))
                    lane.batches += [rest] if rest else []
                    self._out += 1
                    return lane, batch
                self._changed.wait()
            return None

    def hand_back(self, lane: Lane, harvest: Harvest, seconds: float) -> None:
        with self._changed:
            # The biggest goes first, so that no worker is left alone with it at the end.
            lane.batches += sorted(harvest.further, key=lambda batch: len(batch.slots))
            lane.games_played += len(harvest.games)
            lane.games_left -= len(harvest.games)
            lane.busy_seconds += seconds
            self._out -= 1
            self._changed.notify_all()

    def set_paused(self, paused: bool) -> None:
        with self._changed:
            self._paused = paused
            self._changed.notify_all()

    def close(self) -> None:
        with self._changed:
            self._closed = True
            self._changed.notify_all()

    @property
    def idle(self) -> bool:
        """Paused, with the last batch back."""
        return self._paused and not self._out

    def seconds_left(self) -> float | None:
        """An entry that has finished no game yet is taken to be as slow as the slowest that has."""
        paces = [lane.busy_seconds / lane.games_played for lane in self._lanes if lane.games_played]
        if not paces:
            return None
        slowest = max(paces)
        work = sum(
            lane.games_left
            * (lane.busy_seconds / lane.games_played if lane.games_played else slowest)
            for lane in self._lanes
        )
        return work / self._workers

    def _batch_size(self, lane: Lane) -> int:
        if not lane.games_played:
            return 1
        in_time = _SECONDS_A_BATCH * lane.games_played / max(lane.busy_seconds, 1e-9)
        fair_share = lane.games_left / (2 * self._workers)
        return max(1, int(min(in_time, fair_share, 2 * lane.games_played)))
