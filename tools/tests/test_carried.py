"""What a file says beside its numbers: alpha, bands, colour and its place on a map."""

import struct
import subprocess
import zlib
from pathlib import Path

import numpy as np
import pytest
import rgif as module
import tifffile
from conftest import rgif
from PIL import Image
from test_formats import COLOUR, RANDOM, as_picture, oiiotool, refusal, same

ALPHA = RANDOM.integers(25, 256, (21, 35, 1)).astype("u1")
GEO_TAGS = {
    33550: ("d", (0.5, 0.5, 0.0)), 33922: ("d", (0.0, 0.0, 0.0, 440720.125, 3751320.0, 0.0)),
    34735: ("H", (1, 1, 0, 3, 1024, 0, 1, 1, 1026, 34737, 8, 0, 3072, 0, 1, 32611)),
    34736: ("d", (6378137.0, 298.257223563)), 34737: ("s", "UTM 11N|"),
}


def stored_in(exr):
    """An EXR's own numbers, by way of OpenImageIO."""
    subprocess.run(["oiiotool", exr, "--compression", "none", "-o", "stored.tif"], check=True)
    return tifffile.imread("stored.tif")


def test_an_exrs_colours_are_premultiplied():
    straight = np.dstack([COLOUR, ALPHA]) / 255
    multiplied = np.dstack([straight[..., :3] * straight[..., 3:], straight[..., 3]])
    Image.fromarray(np.dstack([COLOUR, ALPHA])).save("in.png")
    tifffile.imwrite("in.tif", multiplied.astype("f4"), photometric="rgb",
                     extrasamples=["assocalpha"])
    oiiotool("in.tif -d float -o in.exr")
    same(stored_in("in.exr"), multiplied)
    same(module.read_image("in.exr"), straight)
    as_picture("in.exr", output="out.exr")
    same(stored_in("out.exr"), multiplied)
    as_picture("in.png", output="out.exr")
    same(stored_in("out.exr") / [255, 255, 255, 1], multiplied)


def test_an_exr_whose_alpha_was_never_filled_in_keeps_its_colours():
    np.save("in.npy", np.dstack([COLOUR, 0 * ALPHA]).astype("f4") / 255)
    as_picture("in.npy", output="out.exr")
    same(module.read_image("out.exr"), np.load("in.npy"))


def test_four_bands_of_floats_do_not_go_into_an_exr():
    np.save("in.npy", np.dstack([COLOUR, ALPHA]).astype("f4") * 100)
    said = rgif("filter", "in.npy", "-o", "out.exr", status=2).stderr
    assert "out.exr" in said and "fourth channel is alpha" in said


def test_a_pngs_code_points_are_carried():
    body = b"cICP" + bytes([9, 16, 0, 1])  # BT.2100 with the PQ curve.
    chunk = struct.pack(">I", 4) + body + struct.pack(">I", zlib.crc32(body))
    Image.fromarray(COLOUR).save("in.png")
    plain = Path("in.png").read_bytes()
    Path("in.png").write_bytes(plain[:33] + chunk + plain[33:])
    assert "animation" not in as_picture("in.png", output="out.png")
    assert chunk in Path("out.png").read_bytes().partition(b"IDAT")[0]
    assert "primaries are dropped" in as_picture("in.png", output="out.tif")


def test_a_jpegs_first_exif_segment_counts():
    exif = Image.Exif()
    exif[0x0112] = 6
    Image.fromarray(COLOUR).save("in.jpg", exif=exif)
    later = Image.Exif().tobytes()
    head, table, rest = Path("in.jpg").read_bytes().partition(b"\xff\xdb")
    Path("in.jpg").write_bytes(head + b"\xff\xe1" + struct.pack(">H", len(later) + 2) + later
                               + table + rest)
    assert as_picture("in.jpg").shape == (35, 21, 3)


