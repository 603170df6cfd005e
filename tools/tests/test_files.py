"""The rgif command on files as people have them."""

import json
import os
import resource
import signal
import subprocess
import time
from pathlib import Path

import cv2
import numpy as np
import pytest
import tifffile
from conftest import BIN, read, rgif
from PIL import Image
from skimage.metrics import peak_signal_noise_ratio, structural_similarity


def upsample(depth="depth.png", guide="guide.png", *flags):
    rgif("upsample", depth, "--guide", guide, "-o", "out.npy", *flags)
    return np.load("out.npy")


def test_every_depth_format_gives_one_result(scene):
    depth, _, truth = scene
    expected = upsample()
    assert np.median(np.abs(expected - truth)) < 10
    for name in ("d.pgm", "d.tiff"):
        cv2.imwrite(name, depth)
    cv2.imwrite("d.exr", depth.astype("f4"))
    cv2.imwrite("grey.png", np.dstack([depth] * 3))
    Path("grey.png").rename("tiefe é 深度.PNG")
    for name, order, scale in (("little.pfm", "<", b"-0.003922"), ("big.pfm", ">", b"1.0")):
        pixels = depth[::-1].astype(order + "f4").tobytes()
        Path(name).write_bytes(b"Pf\n16 12\n" + scale + b"\n" + pixels)
    np.save("a.npy", np.asfortranarray(depth.astype(">f8")))
    np.save("b.npy", depth.astype("i8")[..., None])
    for name in "d.pgm d.tiff d.exr little.pfm big.pfm a.npy b.npy".split() + ["tiefe é 深度.PNG"]:
        np.testing.assert_allclose(upsample(name), expected, atol=0.01, err_msg=name)


def test_outputs_keep_units_and_warn_of_losses(scene):
    expected = upsample()
    for name, tolerance in (("o.png", 0.5), ("o.pgm", 0.5), ("o.TIFF", 0), ("o.exr", 0)):
        assert rgif("upsample", "depth.png", "-g", "guide.png", "-o", name, "-q").stderr == ""
        assert np.abs(read(name) - expected).max() <= tolerance
    assert "destroy" in rgif("upsample", "depth.png", "-g", "guide.png", "-o", "o.jpg",
                             status=2).stderr


def test_every_kind_of_guide(scene):
    _, guide, truth = scene
    cv2.imwrite("grey.png", guide[..., 0])
    cv2.imwrite("deep.png", guide.astype("u2") * 257)
    cv2.imwrite("float.exr", guide.astype("f4") / 255)
    cv2.imwrite("alpha.png", np.dstack([guide, guide[::-1, :, 0]]))
    Image.open("guide.png").quantize(4).save("palette.png")
    exif = Image.Exif()
    exif[0x0112] = 6
    sideways = Image.open("guide.png").transpose(Image.Transpose.ROTATE_90)
    sideways.save("turned.jpg", exif=exif, quality=98)
    sideways.convert("RGBA").save("turned.png", exif=exif)
    expected = upsample()
    for name in ("deep.png", "alpha.png", "palette.png", "turned.png"):
        np.testing.assert_allclose(upsample("depth.png", name), expected, atol=0.05, err_msg=name)
    for name in ("grey.png", "float.exr", "turned.jpg"):
        error = np.abs(upsample("depth.png", name) - truth).mean()
        assert error == pytest.approx(np.abs(expected - truth).mean(), rel=0.2), name


def test_holes_confidence_and_invalid(scene):
    depth, _, _ = scene
    depth[:, 11:] = 65535
    cv2.imwrite("marked.png", depth)
    filled = upsample("marked.png", "guide.png", "--invalid", "65535")
    assert np.abs(filled[:, 48:] - 3000).max() < 60
    kept = upsample("marked.png", "guide.png", "--invalid", "65535", "--keep-holes")
    assert (kept[:, 44:] == 65535).all() and (kept[:, :44] == filled[:, :44]).all()
    cv2.imwrite("trust.png", np.where(depth == 65535, 0, 255).astype("u1"))
    assert (upsample("marked.png", "guide.png", "--confidence", "trust.png") == filled).all()


@pytest.mark.parametrize("kind, mark", [("u2", 65535), ("i2", -16), ("f4", -1)])
def test_customary_marks_are_holes_unless_overruled(scene, kind, mark):
    depth = scene[0].astype(kind)
    depth[:, 12:] = mark
    np.save("marked.npy", depth)
    said = rgif("upsample", "marked.npy", "-g", "guide.png", "-o", "out.npy").stderr
    assert f"25.0% of the depth map was taken for holes: they are {mark}" in said
    assert "--invalid none" in said and np.abs(np.load("out.npy")[:, 52:] - 3000).max() < 30
    as_distances = upsample("marked.npy", "guide.png", "--invalid", "none")
    assert np.median(as_distances[:, 56:]) == pytest.approx(mark, abs=100)


@pytest.mark.parametrize("bits", [10, 12])
def test_a_guide_of_few_bits_in_sixteen_guides_as_well(scene, bits):
    grey = scene[1][..., 0]
    cv2.imwrite("eight.png", grey)
    cv2.imwrite("few.png", (grey / 255 * (2**bits - 1)).round().astype("u2"))
    expected = upsample("depth.png", "eight.png", "--method", "guided")
    assert np.abs(upsample("depth.png", "few.png", "--method", "guided") - expected).max() < 5


def test_the_advice_for_a_squeezed_map_works(scene):
    np.save("squeezed.npy", scene[2][2::4, 1::2])
    said = rgif("upsample", "squeezed.npy", "-g", "guide.png", "-o", "o.npy", status=2).stderr
    assert "--stretch" in said
    near = upsample("squeezed.npy", "guide.png", "--stretch") < 2100
    assert (near == (scene[2] < 2100)).mean() > 0.99


