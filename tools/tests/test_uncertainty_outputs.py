"""The expected error in the command, in Python and in the harness."""

from pathlib import Path

import conftest
import cv2
import numpy as np
import pytest
import rgif


@pytest.fixture
def holed(scene):
    """A depth map with a hole across an edge, and its RGB guide."""
    depth, bgr, _ = scene
    depth[3:9, 8:13] = 0
    cv2.imwrite("depth.png", depth)
    return depth, bgr[..., ::-1]


def command(*flags, **options):
    return conftest.rgif("depth", "depth.png", "-g", "guide.png", *flags, **options)


def test_the_command_and_python_give_one_map(holed):
    command("-o", "o.npy", "--uncertainty", "u.npy")
    image, expected = rgif.uncertainty(*holed)
    assert np.array_equal(image, np.load("o.npy")) and np.array_equal(expected, np.load("u.npy"))
    assert expected[12:36, 32:52].mean() > 2 * expected[40:, :24].mean() > 0
    rgif.process_files("depth", "depth.png", guide="guide.png", uncertainty="p.npy")
    assert np.array_equal(np.load("p.npy"), expected)


def test_a_bound_leaves_holes_in_the_image_and_the_cloud(holed):
    _, expected = rgif.uncertainty(*holed, edges="sharp")
    bound = float(np.median(expected))
    command("-o", "o.npy", "--max-uncertainty", bound, "--set", "edges=sharp")
    assert np.array_equal(np.load("o.npy") == 0, expected > bound)
    points, _ = rgif.point_cloud(*holed, camera=(60, 60, 31.5, 23.5), max_uncertainty=bound)
    assert len(points) == (expected <= bound).sum()
    assert "more than 0" in command("-o", "o.npy", "--max-uncertainty", "0", status=2).stderr


@pytest.mark.parametrize("name", ["depth.png", "guide.png", "o.png"])
def test_the_map_replaces_no_other_file(holed, name):
    before = Path("depth.png").read_bytes(), Path("guide.png").read_bytes()
    assert name in command("-o", "o.png", "--uncertainty", name, status=2).stderr
    assert (Path("depth.png").read_bytes(), Path("guide.png").read_bytes()) == before
    assert not Path("o.png").exists()


def test_the_harness_scores_it_as_numpy_does(scene, holed):
    Path("set/a").mkdir(parents=True)
    for role, name in (("x4", "depth"), ("guide", "guide"), ("truth", "truth")):
        Path(f"{name}.png").rename(f"set/a/{role}.png")
    Path("c.yaml").write_text(
        "datasets: [{folder: set}]\nfactors: 4\nmethods: [{method: rgif-plus, record: uncertainty}]"
    )
    conftest.bench("run", "c.yaml", "--out", "out")
    image, expected = rgif.uncertainty(*holed)
    order = np.argsort(expected, axis=None)
    error, expected = np.abs(image - scene[2]).ravel()[order], expected.ravel()[order]
    certain = round(0.8 * error.size)
    right = {
        "expected_mae": expected.mean(),
        "certain_mae_ratio": error[:certain].mean() / error.mean(),
        "certain_calibration": error[:certain].sum() / expected[:certain].sum(),
        "doubtful_calibration": error[certain:].sum() / expected[certain:].sum(),
    }
    row = conftest.scores("out")[0]
    assert {name: float(row[name]) for name in right} == pytest.approx(right, rel=0.02)
