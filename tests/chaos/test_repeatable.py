"""A failure of the chaos test can be looked into only if its seed repeats it."""

import os
import re
import subprocess
import sys


def traffic(hash_seed):
    """Run one storm on a wall, and return a digest of every request and its time."""
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "-s", "tests/chaos", "-k", "samsung"],
        env=os.environ | {"CHAOS_HOURS": "0.05", "PYTHONHASHSEED": hash_seed},
        capture_output=True,
        text=True,
        check=True,
    )
    return re.search(r"traffic samsung (\w+)", run.stdout)[1]


def test_a_seed_repeats_its_run_in_another_process():
    assert traffic("1") == traffic("2")
