"""Rerunning part of the results: nothing else is lost, and the run says how it compares."""

import csv
import json
import re
import shutil
import subprocess
import time
from pathlib import Path

from conftest import ROOT, bench, scores

CONFIG = """datasets: [{source: synthetic, size: [48, 32], scenes: [1, 2]}]
factors: [2, 4]
methods: [bicubic, {method: guided, set: {radius: %d}}]
tables: [{name: mae, metric: mae, columns: factor}, {name: cost, metric: seconds}]
plots: [{name: plot, x: factor, y: mae}]
panels: [{name: panel, columns: [bicubic, guided]}]
"""
MARKS = r"(Unchecked|Older code): [^.]*\.| \((older code|unchecked|older code and unchecked)\)"
NOT_MEASURED_HERE = r" \((partly )?committed\)|A verdict marked as committed[^.]*\."
A_FEW = ["--only", "method=bilateral", "--only", "scene=varied-1,varied-2,varied-3,varied-4"]


def run(*flags, radius=1, out="out", **options):
    Path("c.yaml").write_text(CONFIG % radius)
    return bench("run", "c.yaml", "--out", out, "--threads", 1, *flags, **options)


def contents(folder):
    return {
        path: path.read_bytes() for path in Path(folder).rglob("*")
        if path.is_file() and "store" not in path.parts and path.stem != "run"
    }


def timings(method):
    with open("out/timings.csv", newline="") as file:
        return [row for row in csv.DictReader(file) if row["method"] == method]


def forget_the_run():
    shutil.rmtree("out/store")
    Path("out/run.json").unlink()


def clone_results(names=None):
    """results/ as a fresh clone has it."""
    ignored = shutil.ignore_patterns("store", "run.*", "pictures", "report", "quick", "*-tiny")
    for name in names or [""]:
        shutil.copytree(ROOT / "results" / name, Path("results", name), ignore=ignored)


def cells(path, data):
    """A table's cells and sentences, without the column of marks and the sentence on it."""
    text = re.sub("|".join([MARKS, NOT_MEASURED_HERE]), "", data.decode())
    if path.suffix == ".tex":  # The column of marks may change its whole layout.
        return sorted(re.findall(r"& *(?:\\textbf\{)?(\d+\.\d+)", text))
    if path.suffix == ".csv":
        lines = list(csv.reader(text.splitlines()))
    else:
        lines = [[" ".join(cell.split()) for cell in line.split("|")]
                 for line in text.splitlines() if line]
    header = next((line for line in lines if "mark" in line), None)
    if header:
        at, width = header.index("mark"), len(header)
        lines = [line[:at] + line[at + 1:] if len(line) == width else line for line in lines]
    return lines


def lettering(svg):
    """Without the sentence on marks, for which everything else may move."""
    texts = re.findall(r"<text>(.*)</text>", re.sub(MARKS, "", svg.decode()))
    return sorted(" ".join(texts).split())


def gnuplot_version(svg):
    """Another version draws the same plot with other bytes."""
    return re.search(rb"GNUPLOT ([^<]*)", svg)[1]


def test_only_reruns_its_rows_and_keeps_the_rest():
    run(radius=3, out="whole")
    run()
    before, kept_times = contents("out"), timings("bicubic")
    forget_the_run()
    done = run("--only", "method=guided", "--untimed", radius=3)
    assert "4 jobs, 0 stored" in done.stderr and "4 keep their rows" in done.stderr
    for name in ("scores.csv", "mae.md", "figures/plot.svg"):
        assert Path("out", name).read_bytes() == Path("whole", name).read_bytes(), name
        assert Path("out", name).read_bytes() != before[Path("out", name)], name
    assert not Path("out/figures/panel.png").exists() and "panel (removed" in done.stderr
    assert timings("bicubic") == kept_times
    assert {row["seconds"] for row in timings("guided")} == {""}
    assert "0 jobs agree" in done.stdout and "4 differ" in done.stdout

    forget_the_run()
    assert "4 jobs are of other inputs or parameters" in run("--only", "method=bicubic").stderr
    assert "did you mean 'guided'" in run("--only", "method=guide", status=2).stderr


