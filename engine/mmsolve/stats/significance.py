"""Whether a difference between two entrants is real."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray


def wilcoxon_p(differences: NDArray[np.float64]) -> float | None:
    """The two-sided signed-rank test of paired differences; 1 if all are zero."""
    if not len(differences):
        return None
    if not differences.any():
        return 1.0
    from scipy.stats import wilcoxon

    return float(wilcoxon(differences).pvalue)


def holm(p_values: Sequence[float | None]) -> list[float | None]:
    """Holm's step-down correction for making all of these tests."""
    ranked = sorted((p, index) for index, p in enumerate(p_values) if p is not None)
    corrected: list[float | None] = [None] * len(p_values)
    highest = 0.0
    for rank, (p, index) in enumerate(ranked):
        highest = max(highest, min(1.0, p * (len(ranked) - rank)))
        corrected[index] = highest
    return corrected
