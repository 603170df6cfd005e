"""A method on another machine: its cases go out as plain files, and its results come back."""

import csv
import shutil
from pathlib import Path

import cv2
import numpy as np
import pytest
from conftest import bench, read, scores

CONFIG = """
datasets:
  - {source: synthetic, label: "=a/../b", scenes: [x, "y, z", "y; z"], size: [64, 48],
     degrade: {noise: [0, 3], round: false}}
  - {source: synthetic, count: 1, frames: 3, size: [64, 48]}
factors: [2, 4]
methods: [nearest%s]
"""


def index():
    return list(csv.DictReader(open("cases/index.csv")))


@pytest.mark.parametrize("form", ["npy", "png"])
def test_the_round_trip_gives_the_scores_of_a_method_that_ran_here(form):
    Path("c.yaml").write_text(CONFIG % "")
    bench("run", "c.yaml")
    bench("export", "c.yaml", "--out", "cases", "--format", form)
    load = np.load if form == "npy" else read
    assert len({case["case"] for case in index()}) == len(index()) == 12 + 6
    Path("back").mkdir()
    for case in index():
        small, guide, truth, ours = (load(Path("cases", case[role]))
                                     for role in ("input", "guide", "truth", "result nearest"))
        result = cv2.resize(small, guide.shape[1::-1], interpolation=cv2.INTER_NEAREST)
        np.testing.assert_allclose(result, ours, atol=1e-3)
        assert truth.shape == result.shape and case["holes"] == "0" and not case["mask"]
        np.save(f"back/{case['case']}.npy", result)
    Path("c.yaml").write_text(CONFIG % ", {label: remote, folder: back, pattern: '{case}.npy'}")
    bench("run", "c.yaml")
    errors = [float(row["rmse"]) for row in scores("results/c")]
    assert len(errors) == 28 and errors[0::2] == pytest.approx(errors[1::2], rel=1e-5)


def test_the_files_are_the_datasets_own_and_no_store_is_made():
    shutil.copytree(Path(__file__).parent / "protocols/masks", ".", dirs_exist_ok=True)
    assert "1 results are not in the store" in bench("export", "run.yaml", "--out", "cases").stderr
    case, = index()
    assert np.array_equal(np.load(Path("cases", case["guide"])), read("set/a/guide.png")[..., ::-1])
    for role, file in (("input", "x4"), ("truth", "truth"), ("mask", "mask")):
        assert np.array_equal(np.load(Path("cases", case[role])), read(f"set/a/{file}.png"))
    assert not Path("results").exists()


def test_it_replaces_only_its_own_files_and_removes_none():
    Path("c.yaml").write_text(CONFIG % "")
    Path("cases").mkdir()
    Path("cases/index.csv").write_text("mine")
    assert "--overwrite" in bench("export", "c.yaml", "--out", "cases", status=2).stderr
    assert [path.name for path in Path("cases").iterdir()] == ["index.csv"]
    bench("export", "c.yaml", "--out", "cases", "--overwrite")
    Path("cases/input/notes.txt").write_text("mine")
    bench("export", "c.yaml", "--out", "cases", "--only", "scene=x")
    assert len(index()) == 4 and len(list(Path("cases/input").glob("[!.]*"))) == 18 + 1
