"""Whether a difference between two entrants is real."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Literal

import numpy as np
from numpy.typing import NDArray

LEVEL = 0.05
"""A difference is significant when its corrected p value is below this."""

_LARGEST_PERMUTATION_TEST = 13
"""Up to this many differences, zeros included, scipy tries every assignment of signs."""

_LARGEST_EXACT_TEST = 50
"""Up to this many, scipy takes the exact distribution, unless there are ties or zeros."""

_Method = Literal["exact", "asymptotic"]


def wilcoxon_p_values(samples: Sequence[NDArray[np.float64]]) -> list[float | None]:
    """scipy's two-sided signed-rank test of each sample of differences; 1 if all are zero.

    A call of scipy costs a millisecond, so samples that it would treat alike go in together.
    """
    p_values: list[float | None] = [None] * len(samples)
    alike: defaultdict[tuple[int, _Method], list[int]] = defaultdict(list)
    for index, differences in enumerate(samples):
        if not differences.any():
            p_values[index] = 1.0 if len(differences) else None
        elif len(differences) <= _LARGEST_PERMUTATION_TEST:
            p_values[index] = _permutation_p(signed_ranks(differences))
        else:
            alike[len(differences), _default_method(differences)].append(index)
    for (_, method), indices in alike.items():
        from scipy.stats import wilcoxon

        rows = np.array([samples[index] for index in indices])
        tests = wilcoxon(rows, method=method, axis=1, keepdims=True)
        for index, p in zip(indices, tests.pvalue.ravel().tolist(), strict=True):
            p_values[index] = p
    return p_values


def _default_method(differences: NDArray[np.float64]) -> _Method:
    """What scipy chooses for this sample alone. In a batch, it would choose once for all."""
    count = len(differences)
    if count > _LARGEST_EXACT_TEST or not differences.all():
        return "asymptotic"
    return "exact" if len(np.unique(np.abs(differences))) == count else "asymptotic"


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
