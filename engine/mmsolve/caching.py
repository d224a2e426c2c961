"""Where compiled kernels and derived strategies are kept. Deleting it only costs time."""

import os
from pathlib import Path

import platformdirs


def cache_folder() -> Path:
    return Path(os.environ.get("MMDESK_CACHE") or platformdirs.user_cache_dir("mmdesk", False))
