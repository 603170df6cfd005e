"""Lists of x, y and depth, as CSV and as arrays. Each must give what its map gives."""

import os
from pathlib import Path

import conftest
import numpy as np
import pytest
import rgif

FAST = ["--method", "nearest"]


def depth(source, *flags, **options):
    done = conftest.rgif("depth", source, "-g", "guide.png", "-o", "o.npy", *flags, **options)
    return done.stderr


def placed(source):
    """The samples that the method is given, with 0 between them."""
    depth(source, *FAST, "--keep-holes")
    return np.nan_to_num(np.load("o.npy"))


def map_of(points):
    sparse = np.zeros((48, 64), "f4")
    sparse[points[:, 1].astype(int), points[:, 0].astype(int)] = points[:, 2]
    return sparse


@pytest.fixture
def points(scene):
    y, x = np.divmod(np.random.default_rng(1).choice(48 * 64, 200, replace=False), 64)
    return np.column_stack([x, y, scene[2][y, x] + 0.25])


def text_of(points, row, header="", end="\n"):
    return header + "".join(row.format(i=i, x=int(x), y=int(y), d=d, comma=str(d).replace(".", ","))
                            + end for i, (x, y, d) in enumerate(points))


def test_a_list_gives_the_dense_result_of_its_map(scene, points):
    Path("p.csv").write_text(text_of(points, "{x},{y},{d}"))
    expected = rgif.depth(map_of(points), scene[1][..., ::-1])
    assert np.mean(abs(expected - scene[2]) < 20) > 0.95
    depth("p.csv")
    assert np.array_equal(np.load("o.npy"), expected)
    depth("/dev/stdin", input=Path("p.csv").read_text())
    assert np.array_equal(np.load("o.npy"), expected)
    for array in (points, points.T, points[::-1]):
        assert np.array_equal(rgif.depth(array, scene[1][..., ::-1]), expected)
    conftest.rgif("upsample", "p.csv", "-g", "guide.png", "-o", "o.png")
    assert np.mean(abs(conftest.read("o.png") - expected) < 100) > 0.9


@pytest.mark.parametrize("row, header, end, encoding", [
    ("{x},{y},{d}", "x,y,depth\r\n", "\r\n", "utf-8-sig"),
    ("{x};{y};{comma}", "sep=;\nX;Y;Tiefe (mm)\n", "\n;;\n", "latin-1"),
    ("{x}\t{y}\t{comma}", "Survey 3 of 2024\n\nu\tv\tz\n", "\r\n", "utf-16"),
    ("{x:.18e} {y:.18e}  {d:.18e}", "# x y depth\n", "\n", "ascii"),
    ('"{y}","{x}","{comma}",', '"row","col","depth_mm",\n', "\n", "ascii"),
    ("{i},{x},{y},{d}", ",0,1,2\n", "\n", "ascii"),
    ("{x},{y},{d}", "0,1,2\n", "\n", "ascii"),
    ("p{i}, {d}, {x}, {y}, 0.9", "name, Depth [mm], x, y, score\n", "\n", "ascii"),
])
def test_a_list_as_people_save_it(points, row, header, end, encoding):
    Path("p.csv").write_bytes(text_of(points, row, header, end).encode(encoding))
    np.testing.assert_allclose(placed("p.csv"), map_of(points), atol=0.01)


@pytest.mark.parametrize("row, last, words", [
    ("{x},{y},{comma}", "", "4 columns"), ("{x},{y},{d}", "3,4,5,6", "line 201 has 4 columns"),
    ("{x},{y},{d}", "3,4", "line 201 has 2 columns"), ("{x},{y},{d}", "3,4,5 mm", "'5 mm'"),
    ("{x};{y};1,200", "", "decimals or thousands"), ("{y},{x},{d}", "", "row, column and depth"),
    ("0.{x},0.{y},{d}", "", "none is beyond"), ("{x}0,{y}0,{d}", "", "lie outside"),
    ("{x},{y},0", "", "none of its 200 points"), ("", "1,2,3", "at least 8"),
])
def test_a_doubtful_list_is_refused_with_the_cause(points, row, last, words):
    Path("p.csv").write_text(text_of(points, row) + last)
    assert words in depth("p.csv", status=2)


def test_duplicates_fractions_holes_and_points_outside(points):
    points = points[points[:, 1] > 2]
    more = "5,1,1200\n4.6,0.7,3000\n5.4,1.2,2900\n64,0,1300\n9,1,0\n9,1,1250\n7,1,\n"
    Path("p.csv").write_text(text_of(points, "{x},{y},{d}") + more + "-3,1,5\n70,1,5\n")
    expected = map_of(np.vstack([points, [[5, 1, 2900], [63, 0, 1300], [9, 1, 1250]]]))
    np.testing.assert_allclose(placed("p.csv"), expected, atol=0.01)
    assert "2 points lie outside" in depth("p.csv", *FAST, "--quiet")


def test_an_array_is_a_list_and_a_scan_is_not(points):
    for array in (points.astype("u2"), points.astype("i8"), points[:10]):
        np.save("p.npy", array)
        np.testing.assert_allclose(placed("p.npy"), map_of(array), atol=0.01)
    np.save("p.npy", points - [32, 24, 0])
    assert "--extrinsics" in depth("p.npy", status=2)


def test_a_list_has_a_confidence_for_each_point(scene, points):
    kept = np.arange(200) % 3 > 0
    found = rgif.depth(points, scene[1], confidence=kept[:, None].astype("f4"), method="nearest",
                       keep_holes=True)
    np.testing.assert_allclose(np.nan_to_num(found), map_of(points[kept]), atol=0.01)


def test_a_recording_of_lists_takes_its_range_from_their_depths(points):
    os.mkdir("lists")
    for frame in range(2):
        np.savetxt(f"lists/{frame}.csv", points / [1, 1, 1000], delimiter=",")
    conftest.rgif("depth", "lists/*.csv", "-g", "guide.png", "-o", "out")
    depth("lists/1.csv")
    assert np.mean(abs(np.load("out/1.npy") - np.load("o.npy")) < 0.01) > 0.99
