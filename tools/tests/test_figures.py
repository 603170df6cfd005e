"""Figures that are composed from a layout, and the keys of plots."""
import csv
import re
import shutil
import subprocess
import xml.etree.ElementTree as xml
from pathlib import Path

import numpy as np
import pytest
import yaml

from conftest import ROOT, bench, read, scores

# The number of lettered panels in each of the paper's captions.
PANELS = [6, 5, 3, 5, 3, 6, 5, 3, 6, 4, 5, 5, 4, 5, 4, 4, 4]
SCENES = "datasets: [{source: synthetic, count: 2, size: [64, 48], degrade: {noise: 5}}]\n"
LAYOUT = """
title: Mine
experiments: {depth: mine.yaml}
where: {scene: varied-1, factor: 4}
zoom: [0.5, 0.5, 0.4]
rows:
  - - {label: Truth, show: truth}
    - {label: "Метод 深度 λ", method: jbu, score: true}
    - {label: Errors, span: 2, plot: {x: factor, y: mae, where: {method: bicubic}}}
"""


def text_of(pdf):
    return subprocess.run(["pdftotext", "-raw", pdf, "-"], capture_output=True, text=True,
                          check=True).stdout


def lines_of(path):
    with open(path, newline="") as file:
        return list(csv.reader(file))


@pytest.fixture
def layout():
    Path("mine.yaml").write_text(SCENES + "factors: [2, 4]\nmethods: [guided, bicubic, jbu]\n")
    Path("figure.yaml").write_text(LAYOUT)


def test_every_figure_of_the_paper_has_its_panels_and_the_page_has_them_in_order():
    done = bench("figure", "all", "--tiny", "--out", "out", "--jobs", 2, "--quiet")
    assert "warning" not in done.stderr
    names = [f"figure-{number:02}" for number in range(1, 18)] + ["table-01"]
    page = Path("out/index-tiny.html").read_text()
    assert re.findall(r'<img src="(.*?)-tiny.png"', page) == names
    assert all(Path("out", link).exists() for link in re.findall(r'href="(.*?)"', page))
    for name, count in zip(names, PANELS):
        panels = text_of(f"out/{name}-tiny.pdf").split("Figure ")[0]
        assert re.findall(r"\(([a-z])\) ", panels) == list("abcdef"[:count]), name
        assert read(f"out/{name}-tiny.png").shape[1] >= 1050
    steps = [line[1] for line in lines_of("out/figure-03-tinya.csv") if line[0] == "alpha 0.9"]
    assert steps == [str(step) for step in range(31)]


def test_ours_is_the_papers_algorithm_in_every_figure():
    for path in (ROOT / "configs/figures").glob("figure-*.yaml"):
        figure = yaml.safe_load(path.read_text())
        shown = {panel.get("method") for row in figure["rows"] for panel in row}
        ours = []
        for config in figure["experiments"].values():
            if isinstance(config, str):
                config = yaml.safe_load((ROOT / f"configs/experiments/{config}.yaml").read_text())
            for method in config["methods"]:
                method = {"method": method} if isinstance(method, str) else method
                if method.get("method") == "rgif" and method.get("label", "rgif") in shown:
                    ours.append((config.get("task", "upsample"), method.get("set", {})))
        assert ours, path.name
        for task, keys in ours:
            assert "preset" in keys or task == "filter", path.name
            assert "iterations" in keys or task != "upsample", path.name


def test_a_figure_runs_only_its_jobs_and_shares_them_with_a_run(layout):
    listed = bench("figure", "figure.yaml", "--dry-run", "--out", "out").stdout.splitlines()
    assert sorted(line.split(": ")[1] for line in listed) == ["bicubic"] * 4 + ["jbu"]
    assert not Path("out").exists()
    bench("figure", "figure.yaml", "--out", "out")
    done = bench("run", "mine.yaml", "--out", "run", "--store", "out/store")
    assert "12 jobs, 5 stored" in done.stderr

    def mae(method, factor):
        return [float(row["mae"]) for row in scores("run")
                if (row["method"], row["factor"]) == (method, factor)]

    plotted = [float(line[2]) for line in lines_of("out/figurec.csv")[1:]]
    assert plotted == pytest.approx([np.mean(mae("bicubic", f)) for f in "24"], rel=1e-5)
    text = text_of("out/figure.pdf")
    assert f"MAE {mae('jbu', '4')[0]:.3f}" in text and "Depth, varied-1" in text
    assert "Метод" in text and "深度" in text


