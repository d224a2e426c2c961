"""Keeping compiled kernels in the user's cache, under names that follow from their source.

numba by itself watches only a function's own file, not its callees', and writes beside it.
"""

import functools
import hashlib
import re
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

import numba
from numba.core.caching import _CacheLocator

from mmsolve.caching import cache_folder

_KERNEL_IMPORT = re.compile(r"^from mmsolve\.kernels\.(\w+) import", re.MULTILINE)


class Locator(_CacheLocator):  # type: ignore[misc]
    """It ignores where the program is installed, so a copy that is moved need not compile."""

    def __init__(self, module: str) -> None:
        self._folder = cache_folder() / "kernels" / f"{module}-{_fingerprint(module)}"

    def get_cache_path(self) -> str:
        return str(self._folder)

    def get_source_stamp(self) -> str:
        return self._folder.name

    def get_disambiguator(self) -> str:
        return "0"

    @classmethod
    def from_function(cls, function: Any, _: str) -> Self:
        return cls(function.__module__.rpartition(".")[2])


def enable_cache(compiled: Any) -> None:
    previous = numba.config.CACHE_LOCATOR_CLASSES
    numba.config.CACHE_LOCATOR_CLASSES = f"{__name__}.{Locator.__name__}"
    try:
        compiled.enable_caching()
    finally:
        numba.config.CACHE_LOCATOR_CLASSES = previous


def discard_cache(compiled: Any) -> None:
    """Drop what may be damaged, so that the next start compiles and keeps it anew."""
    with suppress(OSError):
        compiled._cache.flush()


@functools.cache
def _fingerprint(module: str) -> str:
    source = Path(__file__).with_name(f"{module}.py").read_text(encoding="utf-8")
    imported = "".join(map(_fingerprint, _KERNEL_IMPORT.findall(source)))
    return hashlib.blake2b((source + imported).encode(), digest_size=6).hexdigest()
