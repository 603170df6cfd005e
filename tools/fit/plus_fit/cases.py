"""Draws a degraded crop from a group of the config."""

from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from . import Array
from .scenes import blotches, generated, matched, read, reduced


@dataclass(frozen=True)
class Recipe:
    """The keys of a group. Where the config gives a list, each case draws one of its items."""

    scene: str = "generated"  # A folder of the data.
    shrink: int = 1
    factor: int = 1
    kernel: str = "point"     # area, bicubic, point or first; or "given": the scene's own input.
    matcher: str = ""         # "sgbm" or "bm": the input is matched from the scene's two views.
    block: int = 5            # The side of the matcher's window.
    told: bool = False        # Whether the method is told the kernel.
    scale: float = 1          # On the truth.
    blur: float = 0           # Of the truth, in pixels.
    noise: float = 0          # Sigma, times the depth to `noise_power`. Errors are then in sigmas.
    noise_power: float = 0
    waves: int = 0            # Octaves of noise that neighbours share, from two pixels up.
    ragged: float = 0         # How far the samples stray sideways, in pixels.
    rounded: bool = False
    eight_bits: bool = False  # The input's range is 0..255.
    holes: float = 0          # The share that is missing in blobs, mostly at edges.
    kept: float = 1           # The share of samples that is kept at random.
    score_holes: bool = False
    guide_offset: int = 0     # At most, in pixels.
    guide_noise: float = 0
    clutter: float = 0        # The strength of a false pattern on the guide: itself, upside down.
    mirrored: bool = True
    side: int = 0             # Of the crop. By default it grows with the factor.
    mae_share: float = 0      # Of the loss; the rest is the RMSE's.


@dataclass(frozen=True)
class Case:
    group: str
    recipe: Recipe
    depth: Array
    guide: Array
    fast: bool
    crop: tuple[int, int, int, int]  # Left, top, width and height, in samples.
    truth: Array                     # This and the weight are cropped.
    weight: Array


def draw_recipe(group: dict[str, Any], random: np.random.Generator) -> Recipe:
    known = [field.name for field in fields(Recipe)]
    choices = {key: value for key, value in group.items() if key not in ("name", "cases")}
    for key in choices.keys() - known:
        raise ValueError(f"the group '{group['name']}' has the key '{key}'; use {', '.join(known)}")
    return Recipe(**{key: value[random.integers(len(value))] if isinstance(value, list) else value
                     for key, value in choices.items()})


def dimmed(picture: Array, gain: float, noise: float, random: np.random.Generator) -> Array:
    noisy = picture * gain + random.normal(0, noise, picture.shape)
    return np.asarray(np.clip(noisy, 0, 255), np.uint8)


def altered_scene(recipe: Recipe, data: Path, random: np.random.Generator) -> tuple[Array, Array]:
    if recipe.scene == "generated":
        truth, guide = generated(random)
    else:
        truth, guide = (read(data / recipe.scene, role) for role in ("truth", "guide"))
    truth, guide = reduced(truth, recipe.shrink, "point"), reduced(guide, recipe.shrink, "area")
    if recipe.blur:
        truth = cv2.GaussianBlur(truth, (0, 0), recipe.blur)
    if recipe.guide_offset:
        reach = recipe.guide_offset
        guide = np.roll(guide, tuple(random.integers(-reach, reach + 1, 2)), (0, 1))
    if recipe.clutter:
        pattern = np.float32(guide[::-1, ::-1]) - guide.mean((0, 1))
        guide = np.clip(guide + recipe.clutter * pattern, 0, 255).astype(np.uint8)
    if recipe.guide_noise:
        guide = dimmed(guide, random.uniform(0.5, 1), recipe.guide_noise, random)
    if recipe.kernel == "given":
        return truth, guide
    top, left = random.integers(recipe.factor, size=2)  # The cells fall anywhere.
    rows, columns = (np.subtract(truth.shape, (top, left)) // recipe.factor) * recipe.factor
    whole_cells = np.s_[top:top + rows, left:left + columns]
    truth = truth[whole_cells] * np.float32(recipe.scale)
    return np.round(truth) if recipe.rounded else truth, guide[whole_cells]


def degraded(recipe: Recipe, truth: Array, random: np.random.Generator) -> tuple[Array, Array]:
    """The input, and the weight of each pixel's error."""
    weight = np.ones_like(truth)
    seen = truth
    if recipe.ragged:
        y, x = (np.float32(place + recipe.ragged * blotches(random, truth.shape, 4))
                for place in np.indices(truth.shape))
        seen = cv2.remap(truth, x, y, cv2.INTER_NEAREST, borderMode=cv2.BORDER_REPLICATE)
    depth = reduced(seen, recipe.factor, recipe.kernel)
    if recipe.holes:
        jumps = cv2.morphologyEx(truth, cv2.MORPH_GRADIENT, np.ones((3, 3))) / truth
        risk = blotches(random, truth.shape, 14) + 2 * cv2.blur(np.minimum(10 * jumps, 1), (5, 5))
        known = (risk < np.quantile(risk, 1 - recipe.holes)).astype(np.float32)
        share, total = (reduced(x, recipe.factor, recipe.kernel) for x in (known, known * seen))
        depth = np.where(share >= 0.5, total / np.maximum(share, 0.5), 0)
        weight = weight if recipe.score_holes else known
    missing = depth == 0
    if recipe.kept < 1:
        missing |= random.random(depth.shape) > recipe.kept
    if recipe.noise:
        noise = random.normal(size=depth.shape)
        for octave in range(1, recipe.waves + 1):
            noise += 2 * blotches(random, depth.shape, 2**octave)
        depth = depth + recipe.noise * depth ** recipe.noise_power * noise
        weight = weight / (recipe.noise * truth ** recipe.noise_power)
    if recipe.rounded:
        depth = np.clip(np.round(depth), 1, 255 if recipe.eight_bits else None)
    return np.where(missing, 0, depth), weight


def draw_case(group: dict[str, Any], fast: bool, data: Path, random: np.random.Generator) -> Case:
    recipe = draw_recipe(group, random)
    factor = recipe.factor
    if recipe.matcher:
        gain = 0.3 if recipe.guide_noise else 1
        depth, guide, truth = matched(
            data / recipe.scene, recipe.block, recipe.shrink, recipe.matcher == "sgbm",
            lambda view: dimmed(view, gain, recipe.guide_noise, random))
        weight = (truth > 0).astype(np.float32)
    elif recipe.kernel == "given":
        truth, guide = altered_scene(recipe, data, random)
        depth = read(data / recipe.scene, "input" if factor == 1 else f"x{factor}")
        weight = (truth > 0).astype(np.float32)
    else:
        truth, guide = altered_scene(recipe, data, random)
        depth, weight = degraded(recipe, truth, random)
    if recipe.mirrored:
        down, across = random.choice([-1, 1], 2)
        depth, guide, truth, weight = (x[::down, ::across] for x in (depth, guide, truth, weight))

    side = recipe.side or 160 + 9 * factor
    height, width = (min(samples, side // factor) for samples in depth.shape)
    # About a scored pixel, so that a crop of a LiDAR's frame is not sky.
    scored = np.flatnonzero(weight[::factor, ::factor])
    centre = divmod(random.choice(scored), depth.shape[1])
    top, left = (int(np.clip(middle - size // 2, 0, whole - size))
                 for middle, size, whole in zip(centre, (height, width), depth.shape))
    pixels = np.s_[top * factor:(top + height) * factor, left * factor:(left + width) * factor]
    return Case(group["name"], recipe, depth, guide, fast, (left, top, width, height),
                truth[pixels], weight[pixels])
