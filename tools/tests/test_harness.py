"""rgif-bench: configs, the store, other people's methods and faults."""

import csv
import json
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy
import pytest
from conftest import BIN, bench, scores

HEAD = "datasets: [{source: synthetic, size: [48, 32], scenes: [1, 2]}]\nfactors: [2, 4]\n"
SMALL = HEAD + "methods: [bicubic, {method: guided, grid: {radius: [1, 2]}}]\n"
# Copies its guide's first channel, once the file "hold" is gone, and notes each call.
SCRIPT = """import os, sys, time, numpy
open("calls", "a").write("x")
while os.path.exists("hold"): time.sleep(0.01)
numpy.save(sys.argv[2], numpy.load(sys.argv[1])[..., 0])
"""
EXTERNAL = (
    f'{{label: mine, command: [{sys.executable}, mine.py, "{{guide}}", "{{output}}"], '
    "input_format: npy, output_format: npy}"
)


def run(text, *flags, out="out", **options):
    Path("c.yaml").write_bytes(text if isinstance(text, bytes) else text.encode())
    return bench("run", "c.yaml", "--out", out, *flags, **options)


def start(out="out"):
    command = [BIN / "rgif-bench", "run", "c.yaml", "--out", out, "--store", "store"]
    return subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)


def hold_an_external_job():
    Path("mine.py").write_text(SCRIPT)
    Path("hold").touch()
    Path("c.yaml").write_text(HEAD + f"methods: [bicubic, {EXTERNAL}]")
    process = start()
    while not Path("calls").exists():
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.01)
    return process


def test_a_second_run_does_nothing_and_a_change_reruns_only_itself():
    first = run(SMALL)
    assert "12 jobs, 0 stored" in first.stderr and "left]" in first.stderr
    assert "synthetic" in first.stdout and "noise of sigma 5, seed 1" in first.stdout
    assert "0 to run" in run(SMALL).stderr
    assert "4 to run" in run(SMALL.replace("[1, 2]}}", "[1.0, 3]}}")).stderr
    environment = json.loads(Path("out/environment.json").read_text())[0]
    assert {"commit", "compiler", "cpu", "threads", "libraries"} <= environment.keys()


def test_shards_threads_and_encodings_give_the_same_bytes():
    run(SMALL, out="whole")
    for shard in (1, 2, 3):
        assert not Path("parts/scores.csv").exists()
        run(SMALL, "--shard", f"{shard}/3", "--threads", "1", out="parts")
    expected = Path("whole/scores.csv").read_bytes()
    run(SMALL, "--jobs", 3, out="abreast")
    assert Path("abreast/scores.csv").read_bytes() == expected
    assert Path("parts/scores.csv").read_bytes() == expected
    windows = SMALL.replace("\n", "\r\n").replace("[2, 4]", "[2x, 4X]")
    for encoding in ("utf-8-sig", "utf-16"):
        run(windows.encode(encoding), out=encoding)
        assert Path(encoding, "scores.csv").read_bytes() == expected


def test_jobs_side_by_side_record_no_times_and_count_their_failures():
    broken = '{label: broken, command: [sh, -c, "exit 3", "{output}"]}'
    tables = "tables: [{name: t, metric: seconds, where: {method: guided}}]"
    done = run(HEAD + f"methods: [bicubic, guided, {broken}]\n" + tables, "-j", 2, status=1)
    assert "4 jobs failed" in done.stderr and "[12/12" in done.stderr
    with open("out/timings.csv", newline="") as file:
        assert {row["method"] for row in csv.DictReader(file) if row["seconds"]} == {"guided"}


@pytest.mark.parametrize("text, words", [
    (HEAD + "metods: [rgif]", "c.yaml:3: unknown key 'metods'; did you mean 'methods'"),
    (HEAD + "methods:\n- rgif\n- rgfi", "c.yaml:5: there is no method 'rgfi'"),
    (HEAD + "methods: [{method: rgif, set: {alpha: 2}}]", "c.yaml:3: alpha is '2'"),
    (HEAD + "methods: [rgif, rgif]", "two methods are labelled"),
    (SMALL + "tables: [{name: ../up, metric: mae}]", "c.yaml:4: 'name' names a file"),
    (SMALL + "tables: [{name: t, metric: mae, where: {method: guide}}]", "mean 'guided'"),
    (HEAD + "methods: [{method: rgif, grid: {r_d: &n %s, r_s: *n, iterations: *n}}]"
     % list(range(60)), "limit is 100000 jobs"),
    (SMALL + "#" * 1_000_001, "longer than the limit"),
], ids=lambda value: value[-20:])
def test_bad_configs_are_refused_before_any_work(text, words):
    assert words in run(text, status=2).stderr
    assert not Path("out").exists()


