"""Phases, threads, repeats and first estimates in a config, and `rgif-bench compare`."""

import csv
import json
import shutil
import statistics
from pathlib import Path

import numpy as np
import pytest
from conftest import bench, scores

SMALL = "datasets: [{source: synthetic, scenes: [a, b], size: [64, 48]}]\nfactors: 4\n"


def run(config, *flags, out="out", status=0):
    Path("c.yaml").write_text(SMALL + config)
    return bench("run", "c.yaml", "--out", out, *flags, status=status)


def table(path):
    with open(path, newline="") as file:
        return list(csv.DictReader(file))


def records(out="out"):
    return [json.loads(path.read_text())["entry"] for path in Path(out).glob("store/records/*")]


def test_the_phases_of_each_method_add_up_to_its_time():
    run("""methods: [rgif, rgif-plus, jbu, {method: rgif, label: warm, set: {initial: jbu}}]
plots: [{name: phases, kind: phases}]""")
    for row in table("out/timings.csv"):
        phases = {name: float(cell) for name, cell in row.items()
                  if name.endswith("_seconds") and cell}
        assert sum(phases.values()) == pytest.approx(float(row["seconds"]), rel=1e-4)
        assert ("edges_seconds" in phases) == (row["method"] == "rgif-plus")
        assert ("solve_seconds" in phases) == (row["method"] in ("rgif", "warm"))
        assert ("first_estimate_seconds" in phases) == (row["method"] == "warm")
    plot = Path("out/figures/phases.svg").read_text()
    assert all(words in plot for words in ("Smoothness term", "Planes", "All else", "rgif-plus"))


def test_another_methods_result_is_the_first_estimate():
    run("""methods:
  - guided
  - {method: rgif, label: plain, set: {iterations: 1}}
  - {method: rgif, set: {iterations: 1}, grid: {initial: [bicubic, guided]}}""")
    errors = {row["method"]: float(row["mae"]) for row in scores("out") if row["scene"] == "a"}
    assert errors["rgif initial=bicubic"] == pytest.approx(errors["plain"], rel=1e-4)
    assert errors["rgif initial=guided"] != pytest.approx(errors["plain"], rel=1e-2)
    for config, words in (("{method: jbu, set: {initial: guided}}", "takes no first estimate"),
                          ("{method: rgif, set: {initial: guidde}}", "did you mean 'guided'")):
        assert words in run(f"methods: [{config}]", status=2).stderr


def test_threads_are_an_axis_that_changes_no_score():
    said = run("""methods: [{method: rgif, grid: {threads: [1, 2]}}]
tables: [{name: t, metric: seconds, rows: method, columns: threads}]""", "--threads", "1").stdout
    assert "with the stated threads" in said
    assert sorted(record["threads"] for record in records()) == [1, 1, 2, 2]
    assert all(float(table("out/t.csv")[0][f"threads {count}"]) > 0 for count in (1, 2))
    assert len({(row["scene"], row["mae"]) for row in scores("out")}) == 2
    assert "0 to run" in bench("run", "c.yaml", "--out", "out", "--threads", "2").stderr


def test_repeats_give_the_median_and_the_spread_and_add_to_earlier_ones():
    config = "methods: [jbu]\ntables: [{name: t, metric: [seconds]}]"
    run(config, "--repeats", "2")
    first = {record["seconds"] for record in records()}
    assert "Spread of the time" in run(config, "--repeats", "5").stdout
    assert {record["seconds"] for record in records()} == first
    times = [[record["seconds"], *(again["seconds"] for again in record["repeats"])]
             for record in records()]
    expected = sorted((statistics.median(own), max(own) - min(own), len(own)) for own in times)
    shown = sorted(tuple(float(row[name]) for name in ("seconds", "seconds_spread", "repeats"))
                   for row in table("out/timings.csv"))
    assert np.allclose(shown, expected, rtol=1e-5) and shown[0][2] == 5
    assert "0 to run" in run(config, "--repeats", "3").stderr


