"""A method that is a Python function, and what a command shares with one."""

import csv
import json
import os
import py_compile
import re
import subprocess
import sys
import time
from pathlib import Path

import cv2
import numpy as np
import pytest
from conftest import BIN, bench, scores

ENLARGE = """
import os, sys, time
import numpy as np
def note(word): print(word, file=open("notes.txt", "a"))
def enlarge(input, guide):
    factor = guide.shape[0] // input.shape[0]
    return np.kron(input, np.ones((factor, factor)))
note("loaded")
"""


@pytest.fixture(autouse=True)
def scenes(own_folder, monkeypatch):
    """Three scenes whose truth is the enlarged input plus 3, so that each error is known."""
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}:{os.environ['PATH']}")
    for number, name in enumerate("abc"):
        small = np.random.default_rng(number).integers(1000, 2000, (6, 8)).astype(np.uint16)
        small[0, 0] = 1000 + number
        Path("set", name).mkdir(parents=True)
        cv2.imwrite(f"set/{name}/x4.png", small)
        cv2.imwrite(f"set/{name}/truth.png", small.repeat(4, 0).repeat(4, 1) + 3)
        cv2.imwrite(f"set/{name}/guide.png", np.full((24, 32, 3), (10, 20, 30), np.uint8))


def write(code, keys="", rest="", dataset="{folder: set}"):
    Path("mine.py").write_text(ENLARGE + code)
    Path("c.yaml").write_text(f"datasets: [{dataset}]\nfactors: [4]\n"
                              f"methods: [{{label: mine, python: mine.py:f, {keys}}}]\n{rest}")


def run(*flags, **options):
    return bench("run", "c.yaml", "--out", "out", *flags, **options)


def errors(folder="out"):
    return [float(row["mae"]) if row["mae"] else row["status"] for row in scores(folder)]


def notes():
    found = Path("notes.txt").read_text().split() if Path("notes.txt").exists() else []
    Path("notes.txt").unlink(missing_ok=True)
    return found


def timings():
    return list(csv.DictReader(open("out/timings.csv")))


@pytest.mark.parametrize("flags", [[], ["--jobs", 2]])
def test_it_loads_once_and_gets_the_input_the_guide_and_typed_parameters(flags):
    write("""
def f(*images, shift, code="", scale=1.0, **more):
    input, guide = images
    assert input.dtype == np.uint16 and list(guide[0, 0]) == [30, 20, 10]
    assert (code, more) == ("007", {"fast": True, "rate": 1e-3, "name": "a, b", "sizes": [1, 2],
                                    "seed": None})
    assert type(shift) is int and type(scale) is float
    result = enlarge(input, guide) + shift
    input[:] = 0
    return result[None]
""", "set: {code: 007, scale: 2, fast: true, rate: 1e-3, name: 'a, b', sizes: '[1, 2]', "
          "seed: None}, grid: {shift: [1, 3]}}, {method: nearest")
    run(*flags)
    assert errors() == [2, 0, 3] * 3 and notes() == ["loaded"]
    run(*flags)
    run("--dry-run")
    assert notes() == [] and not Path("__pycache__").exists()


def test_its_time_is_the_calls_and_its_memory_the_rise():
    write("""
clock = [0.0]
time.perf_counter = lambda: clock[0]
ballast = np.ones(100_000_000, np.uint8)
clock[0] += 1e9
def f(input, guide):
    clock[0] += 7
    return enlarge(input, guide) + np.ones(40_000_000, np.uint8)[0]
""", rest="tables: [{name: t, metric: mae, beside: [seconds, peak_mb]}]")
    table = run("--repeats", 2).stdout
    assert "Loading (s)" in table and "the call alone" in table and notes() == ["loaded"]
    for row in timings():
        assert float(row["seconds"]) == 7 and row["repeats"] == "2"
        assert float(row["load_seconds"]) > 9e8 and float(row["load_mb"]) > 100
        assert 38 < float(row["peak_mb"]) < 50


