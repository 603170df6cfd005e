"""The protocol for clean depth, against Pillow itself."""

from pathlib import Path

import numpy as np
import pytest
from conftest import bench, scores
from PIL import Image

CONFIG = """
datasets: [{folder: set, border: %d, holes: [], degrade: {kernel: pillow-bicubic, round: false}}]
factors: [%d]
methods: [bicubic]
"""


@pytest.mark.parametrize("factor", [4, 8])
def test_the_bicubic_row_is_pillows(factor):
    blocks = np.random.default_rng(factor).integers(0, 256, (10, 14), np.uint8)
    blocks[3:5, 4:7] = 0
    truth = blocks.repeat(5, 0).repeat(5, 1)
    Path("set").mkdir()
    Image.fromarray(truth).save("set/a_depth.png")
    Image.fromarray(truth).convert("RGB").save("set/a_color.png")
    border = factor * 3 // 2  # Within it, our enlargement mirrors and Pillow's renormalises.
    Path("c.yaml").write_text(CONFIG % (border, factor))
    bench("run", "c.yaml", "--out", "out")

    height, width = (side // factor for side in truth.shape)
    cut = truth[:height * factor, :width * factor].astype(np.float32)
    small = Image.fromarray(cut).resize((width, height), Image.BICUBIC)
    error = np.array(small.resize(cut.shape[::-1], Image.BICUBIC)) - cut
    expected = np.sqrt(np.mean(error[border:-border, border:-border] ** 2))
    assert [float(row["rmse"]) for row in scores("out")] == [pytest.approx(expected, rel=1e-5)]
