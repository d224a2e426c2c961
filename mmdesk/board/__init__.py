"""The peg board as widgets. They draw the rows that they are given and report what the user asks
for; the rules, and so undo, belong to the page."""

from mmdesk.board.chooser import BoardChooser
from mmdesk.board.code_entry import CodeEntry
from mmdesk.board.peg_board import PegBoard
from mmdesk.board.rows import EMPTY, Row, empty_pegs, rows_of
from mmdesk.board.view import BoardView

__all__ = [
    "EMPTY",
    "BoardChooser",
    "BoardView",
    "CodeEntry",
    "PegBoard",
    "Row",
    "empty_pegs",
    "rows_of",
]
