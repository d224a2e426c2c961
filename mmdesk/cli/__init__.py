"""The `mmdesk` command. Each module of `commands` is one subcommand."""

import gc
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
    finally:
        # Collecting numba's and scipy's objects delays the exit by half a second. Qt's must go.
        if "PySide6" not in sys.modules:
            gc.freeze()
