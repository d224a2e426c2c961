import click

from mmdesk.cli.options import json_option
from mmdesk.cli.output import print_json, print_table
from mmsolve import available_solvers


@click.command("solvers")
@json_option
def command(as_json: bool) -> None:
    """List the solvers."""
    rows = [
        {"name": name, "source": solver.source, "parameters": [p.name for p in solver.parameters()]}
        for name, solver in available_solvers().items()
    ]
    if as_json:
        print_json(rows)
    else:
        print_table(["Name", "Source"], [[str(r["name"]), str(r["source"])] for r in rows], "<<")