def test_redrawing_changes_no_byte():
    run()
    before = contents("out")
    time.sleep(1.1)  # A PDF's date is in seconds.
    shutil.rmtree("out/figures")
    bench("report", "out")
    assert contents("out") == before
    shutil.rmtree("out/store")
    bench("report", "out")
    assert contents("out") == before


def test_a_time_comes_with_its_conditions_and_is_not_reused_under_others():
    run("--untimed")
    assert "Times are" not in Path("out/cost.md").read_text()
    assert "8 to run" in run().stderr
    assert "0 to run" in run().stderr
    cpu = json.loads(Path("out/environment.json").read_text())[0]["cpu"]
    for name in ("cost.md", "cost.csv"):
        text = Path("out", name).read_text()
        assert cpu in text and ", 1 thread" in text


def test_a_run_ends_by_comparing_with_the_committed_scores():
    clone_results(["noise-illustration"])
    file = Path("results/noise-illustration/scores.csv")
    psnr = next(row["psnr"] for row in scores(file.parent)
                if (row["method"], row["scene"]) == ("bilateral", "varied-1"))
    file.write_text(file.read_text().replace(psnr, "12.5"))
    (file.parent / "rows.jsonl").unlink()  # It would show the edit.
    for command in ("init -q", "add .", "-c user.name=t -c user.email=t@t commit -qm scores"):
        subprocess.run(["git", *command.split()], check=True)
    for flags in (["--out", "elsewhere"], [], []):  # The last has overwritten the file before.
        text = bench("run", "noise-illustration", *A_FEW, *flags).stdout
        assert "the committed results/noise-illustration/scores.csv: 3 jobs agree" in text
        assert text.endswith("and was 12.5\n")


def test_a_fresh_clone_reports_and_redraws_what_is_committed():
    clone_results()
    before = contents("results")
    done = bench("report", "results", "--claims-out", "results/claims.md", "--html", "report")
    assert "warning" not in done.stderr and "not measured" not in done.stdout
    after = contents("results")
    for path, data in before.items():
        if path not in after:  # A panel or a trace, which cannot be drawn with its mark.
            assert after[path.with_suffix(".outdated" + path.suffix)] == data
        elif path.suffix == ".svg":
            if gnuplot_version(data) == gnuplot_version(after[path]):
                assert lettering(after[path]) == lettering(data), path
        elif path.suffix in (".csv", ".md", ".tex") and not path.name.startswith(".rgif-files"):
            assert cells(path, after[path]) == cells(path, data), path
        elif path.suffix == ".json":
            assert after[path] == data, path
    bench("report", "results/convergence", "results/solvers")  # Now from their saved rows.
    assert contents("results") == after
    assert "committed scores" in Path("report/index.html").read_text()


def test_a_forest_plot_with_thin_bars_for_datasets_has_a_key():
    plots = [path.read_text() for path in ROOT.glob("results/*-plots/*.svg")]
    with_sets = [text for text in plots if 'stroke-width="1.20"' in text]
    assert with_sets and all(">pooled<" in text for text in with_sets)


def test_claims_that_were_not_measured_keep_their_verdicts_marked():
    clone_results()
    committed = Path("results/claims.md").read_text()
    bench("run", "noise-illustration", *A_FEW)
    bench("report", "results/noise-illustration", "--claims-out", "results/claims.md")

    def summary(text):
        lines = re.sub(NOT_MEASURED_HERE, "", text).splitlines()
        return [line for line in lines if line.startswith("|")]

    now, committed = (re.sub(MARKS, "", text)
                      for text in (Path("results/claims.md").read_text(), committed))
    assert now.count("** (committed) |") == 61 and now.count("** (partly committed) |") == 1
    assert summary(now) == summary(committed)