@pytest.mark.parametrize("importing, file", [
    ("import helper\ndef f(input, guide):", "helper.py"),
    ("def f(input, guide):\n    import helper", "helper.py"),
    ("def f(input, guide):\n    from models.deep import helper", "models/deep/helper.py"),
    ("sys.path.append('../beside')\nimport helper\ndef f(input, guide):", "../beside/helper.py"),
    ("import multiprocessing, types\ndef shift(): return __import__('helper').SHIFT\n"
     "def f(input, guide):\n    with multiprocessing.get_context('fork').Pool(1) as pool:\n"
     "        helper = types.SimpleNamespace(SHIFT=pool.apply(shift))", "helper.py"),
    ("import runpy, types\nhelper = types.SimpleNamespace(**runpy.run_path('helper.py'))\n"
     "def f(input, guide):", "helper.py"),
])
def test_an_edit_to_an_imported_module_runs_it_again(importing, file):
    Path("project").mkdir()
    os.chdir("project")
    helper = Path(file)
    helper.parent.mkdir(parents=True, exist_ok=True)
    helper.write_text("SHIFT = 1")
    write(importing + "\n    return enlarge(input, guide) + helper.SHIFT",
          dataset="{folder: ../set}")
    run()
    Path("unused.py").write_text("SHIFT = 5")
    run()
    assert errors() == [2] * 3 and notes() == ["loaded"]
    helper.write_text("SHIFT = 2")
    bench("report", "out")
    assert [row["mark"] for row in scores("out")] == ["older code"] * 3
    run("--only", "scene=b")
    assert errors() == [2, 1, 2]
    assert [row["mark"] for row in scores("out")] == ["older code", "", "older code"]
    assert "damaged" not in run().stderr
    assert errors() == [1] * 3 and "mark" not in scores("out")[0]
    helper.write_text("SHIFT = None")
    assert "TypeError" in run(status=1).stderr
    assert [row["mark"] for row in scores("out")] == ["older code"] * 3


def test_a_link_a_cached_module_and_a_file_among_the_parameters_are_followed():
    for name, shift in (("one", 1), ("two", 2)):
        Path(f"{name}.py").write_text(f"SHIFT = {shift}")
    os.utime("two.py", ns=(Path("one.py").stat().st_mtime_ns,) * 2)
    Path("helper.py").symlink_to("one.py")
    py_compile.compile("helper.py")
    Path("weights").write_text("0")
    write("import helper\ndef f(*, guide, input, file):\n"
          "    return enlarge(input, guide) + helper.SHIFT + int(open(file).read())",
          "set: {file: weights}")
    run()
    Path("helper.py").unlink()
    Path("helper.py").symlink_to("two.py")
    run()
    assert errors() == [1] * 3
    Path("weights").write_text("1")
    run()
    assert errors() == [0] * 3


def test_a_picture_on_another_scale_fails():
    write("def f(input, guide): return input / 255", dataset="{source: synthetic, count: 1}")
    Path("c.yaml").write_text(Path("c.yaml").read_text().replace("factors: [4]", "task: dejpeg"))
    assert "on the input's scale" in run(status=1).stderr


def test_jobs_that_ran_here_are_not_called_committed_after_a_part_is_run():
    write("f = enlarge")
    run()
    run("--only", "scene=a")
    Path("claims.yaml").write_text(
        "claims: [{claim: Small., experiment: c, metric: mae, subject: mine, at_most: 5}]")
    bench("report", "out", "--claims", "claims.yaml", "--claims-out", "v.md")
    assert "holds" in Path("v.md").read_text() and "committed" not in Path("v.md").read_text()


def test_a_copy_of_the_project_with_another_module_shares_no_result():
    for folder, shift in (("one", 1), ("two", 2)):
        Path(folder).mkdir()
        os.chdir(folder)
        Path("helper.py").write_text(f"SHIFT = {shift}")
        write("import helper\ndef f(input, guide): return enlarge(input, guide) + helper.SHIFT",
              dataset="{folder: ../set}")
        run("--store", "../store")
        assert errors() == [3 - shift] * 3
        os.chdir("..")


