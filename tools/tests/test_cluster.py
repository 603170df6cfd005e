"""`submit`, on a mock of Slurm."""

import os
from pathlib import Path

import pytest
from conftest import ROOT, bench


@pytest.mark.parametrize("size, tasks, array", [(1001, 2, "1-2"), (4, 500, "1-3")])
def test_an_array_fits_the_tighter_of_the_clusters_limits(monkeypatch, size, tasks, array):
    settings = f"MaxArraySize   = {size}\nSchedulerParameters = defer,max_array_tasks={tasks},bf=9"
    Path("bin").mkdir()
    for name, body in ("sbatch", 'echo "$@" >>calls; echo 7'), ("scontrol", f"echo '{settings}'"):
        Path("bin", name).write_text(f"#!/bin/sh\n{body}\n")
        Path("bin", name).chmod(0o755)
    monkeypatch.setenv("PATH", f"{Path('bin').resolve()}:{os.environ['PATH']}")
    bench("submit", ROOT / "configs/experiments/quick.yaml", "--out", "out", "--tasks", 8)
    assert f"--array={array} " in Path("out/slurm/calls").read_text()