def test_a_photograph_in_a_tiff_opens_as_a_picture(scene):
    for picture in (scene[1], scene[1].astype("u2") * 257):
        tifffile.imwrite("photo.tif", picture)
        assert rgif("enhance", "photo.tif", "-o", "o.tif", "-q").stderr == ""
        assert tifffile.imread("o.tif").dtype == picture.dtype
        assert np.median(tifffile.imread("o.tif") / picture) == pytest.approx(1, abs=0.02)
    assert "white at 65535" in rgif("enhance", "photo.tif", "-o", "o.tif", "--float").stderr
    assert tifffile.imread("o.tif").dtype == "f4"
    rgif("filter", "photo.tif", "-o", "o.tif")
    assert tifffile.imread("o.tif").dtype == "f4"
    np.save("doubles.npy", scene[1] / 255)
    assert rgif("enhance", "doubles.npy", "-o", "o.tiff", "-q").stderr == ""
    assert np.median(np.abs(tifffile.imread("o.tiff") - scene[1] / 255)) < 0.01


def test_the_command_starts_without_opencvs_codecs():
    libraries = subprocess.run(["ldd", BIN / "rgif"], capture_output=True, text=True).stdout
    if "ximgproc" in libraries:
        pytest.skip("this OpenCV has no static ximgproc")
    assert "libtiff" in libraries and "imgcodecs" not in libraries


@pytest.mark.parametrize("command", ["enhance", "detexture", "dejpeg", "filter"])
def test_pictures_keep_alpha_and_sixteen_bits(scene, command):
    picture = np.dstack([scene[1].astype("u2") * 257 + 3, scene[2]])
    cv2.imwrite("in.png", picture)
    rgif(command, "in.png", "-o", "out.png")
    result = read("out.png")
    assert result.dtype == np.uint16 and (result[..., 3] == scene[2]).all()
    assert np.median(np.abs(result.astype(int) - picture)) < 128
    assert (result[..., :3] % 257 != 0).mean() > 0.9


def test_score_agrees_with_scikit_image(scene):
    guide = scene[1]
    noisy = np.clip(guide + np.random.default_rng(0).normal(0, 9, guide.shape), 0, 255).astype("u1")
    cv2.imwrite("noisy.png", noisy)
    ours = json.loads(rgif("score", "noisy.png", "guide.png", "--json").stdout)
    assert ours["psnr"] == pytest.approx(peak_signal_noise_ratio(guide, noisy))
    ssim = structural_similarity(
        guide, noisy, channel_axis=2, gaussian_weights=True, use_sample_covariance=False
    )
    assert ours["ssim"] == pytest.approx(ssim, abs=1e-6)


def test_summary_counts_the_iterations(scene):
    upsample("depth.png", "guide.png", "--set", "iterations=4", "--solver", "cholmod",
             "--summary", "s.json")
    summary = json.loads(Path("s.json").read_text())
    assert summary["solver"] == "cholmod" and len(summary["iterations"]) == 4


@pytest.mark.parametrize("arguments, words", [
    ("guide.png -g depth.png -o o.png", "64 x 48 but the guide is only 16 x 12"),
    ("guide.png -g guide.png -o o.png", "colour-mapped"),
    ("gone.png -g guide.png -o o.png", "gone.png"),
    ("depth.png -g guide.png -o nowhere/o.png", "no folder nowhere"),
    ("depth.png -g guide.png -o o.gif", "end its name in"),
    ("depth.png -g guide.png -o ./depth.png", "--overwrite-input"),
    ("depth.png -g guide.png -o o.png --set alhpa=1", "did you mean 'alpha'"),
    ("depth.png -g guide.png -o o.png --set r_s=100000", "from 0 to 64"),
    ("depth.png -g guide.png -o o.png --range 9:1", "LO:HI"),
    ("depth.png -o o.png", "--guide"),
])
def test_wrong_usage_names_the_cause_and_writes_nothing(scene, arguments, words):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert words in rgif("upsample", *arguments.split(), status=2).stderr
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_a_failed_write_keeps_the_old_file(scene):
    Path("out.pfm").write_text("earlier result")
    done = rgif(
        "upsample", "depth.png", "-g", "guide.png", "-o", "out.pfm", status=1,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
    )
    assert "cannot write out.pfm" in done.stderr
    assert Path("out.pfm").read_text() == "earlier result" and len(os.listdir()) == 4


def test_limits_refuse_before_allocating():
    def capped():
        resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
        resource.setrlimit(resource.RLIMIT_CPU, (10, 10))

    Path("huge.pgm").write_bytes(b"P5\n30000 30000\n65535\n")
    options = {"preexec_fn": capped, "env": {**os.environ, "OPENBLAS_NUM_THREADS": "1"}}
    assert "limit" in rgif("filter", "huge.pgm", "-o", "o.png", status=2, **options).stderr
    cv2.imwrite("large.png", np.zeros((1000, 1400), "u1"))
    done = rgif("filter", "large.png", "-o", "o.png", "--solver", "cholmod", status=1, **options)
    assert "needs about" in done.stderr and "GB" in done.stderr


def test_ctrl_c_leaves_no_file(scene):
    os.mkfifo("slow.png")
    process = subprocess.Popen(
        [BIN / "rgif", "filter", "slow.png", "-o", "o.png"], stderr=subprocess.PIPE, text=True
    )
    with open("slow.png", "wb"):  # Returns once the command is reading.
        time.sleep(0.05)
        process.send_signal(signal.SIGINT)
        assert "interrupted" in process.communicate()[1]
    assert process.returncode == -signal.SIGINT and not Path("o.png").exists()