def test_generated_code_and_a_module_named_like_pythons_own_do_no_harm():
    Path("json.py").write_text("raise SystemExit")
    write("""
import runpy, tempfile
with tempfile.NamedTemporaryFile(suffix=".py") as file: runpy.run_path(file.name)
f = enlarge
""")
    run()
    run()
    assert errors() == [3] * 3 and notes() == ["loaded"]


def test_a_function_in_a_package_has_its_relative_imports():
    Path("net").mkdir()
    Path("net/__init__.py").write_text("SHIFT = 1")
    Path("net/model.py").write_text(
        ENLARGE + "from . import SHIFT\ndef f(input, guide): return enlarge(input, guide) + SHIFT")
    Path("c.yaml").write_text(
        "datasets: [{folder: set}]\nfactors: [4]\nmethods: [python: net/model.py:f]")
    run()
    assert errors() == [2] * 3


def test_depends_and_force_run_it_again_and_no_score_outlives_its_result():
    code = "def f(input, guide): return enlarge(input, guide) + int(open('weights/w').read())"
    Path("weights").mkdir()
    Path("weights/w").write_text("1")
    write(code, "depends: [weights]")
    run()
    Path("weights/w").write_text("2")
    run()
    assert errors() == [1] * 3

    write(code)
    Path("cut.yaml").write_text(Path("c.yaml").read_text().replace("set}", "set, border: 2}"))
    run()
    bench("run", "cut.yaml", "--out", "cut", "--store", "out/store")
    Path("weights/w").write_text("3")
    assert run("--force", "--dry-run").stdout.count("pending") == 3
    run()
    assert errors() == [1] * 3
    run("--force")
    bench("run", "cut.yaml", "--out", "cut", "--store", "out/store")
    assert errors() == errors("cut") == [0] * 3
    Path("weights/w").write_text("broken")
    assert "its latest run failed" in run("--force", status=1).stdout
    assert errors() == [0] * 3


@pytest.mark.parametrize("fault, words, loads", [
    ("1 / 0", ["mine.py\", line", "1 / 0", "ZeroDivisionError"], 1),
    ("sys.exit(3)", ["SystemExit"], 1),
    ("return None", ["NoneType", "give an array"], 1),
    ("return input, input", ["the one image alone"], 1),
    ("return input", ["is 8 x 6 and the scene is 32 x 24"], 1),
    ("return enlarge(input, guide) * np.nan", ["NaN"], 1),
    ("os.kill(os.getpid(), 11)", ["Segmentation fault", "mine.py"], 2),
    ("os._exit(0)", ["ended without an answer"], 2),
    ("time.sleep(600)", ["time limit of 3 s"], 2),
])
def test_a_fault_fails_its_job_alone(fault, words, loads):
    write(f"""
def f(input, guide):
    if input[0, 0] == 1001:
        {fault}
    return enlarge(input, guide)
""", "time_limit: 3")
    said = run(status=1).stderr
    assert errors() == [3, "failed", 3] and notes() == ["loaded"] * loads
    assert all(word in said for word in words), said


@pytest.mark.parametrize("code, words", [
    ("import absent_module", "No module named 'absent_module'"),
    ("def g(): pass", "mine.py has no function 'f'; it has: note, enlarge, g"),
])
def test_a_file_that_cannot_be_loaded_is_tried_once(code, words):
    write(code)
    assert run(status=1).stderr.count(words) == 1
    assert errors() == ["failed"] * 3 and notes() == ["loaded"]


