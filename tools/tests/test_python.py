"""The Python module."""

import json
import threading
import time

import conftest
import numpy as np
import pytest
import rgif


@pytest.mark.parametrize("method", ["rgif", "rgif-plus", "ar"])
def test_upsample_equals_the_command_line(scene, method):
    depth, guide, truth = scene
    conftest.rgif("upsample", "depth.png", "-g", "guide.png", "-o", "o.npy", "--method", method)
    result = rgif.upsample(depth, guide[..., ::-1], method=method)
    assert (result == np.load("o.npy")).all()
    printed = conftest.rgif("score", "o.npy", "truth.png", "--json").stdout
    assert rgif.score(result, truth) == json.loads(printed)


@pytest.mark.parametrize("task", ["filter", "enhance", "tonemap", "detexture", "dejpeg", "denoise"])
def test_pictures_are_rgb_and_equal_the_command_line(scene, task):
    rgb = scene[1][..., ::-1]
    guided = task == "denoise"
    conftest.rgif(task, "guide.png", "-o", "o.npy", "--set", "r_s=2", *["-g", "guide.png"] * guided)
    result = getattr(rgif, task)(rgb, *[rgb] * guided, r_s=2)
    assert (result == np.load("o.npy")).all()
    assert result[0, 0, 0] > result[0, 0, 2]


def test_any_strides_and_byte_order(scene):
    depth, guide, _ = scene
    expected = rgif.upsample(depth, guide, adapt=False, lambda_d=np.inf)
    strided = np.repeat(depth[::-1], 2, axis=1)[::-1, ::2]
    for same in (np.asfortranarray(depth), strided, depth.astype(">u2")):
        assert (rgif.upsample(same, guide, adapt=False, lambda_d=np.inf) == expected).all()


def test_input_keywords(scene):
    depth, guide, _ = scene
    depth[0, 0] = 7
    assert rgif.upsample(depth, guide, invalid=7, keep_holes=True)[0, 0] == 7
    assert rgif.upsample(depth, guide, confidence=depth != 7, range=(0, 4000))[0, 0] > 2900


def test_errors_are_exceptions(scene):
    depth, guide, _ = scene
    with pytest.raises(ValueError, match="did you mean 'alpha'"):
        rgif.upsample(depth, guide, alhpa=0.5)
    with pytest.raises(rgif.InputError, match="shape"):
        rgif.filter(np.zeros(5))
    with pytest.raises(rgif.InputError, match="real numbers"):
        rgif.filter(depth * 1j)
    with pytest.raises(MemoryError, match="need"):
        rgif.upsample(depth, guide, memory_limit=1000)


def test_other_threads_run_meanwhile():
    image = np.random.default_rng(0).random((400, 400))
    worker = threading.Thread(target=rgif.filter, args=[image], kwargs={"iterations": 40})
    worker.start()
    turns = 0
    while worker.is_alive():
        time.sleep(0.001)
        turns += 1
    assert turns > 20
