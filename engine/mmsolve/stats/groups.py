"""Letters for entrants that cannot be told apart: a compact letter display."""

import string
from collections.abc import Callable, Sequence


def group_letters(ranked: Sequence[str], differ: Callable[[str, str], bool]) -> dict[str, str]:
    """Two names share a letter exactly if they do not `differ`. The first name has `a`.

    Being alike is not transitive, so a name can have several letters. Beyond 26 groups they go on
    as `a2`, `b2`, with spaces between.
    """
    groups = _cover(ranked, differ)
    between = "" if len(groups) <= len(string.ascii_lowercase) else " "
    return {
        name: between.join(_letter(place) for place, group in enumerate(groups) if name in group)
        for name in ranked
    }


def _cover(ranked: Sequence[str], differ: Callable[[str, str], bool]) -> list[set[str]]:
    """Grow a group from each alike pair that has none yet. Listing all groups could explode."""
    alike = {a: {b for b in ranked if a == b or not differ(a, b)} for a in ranked}
    together: dict[str, set[str]] = {name: set() for name in ranked}
    groups = []
    for place, name in enumerate(ranked):
        for partner in (*ranked[place + 1 :], name):
            if partner in alike[name] and partner not in together[name]:
                group = {name, partner}
                for other in (*ranked[place:], *reversed(ranked[:place])):
                    if group <= alike[other]:
                        group.add(other)
                for member in group:
                    together[member] |= group
                groups.append(group)
    places = {name: place for place, name in enumerate(ranked)}
    return sorted(groups, key=lambda group: sorted(places[name] for name in group))


def _letter(place: int) -> str:
    lap, letter = divmod(place, len(string.ascii_lowercase))
    return f"{string.ascii_lowercase[letter]}{lap + 1 if lap else ''}"
