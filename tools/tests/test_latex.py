"""Tables go into a paper as they are."""
import re
import subprocess
from pathlib import Path

import pytest

from conftest import ROOT, bench

CLASSES = ["IEEEtran", "article"]


def compiled(tables, document_class):
    """The text of the PDF. Fails on an error, an overfull box, a lost letter or a lost float."""
    body = "".join(f"Text.\n\\input{{{table}}}\n\\clearpage\n" for table in tables)
    Path("paper.tex").write_text(
        f"\\documentclass{{{document_class}}}\n\\usepackage{{booktabs}}\n"
        "\\renewcommand{\\thetable}{\\arabic{table}}\n"  # IEEEtran's list has no room for XXVIII.
        f"\\begin{{document}}\n\\listoftables\n{body}\\end{{document}}\n")
    for _ in range(2):  # The second reads the labels and the list of tables.
        done = subprocess.run(["pdflatex", "-interaction=nonstopmode", "paper"],
                              capture_output=True, text=True, errors="replace")
        assert done.returncode == 0, done.stdout[-3000:]
    log = Path("paper.log").read_text(errors="replace")
    assert not re.findall(
        r".*(?:Overfull|Float too large|Missing character|multiply.defined|undefined on).*", log)
    return subprocess.check_output(["pdftotext", "paper.pdf", "-"], text=True)


@pytest.mark.parametrize("document_class", CLASSES)
def test_every_committed_table_fits(document_class):
    tables = sorted(ROOT.glob("results/*/*.tex"))
    assert len(tables) > 50 and all("\\label{tab:" in table.read_text() for table in tables)
    compiled(tables, document_class)


@pytest.mark.parametrize("document_class", CLASSES)
def test_any_text_survives_in_a_wide_and_tall_table(document_class):
    labels = ["λ≤2 Метод 深度 Zürich", "a--b `c` 100% #1", "x" * 90, "word " * 30 + "end"]
    methods = ", ".join(f"{{method: bicubic, label: '{label}'}}" for label in labels)
    Path("c.yaml").write_text(
        "datasets: [{source: synthetic, count: 14, size: [32, 32]}]\nfactors: [2]\n"
        f"methods: [{methods}]\ntables:\n"
        "- {name: wide, title: 'Ошибка \"MAE\"', metric: mae, columns: scene}\n"
        "- {name: tall, metric: [mae, rmse], rows: [scene, method], label: 'tab:mine'}\n")
    bench("run", "c.yaml", "--out", "out", "--quiet")
    text = compiled(["out/wide.tex", "out/tall.tex"], document_class)
    for piece in ("λ", "Метод", "深度", "a--b", "100%", "Ошибка", "“MAE”", "continued"):
        assert piece in text
    assert all(text.count(f"varied-{number}") == 5 for number in (8, 9))  # In no note.
    assert "\\label{tab:mine}" in Path("out/tall.tex").read_text()


def test_a_wrong_column_is_refused_before_any_job():
    Path("c.yaml").write_text("factors: [2]\nmethods: [bicubic]\n"
                              "tables: [{name: t, metric: mae, columns: factor, show: [4x]}]")
    assert "no column '4x'" in bench("run", "c.yaml", "--out", "out", status=2).stderr
    assert not Path("out").exists()
