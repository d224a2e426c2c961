"""The codes that could still be the secret, for solvers that work from them."""

from mmsolve.errors import Contradiction
from mmsolve.game import Game, kernel_inputs
from mmsolve.kernels import layout
from mmsolve.kernels.layout import Codes


def consistent_codes(game: Game) -> Codes:
    """All of them, sorted. Each turn checks those that the last turn left. Needs `scoring`."""
    from mmsolve.kernels.scoring import keep_consistent

    codes, turn = game.memory.get("consistent") or (layout.all_codes(game.board), 0)
    if turn < len(game.moves):
        game.evaluations += len(codes)
        codes = keep_consistent(codes, layout.pack_moves(game.moves[turn:]), game.board.pegs)
        game.memory["consistent"] = codes, len(game.moves)
    if not len(codes):
        raise Contradiction
    return codes


def sampled_codes(game: Game, count: int) -> Codes:
    """A uniform sample of up to `count` of them, in random order. Needs `sampling`."""
    from mmsolve.kernels.sampling import sample_consistent

    codes = sample_consistent(*kernel_inputs(game), count).codes
    game.check()
    if not len(codes):
        raise Contradiction
    return codes
