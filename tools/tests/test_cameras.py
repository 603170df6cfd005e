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
    return None if status else np.nan_to_num(np.load("o.npy")), done.stderr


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


@pytest.mark.parametrize("file", ["realsense-enum-name.json", "realsense-inverse.json"])
def test_a_realsense_colour_point_projects_back_to_its_pixel(file):
    save_wall()
    Path(file).write_text(json.dumps({**json.loads((FILES / file).read_text()), "stream": "color"}))
    cloud(file)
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


def test_a_flat_rotation_must_say_its_order_where_that_matters():
    save_wall()
    spot = np.zeros((480, 640), np.uint16)
    spot[240, 620] = 2000
    cv2.imwrite("spot.png", spot)
    text = (FILES / "realsense-extrinsics.yaml").read_text()
    assert "order: rows" in registered("spot.png", FILES / "realsense-extrinsics.yaml", status=2)[1]
    for pose, row in (("order: columns\n" + text, 243), ("order: rows\n" + text, 237),
                      (text.replace("0.01\n", "0.0005\n"), 240)):
        Path("pose.yaml").write_text(pose)
        depth, _ = registered("spot.png", "pose.yaml")
        assert np.argwhere(depth > 0)[:, 0].mean() == pytest.approx(row, abs=0.6)


SR300 = {"width": 64, "height": 48, "fx": 47.3, "fy": 47.3, "ppx": 31.0, "ppy": 24.5,
         "model": "distortion.inverse_brown_conrady",
         "coeffs": [0.098, 0.203, 0.003, 0.0026, -0.112]}


def test_a_depth_streams_inverse_lens_leads_from_pixel_to_ray():
    save_wall(64, 48)
    Path("unsaid.json").write_text(json.dumps(SR300))
    assert "stream: depth" in cloud("unsaid.json", status=2)
    for said in ({**SR300, "stream": "depth"}, {"depth_intrinsics": SR300}):
        Path("said.json").write_text(json.dumps(said))
        cloud("said.json")
        corner = np.frombuffer(Path("o.ply").read_bytes().partition(b"end_header\n")[2], "<f4", 3)
        assert corner / 2 == pytest.approx([-0.734, -0.579, 1], abs=1e-3)

    # As the depth camera it is the depth stream. The guide is a pinhole that sees all of it.
    spot = np.zeros((48, 64), np.uint16)
    spot[0, 0] = 2000
    cv2.imwrite("spot.png", spot)
    cv2.imwrite("grey.png", np.full((480, 640), 128, np.uint8))
    for camera, pixel in (("300,300,319.5,239.5", [239.5 - 300 * 0.579, 319.5 - 300 * 0.734]),
                          ("said.json", [4.5, 4.5])):
        rgif("depth", "spot.png", "-g", "grey.png", "-o", "o.npy", "--keep-holes", "--camera",
             camera, "--depth-camera", "unsaid.json", "--extrinsics", "0,0,0")
        assert np.argwhere(np.load("o.npy") > 0).mean(axis=0) == pytest.approx(pixel, abs=1)


def test_arkitscenes_puts_the_size_first():
    save_wall()
    for text in ("640 480 500.5 500.5 319.3 239.6", "640 480 500 500 320 240"):
        Path("a.pincam").write_text(text)
        cloud("a.pincam")
        fx, _, cx, _ = map(float, text.split()[2:])
        assert point_at_600_240()[0] == pytest.approx(2 * (600 - cx) / fx)


def test_rs_enumerate_devices_names_its_stream():
    save_wall()
    Path("rs.txt").write_text(
        ' Intrinsic of "Color" / 640x480 / {YUYV/RGB8}\n  Width:  \t640\n  Height: \t480\n'
        "  PPX:  \t319.5\n  PPY:  \t239.5\n  Fx:  \t600\n  Fy:  \t600\n"
        "  Distortion: \tInverse Brown Conrady\n  Coeffs:  \t-0.1  \t0  \t0  \t0  \t0\n")
    cloud("rs.txt")
    x = point_at_600_240()[0] / 2
    assert 319.5 + 600 * x * (1 - 0.1 * x * x) == pytest.approx(600, abs=0.01)


@pytest.mark.parametrize("text, words", [
    (' Intrinsic of "Color" / 640x480 / {YUYV/RGB8}\n  Width:  \t640\n  PPX:  \t322.5\n',
     "fx,fy,cx,cy"),
    ('{"Cameras": [{"Intrinsics": {"ModelParameters": [0.5, 0.5, 0.49, 0.49]}, '
     '"ThermalAdjustmentParams": {"Params": [0, 0, 0, 0]}}]}', "Azure Kinect"),
    ("{fx: 500, fy: 500, cx: 320, cy: 240, binning_x: two}", "one whole number"),
    ("{K: [500, 0, 320, 0, 500, 240, 0, 0, 1], D: [-0.04, 0.01, 0.02, -0.01]}", "equidistant"),
])
def test_a_file_that_is_not_read_gets_the_right_cure(text, words):
    save_wall()
    Path("camera.txt").write_text(text)
    assert words in cloud("camera.txt", status=2)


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
