"""The `mmdesk` command. Each module of `commands` is one subcommand."""

from mmdesk.cli.program import main

__all__ = ["main"]
