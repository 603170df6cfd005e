"""Under a ulimit, a run works or refuses at once."""
import os
import resource
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

PROGRAM = Path(os.environ["RGIF_BIN"]).resolve() / "rgif"
MB = 1_000_000

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or b"__asan_init" in PROGRAM.read_bytes(),
    reason="needs Linux's limits, and a sanitizer maps terabytes")


@pytest.mark.parametrize("work", [["filter"], ["filter", "--solver", "cholmod"],
                                  ["detexture", "--method", "rtv"]], ids=" ".join)
@pytest.mark.parametrize("kind, sizes", [(resource.RLIMIT_AS, [300, 400, 512, 2000]),
                                         (resource.RLIMIT_DATA, [30, 100, 290, 1000])])
def test_a_run_works_or_refuses(tmp_path, work, kind, sizes):
    np.save(tmp_path / "in.npy", np.random.default_rng(1).integers(0, 255, (20, 28), np.uint8))
    for size in sizes:
        run = subprocess.run(
            [PROGRAM, *work, tmp_path / "in.npy", "-o", tmp_path / "out.npy"], text=True,
            capture_output=True, timeout=30,
            preexec_fn=lambda: resource.setrlimit(kind, (size * MB, size * MB)))
        refused = run.returncode == 1 and "ulimit" in run.stderr
        assert run.returncode == 0 or refused, (size, run.returncode, run.stderr)
    assert run.returncode == 0
