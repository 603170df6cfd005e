"""RGIF's presets give the numbers that release 1.0 wrote to release-1.0/."""

import conftest
import numpy as np
import pytest
import rgif

RELEASE = conftest.ROOT / "tools/tests/release-1.0"
DEPTH, PHOTO = RELEASE / "depth.png", RELEASE / "photo.png"
# Each recorded result's command, whether it has a guide, and its keywords.
RESULTS = {
    "upsample": ("upsample", True, {}),
    "fast": ("upsample", True, {"method": "rgif-fast"}),
    "filter": ("filter", True, {"preset": "flash"}),
    "denoise": ("denoise", True, {"method": "rgif"}),
    **{name: (name, False, {"method": "rgif"})
       for name in ("enhance", "tonemap", "detexture", "dejpeg")},
}


def assert_as_released(result, name):
    released = np.load(RELEASE / f"{name}.npy")
    assert (result.shape, result.dtype) == (released.shape, released.dtype)
    # Instruction sets round differently. This is a quarter of a level in 255.
    assert np.abs(result - released).max() < np.ptp(released) / 1000, name


@pytest.mark.parametrize("name", RESULTS)
def test_the_command_and_python_get_the_released_numbers(name):
    command, guided, keywords = RESULTS[name]
    source = DEPTH if command == "upsample" else PHOTO
    flags = [f"--{key}={value}" for key, value in keywords.items()]
    conftest.rgif(command, source, *["--guide", PHOTO] * guided, "-o", "o.npy", *flags)
    assert_as_released(np.load("o.npy"), name)
    images = map(rgif.read_image, [source, *[PHOTO] * guided])
    assert_as_released(getattr(rgif, command)(*images, **keywords), name)
