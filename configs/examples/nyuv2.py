"""NYUv2's test frames in the forms in which they are distributed, as photographs and metres."""

from pathlib import Path
from typing import Any, Iterator

import numpy as np

Scenes = Iterator[tuple[str, dict[str, Any]]]


def stacks(path: str) -> Scenes:
    """The folder of .npy files that guided upsampling uses, each depth map scaled to 0..1."""
    guides, truths, ends = (np.load(Path(path, f"test_{name}.npy"), mmap_mode="r")
                            for name in ("images_v2", "depth", "minmax"))
    for index, (guide, truth) in enumerate(zip(guides, truths)):
        near, far = sorted(ends[:, index])
        yield str(index), {"guide": guide, "truth": (near + truth * (far - near)).astype("f4")}


def labeled(path: str, first: int = 1000) -> Scenes:
    """The official nyu_depth_v2_labeled.mat, whose first 1,000 frames are for training."""
    import h5py
    with h5py.File(path) as file:
        for index in range(first, len(file["depths"])):
            # MATLAB stores columns first.
            yield str(index), {"guide": file["images"][index].T, "truth": file["depths"][index].T}


def h5_files(path: str) -> Scenes:
    """The folder val/official that depth completion uses, with one .h5 file for each frame."""
    import h5py
    for name in sorted(Path(path).glob("*.h5")):
        with h5py.File(name) as file:
            yield name.stem, {"guide": file["rgb"][()], "truth": file["depth"][()]}
