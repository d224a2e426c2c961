"""An example bot in Python. Try it: mmdesk check-bot file:consistent.py"""

from mmsolve import Solver


class Consistent(Solver):
    """Plays a random code that fits all the feedback so far."""

    def guess(self, game):
        codes = game.memory.get("codes") or game.board.codes()
        game.memory["codes"] = [code for code in codes if game.allows(code)]
        return game.random.choice(game.memory["codes"])
