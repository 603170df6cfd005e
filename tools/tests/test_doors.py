"""C++, the command and Python give the same bytes."""

import conftest
import cv2
import numpy as np
import pytest
import rgif

RIG = {
    "camera": (60, 60, 31.5, 23.5),
    "depth_camera": (15, 15, 7.5, 5.5),
    "extrinsics": (0.1, 0, 0, 0, 0.02, 0),
}


@pytest.mark.parametrize("name", [
    "depth", "registered", "upsample", "filter", "denoise", "enhance", "tonemap", "detexture",
    "dejpeg", "refine",
])
def test_three_doors_give_the_same_bytes(scene, name):
    depth, bgr, _ = scene
    command, keywords = ("depth", RIG) if name == "registered" else (name, {})
    if command in ("depth", "upsample"):
        depth[3, 2:5] = 0
        image = depth
        cv2.imwrite("in.png", depth)
    else:
        noisy = (bgr + np.random.default_rng(2).integers(0, 12, bgr.shape)).astype(np.uint8)
        image = noisy[..., ::-1]
        cv2.imwrite("in.png", noisy)
    guided = command in ("depth", "upsample", "filter", "denoise", "refine")
    flags = [
        f"--{key.replace('_', '-')}={','.join(map(str, value))}" for key, value in keywords.items()
    ]
    conftest.run("library-door", name, "in.png", "guide.png", "library.npy")
    conftest.rgif(command, "in.png", *["-g", "guide.png"] * guided, "-o", "command.npy", *flags)
    result = getattr(rgif, command)(image, *[bgr[..., ::-1]] * guided, **keywords)
    assert result.std() > 0
    assert result.tobytes() == np.load("library.npy").tobytes() == np.load("command.npy").tobytes()


def test_the_manual_names_every_public_header():
    manual = (conftest.ROOT / "docs/library.md").read_text()
    headers = [path.name for path in (conftest.ROOT / "lib/include/rgif").iterdir()]
    assert headers and [name for name in headers if f"`{name}`" not in manual] == []
