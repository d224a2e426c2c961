"""Random search with constraints."""

from dataclasses import dataclass

from mmsolve.game import Game, kernel_guess, kernel_inputs
from mmsolve.rules import Code
from mmsolve.solvers.opening import OpeningSolver


@dataclass(frozen=True)
class RandomSearch(OpeningSolver):
    """Draws random codes until one is consistent, and plays it."""

    name = "random"
    source = "Bernier et al. 1996; Rosu 1999"
    counts = "a code drawn"
    _kernels = ("drawing",)

    @property
    def max_codes(self) -> int:
        # Its last guess takes about as many draws as the board has codes.
        return 2**30

    def next_guess(self, game: Game) -> Code:
        from mmsolve.kernels.drawing import draw_consistent

        return kernel_guess(game, draw_consistent(*kernel_inputs(game)))
