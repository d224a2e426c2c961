"""How far a mean can be trusted."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

CONFIDENCE = 0.95


def mean_interval(values: NDArray[Any], counted: NDArray[np.bool_]) -> tuple[float, float] | None:
    """Student's interval for the mean of the `counted` values; None for fewer than two.

    The arrays have a row for each secret. Repeats of a secret are alike, so the secrets are the
    independent draws, and repeating a deterministic solver does not narrow its interval. With one
    repeat this is the textbook interval, as it is with only one secret.
    """
    totals = np.where(counted, values, 0).sum(axis=1, dtype=np.float64)
    sizes = counted.sum(axis=1)
    totals, sizes = totals[sizes > 0], sizes[sizes > 0]
    if len(sizes) == 1:
        totals = values[counted].astype(np.float64)
        sizes = np.ones(len(totals), np.int64)
    draws = len(sizes)
    if draws < 2:
        return None
    from scipy.special import stdtrit

    mean = totals.sum() / sizes.sum()
    scatter = np.square(totals - mean * sizes).sum()
    standard_error = math.sqrt(scatter * draws / (draws - 1)) / sizes.sum()
    reach = stdtrit(draws - 1, (1 + CONFIDENCE) / 2) * standard_error
    return float(mean - reach), float(mean + reach)
