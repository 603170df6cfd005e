"""Bare dumps, the RealSense Viewer's snapshots and LiDAR scans."""

import os
from pathlib import Path

import conftest
import cv2
import numpy as np
import pytest
import rgif

METADATA = (
    "Frame Info: \r\nType,Depth\r\nFormat,Z16\r\nFrame Number,12\r\nResolution x,64\r\n"
    "Resolution y,48\r\nBytes per pixel,2\r\n\r\nIntrinsic:,\r\nFx,{0}\r\nFy,{0}\r\nPPx,31.5\r\n"
    "PPy,23.5\r\nDistorsion,Brown Conrady\r\n"
)
# From a scanner 0.2 m to the right, with x forward, y left and z up.
SCANNER = ["--camera", "60,60,31.5,23.5", "--extrinsics", "0,-1,0,0.2,0,0,-1,0,1,0,0,0"]


def depth(source, *flags, **options):
    return conftest.rgif("depth", source, "-g", "guide.png", *flags, **options).stderr


@pytest.mark.parametrize("layout, dtype", [("16x12", "<u2"), ("16x12:float32", "<f4")])
def test_a_dump_is_read_as_its_flag_says(scene, layout, dtype):
    scene[0].astype(dtype).tofile("d.bin")
    depth("d.bin", "--raw", layout, "-o", "o.npy")
    assert (np.load("o.npy") == rgif.depth(scene[0].astype(dtype), scene[1][..., ::-1])).all()
    assert (rgif.read_image("d.bin", raw=layout) == scene[0]).all()


def test_a_dump_is_never_guessed_at(scene):
    scene[0].tofile("d.raw")
    scene[0].tofile("d.bin")
    for source, flags, words in (
        ("d.raw", [], "--raw"), ("d.bin", [], "--raw"),
        ("d.raw", ["--raw", "16x13"], "384 bytes"), ("d.raw", ["--raw", "16x11"], "take 352"),
        ("d.raw", ["--raw", "16"], "WIDTHxHEIGHT"), ("d.raw", ["--raw", "16x12:long"], "float32"),
    ):
        assert words in depth(source, *flags, "-o", "o.npy", status=2)


def test_the_viewers_snapshot_brings_its_size_and_camera(scene):
    _, guide, truth = scene
    truth.tofile("s_Depth.raw")
    Path("s_Depth_metadata.csv").write_text(METADATA.format(60))
    depth("s_Depth.raw", "--cloud", "raw.ply")
    depth("truth.png", "--cloud", "png.ply", "--camera", "60,60,31.5,23.5")
    assert Path("raw.ply").read_bytes() == Path("png.ply").read_bytes()
    depth("*_Depth.raw", "--cloud", "clouds")
    assert Path("clouds/s_Depth.ply").stat().st_size == Path("png.ply").stat().st_size

    Path("guide_metadata.csv").write_text(METADATA.format(80))
    assert "two cameras" in depth("s_Depth.raw", "-o", "o.npy")
    depth("s_Depth.raw", "-o", "o.npy", "--extrinsics", "0,0,0")
    assert (np.load("o.npy") == rgif.depth(truth, guide[..., ::-1], camera=(80, 80, 31.5, 23.5),
                                           depth_camera=(60, 60, 31.5, 23.5),
                                           extrinsics=(0, 0, 0))).all()
    cv2.imwrite("s_Depth.png", guide)
    assert "s_Depth.raw" in depth("s_Depth.png", "-o", "o.npy", status=2)
    truth[1:].tofile("s_Depth.raw")
    assert "take 6144" in depth("s_Depth.raw", "-o", "o.npy", status=2)