def test_a_figure_replaces_only_its_own_files(layout):
    bench("figure", "figure.yaml", "--out", "out")
    drawn = Path("out/figure.pdf").read_bytes()
    bench("figure", "figure.yaml", "--out", "out", "--tiny")
    bench("figure", "figure.yaml", "--out", "out")
    assert Path("out/figure.pdf").read_bytes() == drawn
    Path("figure.yaml").write_text(LAYOUT.rsplit("    - ", 1)[0])
    bench("figure", "figure.yaml", "--out", "out")
    assert not Path("out/figurec.csv").exists()
    Path("out/figure.png").write_text("mine")
    shutil.rmtree("out/store")
    assert "figure.png" in bench("figure", "figure.yaml", "--out", "out", status=2).stderr
    assert Path("out/figure.png").read_text() == "mine" and not Path("out/store").exists()


@pytest.mark.parametrize("old, new, message", [
    (", factor: 4", "", "figure.yaml:7: a picture shows one case, and one of this panel's has 2"),
    ("method: jbu", "method: jub", "did you mean 'jbu'"),
    ("span:", "spam:", "figure.yaml:9: unknown key 'spam'"),
    ("mine.yaml", "other.yaml", "figure.yaml:3: there is no file"),
    ("y: mae", "y: mae, y_range: [2, 1]", "give the lower end first"),
    ("x: factor, y: mae", "kind: trace, x: factor, y: mae", "solver_iterations"),
])
def test_a_wrong_layout_is_refused_before_any_work(layout, old, new, message):
    Path("figure.yaml").write_text(LAYOUT.replace(old, new))
    assert message in bench("figure", "figure.yaml", "--out", "out", status=2).stderr
    assert not Path("out").exists()


def test_a_number_that_the_paper_lacks_is_refused():
    assert "from 1 to 17" in bench("figure", 18, status=2).stderr


def test_a_plot_takes_a_size_ranges_and_any_label():
    label = "a &#x b \U0010FFFD 深"
    Path("c.yaml").write_text(
        SCENES + f"factors: [2, 4]\nmethods: [{{method: bicubic, label: '{label}'}}]\n"
        "plots: [{name: p, x: factor, y: mae, size: [3.5, 2], y_range: [0, 400], labels: true}]")
    bench("run", "c.yaml", "--out", "out")
    size = subprocess.check_output(["pdfinfo", "out/figures/p.pdf"], text=True)
    assert "252 x 144 pts" in size
    texts = ["".join(node.itertext()).strip() for node in xml.parse("out/figures/p.svg").iter()
             if node.tag.endswith("}text")]
    values = lines_of("out/figures/p.csv")[1:]
    assert {"a &#x b [U+10FFFD] 深", "400", f"{float(values[0][2]):.3g}"} <= set(texts)
    assert values[0][0] == label


def test_a_trace_starts_at_the_first_estimate_and_draws_the_part_that_has_run():
    Path("c.yaml").write_text(
        SCENES + "factors: [4]\nplots: [{name: t, kind: trace, y: mae, where: {method: rgif}}]\n"
        "methods: [bicubic, {method: rgif, set: {iterations: 3}, record: trace}]")
    bench("run", "c.yaml", "--out", "out", "--only", "scene=varied-2")
    errors = {row["method"]: row["mae"] for row in scores("out") if row["scene"] == "varied-2"}
    trace = lines_of("out/figures/t.csv")[1:]
    assert [line[1] for line in trace] == ["0", "1", "2", "3"]
    assert float(trace[0][2]) == pytest.approx(float(errors["bicubic"]), rel=1e-4)
    assert float(trace[3][2]) == pytest.approx(float(errors["rgif"]), rel=1e-2)
    assert "Only 1 of 2 jobs" in Path("out/figures/t.svg").read_text()
    bench("run", "c.yaml", "--out", "out")
    assert "Only" not in Path("out/figures/t.svg").read_text()