def test_a_failed_job_stops_no_other_and_is_tried_again():
    Path("mine.py").write_text("import sys; sys.exit('out of luck')")
    slow = '{label: slow, command: [sh, -c, "sleep 60", "{output}"], time_limit: 0.1}'
    config = HEAD + f"methods: [{EXTERNAL}, {slow}, bicubic]"
    done = run(config, status=1)
    assert "out of luck" in done.stderr and "time limit" in done.stderr
    assert [row["status"] for row in scores("out")] == ["ok", "failed", "failed"] * 4
    assert "8 to run" in run(config, status=1).stderr
    Path("mine.py").write_text(SCRIPT)
    run(HEAD + f"methods: [{EXTERNAL}]")
    Path("mine.py").write_text(SCRIPT + "# edited")
    assert "4 to run" in run(HEAD + f"methods: [{EXTERNAL}]", "--dry-run").stderr


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGINT])
def test_a_killed_run_resumes(how):
    process = hold_an_external_job()
    process.send_signal(how)
    message = process.communicate()[1]
    assert ("resume" in message) == (how == signal.SIGINT)
    Path("hold").unlink()
    assert "8 jobs, 1 stored" in start().communicate()[1]
    assert {row["status"] for row in scores("out")} == {"ok"}


def test_two_runs_share_a_store_without_repeating_a_job():
    first = hold_an_external_job()
    second = start("other")
    assert any("Another run" in line for line in second.stderr)
    Path("hold").unlink()
    for process in (first, second):
        process.communicate()
        assert process.returncode == 0
    assert scores("out") == scores("other")
    assert len(Path("calls").read_text()) == 4


def test_damaged_entries_are_recomputed():
    run(SMALL)
    expected = scores("out")
    for shelf in ("records", "scores", "images"):
        for path in Path("out/store", shelf).iterdir():
            altered = path.read_bytes().replace(b"1", b"2")
            path.write_bytes(altered if shelf == "scores" else altered[:90])
        run(SMALL)
        assert scores("out") == expected, shelf
    Path("out/store/store.json").write_text('{"format": 99}')
    assert "upgrade" in run(SMALL, status=2).stderr


def test_own_folder_and_stored_results(scene):
    Path("mine/my box").mkdir(parents=True)
    Path("theirs").mkdir()
    for name in ("guide.png", "truth.png"):
        shutil.copy(name, "mine/my box")
    shutil.copy("truth.png", "theirs/my box-4.png")
    done = run(
        "datasets: [{folder: mine, degrade: {kernel: nearest, noise: 20, seed: 7}}]\nfactors: 4\n"
        'methods: [rgif, {label: perfect, folder: theirs, pattern: "{scene}-{factor}.png"}]'
    )
    assert "nearest downsampling, Gaussian noise of sigma 20, seed 7" in done.stdout
    perfect, ours = scores("out")
    assert float(perfect["mae"]) == 0 < float(ours["mae"]) < 60
    assert "**0.000**" in Path("out/table.md").read_text()


def test_tune_sees_only_the_tuning_scenes_and_its_file_is_usable():
    def tuned(scenes):
        Path("t.yaml").write_text(
            f"datasets: [{{source: synthetic, size: [48, 32], {scenes}}}]\nfactors: 4\n"
            "methods: [{method: guided, search: {radius: [1, 2, 30, 40, 50]}}]"
        )
        return bench("tune", "t.yaml", "--out", "tuned").stdout

    assert tuned("scenes: [1, 2], tuning_scenes: 1") == tuned("scenes: 1") != tuned("scenes: 2")
    printed = tuned("scenes: 1").split()
    run(HEAD + "methods: [{method: guided, tuned: tuned/guided.yaml}]")
    used = next(row for row in scores("out") if row["factor"] == "4")
    assert used["parameters"].split()[-2] in printed and f"{float(used['mae']):.3f}" in printed


def test_tune_starts_each_factor_from_its_own_default():
    Path("c.yaml").write_text(
        HEAD + "tune: {evaluations: 1}\nmethods: [{method: jbu, search: {sigma_space: {step: 1}}}]"
    )
    lines = bench("tune", "c.yaml", "--out", "tuned").stdout.splitlines()
    assert [line.split("=")[-1] for line in lines] == ["4", "2.7"]  # Its defaults.


