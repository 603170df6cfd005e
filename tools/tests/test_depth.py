"""`rgif depth`: cameras, clouds and previews, and the flags for reading and writing."""

import json
import os
from pathlib import Path

import conftest
import cv2
import numpy as np
import pytest
import rgif

CAMERA = "60,60,31.5,23.5"
# Found now, since each test runs without these variables.
PLACES = [*map(os.environ.get, ("RGIF_DATA_MIRROR", "RGIF_DATA_DIR")), conftest.ROOT / "datasets"]
SENSORS = [Path(place).resolve() / "sensors" for place in PLACES if place]


def depth(*flags, source="depth.png", **options):
    return conftest.rgif("depth", source, "-g", "guide.png", *flags, **options).stderr


def test_depth_runs_rgif_plus(scene):
    assert "by rgif-plus" in depth("-o", "o.npy")


def test_open3d_reads_the_cloud_and_finds_its_own_points(scene):
    open3d = pytest.importorskip("open3d")
    samples, bgr, _ = scene
    samples[:2] = 0
    cv2.imwrite("depth.png", samples)
    camera = open3d.camera.PinholeCameraIntrinsic(128, 96, 120, 120, 63.5, 47.5)
    open3d.io.write_pinhole_camera_intrinsic("camera.json", camera)
    said = depth("--camera", "camera.json", "--cloud", "c.ply", "-o", "o.npy", "--keep-holes",
                 "--summary", "s.json")
    assert "calibrated for 128 x 96" in said and "millimetres" in said
    assert json.loads(Path("s.json").read_text())["parameters"]["edges"] == "sharp"

    cloud = open3d.io.read_point_cloud("c.ply")
    theirs = open3d.geometry.PointCloud.create_from_depth_image(
        open3d.geometry.Image(np.load("o.npy") / 1000),
        open3d.camera.PinholeCameraIntrinsic(64, 48, 60, 60, 31.5, 23.5),
    )
    assert len(cloud.points) == 40 * 64
    assert np.allclose(cloud.points, theirs.points, atol=1e-5)
    rgb = bgr[..., ::-1]
    assert np.allclose(np.asarray(cloud.colors) * 255, rgb[8:].reshape(-1, 3))
    with pytest.warns(rgif.RgifWarning, match="scaled"):
        points, colours = rgif.point_cloud(samples, rgb, camera="camera.json", keep_holes=True)
    assert (points == np.asarray(cloud.points)).all() and (colours == rgb[8:].reshape(-1, 3)).all()


def test_depth_from_another_camera_lands_on_the_guides_edges(scene):
    _, bgr, truth = scene
    # Seen from 0.2 m to the right, the box at 1.2 m lies 10 pixels farther left.
    other = np.full_like(truth, 3000)
    other[8:32, 6:30] = 1200
    result = rgif.depth(other, bgr, camera=rgif.Camera(60, 60, 31.5, 23.5),
                        depth_camera=[[60, 0, 31.5], [0, 60, 23.5], [0, 0, 1]],
                        extrinsics=(0.2, 0, 0))
    assert np.mean(np.abs(result - truth) < 50) > 0.99


def test_the_right_view_of_cones_lands_on_the_left_truth():
    folder = next((f for f in SENSORS if (f / "cones_right_disparity.png").exists()), None)
    if folder is None:
        pytest.skip("needs `rgif-bench data sensors`")
    right, left = (
        cv2.imread(str(folder / f"cones_{name}.png"), cv2.IMREAD_GRAYSCALE) / 4
        for name in ("right_disparity", "disparity")
    )
    # With a focal length of 500 pixels and a baseline of 0.1 m, depth is 50 over the disparity.
    camera = (500, 500, 224.5, 187)
    result = rgif.depth(np.where(right > 0, 50 / np.maximum(right, 1), 0),
                        rgif.read_image(folder / "cones_guide.png"),
                        camera=camera, depth_camera=camera, extrinsics=(0.1, 0, 0))
    within = (np.abs(50 / result - left) <= 1)[:, 64:][left[:, 64:] > 0].mean()
    print(f"within one pixel: {within:.2%}")
    assert within >= 0.97


def test_the_preview_is_the_same_in_python_and_the_fill_limit_leaves_holes(scene):
    samples, bgr, _ = scene
    samples[:4] = 0
    cv2.imwrite("depth.png", samples)
    depth("--preview", "p.png", "--max-fill", "5", "-o", "o.png")
    assert (rgif.preview(samples, bgr[..., ::-1], max_fill=5)[..., ::-1]
            == conftest.read("p.png")).all()
    assert ((conftest.read("o.png") > 0).mean(axis=1) == (np.arange(48) >= 11)).all()