def test_the_interpreter_is_the_users():
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", "bare"], check=True)
    write("f = enlarge", "interpreter: bare/bin/python")
    assert "bare/bin/python has no NumPy" in run(status=1).stderr
    write("f = enlarge", "interpreter: nowhere/python")
    assert "there is no program nowhere/python" in run(status=2).stderr
    write("f = enlarge", "depends: [absent.pt]")
    assert "there is no file" in run(status=2).stderr


def test_what_it_prints_or_reads_disturbs_nothing():
    write("""
print("chatter" * 100_000)
def f(input, guide):
    os.write(1, b"\\xff\\x00" * 100_000)
    os.write(1, b"chatter" * 10_000)
    print("chatter", file=sys.stderr)
    assert sys.stdin.read() == ""
    return enlarge(input, guide)
""")
    done = run()
    assert errors() == [3] * 3 and "chatter" not in done.stdout and "chatter" in done.stderr
    assert run("--force", "--quiet").stderr == ""


def test_the_worker_ends_with_a_killed_run():
    write("def f(input, guide):\n    note(os.getpid())\n    time.sleep(600)")
    with subprocess.Popen([BIN / "rgif-bench", "run", "c.yaml", "-q"],
                          env=dict(os.environ, TMPDIR=os.getcwd())) as harness:
        while not Path("notes.txt").exists() or Path("notes.txt").read_text().count("\n") < 2:
            assert harness.poll() is None
            time.sleep(0.05)
        harness.kill()
    status = Path(f"/proc/{notes()[1]}/stat")
    for _ in range(600):
        if not status.exists() or ") Z " in status.read_text():
            return
        time.sleep(0.05)
    pytest.fail("the worker lives on")


def test_shards_give_the_scores_of_one_run():
    write("def f(input, guide, shift): return enlarge(input, guide) + shift",
          "grid: {shift: [1, 2], threads: [1]}")
    run()
    shards = [subprocess.Popen([BIN / "rgif-bench", "run", "c.yaml", "--out", "split", "-q",
                                "--shard", f"{i}/2"]) for i in (1, 2)]
    assert [shard.wait() for shard in shards] == [0, 0]
    assert Path("split/scores.csv").read_text() == Path("out/scores.csv").read_text()


def test_it_is_told_the_threads_that_the_table_states():
    write("def f(input, guide):\n    note(os.environ['OMP_NUM_THREADS'])\n"
          "    return enlarge(input, guide)")
    run("--threads", 1)
    assert notes() == ["loaded", "1", "1", "1"] and {row["threads"] for row in timings()} == {"1"}


TRACE = "plots: [{name: p, kind: trace, y: mae}, {name: e, kind: trace, y: change}]"
STEPS = """
import sys
for step in range(1, 12):
    np.save(f"{sys.argv[3]}/{step}.npy", np.kron(np.load(sys.argv[1]), np.ones((4, 4))) + step)
np.save(sys.argv[2], np.load(f"{sys.argv[3]}/11.npy"))
"""


def command(code, keys, rest=""):
    Path("script.py").write_text("import numpy as np\n" + code)
    Path("c.yaml").write_text(
        "datasets: [{folder: set}]\nfactors: [4]\nmethods: [{label: my program, input_format: npy, "
        f"output_format: npy, {keys}}}]\n{rest}")


@pytest.mark.parametrize("kind", ["function", "command"])
def test_reported_steps_make_a_trace(kind):
    write("""
def f(input, guide, report):
    for step in range(1, 12):
        assert report(enlarge(input, guide) + step, energy=100 - step) is None
    return enlarge(input, guide) + 11
""", "record: trace", TRACE)
    if kind == "command":
        command(STEPS, 'command: [python3, script.py, "{input}", "{output}", "{steps}"], '
                "record: trace", TRACE)
    run()
    record = json.loads(next(Path("out/store/records").iterdir()).read_text())["entry"]
    assert [step["mae"] for step in record["iterations"]] == [abs(s - 3) for s in range(1, 12)]
    assert Path("out/figures/p.pdf").exists() and Path("out/figures/e.pdf").exists()
    assert {row["final_change"] for row in timings()} == {"1"}
    assert all(row["peak_mb"] for row in timings())


