"""The Mastermind workbench: window, commands and store. To script games, import `mmsolve`."""
