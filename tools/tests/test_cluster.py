"""`submit`, on a mock of Slurm."""

import os
import subprocess
from pathlib import Path

import pytest
from conftest import bench, scores

SUBMIT = ("submit", "c.yaml", "--out", "out")


@pytest.fixture
def slurm(monkeypatch):
    """Makes an sbatch that notes its arguments, and an scontrol that prints `settings`."""
    def make(settings="MaxArraySize = 4", sbatch="echo 7"):
        for name, body in ("sbatch", 'echo "$@" >>calls; ' + sbatch), (
                "scontrol", f"echo '{settings}'"):
            Path("bin", name).write_text(f"#!/bin/sh\n{body}\n")
            Path("bin", name).chmod(0o755)

    Path("bin").mkdir()
    monkeypatch.setenv("PATH", f"{Path('bin').resolve()}:{os.environ['PATH']}")
    Path("c.yaml").write_text(
        "datasets: [{source: synthetic, size: [48, 32]}]\nfactors: 2\nmethods: [bicubic, jbu]")
    return make


@pytest.mark.parametrize("size, tasks, array", [(1001, 2, "1-2"), (4, 500, "1-3")])
def test_an_array_fits_the_tighter_of_the_clusters_limits(slurm, size, tasks, array):
    slurm(f"MaxArraySize   = {size}\nSchedulerParameters = defer,max_array_tasks={tasks},bf=9")
    bench(*SUBMIT, "--tasks", 8)
    assert f"--array={array} " in Path("out/slurm/calls").read_text()


def test_scripts_need_no_environment_and_fit_the_cluster(slurm, monkeypatch):
    slurm()
    monkeypatch.setenv("PYTHONPATH", "my modules")
    monkeypatch.setenv("LD_LIBRARY_PATH", os.environ.get("LD_LIBRARY_PATH", "my libraries"))
    assert "--max-running" in bench(*SUBMIT, "--sbatch=--array=1-9", status=2).stderr
    assert "allows 3 tasks" in bench(*SUBMIT, "--tasks", 5000, "--max-running", 2).stderr
    array, tables = Path("out/slurm/calls").read_text().splitlines()
    assert "--array=1-3%2" in array and "--array" not in tables
    script = Path("out/slurm/shard.sh")
    for name in ("RGIF_DATA_DIR", "PYTHONPATH", "LD_LIBRARY_PATH"):
        assert f"export {name}='{os.environ[name]}'" in script.read_text()
    tasks = [subprocess.Popen(["/bin/sh", script], env={"SLURM_ARRAY_TASK_ID": task})
             for task in "123"]
    assert [task.wait() for task in tasks] == [0, 0, 0]
    assert [row["status"] for row in scores("out")] == ["ok"] * 6
    subprocess.run(["/bin/sh", "out/slurm/tables.sh"], env={}, check=True)


def test_the_array_is_named_when_the_job_for_the_tables_is_refused(slurm):
    slurm(sbatch='case "$*" in *--array*) echo 7;; *) echo over the quota; exit 1;; esac')
    done = bench(*SUBMIT, status=1)
    assert done.stdout == "array 7\n"
    assert "over the quota" in done.stderr and "scancel 7" in done.stderr


def test_a_script_of_the_users_is_not_replaced(slurm):
    slurm()
    Path("out/slurm").mkdir(parents=True)
    Path("out/slurm/shard.sh").write_text("mine")
    assert "shard.sh is there already" in bench(*SUBMIT, status=2).stderr
    assert not Path("out/slurm/calls").exists()
    bench(*SUBMIT, "--overwrite")
    bench(*SUBMIT, "--tasks", 2)
