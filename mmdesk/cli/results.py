"""A tournament's results in the terminal."""

import click

from mmdesk.cli.output import print_json, print_table
from mmdesk.formatting import counted, decimal, duration
from mmdesk.store.tournaments import StoredTournament
from mmdesk.summary import summary
from mmsolve import Results


def print_results(stored: StoredTournament, results: Results, as_json: bool) -> None:
    if as_json:
        print_json(summary(stored, results))
        return
    click.secho(f"Tournament {stored.id}: {stored.name}", bold=True)
    click.echo(
        f"{stored.status}, {counted(results.played, 'game')} in {duration(stored.wall_seconds)}, "
        f"seed {stored.seed}\n"
    )
    print_table(
        ["Board", "Solver", "Games", "Solved", "Mean", "Worst", "Evaluations", "Time"],
        [
            [
                *(row.board, row.solver, f"{row.games:,}", f"{row.solved:,}"),
                *(decimal(row.mean_guesses), decimal(row.max_guesses, 0)),
                *(decimal(row.mean_evaluations, 0), duration(row.mean_seconds)),
            ]
            for row in results.standings()
        ],
        "<<>>>>>>",
    )
    for refusal in stored.not_run:
        click.echo(f"Not run: {refusal.solver} on {refusal.board}. {refusal.reason}")
