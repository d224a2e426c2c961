"""Where the bundle starts."""

from mmsolve.bots import serve_if_child

if __name__ == "__main__":
    # A bundle has no Python to start a bot's helper with, so it starts itself.
    serve_if_child()

    from mmdesk.cli import main

    main()
