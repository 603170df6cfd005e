"""Tables that the README and the manual quote from results/ must equal them.

A mark above a table, such as `<!-- results: upsampling/mae -->`, names its CSV files. A row is
found by its code span or its text, and a column by its title. A comment in the cell gives another
name:

    <!-- rgif-plus -->, <!-- area / rgif-plus -->    the row with these labels
    <!-- 4x; 8x -->                                  a column for each number in the cell
    <!-- park/rmse: RMSE -->                         a column of one of several files
    <!-- unchecked -->                               a row or a column from elsewhere
"""

import csv
import re
from pathlib import Path

import pytest
from conftest import ROOT

MARK = re.compile(r"<!-- results: (.+?) -->\n+((?:\|.*\n)+)")
COMMENT = re.compile(r"<!--\s*(.*?)\s*-->")
NUMBER = re.compile(r"-?\d+(?:\.\d+)?")


def name_in(cell):
    found = COMMENT.search(cell) or re.search(r"`(.*?)`", cell)
    return found[1] if found else cell.strip(" *")


def agrees(quoted, measured):
    """To the quoted digits. The measured value is rounded too, so a half may go either way."""
    digits = len(quoted.partition(".")[2])
    return abs(float(quoted) - float(measured)) <= 0.5001 * 10 ** -digits


def measured_values(tables, label, column):
    file, _, title = column.rpartition(": ")
    return {
        row[title] for name, rows in tables.items() if file in ("", name) for row in rows
        if row.get(title) and set(label.split(" / ")) <= set(row.values())
    }


def faults_of(page, results):
    for names, text in MARK.findall(page):
        tables = {
            name: list(csv.DictReader((results / f"{name}.csv").read_text().splitlines()))
            for name in names.split()
        }
        header, _, *rows = (line.strip("| ").split("|") for line in text.splitlines())
        for row in rows:
            label = name_in(row[0])
            for heading, cell in zip(header[1:], row[1:]):
                numbers = NUMBER.findall(COMMENT.sub("", cell))
                if not numbers or "unchecked" in (label, name_in(heading)):
                    continue
                columns = name_in(heading).split("; ")
                if len(columns) != len(numbers):
                    yield f"{label}, {heading}: {len(numbers)} numbers for {len(columns)} columns"
                for column, quoted in zip(columns, numbers):
                    measured = measured_values(tables, label, column)
                    if len(measured) != 1 or not agrees(quoted, *measured):
                        yield f"{label}, {column}: {quoted} is quoted, and {names} has {measured}"


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))],
                         ids=lambda page: page.name)
def test_quoted_tables_equal_the_results(page):
    text = page.read_text()
    assert list(faults_of(text, ROOT / "results")) == []
    assert page.name != "README.md" or MARK.search(text), "the README marks no table"


def test_a_misquoted_number_is_found():
    Path("t.csv").write_text('method,2x,4x\nours,1.246,3.000\n"a, b",2.000,4.000\n')
    page = (
        "<!-- results: t -->\n| Method | 2x | Both<!-- 2x; t: 4x --> |\n| --- | --- | --- |\n"
        "| `ours`, tuned | **1.25** | 1.2 / 3 |\n| Theirs<!-- a, b --> | 2.0 | |\n"
    )
    assert list(faults_of(page, Path())) == []
    for wrong in (("1.25", "1.24"), ("/ 3", "/ 4"), ("a, b", "a"), ("1.2 / 3", "1.2")):
        assert len(list(faults_of(page.replace(*wrong), Path()))) == 1, wrong