def test_scans_land_on_the_guides_edges_singly_and_in_folders(scene):
    _, guide, truth = scene
    seen = np.full(truth.shape, 3.0)
    seen[8:32, 6:30] = 1.2
    row, column = np.mgrid[:48:2, :64]
    points = np.stack([np.ones(row.shape), (31.5 - column) / 60, (23.5 - row) / 60], axis=-1)
    points = (points * seen[::2, :, None]).reshape(-1, 3)
    scan = np.pad(np.concatenate([points, -points]), ((0, 0), (0, 1))).astype("<f4")
    os.mkdir("scans")
    scan.tofile("scans/0.bin")
    np.pad(scan, ((0, 0), (0, 1))).tofile("scans/1.pcd.bin")
    np.save("scan.npy", scan[:, :3].astype("f8"))
    depth("scans", *SCANNER, "-o", "out")
    depth("scan.npy", *SCANNER, "-o", "o.npy")
    pose = np.array(SCANNER[3].split(","), float)
    for result in (np.load("out/0.npy"), np.load("out/1.pcd.npy"), np.load("o.npy"),
                   rgif.depth(scan, guide, camera=(60, 60, 31.5, 23.5), extrinsics=pose)):
        assert np.mean(np.abs(result - truth / 1000) < 0.05) > 0.98
    assert "--extrinsics" in depth("scans/0.bin", "-o", "o.npy", status=2)
    assert "--depth-camera" in depth("depth.png", *SCANNER, "-o", "o.npy", status=2)
    scan[:, :3].tofile("three.bin")
    assert "no whole LiDAR scan" in depth("three.bin", *SCANNER, "-o", "o.npy", status=2)


def test_unlike_aspect_ratios_suggest_the_depth_camera(scene):
    np.save("wide.npy", scene[0][:6])
    assert "--depth-camera" in depth("wide.npy", "-o", "o.npy", status=2)


def test_a_dumps_header_is_skipped(scene):
    Path("d.raw").write_bytes(b"DEPTH\0\0\1" + scene[0].tobytes())
    assert "16x12:uint16+8" in depth("d.raw", "--raw", "16x12", "-o", "o.npy", status=2)
    for layout in ("16x12:uint16+8", "16x12+8"):
        assert (rgif.read_image("d.raw", raw=layout) == scene[0]).all()
    assert "WIDTHxHEIGHT" in depth("d.raw", "--raw", "16x12+-8", "-o", "o.npy", status=2)
    os.truncate("d.raw", 1 << 36)  # Sparse, and more than could be read into memory.
    assert "68719476736 bytes" in depth("d.raw", "--raw", "16x12", "-o", "o.npy", status=2)


def test_rs_converts_floats_are_no_scan(scene):
    (scene[2] / 1000).astype("<f4").tofile("d_Depth_12.bin")
    for flags in ([], SCANNER):
        said = depth("d_Depth_12.bin", *flags, "-o", "o.npy", status=2)
        assert "rs-convert" in said and "--raw" in said


def test_the_viewers_colour_picture_is_not_taken_to_be_aligned(scene):
    scene[2].tofile("s_Depth.raw")
    Path("s_Depth_metadata.csv").write_text(METADATA.format(60))
    assert "may not be aligned" in depth("s_Depth.raw", "--cloud", "o.ply", "--quiet")
    Path("guide_metadata.csv").write_text(METADATA.format(60))  # As for its infrared picture.
    assert depth("s_Depth.raw", "--cloud", "o.ply", "--quiet") == ""


def test_a_scan_may_have_more_fields_lie_sideways_or_be_shuffled(scene):
    row, column = np.mgrid[:48:2, :64:2].reshape(2, -1)
    seen = np.where((row > 8) & (row < 32) & (column > 6) & (column < 30), 1.2, 3)
    scan = np.stack([seen, seen * (31.5 - column) / 60, seen * (23.5 - row) / 60], axis=-1)
    np.save("scan.npy", scan)
    depth("scan.npy", *SCANNER, "--keep-holes", "-o", "plain.npy")
    wide = np.pad(scan, ((0, 0), (0, 2)))
    for array in (wide, scan.T, wide.T, np.random.default_rng(1).permutation(scan)):
        np.save("scan.npy", array)
        depth("scan.npy", *SCANNER, "--keep-holes", "-o", "o.npy")
        np.testing.assert_array_equal(np.load("o.npy"), np.load("plain.npy"))
        said = depth("scan.npy", "-o", "o.npy", status=2)
        assert "--extrinsics" in said and "--depth-camera" not in said