def test_a_coarse_or_unfinished_step_does_not_fail_the_job():
    write("def f(input, guide, report):\n    report(input * np.nan)\n    report(input)\n"
          "    return enlarge(input, guide)", "record: trace")
    run()
    assert errors() == [3] * 3


def test_an_edit_to_a_module_that_a_commands_script_imports_runs_it_again():
    Path("net").mkdir()
    Path("net/layers.py").write_text("from . import (\n    sizes,\n)")
    command("import sys, net.layers as layers\nnp.save(sys.argv[2], layers.sizes.SHIFT + "
            "np.kron(np.load(sys.argv[1]), np.ones((4, 4))))",
            'command: [python3, -B, script.py, "{input}", "{output}"]')
    for shift in (1, 2):
        Path("net/sizes.py").write_text(f"SHIFT = {shift}")
        run()
        assert errors() == [3 - shift] * 3


def test_a_search_that_was_not_run_is_not_taken_for_tuning():
    write("def f(input, guide, shift=0): return enlarge(input, guide)", "search: {shift: [1, 2]}")
    assert '"mine": not tuned' in run().stdout


def test_a_trace_without_steps_names_the_cure():
    write("f = enlarge", "record: trace")
    assert "call report(estimate)" in run(status=1).stderr


SEARCH = ("search: {shift: {from: -5, to: 5}, count: {from: 0, to: 9, whole: true}, "
          "mode: [x, 'y, z']}")
SHIFTED = """
import sys
shift, count, mode = float(sys.argv[3]), int(sys.argv[4]), sys.argv[5]
error = (shift - 2) ** 2 + (count - 7) ** 2 + (mode == "x")
np.save(sys.argv[2], np.kron(np.load(sys.argv[1]), np.ones((4, 4))) + 3 + error)
"""


@pytest.mark.parametrize("kind", ["function", "command"])
def test_a_search_finds_the_known_best_and_a_run_takes_it(kind):
    def configure(keys):
        keys += ", time_limit: 100"
        write("""
def f(input, guide, shift, count, mode):
    error = (shift - 2) ** 2 + (len(range(count)) - 7) ** 2 + (mode == "x")
    return enlarge(input, guide) + 3 + error
""", keys, "tune: {evaluations: 25}", "{folder: set, tuning_scenes: [a]}")
        if kind == "command":
            command(SHIFTED, 'command: [python3, script.py, "{input}", "{output}", "{shift}", '
                    f'"{{count}}", "{{mode}}"], {keys}', "tune: {evaluations: 25}")
            Path("c.yaml").write_text(
                Path("c.yaml").read_text().replace("set}", "set, tuning_scenes: [a]}"))
    configure(SEARCH)
    bench("tune", "c.yaml", "--out", "tuned")
    assert notes() == (["loaded"] if kind == "function" else [])
    configure(f"tuned: {next(Path('tuned').glob('*.yaml'))}")
    run()
    assert max(errors()) < 0.05
    assert re.fullmatch(r"count=7 mode=y, z shift=[12][.\d]*", scores("out")[0]["parameters"])


@pytest.mark.parametrize("temporal, counts", [("true", "1 2 3"), ("false", "1 1 1")])
def test_a_recording_comes_frame_by_frame_and_its_state_lasts(temporal, counts):
    write("""
def f(input, guide, state):
    state["frames"] = state.get("frames", 0) + 1
    note(state["frames"])
    return enlarge(input, guide)
""", f"temporal: {temporal}}}, {{method: nearest",
          dataset="{source: synthetic, count: 2, frames: 3, size: [64, 48]}")
    run()
    assert notes() == ["loaded", *counts.split() * 2]
    flicker = [float(row["flicker"]) for row in scores("out")]
    assert flicker[0::2] == pytest.approx(flicker[1::2], rel=1e-4)
