"""A cache in any state costs time at worst. Each start is a real process."""

import os
import subprocess
import sys

SCRIPT = """
from mmsolve.kernels.codeset import new_set
assert len(new_set(1)) >= 1
print("loaded" if new_set.stats.cache_hits else "compiled")
"""


def start(cache):
    environment = os.environ | {"MMDESK_CACHE": str(cache)}
    return subprocess.check_output(
        [sys.executable, "-c", SCRIPT], env=environment, text=True
    ).strip()


def test_a_damaged_cache_heals(tmp_path):
    assert start(tmp_path) == "compiled"
    for file in tmp_path.rglob("*.nbc"):
        file.write_bytes(file.read_bytes()[:100])
    assert [start(tmp_path) for _ in range(3)] == ["compiled", "compiled", "loaded"]


def test_a_cache_that_cannot_be_written_is_done_without(tmp_path):
    (tmp_path / "file").touch()
    assert start(tmp_path / "file" / "cache") == "compiled"
