"""The genetic algorithm of Berghman, Goossens and Leus."""

import dataclasses
from dataclasses import dataclass
from typing import Literal, Self

from mmsolve.game import Game, kernel_guess, kernel_inputs
from mmsolve.notation import format_code
from mmsolve.parameters import parameter
from mmsolve.rules import Board, Code
from mmsolve.solvers.opening import OpeningSolver, patterned_code

_RULES = ("remaining", "similar", "different", "random")


@dataclass(frozen=True)
class BerghmanGA(OpeningSolver):
    """Evolves a population to collect consistent codes, and plays the one that splits them best.

    A code's distance is `a` times its errors in black pegs plus its errors in white, and the
    paper's fitness f adds `b` times the pegs times the earlier turns. The paper leaves two things
    open. Here a parent's chance is in proportion to f to the power of minus `pressure`; and a
    population that has neither come closer nor met a new consistent code for `patience`
    generations is drawn afresh, for as long as it takes to meet one.

    `auto` stands for the paper's settings on 4x6, 5x8, 6x9 and 8x12, and on other boards for those
    of the first of these that has as many codes.
    """

    first: str = parameter("auto", "The first guess: auto, random, or a code.")
    choice: Literal["remaining", "similar", "different", "random"] = parameter(
        "remaining",
        "Which collected code to play: the one that leaves the fewest of the others, the one most "
        "or least like them, or any.",
    )
    population: int = parameter(150, "Codes in a generation.", low=2, high=100_000)
    generations: int | None = parameter(
        None, "Generations for one guess: the paper's maxgen.", low=1, high=1_000_000
    )
    eligible: int | None = parameter(
        None, "Consistent codes to collect at most: the paper's maxsize.", low=1, high=5000
    )
    sample: int | None = parameter(
        None, "How many of them stand in as secrets: the paper's |S|.", low=1, high=5000
    )
    mutation: float = parameter(0.03, "Chance that a child gets a new color.", low=0, high=1)
    permutation: float = parameter(0.03, "Chance that two of its pegs swap.", low=0, high=1)
    inversion: float = parameter(0.02, "Chance that a stretch of it is reversed.", low=0, high=1)
    a: int = parameter(1, "Weight of an error in black pegs.", low=1, high=100)
    b: int = parameter(2, "Weight of the constant in the fitness.", low=0, high=100)
    pressure: float = parameter(40.0, "How strongly fitter parents are favored.", low=0, high=1000)
    patience: int = parameter(
        30, "Generations without progress before a restart.", low=1, high=1_000_000
    )

    name = "berghman-ga"
    source = "Berghman, Goossens and Leus 2009"
    counts = "a code given a fitness, or a collected code ranked"
    _own_openings = ("auto",)
    _kernels = ("berghman",)

    def for_board(self, board: Board) -> Self:
        solver = super().for_board(board)
        eligible = self.eligible or (
            60 if board.size <= 8**5 else 80 if board.size <= 9**6 else 100
        )
        # 1123, 11234, 112234 and 11223345: one pair of pegs fewer than would fit.
        opening = patterned_code(board, (2,) * max(board.pegs // 2 - 1, 0))
        return dataclasses.replace(
            solver,
            first=format_code(opening, board) if solver.first == "auto" else solver.first,
            generations=self.generations or (100 if board.size <= 9**6 else 200),
            eligible=eligible,
            sample=self.sample or eligible,
        )

    def guess(self, game: Game) -> Code:
        if self.first == "auto" or None in (self.generations, self.eligible, self.sample):
            return self.for_board(game.board).guess(game)
        return super().guess(game)

    def next_guess(self, game: Game) -> Code:
        from mmsolve.kernels.berghman import Settings, next_guess

        settings = self._settings(Settings, rule=_RULES.index(self.choice))
        return kernel_guess(game, next_guess(*kernel_inputs(game), settings))
