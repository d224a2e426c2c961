"""The `mmdesk` command. Each module of `commands` is one subcommand."""

import sys

_INTERRUPTED = 130


def main() -> None:
    """Ctrl-C may come while the program is still being imported."""
    try:
        from mmdesk.cli import program

        program.main()
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        sys.exit(_INTERRUPTED)
