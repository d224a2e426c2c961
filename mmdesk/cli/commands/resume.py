from pathlib import Path

import click

from mmdesk.cli.options import database_option, id_argument, json_option, workers_option
from mmdesk.cli.playing import play, raise_if_stopped
from mmdesk.cli.results import print_results
from mmdesk.recording import Recording
from mmdesk.store.database import Database


@click.command("resume")
@id_argument
@workers_option
@database_option
@json_option
def command(tournament_id: int, workers: int | None, database: Path, as_json: bool) -> None:
    """Play the games that a stopped tournament still lacks."""
    with Database(database) as db:
        recording = Recording.resume(db, tournament_id, workers=workers)
        stored = play(recording)
    print_results(stored, recording.results, as_json)
    raise_if_stopped(stored, database)
