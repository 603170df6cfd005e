"""Truths and guides: from the datasets' folders, or generated."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

import cv2
import numpy as np
from PIL import Image

from . import Array


def filled_pfm(path: Path) -> Array:
    """Scaled to a maximum of 255, with each unknown pixel taken from the nearest known one."""
    values = cv2.imread(str(path), cv2.IMREAD_UNCHANGED)
    known = np.isfinite(values)
    _, nearest = cv2.distanceTransformWithLabels(
        (~known).astype(np.uint8), cv2.DIST_L2, 5, labelType=cv2.DIST_LABEL_PIXEL)
    return np.asarray(values[known][nearest - 1] * (255 / values[known].max()), np.float32)


@cache
def read(scene: Path, role: str) -> Array:
    path = next(scene.glob(f"{role}.*"), None)
    if path is None:
        raise ValueError(f"{scene} has no file '{role}'; fetch it with `rgif-bench data`")
    if role == "guide":
        return np.asarray(cv2.imread(str(path), cv2.IMREAD_UNCHANGED))
    if path.suffix == ".pfm":
        return filled_pfm(path)
    # Pillow gives a palette's indices, which are ToFMark's depths.
    values = np.load(path) if path.suffix == ".npy" else Image.open(path)
    return np.asarray(values, np.float32).squeeze()


def matched(scene: Path, block: int, shrink: int, semi_global: bool,
            altered: Callable[[Array], Array]) -> tuple[Array, Array, Array]:
    """A stereo matcher's disparities, the left view and the truth. Holes are 0."""
    left, right = (altered(reduced(cv2.imread(str(scene / f"{role}.png")), shrink, "area"))
                   for role in ("guide", "right"))
    with open(scene / "truth.pfm", "rb") as file:  # OpenCV divides by the scale in its header.
        scale = abs(float([file.readline() for _ in range(3)][-1]))
    truth = cv2.imread(str(scene / "truth.pfm"), cv2.IMREAD_UNCHANGED) * np.float32(scale / shrink)
    truth = np.nan_to_num(reduced(truth, shrink, "point"), posinf=0)
    reach = 16 * int(truth.max() / 16 + 1.5)
    views = [np.pad(view, ((0, 0), (reach, 0), (0, 0)), "edge") for view in (left, right)]
    if semi_global:
        sixteenths = cv2.StereoSGBM_create(
            0, reach, block, 24 * block**2, 96 * block**2, disp12MaxDiff=1, uniquenessRatio=10,
            mode=cv2.STEREO_SGBM_MODE_SGBM_3WAY).compute(*views)
    else:
        sixteenths = cv2.StereoBM_create(reach, block).compute(*(view[..., 1] for view in views))
    return np.maximum(sixteenths[:, reach:], 0).astype(np.float32) / 16, left, truth


def reduced(image: Array, factor: int, kernel: str) -> Array:
    rows, columns = (side // factor for side in image.shape[:2])
    image = np.ascontiguousarray(image[:rows * factor, :columns * factor])
    if kernel == "point":
        return image[factor // 2::factor, factor // 2::factor]
    if kernel == "first":
        return image[::factor, ::factor]
    if kernel == "bicubic":
        return np.asarray(Image.fromarray(image).resize((columns, rows), Image.BICUBIC))
    return np.asarray(cv2.resize(image, (columns, rows), interpolation=cv2.INTER_AREA))


def blotches(random: np.random.Generator, shape: tuple[int, ...], size: int) -> Array:
    """Noise of unit variance that varies over `size` pixels."""
    coarse = random.normal(size=(shape[0] // size, shape[1] // size, *shape[2:]))
    return np.asarray(cv2.resize(np.float32(coarse), (shape[1], shape[0])))


def generated(random: np.random.Generator) -> tuple[Array, Array]:
    """Slanted ellipses and rectangles before a wall, each painted in its own way."""
    rows, columns = 240, 320
    y, x = np.mgrid[:rows, :columns]
    texture = random.choice([0, 4, 15, 35])

    def paint() -> Array:
        pattern = blotches(random, (rows, columns, 3), int(random.integers(2, 14)))
        pattern = pattern[..., :1] + 0.4 * pattern
        return np.asarray(random.uniform(20, 235, 3) + texture * random.random() * pattern)

    def plane(level: float, across: Array, down: Array) -> Array:
        return np.asarray(level + random.normal(0, 0.08) * across + random.normal(0, 0.08) * down)

    truth, guide = plane(random.uniform(170, 230), x - columns / 2, y - rows / 2), paint()
    for _ in range(random.integers(5, 12)):
        across, down = x - random.uniform(0, columns), y - random.uniform(0, rows)
        angle = random.choice([0, random.uniform(0, np.pi)])
        axes = [(across * np.cos(angle) + down * np.sin(angle)) / random.uniform(6, 60),
                (down * np.cos(angle) - across * np.sin(angle)) / random.uniform(12, 60)]
        depth = plane(random.uniform(45, 170), across, down)
        inside = np.linalg.norm(axes, random.choice([2, np.inf]), axis=0) < 1
        visible = inside & (depth < truth)
        truth = np.where(visible, depth, truth)
        guide = np.where(visible[..., None], paint(), guide)
    return truth.astype(np.float32), np.clip(guide, 0, 255).astype(np.uint8)
