"""The codemaker that never commits itself."""

import numpy as np

from mmdesk.match.candidates import candidates, code_at, scores
from mmdesk.match.rules import Match
from mmsolve import Code


def dodge(match: Match) -> Code:
    """A secret that fits all answers so far, and whose answer to the waiting guess leaves the most
    codes. It is that guess only if no other code is known. The game's number breaks ties.
    """
    assert match.secret is not None
    guess = match.asked[0]
    codes = candidates(match.board, match.moves)
    answers = scores([guess], codes)[0]
    sizes = np.bincount(answers, minlength=256)
    sizes[16 * match.board.pegs] = 0
    if not sizes.any():
        return match.secret
    random = np.random.default_rng([match.number, len(match.moves)])
    answer = random.choice(np.flatnonzero(sizes == sizes.max()))
    return code_at(codes, random.choice(np.flatnonzero(answers == answer)))
