"""Numbers as people read them, the same in the window, the terminal and reports."""

NOTHING = "–"


def decimal(value: float | None, places: int = 3) -> str:
    return NOTHING if value is None else f"{value:,.{places}f}"


def duration(seconds: float | None) -> str:
    """Three significant digits in a fitting unit; from a minute on, a clock's."""
    if seconds is None:
        return NOTHING
    if seconds >= 59.95:
        minutes, rest = divmod(round(seconds), 60)
        return (
            f"{minutes // 60} h {minutes % 60} min" if minutes >= 60 else f"{minutes} min {rest} s"
        )
    for unit, scale in ("s", 1.0), ("ms", 1e3):
        if seconds * scale >= 0.9995:
            return f"{seconds * scale:.3g} {unit}"
    return f"{seconds * 1e6:.3g} µs"


def counted(count: int, noun: str) -> str:
    """`1 game`, `1,296 games`, `2 guesses`."""
    return f"{count:,} {noun}{'' if count == 1 else 'es' if noun.endswith('s') else 's'}"
