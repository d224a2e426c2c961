"""Opening and exporting a million stored games, and the Results page during a run.

    python -m tests.benchmarks.results

Every figure comes from a fresh process, so it includes the imports that the step needs. The games
are synthetic: ten entrants on 6x8, stored in the shuffled order in which a run stores them.
"""

import os
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

SMALL, LARGE = 100_000, 1_000_000
ENTRANTS = 10
SECONDS_OF_PLAY = 12


def store_games(database, games):
    import numpy as np

    from mmdesk.store.database import Database
    from mmdesk.store.saving import save_games
    from mmdesk.store.tournaments import create_tournament, get_tournament, set_status
    from mmsolve import GameRecord, Tournament

    secrets, random = games // ENTRANTS, np.random.default_rng(1)
    tournament = Tournament("6x8", ["random"] * ENTRANTS, secrets=secrets, seed=1)

    def game(solver, index, guesses, seconds):
        moves = "112233=1,2 " * (guesses - 1) + "123456=6,0"
        ending = "solved", None, guesses, moves, int(seconds * 1e7), seconds
        return GameRecord("6x8", solver, index, "123456", 1, *ending)

    with Database(database) as db:
        stored = get_tournament(db, create_tournament(db, tournament))
        for batch in np.array_split(random.permutation(secrets) + 1, secrets // 1000):
            for place, entry in enumerate(stored.entries):
                guesses = 1 + random.binomial(9, 0.55 + place / 200, len(batch))
                seconds = random.exponential(1e-3, len(batch))
                columns = zip(batch.tolist(), guesses.tolist(), seconds.tolist(), strict=True)
                save_games(db, stored, [game(entry.solver, *numbers) for numbers in columns])
        set_status(db, stored.id, "finished")


class Watched:
    """A window with no page yet, and the longest time that its event loop has been held up."""

    def __init__(self, database):
        from PySide6.QtWidgets import QApplication

        from mmdesk.window import theme
        from mmdesk.window.main_window import MainWindow

        self.application = QApplication([])
        theme.apply(theme.LIGHT)
        self.window = MainWindow(database)
        self.window.show()
        self.application.processEvents()
        self.stall = 0.0

    def wait(self, condition):
        from PySide6.QtCore import QEventLoop, QTimer

        loop, timer, last = QEventLoop(), QTimer(interval=5), time.perf_counter()

        def beat():
            nonlocal last
            now = time.perf_counter()
            self.stall, last = max(self.stall, now - last), now
            if condition():
                loop.quit()

        timer.timeout.connect(beat)
        timer.start()
        loop.exec()


def open_page(database):
    watched = Watched(database)
    started = time.perf_counter()
    watched.window.desk.go_to("results", 1)
    page = watched.window.page("results")
    watched.wait(lambda: page.analysis)
    standings = time.perf_counter() - started
    watched.wait(lambda: page.analysis.comparison.tested)
    verdict = time.perf_counter() - started
    page.tabs.setCurrentWidget(page.games)
    watched.wait(page.games.replay.isVisible)
    games = time.perf_counter() - started - verdict
    watched.window.close()
    return {"standings": standings, "verdict": verdict, "games": games, "memory": peak_megabytes()}


def export_games(database, ending):
    from mmdesk.store.database import Database
    from mmdesk.store.tournaments import get_tournament
    from mmdesk.tables.export import export_table

    path, started = database.with_suffix(ending), time.perf_counter()
    with Database(database) as db:
        export_table(db, get_tournament(db, 1), "games", path)
    seconds = time.perf_counter() - started
    path.unlink()
    return {"seconds": seconds, "memory": peak_megabytes()}


def watch_a_run(database):
    from mmdesk.recording import Recording
    from mmsolve import Tournament

    watched = Watched(database)
    desk = watched.window.desk
    desk.go_to("results")
    page = watched.window.page("results")
    tournament = Tournament("5x8", ["random"] * 4, secrets="all", repeats=100, seed=1)
    desk.runs.start(lambda db: Recording.start(db, tournament, workers=2))
    page.tabs.setCurrentWidget(page.charts)
    watched.wait(lambda: page.charts.view.canvas and page.analysis.comparison.tested)
    watched.stall = 0.0
    for tab in range(page.tabs.count()):
        page.tabs.setCurrentIndex(tab)
        until = time.perf_counter() + SECONDS_OF_PLAY / page.tabs.count()
        watched.wait(lambda until=until: time.perf_counter() > until)
    assert desk.runs.busy, "The tournament ended before the measurement."
    watched.window.close()
    return watched.stall


def peak_megabytes():
    if sys.platform == "win32":
        return float("nan")
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def fresh(step, *arguments):
    with ProcessPoolExecutor(1, get_context("spawn")) as process:
        return process.submit(step, *arguments).result()


def report(what, value, unit, target=""):
    print(f"{what:<56}{value:8.2f} {unit:<3} {target}", flush=True)


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["MMDESK_DATA"] = folder
        databases = [Path(folder, f"{games}.sqlite") for games in (SMALL, LARGE)]
        for database, games in zip(databases, (SMALL, LARGE), strict=True):
            fresh(store_games, database, games)
        print(f"{LARGE:,} games; growth is from {SMALL:,}")

        small, large = (fresh(open_page, database) for database in databases)
        report("Results page: standings in view", large["standings"], "s", "target 2")
        report("Results page: verdict in view", large["verdict"], "s", "target 2")
        report("Results page: games by biggest disagreement", large["games"], "s")
        report("Results page: peak memory", large["memory"], "MB", "target 600")
        report("Results page: growth in time", large["verdict"] / small["verdict"], "x", "about 10")

        for ending in ".csv", ".jsonl":
            small, large = (fresh(export_games, database, ending) for database in databases)
            what = f"Games as {ending}:"
            report(f"{what} time", large["seconds"], "s")
            report(f"{what} growth in time", large["seconds"] / small["seconds"], "x", "about 10")
            report(f"{what} peak memory", large["memory"], "MB", "target 600")
            report(f"{what} growth in memory", large["memory"] / small["memory"], "x", "about 1")

        stall = fresh(watch_a_run, Path(folder, "live.sqlite"))
        report("Longest stall of the page while two workers play", 1000 * stall, "ms", "target 100")


if __name__ == "__main__":
    main()