@pytest.mark.parametrize("flags, words", [
    (["--bandwidth", "b.npy"], "needs method rgif"),
    (["--cloud", "c.ply"], "pass --camera"),
    (["--cloud", "c.obj", "--camera", CAMERA], "end its name in .ply"),
    (["--camera", "0,60,32,24"], "focal lengths"),
    (["--camera", CAMERA, "--depth-camera", CAMERA], "pass --extrinsics"),
    (["--camera", CAMERA, "--depth-camera", CAMERA, "--extrinsics", "50,0,0"], "in metres"),
    (["--extrinsics", "1,1,0,0,0,1,0,0,0,0,1,0"], "not a rotation"),
    (["--preview", "o.npy"], "two outputs"),
    (["--preview", "nowhere/p.png"], "no folder"),
    (["--format", "png"], "for folders"),
])
def test_what_can_be_refused_is_refused_with_nothing_written(scene, flags, words):
    assert words in depth("-o", "o.npy", *flags, status=2)
    assert not Path("o.npy").exists()


def test_a_cloud_of_eight_bit_depth_needs_its_unit(scene):
    cv2.imwrite("small.png", (scene[0] // 20).astype(np.uint8))
    flags = ["--cloud", "c.ply", "--camera", CAMERA]
    assert "--units-per-metre" in depth(*flags, source="small.png", status=2)
    depth(*flags, "--units-per-metre", "50", source="small.png")
    assert b"element vertex 3072\n" in Path("c.ply").read_bytes()


def test_an_uncertainty_in_whole_numbers_is_rounded_up_and_0_at_holes_alone(scene):
    samples = scene[0]
    samples[:2] = 0
    cv2.imwrite("depth.png", samples)
    for name in ("u.png", "u.npy"):
        depth("--uncertainty", name, "--keep-holes")
    whole, exact = conftest.read("u.png"), np.load("u.npy")
    assert np.isnan(exact[:8]).all() and (whole[:8] == 0).all()
    assert (whole[8:] == np.maximum(np.ceil(exact[8:]), 1)).all() and whole.max() > 1


def test_channels_are_chosen_for_input_and_guide_apart(scene):
    samples, bgr, _ = scene
    np.savez("both.npz", first=samples, second=bgr[..., ::-1])
    command = ["depth", "both.npz", "-g", "both.npz", "-o", "o.npy", "--channel", "first"]
    assert "--guide-channel" in conftest.rgif(*command, status=2).stderr
    conftest.rgif(*command, "--guide-channel", "second")
    assert (np.load("o.npy") == rgif.depth(samples, bgr[..., ::-1])).all()
    assert (rgif.read_image("both.npz", depth=True, channel="first") == samples).all()


def test_a_guide_turned_alone_is_taken_as_it_fits_the_depth(scene):
    image = pytest.importorskip("PIL.Image")
    exif = image.Exif()
    exif[0x0112] = 3
    image.open("guide.png").save("tagged.png", exif=exif)
    for flags in ([], ["--ignore-rotation"]):
        said = conftest.rgif("depth", "depth.png", "-g", "tagged.png", "-o", "o.npy", "-q", *flags)
        assert said.stderr == ""
        assert (np.load("o.npy") == rgif.depth(scene[0], scene[1][..., ::-1])).all()


def test_pictures_go_to_tiff_in_their_own_type_and_depth_as_floats(scene):
    for command, dtype in (
        (["enhance", "guide.png"], np.uint8),
        (["enhance", "guide.png", "--float"], np.float32),
        (["dejpeg", "truth.png"], np.uint16),
        (["filter", "guide.png"], np.float32),
        (["depth", "depth.png", "-g", "guide.png"], np.float32),
    ):
        conftest.rgif(*command, "-o", "o.tif")
        assert conftest.read("o.tif").dtype == dtype, command


def test_a_dropped_number_of_rgif_plus_is_ignored_with_a_warning(scene):
    said = depth("-o", "with.npy", "--set", "reach.fast_point=3")
    assert "does not use reach.fast_point any more" in said
    assert "reach.fast_point" not in depth("-o", "without.npy")
    assert np.array_equal(np.load("with.npy"), np.load("without.npy"))
