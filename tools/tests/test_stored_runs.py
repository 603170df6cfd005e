"""What releases 1.0, 1.1 and 1.2 stored opens whole, and their configs still run."""

import json
import shutil
from pathlib import Path

import pytest
import rgif
from conftest import ROOT, bench, scores

TESTS = ROOT / "tools/tests"
RUNS = ["format-1", "release-1.1/run", "release-1.2/run"]


def assert_whole_and_unchecked(folder, expected):
    assert [{key: row[key] for key in expected[0]} for row in scores(folder)] == expected
    assert {row["mark"] for row in scores(folder)} == {"unchecked"}


@pytest.mark.parametrize("lost", ["scores.csv", "store"])
@pytest.mark.parametrize("run", RUNS)
def test_a_run_opens_whole_from_its_store_or_from_its_scores(run, lost):
    shutil.copytree(TESTS / run, "old", ignore=shutil.ignore_patterns(lost))
    for _ in range(2):
        bench("report", "old")
        assert_whole_and_unchecked("old", scores(TESTS / run))


@pytest.mark.parametrize("run", RUNS)
def test_a_run_is_ours_to_run_again_and_its_scores_hold(run):
    shutil.copytree(TESTS / run, "old")
    shutil.copy("old/run.config", "c.yaml")
    bench("run", "c.yaml", "--out", "old")
    for before, now in zip(scores(TESTS / run), scores("old"), strict=True):
        assert now["status"] == "ok" and "mark" not in now
        if "plus" not in now["method"]:
            assert float(now["rmse"]) == pytest.approx(float(before["rmse"]), rel=1e-3)


def test_the_scores_of_1_0_verify_without_the_later_metrics():
    shutil.copy(TESTS / "format-1/run.config", "c.yaml")
    text = bench("verify", "c.yaml", TESTS / "format-1/scores.csv").stdout
    assert "in all 12 values compared" in text and "columns: bad_13" in text


def test_a_table_that_an_earlier_release_wrote_goes_when_it_is_renamed():
    shutil.copytree(TESTS / "release-1.2/run", "old")
    Path("c.yaml").write_text(Path("old/run.config").read_text().replace("ratios", "shares"))
    shutil.copy("old/ratios.tex", "old/for-the-paper.tex")
    bench("run", "c.yaml", "--out", "old", "--only", "method=realsense")
    assert sorted(path.name for path in Path("old").glob("*.tex")) == [
        "for-the-paper.tex", "shares.tex"]
    assert "unchecked" in Path("old/shares.csv").read_text()


def test_an_old_row_of_other_parameters_is_left_out():
    shutil.copytree(TESTS / "format-1", "old")
    config = Path("old/run.config").read_text()
    for other in ("iterations: 3", "iterations: 2, alpha: 0.5"):
        Path("c.yaml").write_text(config.replace("iterations: 2", other))
        bench("run", "c.yaml", "--out", "old", "--only", "method=bicubic")
        assert [row["status"] for row in scores("old")] == ["ok", "missing"]


def test_the_config_keys_of_1_0():
    assert "56 jobs" in bench("run", TESTS / "release-1.0/experiment.yaml", "--dry-run").stderr


def test_the_parameters_of_1_1():
    """The file holds what the list of methods of that release named."""
    released = json.loads((TESTS / "release-1.1/interface.json").read_text())
    methods = [{"method": method, "set": dict.fromkeys(keys.split(), 1)}
               for method, keys in released["numbers"].items()]
    Path("c.yaml").write_text(json.dumps({"factors": 4, "methods": methods}))
    assert f"{3 * len(methods)} jobs" in bench("run", "c.yaml", "--dry-run").stderr
    for method, keys in released["keys"].items():
        assert set(keys.split()) <= set(rgif.methods()[method]["parameters"]), method


def test_the_claims_file_of_1_0():
    rules = TESTS / "format-1/claims.yaml"
    ignored = shutil.ignore_patterns("store", "run.*", "pictures", "report", "quick", "*-tiny")
    shutil.copytree(ROOT / "results", "results", ignore=ignored)
    lines = bench("report", "results", "--no-redraw", "--claims", rules).stdout.splitlines()
    assert [line[:18].strip() for line in lines] == ["inconclusive", "holds", "does not hold"]
