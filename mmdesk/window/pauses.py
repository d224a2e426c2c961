"""Keeping Python's own pauses short, since the window waits through each of them."""

import gc
import math
import os
import sys
import threading
import time
from contextlib import suppress

from PySide6.QtCore import QObject, QTimer

_LONG_COLLECTION_SECONDS = 0.012
_SECONDS_A_TURN = 0.0002
_BEAT_SECONDS, _PATIENCE_SECONDS = 0.005, 0.15
_NICENESS = 10


class Heartbeat(QTimer):
    """While it runs, `give_way` can tell when the interface thread is too busy to keep the beat."""

    latest = -math.inf

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent, interval=round(1000 * _BEAT_SECONDS))
        self.timeout.connect(self._beat)

    def _beat(self) -> None:
        Heartbeat.latest = time.perf_counter()


def give_way() -> None:
    """Leave the GIL to the interface thread while that is busy, but not for long."""
    if threading.current_thread() is not threading.main_thread():
        while 2 * _BEAT_SECONDS < time.perf_counter() - Heartbeat.latest < _PATIENCE_SECONDS:
            time.sleep(_BEAT_SECONDS)


def lower_own_priority() -> None:
    """For this thread and those that it starts. Only Linux sets it for each thread."""
    if sys.platform == "linux":
        with suppress(OSError):
            os.nice(_NICENESS)


def keep_pauses_short() -> None:
    # One repaint takes the GIL back dozens of times. Beside a thread that compiles or imports,
    # it would wait the default 5 ms for each.
    sys.setswitchinterval(_SECONDS_A_TURN)
    _keep_collections_short()


def _keep_collections_short() -> None:
    """A full garbage collection takes a tenth of a second once numba and scipy are loaded.

    Nearly all that it goes through lives for good. So what survives a long collection is left
    out of later ones; reference counting still frees it.
    """
    started = 0.0

    def watch(phase: str, details: dict[str, int]) -> None:
        nonlocal started
        if phase == "start":
            started = time.thread_time()
        elif details["generation"] == 2 and time.thread_time() - started > _LONG_COLLECTION_SECONDS:
            gc.freeze()

    gc.callbacks.append(watch)
