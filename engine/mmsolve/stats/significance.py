"""Whether a difference between two entrants is real."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

LEVEL = 0.05
"""A difference is significant when its corrected p value is below this."""

_LARGEST_PERMUTATION_TEST = 13
"""Up to this many differences, zeros included, scipy tries every assignment of signs."""


def wilcoxon_p(differences: NDArray[np.float64]) -> float | None:
    """scipy's two-sided signed-rank test of paired differences; 1 if all are zero."""
    if not len(differences):
        return None
    if not differences.any():
        return 1.0
    if len(differences) <= _LARGEST_PERMUTATION_TEST:
        return _permutation_p(signed_ranks(differences))
    from scipy.stats import wilcoxon

    return float(wilcoxon(differences).pvalue)


def signed_ranks(differences: NDArray[np.float64]) -> NDArray[np.float64]:
    """The rank of each size but zero, with its sign. Ties share their mean rank."""
    nonzero = differences[differences != 0]
    sizes, ties = np.unique(np.abs(nonzero), return_counts=True)
    ranks = np.cumsum(ties) - (ties - 1) / 2
    signed: NDArray[np.float64] = np.sign(nonzero) * ranks[np.searchsorted(sizes, np.abs(nonzero))]
    return signed


def _permutation_p(ranks: NDArray[np.float64]) -> float:
    """The same value as scipy's, which takes over a second a pair at 13 differences."""
    sums = np.zeros(1)
    for rank in ranks:
        sums = np.concatenate([sums + rank, sums - rank])
    return float(np.mean(np.abs(sums) >= abs(ranks.sum())))


def holm(p_values: Sequence[float | None]) -> list[float | None]:
    """Holm's step-down correction for making all of these tests."""
    ranked = sorted((p, index) for index, p in enumerate(p_values) if p is not None)
    corrected: list[float | None] = [None] * len(p_values)
    highest = 0.0
    for rank, (p, index) in enumerate(ranked):
        highest = max(highest, min(1.0, p * (len(ranked) - rank)))
        corrected[index] = highest
    return corrected
