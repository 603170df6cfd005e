"""The picture commands with no flags: each gains, and none harms what was good."""

import json
import os
from pathlib import Path

import conftest
import numpy as np
import pytest
import skimage.data
from PIL import Image, JpegImagePlugin

os.environ["OPENCV_IO_ENABLE_OPENEXR"] = "1"
import cv2  # noqa: E402

CASES = Path(__file__).parent / "pictures"
DATE, COPYRIGHT, GPS = 306, 33432, 34853


def result(command, source, *flags):
    conftest.rgif(command, source, "-o", "out.npy", *flags)
    values = np.load("out.npy").astype(float)
    return values[..., [2, 1, 0, 3][:values.shape[2]]] if values.shape[2:] >= (3,) else values


def case(name):
    return conftest.read(CASES / name).astype(float)


def psnr(image, truth):
    return 10 * np.log10(255 ** 2 / np.mean((np.clip(image, 0, 255) - truth) ** 2))


def save(name, image):
    assert cv2.imwrite(name, np.clip(np.rint(image), 0, 255).astype(np.uint8))
    return conftest.read(name).astype(float)


@pytest.fixture
def photo():
    """Reduced, so that it has no noise or JPEG grid of its own."""
    return cv2.resize(skimage.data.coffee()[..., ::-1], (240, 160), interpolation=cv2.INTER_AREA)


def noisy_pair(photo, sigma):
    truth = photo * [0.6, 0.7, 0.8]
    save("guide.png", photo)
    noise = np.random.default_rng(1).normal(size=truth.shape) * sigma
    return truth, save("noisy.png", truth + noise)


@pytest.mark.parametrize("sigma, gain", [(2, 3), (10, 7), (25, 10), (50, 12)])
def test_denoise_reads_its_strength_from_the_noise(photo, sigma, gain):
    truth, noisy = noisy_pair(photo, sigma)
    clean = result("denoise", "noisy.png", "-g", "guide.png")
    assert psnr(clean, truth) > psnr(noisy, truth) + gain


def test_denoise_leaves_a_clean_picture(photo):
    truth, _ = noisy_pair(photo, 0)
    assert psnr(result("denoise", "noisy.png", "-g", "guide.png"), truth) > 48


def test_denoise_follows_noise_that_grows_with_brightness():
    truth = np.dstack([np.tile(np.linspace(15, 215, 256), (128, 1))] * 3)
    sigma = 0.8 * np.sqrt(truth)
    save("guide.png", np.full_like(truth, 128))
    save("noisy.png", truth + np.random.default_rng(1).normal(size=truth.shape) * sigma)
    left = (result("denoise", "noisy.png", "-g", "guide.png") - truth) / sigma
    assert left[:, :64].std() < 0.2 and left[:, -64:].std() < 0.2


def test_denoise_copies_no_shadow_or_highlight(photo):
    truth, _ = noisy_pair(photo, 10)
    plain = result("denoise", "noisy.png", "-g", "guide.png")
    flash = photo.astype(float)
    flash[40:90, 60:130] *= 0.2
    flash[110:125, 150:170] = 255
    save("guide.png", flash)
    errors = cv2.blur(result("denoise", "noisy.png", "-g", "guide.png") - truth, (5, 5))
    assert np.abs(errors).max() < np.abs(cv2.blur(plain - truth, (5, 5))).max() + 4


def test_a_guide_that_is_two_pixels_off_does_no_harm(photo):
    truth, _ = noisy_pair(photo, 25)
    seen = np.s_[:-1, :-2]  # The moved guide does not show the rest.
    aligned = psnr(result("denoise", "noisy.png", "-g", "guide.png")[seen], truth[seen])
    save("guide.png", cv2.copyMakeBorder(photo[seen], 1, 0, 2, 0, cv2.BORDER_REPLICATE))
    moved = psnr(result("denoise", "noisy.png", "-g", "guide.png")[seen], truth[seen])
    assert moved > aligned - 0.5


