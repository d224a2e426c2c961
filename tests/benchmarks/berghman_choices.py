"""What `pressure` and `patience`, the two settings that Berghman's paper leaves open, do.

It prints guesses and CPU time on the paper's boards. An argument scales the number of games.
"""

import math
import sys
import time

from mmsolve import Game, Tournament, parse_board, parse_solver

GAMES = {"4x6": 1296, "5x8": 500, "6x9": 500, "8x12": 300}
TARGET_SECONDS = {"4x6": 0.015, "8x12": 1.0}
PUBLISHED = {"4x6": 4.39, "5x8": 5.618, "6x9": 6.475, "8x12": 8.366}
NEVER = 1_000_000
SETTINGS = (
    "pressure=30,patience=15",
    f"pressure=1,patience={NEVER}",
    f"pressure=10,patience={NEVER}",
    f"pressure=30,patience={NEVER}",
    "pressure=100,patience=15",
)
STALL_SECONDS = 5


def measure(board, setting, games):
    solver = f"berghman-ga:{setting}"
    tournament = Tournament(board, solver, secrets=games, seed=1, time_limit=STALL_SECONDS)
    started = time.process_time()
    (standing,) = tournament.run(workers=1).standings()
    milliseconds = 1000 * (time.process_time() - started) / games
    mean = standing.mean_guesses or math.nan
    error = (standing.sd_guesses or math.nan) / max(standing.solved, 1) ** 0.5
    print(
        f"  {setting:32}{mean:.3f} ± {error:.3f} guesses{milliseconds:9.1f} ms"
        f"{standing.games - standing.solved:5} of {games} games over {STALL_SECONDS} s",
        flush=True,
    )


def main(scale=1.0):
    parse_solver("berghman-ga").prepare(Game(parse_board("4x6")))
    for board, games in GAMES.items():
        target = TARGET_SECONDS.get(board)
        goal = f", target {1000 * target:g} ms a game" if target else ""
        print(f"{board}: published {PUBLISHED[board]}{goal}. The first row is the default.")
        for setting in SETTINGS:
            # Without restarts, many games on the largest board stall.
            share = 0.05 if board == "8x12" and setting.endswith(str(NEVER)) else 1
            measure(board, setting, max(round(scale * share * games), 10))


if __name__ == "__main__":
    main(*map(float, sys.argv[1:]))
