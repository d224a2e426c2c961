"""Keeping Python's own pauses short, since the window waits through each of them."""

import gc
import sys
import time

_LONG_COLLECTION_SECONDS = 0.012
_SECONDS_A_TURN = 0.0002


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