def test_denoise_removes_hot_pixels():
    clean = result("denoise", CASES / "hot.png", "-g", CASES / "photo.png")
    assert (np.abs(clean - 0.6 * case("photo.png")).max(axis=2) > 40).sum() <= 3


@pytest.mark.parametrize("quality, gain", [(10, 0.8), (30, 0.7), (75, 0.3), (90, 0.2)])
@pytest.mark.parametrize("grey", [True, False])
def test_dejpeg_gains_at_every_quality(photo, quality, gain, grey):
    truth = cv2.cvtColor(photo, cv2.COLOR_BGR2GRAY) if grey else photo
    cv2.imwrite("in.jpg", truth, [cv2.IMWRITE_JPEG_QUALITY, quality])
    decoded = save("decoded.png", conftest.read("in.jpg"))
    for source in ("in.jpg", "decoded.png"):
        assert psnr(result("dejpeg", source), truth) > psnr(decoded, truth) + gain


def test_dejpeg_stays_within_the_files_quantisation(photo):
    Image.fromarray(photo[..., 1] // 2 + 64).save("in.jpg", quality=20)
    steps = np.reshape(Image.open("in.jpg").quantization[0], (8, 8))
    moved = result("dejpeg", "in.jpg") - conftest.read("in.jpg")
    blocks = moved.reshape(20, 8, 30, 8).swapaxes(1, 2).reshape(-1, 8, 8)
    assert 0.1 < max((np.abs(cv2.dct(block)) / steps).max() for block in blocks) <= 0.5


def test_dejpeg_has_no_seam_in_a_large_picture(photo):
    cv2.imwrite("in.jpg", np.tile(photo[:48, :96], (1, 32, 1)), [cv2.IMWRITE_JPEG_QUALITY, 20])
    repeats = result("dejpeg", "in.jpg").reshape(48, 32, 96, 3)[:, 1:-1]
    assert np.ptp(repeats, axis=1).max() < 2


def test_dejpeg_overshoots_neither_black_nor_white():
    cv2.imwrite("in.jpg", 255 * np.eye(64, dtype=np.uint8), [cv2.IMWRITE_JPEG_QUALITY, 15])
    restored = result("dejpeg", "in.jpg")
    assert 0 <= restored.min() and restored.max() <= 255


def test_dejpeg_keeps_a_faint_grid():
    assert psnr(result("dejpeg", CASES / "paper.jpg"), case("paper-truth.png")) >= 38.2


def test_dejpeg_leaves_what_was_never_compressed(photo):
    save("in.png", photo)
    assert psnr(result("dejpeg", "in.png") + 1e-3, photo) > 55


@pytest.mark.parametrize("name", ["mask-rough.png", "mask-small.png"])
def test_refine_fits_a_mask(name):
    fitted = result("refine", CASES / name, "-g", CASES / "mask-guide.png")
    assert ((fitted > 127) != (case("mask-truth.png") > 127)).sum() <= 280


def test_refine_fits_a_flow_field_without_rescaling_it():
    truth = np.where(case("mask-truth.png")[..., None] > 127, [6, -3], [-2, 0])
    linear = cv2.resize(np.load(CASES / "flow-small.npy"), truth.shape[1::-1])
    fitted = result("refine", CASES / "flow-small.npy", "-g", CASES / "mask-guide.png")
    assert np.abs(fitted - truth).mean() <= np.abs(linear - truth).mean() / 4


def test_colour_under_transparency_changes_nothing_visible():
    black, white = (result("detexture", CASES / f"hidden-{c}.png") for c in ("black", "white"))
    assert np.abs(black - white)[black[..., 3] > 0].max() <= 1


def shown(command, source):
    conftest.rgif(command, source, "-o", "out.png")
    image = conftest.read("out.png")
    return image * (255 / np.iinfo(image.dtype).max)


def test_a_lamp_that_grows_does_not_make_the_rest_flicker():
    first, second = (shown("tonemap", CASES / f"lamp/{frame}.exr") for frame in (0, 1))
    unchanged = case("lamp/0.exr") == case("lamp/1.exr")
    assert abs(np.median(first[unchanged]) - np.median(second[unchanged])) <= 3


def test_a_blue_sky_does_not_clip():
    assert shown("tonemap", CASES / "sky.exr").max() < 254.5


@pytest.mark.parametrize("command", ["enhance", "detexture"])
def test_linear_light_is_treated_as_a_photograph_is(command):
    def displayed(light):
        return 255 * np.clip(light, 0, 1) ** (1 / 2.2)

    light, photograph = case("window.exr"), case("photo.png")
    changed = result(command, CASES / "window.exr")
    usual = psnr(result(command, CASES / "photo.png"), photograph)
    assert abs(psnr(displayed(changed), displayed(light)) - usual) <= 2
    assert np.median(changed) == pytest.approx(np.median(light), rel=0.1)


def test_enhance_does_not_triple_grain():
    def grain(image):
        return (image - cv2.GaussianBlur(image, (0, 0), 3)).std()

    assert grain(result("enhance", CASES / "grain.png")) <= 1.5 * grain(case("grain.png"))


@pytest.mark.parametrize("name", ["out.jpg", "out.png", "out.tiff"])
def test_a_photograph_keeps_its_date_copyright_and_resolution(name):
    conftest.rgif("enhance", CASES / "tagged.jpg", "-o", name)
    before, after = Image.open(CASES / "tagged.jpg"), Image.open(name)
    for tag in (DATE, COPYRIGHT):
        assert after.getexif()[tag] == before.getexif()[tag]
    assert tuple(map(round, after.info["dpi"])) == (300, 300)
    assert name != "out.jpg" or JpegImagePlugin.get_sampling(after) == 0


def test_a_position_is_kept_only_if_asked(photo):
    tags = Image.Exif()
    tags[GPS] = {1: "N", 2: (48.0, 8.0, 15.0)}
    Image.fromarray(photo).save("in.jpg", exif=tags)
    conftest.rgif("enhance", "in.jpg", "-o", "public.jpg")
    conftest.rgif("enhance", "in.jpg", "-o", "private.jpg", "--keep-private")
    assert not Image.open("public.jpg").getexif().get_ifd(GPS)
    assert Image.open("private.jpg").getexif().get_ifd(GPS)[1] == "N"


@pytest.mark.parametrize("flags, method", [
    ([], "plus-pictures"), (["--set", "sigma=5"], "plus-pictures"), (["--method", "rgif"], "rgif"),
    (["--preset", "flash"], "rgif"), (["--set", "alpha=0.5"], "rgif"),
    (["--solver", "pcg"], "rgif"), (["--initial", "noisy.png"], "rgif"),
])
def test_any_of_its_options_selects_the_papers_method(photo, flags, method):
    noisy_pair(photo[:32, :32], 5)
    result("denoise", "noisy.png", "-g", "guide.png", "--summary", "run.json", *flags)
    assert json.loads(Path("run.json").read_text())["method"] == method


@pytest.mark.parametrize("shape", [(1, 1), (2, 37, 3), (41, 3), (9, 17, 4)])
@pytest.mark.parametrize("command", ["denoise", "dejpeg", "enhance", "detexture", "refine"])
def test_a_plain_picture_of_any_shape_stays_plain(command, shape):
    save("in.png", np.full(shape, 90))
    save("guide.png", np.random.default_rng(1).uniform(0, 255, shape[:2]))
    guide = ["-g", "guide.png"] * (command in ("denoise", "refine"))
    assert np.abs(result(command, "in.png", *guide) - 90).max() < 0.5


@pytest.mark.parametrize("command", ["denoise", "dejpeg", "tonemap", "refine"])
def test_threads_do_not_change_a_result(photo, command):
    cv2.imwrite("in.jpg", noisy_pair(photo, 5)[1], [cv2.IMWRITE_JPEG_QUALITY, 40])
    guide = ["-g", "guide.png"] * (command in ("denoise", "refine"))
    one, three = (result(command, "in.jpg", *guide, "--threads", count) for count in (1, 3))
    assert one.tobytes() == three.tobytes()