def test_a_search_of_the_project_writes_one_file_and_keeps_a_start_that_it_barely_beats():
    Path("tuning").mkdir()
    methods = (
        "methods: [{method: jbu, tuned: a, search: {sigma_space: {step: 1}}},\n"
        "  {method: jbu, label: b, tuned: b, start: jbu-clean, search: {sigma_space: {step: 1}}}]"
    )
    Path("tuning/s.yaml").write_text(HEAD + "tune: {evaluations: 4}\n" + methods)
    assert "the start" not in bench("tune", "tuning/s.yaml").stdout
    assert [path.name for path in Path("configs/methods").iterdir()] == ["s.yaml"]
    assert "sigma_space: 0.4569" not in Path("configs/methods/s.yaml").read_text()
    Path("tuning/s.yaml").write_text(HEAD + "tune: {evaluations: 4, by_percent: 99}\n" + methods)
    assert bench("tune", "tuning/s.yaml").stdout.count("(the start)") == 4
    lines = Path("configs/methods/s.yaml").read_text().splitlines()
    assert lines[::3] == ["a:", "b:"] and "sigma_space: 0.4569" in lines[5]
    refused = run(HEAD + "methods: [{method: jbu, tuned: configs/methods/s.yaml}]", status=2)
    assert "give one of their names" in refused.stderr
    run(HEAD + "methods: [{method: jbu, tuned: configs/methods/jbu-clean.yaml}]")
    assert "sigma_space=0.4569" in scores("out")[0]["parameters"]


def test_verify_notices_drift():
    run(SMALL)
    assert "6 jobs agree" in bench("verify", "c.yaml", "out/scores.csv", "--only", "scene=1").stdout
    mae = scores("out")[0]["mae"]
    Path("old.csv").write_text(Path("out/scores.csv").read_text().replace(mae, "0.5"))
    assert "was 0.5" in bench("verify", "c.yaml", "old.csv", status=1).stdout


def test_a_result_of_another_size_or_unit_never_reaches_a_table(scene):
    Path("mine/box").mkdir(parents=True)
    Path("theirs/box").mkdir(parents=True)
    for name in ("guide.png", "truth.png"):
        shutil.copy(name, "mine/box")
    config = (
        "datasets: [{folder: mine, degrade: {noise: 0}}]\nfactors: 4\n"
        'methods: [{label: theirs, folder: theirs, pattern: "{scene}/x4.npy"}]'
    )
    truth = scene[2]
    poor = numpy.linspace(3000, 9000, truth.size).reshape(truth.shape)
    numpy.save("theirs/box/x4.npy", poor)
    run(config)  # Twice the truth's median, and no copy of it.
    for result, words in ((truth / 1000, "unit"), (truth / 2, "unit"), (truth[::2], "is 64 x 24")):
        numpy.save("theirs/box/x4.npy", result)
        message = run(config, status=1).stderr
        assert "x4.npy" in message and words in message
        assert scores("out")[0]["status"] == "failed"


def test_a_dry_run_makes_no_pixels_and_knows_what_is_stored(scene):
    Path("mine/box").mkdir(parents=True)
    shutil.copy("guide.png", "mine/box")
    Path("mine/box/truth.png").write_text("no image, as only decoding would tell")
    config = "datasets: [{folder: mine, degrade: {noise: 0}}]\nfactors: 4\nmethods: [bicubic]"
    assert run(config, "--dry-run").stdout.startswith("pending") and not Path("out").exists()
    shutil.copy("truth.png", "mine/box")
    run(config)
    assert run(config, "--dry-run").stdout.startswith("stored")
    assert run(config.replace("noise: 0", "noise: 1"), "--dry-run").stdout.startswith("pending")


@pytest.mark.parametrize("flags", [["--dry-run"], []])
def test_a_generated_dataset_beyond_the_memory_limit_is_refused_at_once(flags):
    config = "datasets: [{source: synthetic, size: [1280, 720], frames: 200}]\nfactors: 4\n"
    done = run(config + "methods: [bicubic]", "--memory-limit", "300MB", *flags, status=2)
    assert "c.yaml:1: generating" in done.stderr and not Path("out").exists()


def test_an_endless_input_is_refused():
    Path("c.yaml").write_text(SMALL)
    for arguments in (["run"], ["data"], ["verify", "c.yaml"], ["report", ".", "--claims"]):
        assert "longer than the limit" in bench(*arguments, "/dev/zero", status=2).stderr
