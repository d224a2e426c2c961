"""The outcome on one board, in words that claim no more than the tests show."""

import math
from collections.abc import Callable, Sequence

from mmsolve.stats.head_to_head import HeadToHead
from mmsolve.stats.significance import LEVEL
from mmsolve.stats.standings import Standing

_MOST_NAMES = 3
_SMALLEST_P_SHOWN = 0.001


def verdict_of(
    ranked: Sequence[Standing], pair: Callable[[str, str], HeadToHead], complete: bool
) -> str:
    """`ranked` holds the entrants that have games, best first."""
    if not ranked:
        return "No games have been played yet."
    sentence = _sentence(ranked, pair)
    return sentence if complete else f"So far: {sentence}"


def p_text(p: float) -> str:
    """`0.042`, or `< 0.001`. Rounding never hides that a difference is significant."""
    if p < _SMALLEST_P_SHOWN:
        return f"< {_SMALLEST_P_SHOWN}"
    return f"< {LEVEL}" if p < LEVEL <= round(p, 3) else f"{p:.3f}"


def _sentence(ranked: Sequence[Standing], pair: Callable[[str, str], HeadToHead]) -> str:
    best, rest = ranked[0], ranked[1:]
    if not any(row.solved for row in ranked):
        return "No entrant solved a game." if rest else f"{best.solver} solved no game."
    if not rest:
        return f"{best.solver} needs {_record(best)}."

    duels = [pair(best.solver, row.solver) for row in rest]
    if all(duel.games and duel.draws == duel.games for duel in duels):
        names = _listed([row.solver for row in ranked])
        return f"{names} drew every game, with {_record(best)}."

    won = [duel for duel in duels if duel.better == best.solver]
    lost = [duel for duel in duels if duel.better == duel.b]
    level = [duel for duel in duels if duel.better is None]
    leads = f"{best.solver} ranks first with {_record(best)}"
    if lost:
        return (
            f"{leads}, but secret by secret it loses to {_opponents(lost)} ({_p(lost)}). "
            "A few long or unsolved games decide the ranking."
        )
    if not level:
        whom = _opponents(won) if len(won) <= 2 else f"all {len(won)} other entrants"
        return f"{leads}, and is significantly better than {whom} ({_p(won)})."
    if len(duels) == 1:
        return f"{leads}, but cannot be told apart from {_opponents(level)} ({_p(level)})."
    sentence = f"{leads}, but cannot be told apart from {_opponents(level)}."
    if not won:
        return sentence
    whom = _opponents(won) if len(won) <= 2 else f"the remaining {len(won)}"
    return f"{sentence} It is significantly better than {whom} ({_p(won)})."


def _record(row: Standing) -> str:
    if row.mean_guesses is None:
        return "no game solved"
    mean = f"{row.mean_guesses:.3f} guesses on average"
    if row.solved == row.games:
        return mean
    return f"{mean} in the {row.solved:,} of {row.games:,} games that it solved"


def _opponents(duels: Sequence[HeadToHead]) -> str:
    return _listed([duel.b for duel in duels])


def _listed(names: Sequence[str]) -> str:
    if len(names) > _MOST_NAMES:
        names = [*names[: _MOST_NAMES - 1], f"{len(names) - _MOST_NAMES + 1} others"]
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


def _p(duels: Sequence[HeadToHead]) -> str:
    """The weakest evidence among the pairs."""
    values = [duel.p_holm for duel in duels if duel.p_holm is not None]
    if not values:
        return "no secret in common"
    weakest = max(values)
    if p_text(weakest).startswith("<"):
        return f"p {p_text(weakest)}"
    return (
        f"p ≤ {math.ceil(weakest * 1000) / 1000:.3f}" if len(values) > 1 else f"p = {weakest:.3f}"
    )
