"""How a guide lies on its depth map, and what its bands and numbers mean."""

import json
from pathlib import Path

import conftest
import cv2
import numpy as np
import pytest
import rgif
import tifffile


def coins(width, height, seed=1):
    """Flat discs, as true depth and as an RGB guide."""
    random = np.random.default_rng(seed)
    truth = np.full((height, width), 230, np.float32)
    guide = np.full((height, width, 3), 20, np.uint8)
    for coin in range(20):
        place = (int(random.integers(width)), int(random.integers(height)))
        radius = int(random.integers(height // 12, height // 5))
        cv2.circle(truth, place, radius, 20 + 53 * coin % 190, -1)
        cv2.circle(guide, place, radius, (97 * coin % 256, 61 * coin % 256, 250 - 9 * coin), -1)
    return truth, guide


def means(truth, factor=8):
    return cv2.resize(truth, None, fx=1 / factor, fy=1 / factor, interpolation=cv2.INTER_AREA)


def depth(guide, *flags, **options):
    return conftest.rgif("depth", "low.npy", "-g", guide, "-o", "o.npy", *flags, **options).stderr


def error_over_bicubic(truth):
    height, width = truth.shape
    plain = cv2.resize(np.load("low.npy"), (width, height), interpolation=cv2.INTER_CUBIC)
    return np.linalg.norm(np.load("o.npy")[:height, :width] - truth) / np.linalg.norm(plain - truth)


def narrower(guide):
    """What a camera of 69 degrees sees of a view of 90."""
    height, width = guide.shape[:2]
    zoom = cv2.getRotationMatrix2D((width / 2, height / 2), 0, 1.455)
    return cv2.warpAffine(guide, zoom, (width, height))


def test_a_map_made_from_the_top_left_is_put_there():
    truth, guide = coins(215, 167)
    np.save("low.npy", means(truth[:160, :208]))
    np.save("guide.npy", guide)
    said = depth("guide.npy", "--summary", "s.json")
    assert "208 x 160 pixels at the guide's top left" in said and "--align stretch" in said
    assert json.loads(Path("s.json").read_text())["findings"]["align"] == "top-left"
    assert np.load("o.npy").shape == (167, 215)
    found = error_over_bicubic(truth[:160, :208])
    assert found < 0.6
    assert np.array_equal(rgif.depth(np.load("low.npy"), guide, align="top-left"), np.load("o.npy"))
    assert "top left" not in depth("guide.npy", "--align", "stretch")
    assert error_over_bicubic(truth[:160, :208]) > 2 * found


def test_every_output_of_a_cut_map_has_the_guides_size():
    truth, guide = coins(215, 167)
    low = means(truth[:160, :208])
    low[-2, -2] = 0
    image, expected = rgif.uncertainty(low, guide, keep_holes=True, max_fill=3)
    hole = np.zeros((167, 215), bool)
    hole[144:152, 192:200] = True
    assert np.array_equal(image == 0, hole) and np.array_equal(np.isnan(expected), hole)
    assert rgif.upsample(low, guide, initial=truth).shape == (167, 215)
    assert rgif.Stream(temporal=True, keep_holes=True)(low, guide).shape == (167, 215)


def test_a_shifted_guide_is_moved_back():
    truth, guide = coins(320, 240)
    np.save("low.npy", means(truth, 4))
    np.save("guide.npy", np.pad(guide, ((0, 2), (3, 0), (0, 0)), "edge")[2:, :-3])
    assert "shifted by 3,-2" in depth("guide.npy")
    found = np.load("o.npy")
    as_it_lies = rgif.depth(np.load("low.npy"), np.load("guide.npy"), align="stretch")
    assert np.abs(found - truth).mean() < 0.2 * np.abs(as_it_lies - truth).mean()
    depth("guide.npy", "--guide-shift", "3,-2")
    assert np.array_equal(np.load("o.npy"), found)


@pytest.mark.parametrize("flags, words", [
    (["--align", "left"], "top-left or centre"), (["--guide-shift", "3"], "two whole numbers"),
    (["--guide-shift", "0.5,1"], "two whole numbers"), (["--guide-shift", "-900,0"], "use less"),
])
def test_a_wrong_alignment_is_refused(scene, flags, words):
    np.save("low.npy", scene[0])
    assert words in depth("guide.png", *flags, status=2)


def test_depth_of_another_view_is_refused_until_one_insists():
    truth, guide = coins(320, 240)
    np.save("low.npy", truth)
    np.save("guide.npy", narrower(guide))
    said = depth("guide.npy", status=2)
    assert "not registered" in said and "--depth-camera" in said and "--align stretch" in said
    assert not Path("o.npy").exists()
    depth("guide.npy", "--align", "stretch")

    Path("frames").mkdir()
    for index in range(3):
        np.save(f"frames/{index}.npy", truth)
    refused = conftest.rgif("depth", "frames", "-g", "guide.npy", "-o", "out", status=2)
    assert "not registered" in refused.stderr


def test_all_frames_of_a_recording_lie_alike():
    truth, guide = coins(215, 167)
    np.save("guide.npy", guide)
    Path("frames").mkdir()
    for index in range(2):
        np.save(f"frames/{index}.npy", means(truth[:160, :208]))
    ramp = np.tile(np.arange(100, 126, dtype=np.float32), (20, 1))
    np.save("frames/2.npy", ramp)
    done = conftest.rgif("depth", "frames", "-g", "guide.npy", "-o", "out", "--method", "bicubic")
    assert "align=top-left" in done.stderr
    cut = rgif.depth(ramp, guide, method="bicubic", align="top-left")
    assert np.allclose(np.load("out/2.npy"), cut, atol=1e-3)


@pytest.fixture
def infrared():
    """Depth whose edges show in near-infrared alone, which goes a little above 12 bits."""
    truth, guide = coins(96, 96)
    np.save("low.npy", means(truth))
    visible = np.random.default_rng(1).integers(590, 610, (96, 96, 3))
    return truth, np.dstack([visible, 1500 + 14 * truth]).astype(np.uint16)


def test_a_fourth_band_is_alpha_only_if_the_file_says_so(infrared):
    truth, bands = infrared
    tifffile.imwrite("rgbn.tif", bands, photometric="rgb", extrasamples=["unspecified"])
    depth("rgbn.tif")
    assert error_over_bicubic(truth) < 0.7
    assert np.array_equal(rgif.depth(np.load("low.npy"), bands), np.load("o.npy"))

    tifffile.imwrite("rgba.tif", bands, photometric="rgb", extrasamples=["unassalpha"])
    cv2.imwrite("rgba.png", bands[..., [2, 1, 0, 3]])
    for name in ("rgba.tif", "rgba.png"):
        depth(name)
        assert np.array_equal(np.load("o.npy"), rgif.depth(np.load("low.npy"), bands[..., :3]))


def test_a_guides_contrast_does_not_depend_on_its_container(infrared):
    truth, bands = infrared
    tifffile.imwrite("nrg.tif", bands[..., [3, 0, 1]], photometric="rgb")
    depth("nrg.tif")
    assert error_over_bicubic(truth) < 0.7
    floats = bands[..., [3, 0, 1]].astype(np.float32)
    assert np.array_equal(rgif.depth(np.load("low.npy"), floats), np.load("o.npy"))