@pytest.mark.parametrize("progressive", [False, True])
def test_a_jpeg_may_lack_its_end_marker_and_nothing_else(progressive):
    Image.fromarray(COLOUR).save("in.jpg", progressive=progressive)
    whole = Path("in.jpg").read_bytes()
    expected = module.read_image("in.jpg")
    for length in range(2, len(whole)):
        Path("cut.jpg").write_bytes(whole[:length])
        if length >= len(whole) - 2:
            assert np.array_equal(module.read_image("cut.jpg"), expected)
        else:
            with pytest.raises(ValueError, match="truncated"):
                module.read_image("cut.jpg")


def save_geotiff(name, image, tags):
    tifffile.imwrite(name, image, extratags=[(tag, kind, len(value), value)
                                             for tag, (kind, value) in tags.items()])


def geo_tags(name):
    with tifffile.TiffFile(name) as file:
        return {tag.code: tag.value for tag in file.pages[0].tags if 33000 < tag.code < 35000}


@pytest.mark.parametrize("tags", [GEO_TAGS, {34264: ("d", tuple(np.arange(16.0)))}])
def test_a_result_takes_the_guides_place_on_the_map(scene, tags):
    save_geotiff("guide.tif", scene[1], tags)
    save_geotiff("low.tif", scene[0], {**GEO_TAGS, 33550: ("d", (2.0, 2.0, 0.0))})
    expected = geo_tags("guide.tif")
    assert set(expected) == set(tags)
    rgif("depth", "low.tif", "-g", "guide.tif", "-o", "o.tif", "--uncertainty", "u.tif")
    rgif("enhance", "guide.tif", "-o", "e.tif")
    rgif("denoise", "guide.tif", "-g", "guide.png", "-o", "d.tif")
    for name in ("o.tif", "u.tif", "e.tif", "d.tif"):
        np.testing.assert_equal(geo_tags(name), expected)
    assert "georeferencing" in rgif("depth", "low.tif", "-g", "guide.tif", "-o", "o.png").stderr
    assert "georeferencing" in rgif("depth", "low.tif", "-g", "guide.png", "-o", "o.tif").stderr
    assert not geo_tags("o.tif")


def test_bands_may_come_first():
    bands = RANDOM.random((8, 21, 35)).astype("f4")
    np.save("first.npy", bands)
    same(module.read_image("first.npy"), np.moveaxis(bands, 0, -1))
    for shape in ((21, 35, 8), (20, 20, 200), (5, 7, 8)):
        np.save("last.npy", np.zeros(shape, "u1"))
        assert module.read_image("last.npy").shape == shape
    np.save("either.npy", np.zeros((30, 90, 60), "u1"))
    assert "first or last" in refusal("either.npy")


def test_a_pictures_fourth_band_is_filtered_and_stays_a_band(scene):
    clean = np.dstack([scene[1], scene[2] // 20])
    noisy = (clean + RANDOM.integers(-12, 13, clean.shape)).astype("u1")
    tifffile.imwrite("in.tif", noisy, photometric="rgb", extrasamples=["unspecified"])
    rgif("denoise", "in.tif", "-g", "guide.png", "-o", "out.tif")
    with tifffile.TiffFile("out.tif") as file:
        assert file.pages[0].extrasamples == (tifffile.EXTRASAMPLE.UNSPECIFIED,)
        assert np.all((file.asarray() - 1.0 * clean).std(axis=(0, 1)) < 4)  # From 7.2.
    assert "fourth band" in rgif("enhance", "in.tif", "-o", "out.png", status=2).stderr

    noisy[..., 3] = np.where(scene[2] < 2000, 0, 255)  # Alpha, as OpenCV leaves it undeclared.
    tifffile.imwrite("in.tif", noisy, photometric="rgb", extrasamples=["unspecified"])
    rgif("enhance", "in.tif", "-o", "out.png")
    same(np.array(Image.open("out.png"))[..., 3], noisy[..., 3])
