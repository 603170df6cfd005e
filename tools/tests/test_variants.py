"""The model's variants, its first estimate and its summary, from the command and Python."""

import json
import time
from pathlib import Path

import conftest
import cv2
import numpy as np
import pytest
import rgif

FRAME = ["upsample", "depth.png", "-g", "guide.png"]
FIXED = {"adapt": False, "tolerance": 1e-6}


def test_a_run_goes_on_from_a_first_estimate_as_if_unbroken(scene):
    depth, guide = scene[0], scene[1][..., ::-1]
    halfway = rgif.upsample(depth, guide, iterations=1, **FIXED)
    whole = rgif.upsample(depth, guide, iterations=2, **FIXED)
    resumed = rgif.upsample(depth, guide, iterations=1, initial=halfway, **FIXED)
    assert np.abs(resumed - whole).max() < np.abs(halfway - whole).max() / 100

    np.save("first.npy", halfway)
    sets = ["--set=adapt=false", "--set=tolerance=1e-6", "--set=iterations=1"]
    conftest.rgif(*FRAME, "-o", "o.npy", "--initial", "first.npy", *sets)
    assert np.array_equal(np.load("o.npy"), resumed)
    # Its holes start as they would without it.
    cv2.imwrite("holes.png", np.zeros_like(scene[2]))
    conftest.rgif(*FRAME, "-o", "o.npy", "--initial", "holes.png", *sets)
    assert np.array_equal(np.load("o.npy"), halfway)


@pytest.mark.parametrize("flags, words", [
    (["--initial", "depth.png", "-o", "o.npy"], "first estimate is 16 x 12"),
    (["--initial", "truth.png", "-o", "o.npy", "--method", "jbu"], "takes no first estimate"),
    (["--initial", "truth.png", "-o", "truth.png"], "is an input too"),
])
def test_a_first_estimate_that_cannot_be_used_is_refused(scene, flags, words):
    assert words in conftest.rgif(*FRAME, *flags, status=2).stderr


@pytest.mark.parametrize("norm", ["exponential", "cauchy", "huber"])
def test_python_gives_a_falling_energy_from_the_first_estimate(scene, norm):
    noisy = scene[1] + np.random.default_rng(1).normal(0, 5, scene[1].shape)
    result = rgif.run("filter", noisy, energy=True, iterations=3, norm_d=norm, norm_s=norm)
    assert result.summary["parameters"]["norm_s"] == norm
    assert len(result.energy) == 4 and result.energy == sorted(result.energy, reverse=True)
    last = [step["energy"] for step in result.summary["iterations"] if step["iteration"] == 3]
    assert len(last) == 3 and result.energy[-1] == pytest.approx(sum(last))
    assert rgif.run("filter", noisy, iterations=1).energy == []


def test_a_callback_sees_each_estimate_can_stop_the_run_and_is_not_timed(scene):
    estimates = []

    def watch(step, estimate):
        estimates.append(estimate)
        time.sleep(0.05)
        return step["iteration"] < 2

    started = time.perf_counter()
    result = rgif.run("upsample", *scene[:2], callback=watch, iterations=9)
    assert result.summary["seconds"] <= time.perf_counter() - started - 0.1
    assert len(estimates) == 2 and np.array_equal(estimates[-1], result.image)
    assert result.summary["stop_reason"] == "cancelled"
    with pytest.raises(ZeroDivisionError):
        rgif.upsample(*scene[:2], callback=lambda step, estimate: 1 / 0)


@pytest.mark.parametrize("method", ["rgif", "rgif-plus", "rgdr", "wls", "jbu"])
def test_a_summary_states_every_parameter_and_they_repeat_the_run(scene, method):
    conftest.rgif(*FRAME, "-o", "o.npy", "--method", method, "--summary", "s.json")
    summary = json.loads(Path("s.json").read_text())
    listed = rgif.methods()[method]["parameters"]
    stated = summary["parameters"].keys() | summary.get("findings", {}).keys()
    assert not {name for name in listed if "." not in name and "fitted" not in listed[name]
                and name != "preset"} - stated
    again = {name: value for name, value in summary["parameters"].items() if name in listed}
    assert np.array_equal(np.load("o.npy"),
                          rgif.upsample(scene[0], scene[1][..., ::-1], method=method, **again))
    if method == "rgif-plus":
        phases = summary["phase_seconds"]
        assert 0 < sum(phases.values()) - phases["total"] <= phases["total"] <= summary["seconds"]
        assert phases.keys() == {"reading", "samples", "edges", "planes", "total"}
