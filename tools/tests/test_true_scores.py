"""Every number that rgif-bench shows is that of a fresh run, or has a mark."""

import csv
import io
import json
import random
import re
import shutil
import signal
import subprocess
from pathlib import Path

import pytest
from conftest import BIN, bench, scores

CONFIG = """datasets:
  - {source: synthetic, size: [%(width)d, 32], scenes: ["01", "02"], degrade: {noise: %(noise)d}}
factors: 1
methods:
  - {method: guided, set: {radius: %(radius)d}}
  - {label: mine, command: [sh, mine.sh, "{input}", "{guide}", "{output}"], output_format: png}
reference: guided
tables: [{name: t, metric: [mae, distance]}, {name: r, metric: mae, over: mine}]
"""
SHOWN = {"mae", "psnr", "distance", "MAE", "Mean distance from the reference"}
FIRST = {"width": 32, "noise": 5, "radius": 1, "script": 0}
SCRIPTS = [f'test ! -e broken && {step}' for step in (
    'cp "$1" "$3"', f'"{BIN}/rgif" upsample "$1" -g "$2" -o "$3" --method jbu -q')]


def write_config(state, more="", folder=Path()):
    (folder / "c.yaml").write_text(CONFIG % state + more)
    (folder / "mine.sh").write_text(SCRIPTS[state["script"]])


def run(*flags, **options):
    return bench("run", "c.yaml", "--out", "out", *flags, **options)


def numbers_in(folder):
    """By file, row and column: each number that does not depend on the clock, and its mark."""
    found = {}
    for name in ("scores", "timings", "t", "r"):
        with open(f"{folder}/{name}.csv", newline="") as file:
            for row in csv.DictReader(file):
                for column in SHOWN & row.keys():
                    if re.fullmatch(r"[-+.e\d]+", row[column]):
                        place = name, row.get("scene"), row["method"], column
                        found[place] = row[column], row.get("mark")
    return found


