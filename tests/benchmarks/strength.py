"""How few guesses champion needs, and how quickly optimal derives the known optima."""

import argparse
import math
import time

from mmsolve import Game, parse_board
from mmsolve.planning.derivation import derive
from mmsolve.planning.planner import EXHAUSTIVE, Planner
from tests.benchmarks.commands import run, show

SEED = 2026
"""No constant of champion was chosen on this seed's secrets."""

SETS = {
    "4x6": ("all", "5625"),
    "5x8": ("all", "179000 in 600 s"),
    "6x9": (10_000, "6.26 in 1200 s"),
    "8x12": (2000, "8.32 in 1200 s"),
    "12x16": (20, "all solved in 600 s"),
}


def optimal():
    for board, cap, known in ("4x6", None, 5625), ("4x6", 5, 5626), ("4x7", None, 11228):
        game, started = Game(parse_board(board)), time.perf_counter()
        strategy = derive(game, "optimal", Planner(game, EXHAUSTIVE, memory_bits=22), cap)
        show(
            f"optimal on {board}{f' within {cap} guesses' if cap else ''}, from nothing",
            f"{sum(strategy.game_lengths())} in {time.perf_counter() - started:.2f} s",
            f"{known}{' in 60 s' * (board == '4x6')}",
        )


def champion(board, solver):
    secrets, target = SETS[board]
    result = run(board, solver, secrets, seed=SEED)
    row = result.standing
    error = "" if secrets == "all" else f" ± {row['sd_guesses'] / math.sqrt(row['solved']):.4f}"
    solved, mean = f"{row['solved']} of {row['games']} solved", f"{row['mean_guesses']:.4f}{error}"
    show(
        f"{solver} on {board}, {solved}, worst {row['max_guesses']}",
        f"{row['total_guesses']} ({mean}) in {result.wall_seconds:.0f} s",
        target,
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"optimal, {', '.join(SETS)}; default all")
    parser.add_argument("--solver", default="champion")
    arguments = parser.parse_args()
    for part in arguments.parts or ["optimal", *SETS]:
        if part == "optimal":
            optimal()
        else:
            champion(part, arguments.solver)


if __name__ == "__main__":
    main()
