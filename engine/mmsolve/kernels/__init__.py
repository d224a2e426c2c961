"""The compiled inner loops.

Importing a module here imports numba and compiles that module's kernels, or loads them from the
cache, so callers import them when first needed.
Only `layout`, `criteria` and `plans` are free of numba.
"""

import importlib


def load(*modules: str) -> None:
    """Have these modules' kernels ready to call."""
    for module in modules:
        importlib.import_module(f"{__name__}.{module}")
