"""How long the Editor's analysis takes after an edit, and how soon a newer edit cancels it.

The positions are those of seeded games, each also with one row's feedback mistyped. An argument
scales the number of games.
"""

import contextlib
import random
import statistics
import sys
import threading
import time

from mmsolve import Interrupted, Move, StopFlag, analyse, diagnose, parse_board, score, suggest
from mmsolve.analysis import Undecided, prepare

GAMES = {"4x6": 20, "5x8": 20, "8x12": 10, "12x16": 1}
TARGET_SECONDS = {"5x8": 0.1, "8x12": 1.0}


def random_code(board, dice):
    return tuple(dice.choices(range(1, board.colors + 1), k=board.pegs))


def positions(board, games):
    """Half the guesses could be the secret, and half are random."""
    dice = random.Random(1)
    for _ in range(games):
        secret, moves = random_code(board, dice), []
        while (analysis := analyse(board, moves)).count > 1:
            yield moves
            (guess,) = analysis.codes(1, start=dice.randrange(analysis.listed))
            guess = dice.choice([guess, random_code(board, dice)])
            moves = [*moves, Move(guess, score(guess, secret))]
            mistyped, index = list(moves), dice.randrange(len(moves))
            mistyped[index] = Move(moves[index].guess, dice.choice(board.feedbacks()))
            yield mistyped


def everything(board, moves, stop=None):
    """What the Editor shows, but for the solver's guess."""
    try:
        analysis = analyse(board, moves, stop=stop)
        if not analysis.count:
            return "corrections", diagnose(board, moves, stop=stop).complete
    except Undecided:
        return "undecided", False
    ranking = analysis.rank(stop=stop)
    ranking.best(limit=50), ranking.best(probes=False), ranking.entropy_histogram()
    return "count and ranking", analysis.exact


def timed(work, *arguments):
    started = time.perf_counter()
    result = work(*arguments)
    return time.perf_counter() - started, result


def measure(name, games):
    board, found = parse_board(name), {}
    suggest(board)
    for moves in positions(board, games):
        seconds, (kind, exact) = timed(everything, board, moves)
        found.setdefault(kind, []).append((seconds, exact))
        if kind == "count and ranking":
            found.setdefault("default solver", []).append((timed(suggest, board, moves)[0], None))
    for kind, results in found.items():
        seconds, exact = zip(*results, strict=True)
        line = f"{name:6}{kind:18}{len(seconds):4} positions, "
        line += f"median {statistics.median(seconds):.3f} s, worst {max(seconds):.3f} s"
        if kind != "default solver":
            line += f" (target {TARGET_SECONDS[name]:g} s)" if name in TARGET_SECONDS else ""
            line += f", {sum(exact)} exact"
        print(line, flush=True)


def cancelling():
    board, dice = parse_board("12x16"), random.Random(2)
    secret, *guesses = [random_code(board, dice) for _ in range(9)]
    moves, delays = [Move(guess, score(guess, secret)) for guess in guesses], []

    def work(stop):
        with contextlib.suppress(Interrupted):
            everything(board, moves, stop)

    for _ in range(20):
        stop = StopFlag()
        thread = threading.Thread(target=work, args=(stop,))
        thread.start()
        time.sleep(dice.uniform(0, 0.3))
        stop.set()
        delays.append(timed(thread.join)[0])
    print(f"12x16 a cancelled analysis ends within {1000 * max(delays):.1f} ms (worst of 20)")


def main(scale=1.0):
    prepare()
    for name, games in GAMES.items():
        measure(name, max(round(scale * games), 1))
    cancelling()


if __name__ == "__main__":
    main(*map(float, sys.argv[1:]))
