"""Our own methods give the results in golden/.

Run this file as a script to write them again, after a change that is meant to move them.
"""

import os
from pathlib import Path

import numpy as np
import pytest
import rgif

GOLDEN = Path(__file__).resolve().parent / "golden"
# Instruction sets round differently. Set this on one with AVX2 alone to ask for the same bytes.
EXACT = "RGIF_GOLDEN_EXACT" in os.environ


def frame(number):
    return [rgif.read_image(GOLDEN / f"{kind}-{number}.png") for kind in ("depth", "guide")]


def over_time():
    stream = rgif.Stream("depth", temporal=True, range=(1000, 3500))
    return [stream(*frame(number)) for number in range(4)][-1]


RESULTS = {
    "plus": lambda: rgif.depth(*frame(0)),
    "plus-fast": lambda: rgif.depth(*frame(0), method="rgif-plus-fast"),
    "plus-sharp": lambda: rgif.depth(*frame(0), edges="sharp", sampling="point", outliers=1),
    "temporal": over_time,
    "registered": lambda: rgif.depth(
        *frame(0), camera=(60, 60, 31.5, 23.5), depth_camera=(30, 30, 15.5, 11.5),
        extrinsics=(0.04, 0.01, 0, 0, 0.02, 0)),
}


@pytest.mark.parametrize("name", RESULTS)
def test_the_result_is_the_golden_one(name):
    golden, result = np.load(GOLDEN / f"{name}.npy"), RESULTS[name]()
    assert (result.shape, result.dtype) == (golden.shape, golden.dtype)
    assert np.abs(result - golden).mean() <= (0 if EXACT else 0.05)


if __name__ == "__main__":
    for name, make in RESULTS.items():
        np.save(GOLDEN / f"{name}.npy", make())
