"""One module a subcommand, named as it is, with a click command called `command`."""
