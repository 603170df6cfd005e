"""Job arrays on a real Slurm; `make test-slurm` starts one and runs this."""

import subprocess
import sys
import time
from pathlib import Path

from conftest import bench

# Of three shards, the second gets the third method, which it can be made to wait in.
CONFIG = f"""datasets: [{{source: synthetic, size: [48, 32]}}]
factors: [2, 4]
methods:
  - rgif
  - {{python: mine.py:enlarge, interpreter: {sys.executable}}}
  - label: waits
    command: [{sys.executable}, waits.py, "{{guide}}", "{{output}}"]
    input_format: npy
    output_format: npy
"""
FUNCTION = """import numpy
def enlarge(input, guide): return numpy.kron(input, numpy.ones([len(guide) // len(input)] * 2))
"""
SCRIPT = """import os, sys, time, numpy
if os.environ.get("SLURM_ARRAY_TASK_ID") == "2" and os.path.exists("hold"):
    open("held", "w").close()
    time.sleep(120)
numpy.save(sys.argv[2], numpy.load(sys.argv[1])[..., 0])
"""
OUT = "it's a run"


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.2)


def queue_is_empty():
    return subprocess.check_output(["squeue", "--noheader"]) == b""


def submit():
    return bench("submit", "c.yaml", "--out", OUT, "--tasks", "3").stdout.split()[1]


def test_scores_equal_a_local_runs_after_a_cancel_and_a_resubmission():
    Path("c.yaml").write_text(CONFIG)
    Path("waits.py").write_text(SCRIPT)
    Path("mine.py").write_text(FUNCTION)
    bench("run", "c.yaml", "--out", "local")

    Path("hold").touch()
    array = submit()
    wait_until(Path("held").exists)
    subprocess.run(["scancel", f"{array}_2"], check=True)
    wait_until(queue_is_empty)
    assert "missing" in Path(OUT, "scores.csv").read_text()
    assert "submit again" in next(Path(OUT, "slurm").glob("tables-*.log")).read_text()

    Path("hold").unlink()
    submit()
    wait_until(queue_is_empty)
    assert Path(OUT, "scores.csv").read_bytes() == Path("local/scores.csv").read_bytes()
