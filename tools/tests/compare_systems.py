"""compare_systems.py RGIF OTHER...: the command OTHER must make the depth maps that RGIF makes."""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

# In millimetres, on a scene 1.2 to 3.3 m away with 20 mm of noise. Vectors of another width sum in
# another order, and a pixel on an edge may then lean further to one side.
MEAN_TOLERANCE = 0.01
TOLERANCE_OF_999_IN_1000 = 0.1


def write_scene(folder):
    random = np.random.default_rng(1)
    y, x = np.mgrid[:240, :320]
    ball = np.hypot(x - 130, y - 110) < 60
    truth = np.where(ball, 1200 + 0.02 * (x - 130) ** 2, 3000 + x - y)
    guide = np.where(ball[..., None], [200, 90, 30], [40, 60, 170])
    depth = truth.reshape(60, 4, 80, 4).mean((1, 3)) + random.normal(0, 20, (60, 80))
    depth[5:12, 60:70] = 0
    np.save(folder / "depth.npy", depth.astype(np.float32))
    np.save(folder / "guide.npy", (guide + random.integers(-8, 9, guide.shape)).astype(np.uint8))


def dense_depth(command, method, folder):
    result = folder / "dense.npy"
    result.unlink(missing_ok=True)
    subprocess.run([*command, "depth", folder / "depth.npy", "--guide", folder / "guide.npy",
                    "--method", method, "-o", result], check=True)
    return np.load(result)


def main(own, *other):
    agree = True
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_scene(folder)
        for method in ("rgif-plus", "rgif-plus-fast", "rgif"):
            apart = abs(dense_depth([own], method, folder) - dense_depth(other, method, folder))
            most = np.quantile(apart, 0.999)
            print(f"{method}: apart by {apart.mean():.2g} mm in the mean, {most:.2g} at 999 in "
                  f"1000 pixels, {apart.max():.2g} at most")
            agree &= apart.mean() <= MEAN_TOLERANCE and most <= TOLERANCE_OF_999_IN_1000
    return 0 if agree else "The two systems disagree."


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
