"""The files of cameras/, through the command. Each once gave a wrong result, or none."""

import json
from pathlib import Path

import cv2
import numpy as np
import pytest
from conftest import ROOT, rgif

FILES = ROOT / "tools/tests/cameras"


def save_wall(width=640, height=480):
    cv2.imwrite("wall.png", np.full((height, width), 2000, np.uint16))
    cv2.imwrite("grey.png", np.full((height, width), 128, np.uint8))


def cloud(camera, *flags, status=0):
    return rgif("depth", "wall.png", "-g", "grey.png", "--method", "nearest", "--cloud", "o.ply",
                "--camera", camera, *flags, status=status).stderr


def point_at_600_240():
    body = Path("o.ply").read_bytes().partition(b"end_header\n")[2]
    points = np.frombuffer(body, [("xyz", "<f4", 3), ("rgb", "u1", 3)])["xyz"]
    # A fisheye's corners may have no ray, so the point is found from the right end of its row.
    row = points[abs(points[:, 1] / points[:, 2]) < 4e-3]
    return points[240 * 640 + 600] if len(points) == 640 * 480 else row[-40]


def registered(depth, extrinsics, status=0):
    camera = "600,600,319.5,239.5"
    done = rgif("depth", depth, "-g", "grey.png", "--method", "rgif-plus-fast", "--keep-holes",
                "-o", "o.npy", "--camera", camera, "--depth-camera", camera,
                "--extrinsics", extrinsics, status=status)
    return np.nan_to_num(np.load("o.npy")), done.stderr


@pytest.mark.parametrize("file, x, said", [
    ("nested-distortion.json", 1.393, "plumb_bob"),
    ("comment-model.yaml", 1.393, "Kalibr"),
    ("radial-tangential.yaml", 1.393, "plumb_bob"),
    ("colmap-cameras.txt", 1.393, "COLMAP"),
    ("orbslam-fisheye.yaml", 2.694, "fisheye"),
    ("ngp-fisheye.json", 2.694, "fisheye"),
    ("realsense-enum-number.json", 2.691, "fisheye"),
    ("ros-roi.yaml", 0.561, "window"),
    ("nerfstudio-centre.json", 1.122, "nerfstudio"),
    ("with-null.json", 1.122, "pinhole"),
    ("with-comment.yaml", 1.122, "pinhole"),
    ("ros2-echo.yaml:P", 2 * 280 / 610, "rectified"),
])
def test_a_point_lies_where_its_camera_sees_it(file, x, said):
    save_wall()
    assert said in cloud(FILES / file)
    assert point_at_600_240()[[0, 2]] == pytest.approx([x, 2], abs=6e-4)


@pytest.mark.parametrize("file, said", [("realsense-enum-name.json", "plumb_bob"),
                                        ("realsense-inverse.json", "forward model")])
def test_a_realsense_point_projects_back_to_its_pixel(file, said):
    save_wall()
    assert said in cloud(FILES / file)
    lens = np.array(json.loads((FILES / file).read_text())["coeffs"])
    matrix = np.array([[600, 0, 319.5], [0, 600, 239.5], [0, 0, 1]])
    pixel = cv2.projectPoints(point_at_600_240()[None], np.zeros(3), np.zeros(3), matrix, lens)[0]
    assert pixel.ravel() == pytest.approx([600, 240], abs=0.01)


@pytest.mark.parametrize("file, said", [("fov.yaml", "'fov'"), ("basalt-ds.json", "'ds'"),
                                        ("kitti-rect.txt:P_rect_02", "1242 x 375")])
def test_another_lens_or_a_crop_is_refused(file, said):
    save_wall(1216, 352)
    assert said in cloud(FILES / file, status=2)
    assert not Path("o.ply").exists()


def test_a_long_recordings_file_is_read():
    save_wall()
    camera = json.loads((FILES / "nerfstudio-centre.json").read_text())
    camera["frames"] = [{"file_path": "é", "transform_matrix": np.eye(4).tolist()}] * 3000
    Path("transforms.json").write_text(json.dumps(camera))
    cloud("transforms.json")
    assert point_at_600_240()[0] == pytest.approx(1.122, abs=1e-4)


def test_bops_depth_scale_gives_the_unit_unless_a_flag_does():
    save_wall()
    for flags, z in (((), 0.2), (("--units-per-metre", 1000), 2)):
        cloud(FILES / "bop-camera.json", *flags)
        assert point_at_600_240()[2] == pytest.approx(z)


def test_a_realsense_rotation_is_read_by_columns():
    save_wall()
    spot = np.zeros((480, 640), np.uint16)
    spot[240, 620] = 2000
    cv2.imwrite("spot.png", spot)
    depth, said = registered("spot.png", FILES / "realsense-extrinsics.yaml")
    assert "RealSense" in said
    assert np.argwhere(depth > 0)[:, 0].mean() == pytest.approx(243, abs=0.6)


def test_open3ds_pure_rotation_is_not_inverted():
    save_wall()
    depth, _ = registered("wall.png", FILES / "open3d-pure-rotation.json")
    expected, _ = registered("wall.png", "0,0,0,0,0.283794,0")
    assert np.mean(abs(depth - expected) > 1) < 1e-3


def test_a_baseline_near_the_scenes_depth_is_warned_of():
    save_wall()
    assert "baseline" in registered("wall.png", FILES / "stereo-cm.yaml")[1]


@pytest.mark.parametrize("file, value", [("four-bit.png", 3), ("zip64.npz", 2)])
def test_depth_keeps_its_values(file, value):
    save_wall(64, 48)
    rgif("depth", FILES / file, "-g", "grey.png", "--method", "nearest", "-o", "o.npy")
    assert np.array_equal(np.load("o.npy"), np.full((48, 64), value))
