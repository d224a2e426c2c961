"""Estimates of the guesses that a part will take in all, to rank guesses by.

The constants are fitted to the trees of one-step play on 5x8 and 6x9.
"""

import functools

import numpy as np

from mmsolve.kernels.layout import PARTS_BITS, Prices

_FIXED_POINT = 2**12
_EASY_SIZE = 7
"""Up to about this size, a second guess finds the secret."""
_SHRINKING = 12
"""Beyond it, each further guess divides the size by about this."""
_HARDNESS = np.array([[2.2], [1.15], [1.0]])
"""By pegs that got neither black nor white. Codes that share their colors are hard to tell apart,
so their part counts as this much larger."""


def part_prices(largest: int, *, sampled: bool = False) -> Prices:
    """For parts of up to that size. Of a sample only the shares are known: they go by entropy."""
    return _prices(1 << max(largest, 4095).bit_length(), sampled)


@functools.lru_cache(maxsize=8)
def _prices(length: int, sampled: bool) -> Prices:
    sizes = np.arange(1, length, dtype=np.float64)
    if sampled:
        guesses = sizes * np.log(sizes * _HARDNESS)
    else:
        crowding = np.log1p(np.maximum(sizes - 2, 0) * _HARDNESS / _EASY_SIZE)
        guesses = 2 * sizes - 1 + sizes * crowding / np.log(_SHRINKING)
    prices = np.zeros((len(_HARDNESS), length), np.int64)
    prices[:, 1:] = np.rint(guesses * _FIXED_POINT).astype(np.int64) << PARTS_BITS | 1
    return prices
