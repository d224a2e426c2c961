"""Measuring a step in a process of its own."""

import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context


def fresh(step, *arguments):
    with ProcessPoolExecutor(1, get_context("spawn")) as process:
        return process.submit(step, *arguments).result()


def peak_megabytes(usage=None):
    """In millions of bytes, of this process unless a child's `usage` is given."""
    if sys.platform == "win32":
        return float("nan")
    import resource

    usage = usage or resource.getrusage(resource.RUSAGE_SELF)
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