def kill_a_run(chance):
    command = [BIN / "rgif-bench", "run", "c.yaml", "--out", "out"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
        for _ in range(chance.randint(1, 5)):  # A line for the plan, and one before each job.
            process.stderr.readline()
        process.send_signal(signal.SIGKILL)


@pytest.mark.parametrize("seed", range(3))
def test_after_any_history_each_number_is_that_of_a_fresh_run_or_is_marked(seed):
    chance, state, fresh = random.Random(seed), dict(FIRST), {}

    def truth(of):
        key = tuple(of.values())
        if key not in fresh:
            folder = Path(f"fresh{len(fresh)}")
            folder.mkdir()
            write_config(of, folder=folder)
            run(cwd=folder)
            fresh[key] = {place: value for place, (value, _) in numbers_in(folder / "out").items()}
        return fresh[key]

    write_config(state)
    run()
    ran, checked, history = dict(state), 0, []
    for _ in range(14):
        if chance.random() < 0.5:
            key = chance.choice(list(state))
            state[key] = 1 - state[key] if key == "script" else (
                FIRST[key] + (state[key] == FIRST[key]) * 2)
            write_config(state)
        if chance.random() < 0.3:
            shutil.rmtree("out/store", ignore_errors=True)
        step = chance.choice(["scene=01", "scene=02", "method=guided", "method=mine", "kill",
                              "failure", "--collect", "report", "report"])
        history.append((step, dict(state)))
        if step != "report":
            ran = dict(state)
        if step == "kill":
            kill_a_run(chance)
            continue
        if step == "failure":
            Path("broken").touch()
        flags = ["--only", step] if "=" in step else [step] * (step == "--collect")
        command = ["report", "out"] if step == "report" else [
            "run", "c.yaml", "--out", "out", *flags]
        done = subprocess.run([BIN / "rgif-bench", *command], capture_output=True, text=True)
        Path("broken").unlink(missing_ok=True)
        assert done.returncode in (0, 1), (history, done.stderr)
        if step == "report" and done.returncode == 1:
            continue  # It had no score to show, and wrote nothing.
        # A report shows the config of the last run, and judges by the code as it is now.
        for place, (value, mark) in numbers_in("out").items():
            if not mark:
                assert value == truth({**ran, "script": state["script"]})[place], (place, history)
                checked += 1
            elif place[0] == "scores":  # Older code is no excuse for other inputs.
                assert value in [truth({**ran, "script": script})[place] for script in (0, 1)]
    assert checked > 40


def test_rows_of_another_size_are_not_averaged_with_new_ones():
    write_config(FIRST)
    run()
    write_config({**FIRST, "width": 64})
    assert "2 jobs are of other inputs" in run("--only", "scene=01").stderr
    assert Path("out/t.csv").read_text().count("missing") == 4


def test_a_changed_file_of_a_dataset_is_noticed_and_a_moved_one_is_not(scene):
    for name in ("a", "b"):
        Path("set", name).mkdir(parents=True)
        for file in ("guide.png", "truth.png"):
            shutil.copy(file, Path("set", name))
    config = "datasets: [{folder: %s, label: d, degrade: {noise: 1}}]\nfactors: 4\nmethods: [jbu]"
    Path("c.yaml").write_text(config % "set")
    run()
    Path("set").rename("moved")
    Path("c.yaml").write_text(config % "moved")
    run("--only", "scene=a")
    assert [row["status"] for row in scores("out")] == ["ok", "ok"]
    shutil.copy("truth.png", "moved/b/guide.png")
    run("--only", "scene=a")
    assert [row["status"] for row in scores("out")] == ["ok", "missing"]


@pytest.mark.parametrize("mark", ["older code", "unchecked"])
def test_a_mark_shows_wherever_its_row_does(mark):
    write_config(FIRST, "plots: [{name: p, x: scene, y: mae}]\nviewer: {}\n"
                        "panels: [{name: panel, columns: [mine]}]")
    Path("rules.yaml").write_text(
        "claims: [{claim: c, experiment: c, metric: mae, subject: guided, beats: mine}]")
    assert mark not in run().stdout
    panel = Path("out/figures/panel.png").read_bytes()
    if mark == "older code":
        Path("mine.sh").write_text(SCRIPTS[1])
    else:
        index = json.loads(Path("out/run.json").read_text())
        for job in index["jobs"]:
            del job["provenance"]
        Path("out/run.json").write_text(json.dumps(index, separators=",:"))
    done = bench("report", "out", "--claims", "rules.yaml", "--claims-out", "v.md", "--html", "web")
    assert f"({mark})" in done.stdout
    for name in ("out/scores.csv out/timings.csv out/t.csv out/t.md out/t.tex out/figures/p.svg "
                 "v.md v-comparisons.csv v-plots/1.svg").split():
        assert mark in Path(name).read_text(), name
    page = Path("web/index.html").read_text()
    for shown in (f">{mark}</td>", f"({mark})</figcaption>", f"({mark})</summary>", f'({mark})"'):
        assert shown in page
    assert Path("out/figures/panel.png").read_bytes() != panel
    shutil.rmtree("out/store")
    # The saved rows still know what they are of, which the old index did not.
    assert (mark in run("--only", "method=guided").stdout) == (mark == "older code")
    assert Path("out/figures/panel.outdated.png").exists() == (mark == "older code")


def test_the_report_shows_no_figure_of_other_results():
    plot = "plots: [{name: p, x: scene, y: mae}]"
    write_config(FIRST, plot)
    run()
    write_config({**FIRST, "noise": 6}, plot)
    run("--shard", "2/2")  # It draws nothing, since the other shard is still to come.
    bench("report", "out", "--no-redraw", "--html", "web")
    assert "p: left out" in Path("web/index.html").read_text()


def resaved(change=lambda rows: rows, **dialect):
    with open("out/scores.csv", newline="") as file:
        rows = change(list(csv.reader(file)))
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue().encode("utf-8-sig")


def with_cells(column, change, lines=slice(1, None)):
    def changed(rows):
        at = rows[0].index(column)
        for row in rows[lines]:
            row[at] = change(row[at])
        return rows
    return lambda: resaved(changed)


SPOILT = {
    "decimal comma": with_cells("mae", lambda cell: cell.replace(".", ",")),
    "semicolons": lambda: resaved(delimiter=";"),
    "UTF-16": lambda: resaved().decode("utf-8-sig").encode("utf-16"),
    "'n/a' under 'rmse'": with_cells("rmse", lambda cell: "n/a", slice(1, 2)),
    "empty cell under 'psnr'": with_cells("psnr", lambda cell: ""),
    "empty cell under 'mae_edges'": with_cells("mae_edges", lambda cell: "", slice(1, 2)),
    "has no column": lambda: resaved(lambda rows: [row[:10] for row in rows]),
    "a line of text": lambda: resaved(lambda rows: [["My scores"], *rows]),
    "same job": lambda: resaved(lambda rows: rows + rows[1:2]),
    "synthetic,1,": with_cells("scene", lambda cell: cell.lstrip("0")),
    "column 'remark'": lambda: resaved(lambda rows: [row + ["remark"] for row in rows]),
}


@pytest.mark.parametrize("record", [True, False])
def test_a_spreadsheets_save_is_read_right_or_refused_with_the_cause(record):
    write_config(FIRST)
    run()
    shutil.rmtree("out/store")
    if not record:  # As in a folder of an earlier release.
        Path("out/rows.jsonl").unlink()
    file, expected = Path("out/scores.csv"), numbers_in("out")
    saves = {cause: spoil() for cause, spoil in SPOILT.items()}
    harmless = resaved(lambda rows: [rows[0], *rows[:0:-1], [""] * len(rows[0])], quoting=1)
    for cause, data in saves.items():
        file.write_bytes(data)
        message = bench("report", "out", status=2).stderr
        assert cause in message or (cause == "synthetic,1," and "from 01 to 1" in message)
        assert file.read_bytes() == data
    file.write_bytes(harmless)
    bench("report", "out")
    assert {place: value for place, (value, _) in numbers_in("out").items()} == {
        place: value for place, (value, _) in expected.items()}


def test_verify_counts_its_values_and_fails_on_one_that_it_cannot_read_or_find():
    write_config(FIRST)
    run()
    count = sum(bool(cell) for row in scores("out") for cell in list(row.values())[10:])
    assert f"in all {count} values" in bench("verify", "c.yaml", "out/scores.csv").stdout
    for cause, spoil in SPOILT.items():
        Path("old.csv").write_bytes(spoil())
        status = {"synthetic,1,": 1, "column 'remark'": 0}.get(cause, 2)
        done = bench("verify", "c.yaml", "old.csv", status=status)
        assert status < 2 or cause in done.stderr
    for data in (with_cells("over_1", lambda cell: "")(),
                 resaved(lambda rows: [row[:17] + row[18:] for row in rows])):
        Path("old.csv").write_bytes(data)
        assert "in the earlier scores" in bench("verify", "c.yaml", "old.csv", status=1).stdout
