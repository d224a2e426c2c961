from pathlib import Path

import click

from mmdesk.cli.options import database_option, json_option, workers_option
from mmdesk.cli.playing import play, raise_if_stopped
from mmdesk.cli.results import print_results
from mmdesk.files.secret_sets import read_secrets
from mmdesk.recording import Recording
from mmdesk.store.database import Database
from mmsolve import Code, Tournament, parse_board
from mmsolve.tournament.specification import DEFAULT_MAX_GUESSES, DEFAULT_TIME_LIMIT


@click.command("run")
@click.option("--board", "boards", multiple=True, default=["4x6"], metavar="B", help="Repeatable.")
@click.option("--solver", "solvers", multiple=True, metavar="S", help="Repeatable.")
@click.option("--secrets", metavar="all|N|FILE")
@click.option("--zero-based", is_flag=True, help="The file's colors count from 0.")
@click.option("--repeats", default=1, metavar="R")
@click.option("--seed", type=int, metavar="N")
@workers_option
@click.option("--max-guesses", default=DEFAULT_MAX_GUESSES, metavar="N")
@click.option("--time-limit", default=DEFAULT_TIME_LIMIT, metavar="SECONDS")
@click.option("--name", metavar="TEXT")
@database_option
@json_option
def command(
    boards: tuple[str, ...],
    solvers: tuple[str, ...],
    secrets: str | None,
    zero_based: bool,
    repeats: int,
    seed: int | None,
    workers: int | None,
    max_guesses: int,
    time_limit: float,
    name: str | None,
    database: Path,
    as_json: bool,
) -> None:
    """Race solvers on the same secrets, and store the games."""
    chosen: str | int | list[Code] | None = secrets
    if secrets and secrets.isdecimal():
        chosen = int(secrets)
    elif secrets and secrets != "all":
        chosen = read_secrets(Path(secrets), parse_board(boards[0]), zero_based=zero_based)
    tournament = Tournament(
        boards,
        solvers,
        secrets=chosen,
        repeats=repeats,
        seed=seed,
        max_guesses=max_guesses,
        time_limit=time_limit,
    )
    with Database(database) as db:
        recording = Recording.start(db, tournament, name=name, workers=workers)
        stored = play(recording)
    print_results(stored, recording.results, as_json)
    raise_if_stopped(stored)
