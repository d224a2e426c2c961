"""The Mastermind workbench: window, commands and store. To script games, import `mmsolve`."""

import os

# PySide builds its classes when they are first named, and that is not safe on two threads at once.
# Here other threads import pages and pyqtgraph while the window runs.
os.environ.setdefault("PYSIDE6_OPTION_LAZY", "0")
