"""Running the real program for a benchmark, and printing figures beside their targets."""

import json
import os
import subprocess
import sys
import tempfile
import time
from typing import NamedTuple


class Run(NamedTuple):
    summary: dict
    seconds: float  # from start to exit
    megabytes: float  # at the peak

    @property
    def wall_seconds(self):
        return self.summary["wall_seconds"]

    @property
    def standing(self):
        return self.summary["standings"][0]


def run(board, solver, secrets, workers=2, seed=1):
    """`mmdesk run` on a new database. Needs Linux or macOS, to read the peak memory."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as output:
        options = {"board": board, "solver": solver, "secrets": secrets, "workers": workers}
        options |= {"seed": seed, "db": f"{folder}/games.sqlite"}
        command = [sys.executable, "-m", "mmdesk", "run", "--json"]
        started = time.perf_counter()
        process = subprocess.Popen(
            command + [f"--{name}={value}" for name, value in options.items()], stdout=output
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        output.seek(0)
        unit = 1 if sys.platform == "darwin" else 1024
        return Run(json.load(output), seconds, usage.ru_maxrss * unit / 1e6)


def median_run(times, *arguments, **options):
    runs = sorted((run(*arguments, **options) for _ in range(times)), key=lambda r: r.wall_seconds)
    return runs[times // 2]


def show(what, measured, target=""):
    print(f"{what:52}{measured:40}{target and f'target: {target}'}", flush=True)
