"""The peak memory of the searching solvers on big boards, each in a process of its own.

The figure is the whole process, with Python, numba and two workers.
"""

import multiprocessing
import sys
import time
from concurrent.futures import ProcessPoolExecutor

from mmsolve import Tournament, kernels

TARGET_MB = 500
BOARDS = ("8x12", "10x6")
SECRETS = 4
SOLVERS = (
    "berghman-ga",
    "bernier-ga",
    "bernier-sa",
    "bento-ga",
    "dominedo-ga:objective=bernier",
    "dominedo-ga:objective=entropy",
    "dominedo-sa:objective=bernier",
    "dominedo-sa:objective=entropy",
    "eda:fitness=plain",
    "eda:fitness=local-entropy",
    "hill-climber",
    "kalisker-ga",
    "merelo-ga",
)


def peak_megabytes():
    import resource  # not on Windows

    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6


def play(solver):
    started = time.process_time()
    standings = Tournament(BOARDS, solver, secrets=SECRETS, seed=1).run(workers=2).standings()
    solved = ", ".join(f"{row.solved} of {row.games} on {row.board}" for row in standings)
    return peak_megabytes(), solved, time.process_time() - started


def in_new_process(function, *arguments):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def main():
    # Compiling takes memory of its own, once: fill the cache first.
    in_new_process(kernels.load, "evolution", "berghman", "walking", "climbing", "sampling")
    for solver in SOLVERS:
        peak, solved, seconds = in_new_process(play, solver)
        print(
            f"{solver:32}{peak:4.0f} MB (target: under {TARGET_MB})   "
            f"solved {solved}, in {seconds:.1f} s of CPU time",
            flush=True,
        )


if __name__ == "__main__":
    main()
