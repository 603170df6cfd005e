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


def test_axes_of_length_one_and_channels_first_read_as_in_a_file(scene):
    depth, guide, _ = scene
    expected = rgif.upsample(depth, guide, method="jbu")
    batch, planes = depth[None, None], guide.transpose(2, 0, 1)[None]
    assert (rgif.upsample(batch, planes, method="jbu") == expected).all()
    np.save("batch.npy", batch)
    np.save("planes.npy", planes)
    conftest.rgif("upsample", "batch.npy", "-g", "planes.npy", "-o", "o.npy", "--method", "jbu")
    assert (np.load("o.npy") == expected).all()


@pytest.mark.parametrize("dtype", ["u2", "f4"])
def test_masked_pixels_are_holes_whatever_they_hold(scene, dtype):
    depth, guide, truth = scene
    mask = np.zeros(depth.shape, bool)
    mask[:2, :3] = True
    expected = rgif.upsample(np.where(mask, 0, depth).astype(dtype), guide, method="jbu")
    masked = np.ma.MaskedArray(np.where(mask, 2000, depth).astype(dtype), mask)
    assert (rgif.upsample(masked, guide, method="jbu", invalid=()) == expected).all()
    assert (masked.data[mask] == 2000).all()
    wrong = truth.astype(dtype)
    wrong[:4] = 9
    assert rgif.score(truth, np.ma.masked_equal(wrong, 9))["mae"] == 0


def test_the_import_check_notices_arrays_that_do_not_come_back(monkeypatch):
    def constant(packed):
        return packed[0], packed[1], bytearray(len(packed[2]))

    monkeypatch.setattr(rgif._core, "round_trip", constant)
    with pytest.raises(ImportError, match="NumPy"):
        rgif._arrays.check_round_trip()


def test_the_module_uses_nothing_of_numpys_c_interface():
    # pybind11's array support, which misreads NumPy 2, starts by asking for this capsule.
    with open(rgif._core.__file__, "rb") as module:
        assert b"_ARRAY_API" not in module.read()


def test_advice_names_keywords_and_notes_are_logged(scene, caplog):
    depth, guide, _ = scene
    with pytest.raises(rgif.InputError, match="stretch=True"):
        rgif.depth(depth[::2], guide)
    with caplog.at_level("INFO", "rgif"):
        assert rgif.depth(depth[::2], guide, stretch=True).shape == (48, 64)
    assert "hole" in caplog.text
    with pytest.raises(rgif.InputError, match="limit"):
        rgif.filter(np.broadcast_to(0.0, (10**6, 10**6)))


def test_no_method_escapes_the_memory_limit(scene):
    depth, guide, _ = scene
    for method, facts in rgif.methods().items():
        task = facts["tasks"][0]
        images = {"upsample": [depth, guide], "denoise": [guide, guide]}.get(task, [guide])
        with pytest.raises(rgif.TooLargeError, match="memory limit"):
            getattr(rgif, task)(*images, method=method, memory_limit=1000)


def test_a_result_in_other_units_is_warned_of(scene):
    with pytest.warns(rgif.RgifWarning, match="unit"):
        rgif.score(scene[2] / 1000, scene[2])


def test_streams_equal_single_calls_on_two_threads(scene):
    depth, guide, _ = scene
    frames = [depth + 10 * i for i in range(6)]
    results = {}

    def run(method):
        stream = rgif.Stream(method=method, range=(1000, 3200))
        results[method] = [stream(frame, guide) for frame in frames]

    methods = ["rgif-plus", "rgif-plus-fast"]
    workers = [threading.Thread(target=run, args=[method]) for method in methods]
    for worker in workers:
        worker.start()
    for worker in workers:
        worker.join()
    for method in methods:
        for frame, result in zip(frames, results[method], strict=True):
            assert (result == rgif.depth(frame, guide, method=method, range=(1000, 3200))).all()


def test_other_threads_run_meanwhile():
    image = np.random.default_rng(0).random((400, 400))
    worker = threading.Thread(target=rgif.filter, args=[image], kwargs={"iterations": 40})
    worker.start()
    turns = 0
    while worker.is_alive():
        time.sleep(0.001)
        turns += 1
    assert turns > 20
