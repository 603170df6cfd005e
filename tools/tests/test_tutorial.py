"""docs/own-method.md, as it is written."""

import csv
import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
from conftest import BIN, ROOT, bench, scores

PAGE = (ROOT / "docs/own-method.md").read_text()
ENLARGE = """
import sys, numpy as np
np.save(sys.argv[2], np.kron(np.load(sys.argv[1]), np.ones([int(sys.argv[3].split("=")[1])] * 2)))
"""


def test_the_tutorial_runs_as_written(monkeypatch):
    monkeypatch.setenv("PATH", f"{BIN}:{Path(sys.executable).parent}:{os.environ['PATH']}")
    blocks = re.findall(r"```\w+\n(# (\S+)\n.*?)```", PAGE, re.DOTALL)
    assert 2 * len(blocks) == PAGE.count("```")
    for text, name in blocks:
        Path(name).write_text(text)
    for command in re.findall(r"^    (rgif-bench .*)", PAGE, re.MULTILINE):
        done = subprocess.run(command, shell=True, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr

    tuned = re.search(r"sigma: ([\d.]+), steps: (\d+)", Path("tuned/mine.yaml").read_text())
    mine = [row for row in scores("results/mine") if row["method"] == "mine"]
    assert [row["parameters"] for row in mine] == [f"sigma={tuned[1]} steps={tuned[2]}"] * 12
    assert re.search(r"Mine beats bicubic.*\*\*holds\*\*", Path("verdicts.md").read_text())
    assert Path("results/mine/figures/steps.pdf").exists()
    Path("paper.tex").write_text(r"\documentclass{article}\usepackage{booktabs}\begin{document}"
                                 r"\input{results/mine/errors.tex}\end{document}")
    subprocess.run(["pdflatex", "-halt-on-error", "paper.tex"], check=True, capture_output=True)
    printed = subprocess.check_output(["pdftotext", "paper.pdf", "-"], text=True)
    assert f"{np.mean([float(row['rmse']) for row in mine]):.3f}" in printed

    Path("enlarge.py").write_text(ENLARGE)
    Path("returned").mkdir()
    bench("export", "others.yaml", "--out", "others")
    for case in csv.DictReader(open("others/index.csv")):
        np.save(f"returned/{case['case']}.npy",
                np.load(Path("others", case["input"])).repeat(4, 0).repeat(4, 1))
    bench("run", "others.yaml", "--out", "out")
    errors = [row["rmse"] for row in scores("out")]
    assert len(errors) == 4 and errors[0::2] == errors[1::2]
