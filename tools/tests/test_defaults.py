"""With no flags, a method takes the values that suit its input."""

import json
from pathlib import Path

import conftest
import cv2
import numpy as np
import pytest
import rgif
import yaml

SIZE = (192, 144)
# The most that each may have of plain interpolation's error.
BOUNDS = {"rgif": 1, "rgif-fast": 1, "jbu": 1.25, "guided": 1.25, "wls": 1.25}


def room(seed):
    """Curved, slanted surfaces with soft edges, under a guide that has texture of its own."""
    random = np.random.default_rng(seed)
    y, x = np.indices(SIZE[::-1], np.float32)
    truth = 150 + 0.3 * x + 8 * np.sin(y / 25)
    guide = np.full((*truth.shape, 3), 90, np.float32)
    for level in (110, 80, 50):
        inside = np.hypot(x - random.uniform(30, 160), y - random.uniform(30, 110)) < 32
        truth[inside] = (level + random.uniform(-0.2, 0.2) * y)[inside]
        guide[inside] = random.uniform(40, 210, 3)
    guide += cv2.resize(random.normal(0, 6, (18, 24, 3)), SIZE, interpolation=cv2.INTER_NEAREST)
    return cv2.GaussianBlur(truth, (0, 0), 0.6), guide.clip(0, 255).astype(np.uint8)


def reduced(truth, factor, noise=0):
    small = cv2.resize(truth, None, fx=1 / factor, fy=1 / factor, interpolation=cv2.INTER_AREA)
    return small + np.random.default_rng(1).normal(0, noise, small.shape).astype(np.float32)


def points(truth, count):
    kept = np.random.default_rng(1).permutation(truth.size).reshape(truth.shape) < count
    return np.where(kept, truth, 0)


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("factor, noise", [(2, 0), (4, 0), (8, 0), (4, 1.5)])
def test_no_method_does_harm_to_dense_depth(seed, factor, noise):
    truth, guide = room(seed)
    depth = reduced(truth, factor, noise)
    plain = np.abs(rgif.upsample(depth, guide, method="bicubic") - truth).mean()
    for method, bound in BOUNDS.items():
        assert np.abs(rgif.upsample(depth, guide, method=method) - truth).mean() < bound * plain


@pytest.mark.parametrize("count", [100, 1000])
def test_no_method_does_harm_to_scattered_points(count):
    truth, guide = room(1)
    depth = points(truth, count)
    plain = np.abs(rgif.upsample(depth, guide, method="linear") - truth).mean()
    for method, bound in BOUNDS.items():
        assert np.abs(rgif.upsample(depth, guide, method=method) - truth).mean() < bound * plain


@pytest.mark.parametrize("method", ["rgif", "jbu"])
def test_the_summary_names_the_class_and_setting_it_gives_the_same(method):
    truth, guide = room(1)
    inputs = {
        "clean": reduced(truth, 4), "light-noise": reduced(truth, 4, 1.5),
        "noisy": reduced(truth, 4, 5), "sparse": points(truth, 1000),
        "very-sparse": points(truth, 100),
    }
    cv2.imwrite("guide.png", guide[..., ::-1])
    for name, depth in inputs.items():
        np.save("depth.npy", depth)
        arguments = ["depth.npy", "-g", "guide.png", "-o", "o.npy", "--summary", "s.json"]
        conftest.rgif("upsample", *arguments, "--method", method)
        assert json.loads(Path("s.json").read_text())["parameters"]["tuned_for"] == name
        for other in inputs:
            told = rgif.upsample(depth, guide, method=method, tuned_for=other)
            assert np.array_equal(told, np.load("o.npy")) == (other == name)
        if method == "rgif":
            conftest.run("library-door", "upsample", "depth.npy", "guide.png", "library.npy")
            assert np.array_equal(np.load("library.npy"), np.load("o.npy"))


def test_the_preset_is_the_papers_row_whatever_the_input():
    truth, guide = room(1)
    paper = {"alpha": 0.8, "r_d": 7, "r_s": 7, "sigma_g": 10, "lambda_d": 7, "lambda_s": 7}
    used = rgif.run("upsample", reduced(truth, 4), guide, preset="depth").summary["parameters"]
    assert {name: float(used[name]) for name in paper} == paper
    assert float(used["feedback"]) == 0 and "tuned_for" not in used


def test_the_library_has_the_values_that_the_search_wrote():
    rows = yaml.safe_load((conftest.ROOT / "configs/methods/defaults.yaml").read_text())
    assert len(rows["rgif-defaults"]) == 12
    for row in rows["rgif-defaults"]:
        side = 4 * row.get("factor", 1)
        images = np.arange(1.0, 17).reshape(4, 4), np.zeros((side, side), np.uint8)
        kind = row["set"].pop("tuned_for")
        used = rgif.run("upsample", *images, tuned_for=kind).summary["parameters"]
        assert {name: float(used[name]) for name in row["set"]} == row["set"]


def test_all_frames_of_a_recording_get_the_commonest_class():
    truth, guide = room(1)
    cv2.imwrite("guide.png", guide[..., ::-1])
    Path("depth").mkdir()
    for index, noise in enumerate([5, 0, 0]):
        np.save(f"depth/{index}.npy", reduced(truth, 4, noise))
    done = conftest.rgif("upsample", "depth", "-g", "guide.png", "-o", "out", "--range", "0:255")
    assert "tuned_for=clean" in done.stderr
    told = rgif.upsample(np.load("depth/0.npy"), guide, range=(0, 255), tuned_for="clean")
    assert np.array_equal(np.load("out/0.npy"), told)


def test_the_harness_follows_the_input_unless_values_are_named():
    Path("c.yaml").write_text(
        "datasets:\n"
        "  - {source: synthetic, scenes: 1, size: [384, 288], degrade: {noise: [0, 5]}}\n"
        "  - {source: synthetic, label: few, scenes: 1, factors: 1, degrade: {points: 200}}\n"
        "factors: 4\n"
        "methods: [jbu, {method: rgif, tuned: rgif-clean}]\n"
        "tables: [{name: errors, metric: mae}]"
    )
    conftest.bench("run", "c.yaml", "--out", "out")
    found = [
        (row["method"], row["parameters"].split("tuned_for=")[1])
        for row in conftest.scores("out")
    ]
    assert sorted(found) == [
        ("jbu", "clean"), ("jbu", "noisy"), ("jbu", "very-sparse"), *[("rgif", "noisy")] * 3
    ]