def test_a_part_that_is_run_again_shows_the_times_that_it_measured():
    config = "methods: [jbu, guided, bicubic]\ntables: [{name: t, metric: [seconds]}]"
    run(config, "--threads", "2")
    run(config, "--threads", "1", "--only", "method=jbu")
    timed = [row["method"] for row in table("out/t.csv") if row["Time (s)"]]
    assert timed == ["jbu"]


def test_error_is_plotted_against_the_methods_own_time():
    config = """methods: [{method: rgif, set: {iterations: 3}, record: [trace, energy]}]
plots: [{name: race, kind: trace, x: seconds, y: mae}]"""
    run(config)
    assert "Elapsed time (s)" in Path("out/figures/race.svg").read_text()
    for record in records():
        elapsed = [step["elapsed"] for step in record["iterations"]]
        assert elapsed == sorted(elapsed) and elapsed[-1] <= record["seconds"]
    run(config, "--untimed", out="untimed")
    assert not Path("untimed/figures/race.svg").exists()


def test_the_greatest_distance_is_that_of_the_worst_pixel_of_any_scene():
    run("""methods: [jbu, bicubic]\nreference: jbu
tables: [{name: t, metric: [max_distance]}]""")
    jobs = json.loads(Path("out/run.json").read_text())["jobs"]
    outputs = [np.load("out/store/images/{}.npy".format(json.loads(Path(
        f"out/store/records/{job['key']}.json").read_text())["entry"]["images"]["output"]))
        for job in jobs]
    worst = max(np.abs(a - b).max() for a, b in zip(outputs[::2], outputs[1::2]))
    assert float(list(table("out/t.csv")[1].values())[1]) == pytest.approx(worst, rel=0.05)


def with_times(out, seconds, spread):
    """A copy of the run in `a` that has only saved rows, with these times."""
    shutil.copytree("a", out, ignore=shutil.ignore_patterns("store"))
    head, *rows = map(json.loads, Path("a/rows.jsonl").read_text().splitlines())
    for row in rows:
        row["values"] |= {"seconds": seconds} | ({"seconds_spread": spread} if spread else {})
    lines = [json.dumps(line, separators=(",", ":")) + "\n" for line in (head, *rows)]
    Path(out, "rows.jsonl").write_text("".join(lines))


def test_compare_tells_a_slower_run_from_the_spread():
    run("methods: [jbu]", out="a")
    for out, seconds, spread in (("base", 1, 0.1), ("noisy", 1.15, 0.1), ("slow", 1.3, 0.1),
                                 ("once", 9, 0)):
        with_times(out, seconds, spread)
    judge = ["--fail-on", "scores,times"]
    assert "within the spread" in bench("compare", "base", "noisy", *judge).stdout
    assert "faster, beyond" in bench("compare", "slow", "base", *judge).stdout
    assert "+30.0%" in bench("compare", "base", "slow").stdout
    assert "1 methods are slower" in bench("compare", "base", "slow", *judge, status=1).stderr
    assert "--repeats" in bench("compare", "base", "once", *judge, status=1).stderr


def test_compare_fails_on_a_worse_or_lost_score_and_not_on_a_better_one():
    run("methods: [{method: rgif-plus, label: mine}]", out="good")
    run("methods: [{method: nearest, label: mine}]", out="poor")
    run("methods: [{command: ['false', '{output}'], label: mine}]", out="broken", status=1)
    run("methods: [jbu]", out="other")
    judge = ["--fail-on", "scores"]
    said = bench("compare", "good", "poor", *judge, status=1).stdout
    assert "mine: mae is" in said and "other inputs or parameters" in said
    assert "mine: mae is" not in bench("compare", "poor", "good").stdout
    assert "Worse" not in bench("compare", "good", "good", *judge).stdout
    assert "mine: failed" in bench("compare", "good", "broken", *judge, status=1).stdout
    assert "no finished job in common" in bench("compare", "good", "other", status=2).stderr
