"""Robust guided image filtering on NumPy arrays.

Images have the shape (height, width) or (height, width, channels), in RGB order, with any real
type and any strides. Results are unrounded floats in the input's units.

Every function that makes an image takes ``method``, and that method's parameters as keywords;
``methods()`` lists them. These keywords say how to read the input, as on the command line:

    range         (low, high): the values that count as 0 and 255
    invalid       a value or several that mark holes, besides NaN and inf; () for none
    confidence    a map of the input's size, in 0..1 or 0..255
    keep_holes    leave holes as they are marked
    memory_limit  in bytes
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._core import InputError, TooLargeError, methods, set_threads

__all__ = [
    "InputError", "TooLargeError", "dejpeg", "denoise", "detexture", "enhance", "filter",
    "methods", "score", "set_threads", "tonemap", "upsample",
]
__version__: str = _core.version

Image = NDArray[np.floating[Any]]


def _array(value: ArrayLike | None) -> NDArray[Any] | None:
    return None if value is None else np.asarray(value)


def _numbers(values: ArrayLike | None) -> list[float] | None:
    return None if values is None else [float(value) for value in np.ravel(values)]


def _apply(
    task: str, method: str, image: ArrayLike, guide: ArrayLike | None, keywords: dict[str, Any],
    **extras: float | None,
) -> Image:
    span = _numbers(keywords.pop("range", None))
    if span is not None:
        if len(span) != 2:
            raise InputError("range must be (low, high)")
        extras["low"], extras["high"] = span
    for name in ("keep_holes", "memory_limit"):
        extras[name] = keywords.pop(name, None)
    confidence = _array(keywords.pop("confidence", None))
    invalid = _numbers(keywords.pop("invalid", None))
    # `lambda` is a Python keyword, so `lambda_` stands for it.
    settings = {
        name.rstrip("_"): str(value) for name, value in keywords.items() if value is not None
    }
    given = {name: float(value) for name, value in extras.items() if value is not None}
    return _core.apply(
        task, method, settings, np.asarray(image), _array(guide), confidence, invalid, given
    )


def filter(
    target: ArrayLike, guide: ArrayLike | None = None, *, method: str = "rgif",
    depth: bool = False, **keywords: Any,
) -> Image:
    """Run the model itself. Without a guide, the target guides itself.

    With ``depth``, 0 is a hole and 16-bit values are not a photograph's.
    """
    return _apply("filter", method, target, guide, keywords, depth=depth)


def upsample(depth: ArrayLike, guide: ArrayLike, *, method: str = "rgif", **keywords: Any) -> Image:
    """Enlarge a depth map to its guide's size, remove its noise and fill its holes."""
    return _apply("upsample", method, depth, guide, keywords)


def denoise(noisy: ArrayLike, guide: ArrayLike, *, method: str = "rgif", **keywords: Any) -> Image:
    """Clean a dim picture with the help of a flash or near-infrared one."""
    return _apply("denoise", method, noisy, guide, keywords)


def enhance(
    picture: ArrayLike, *, amount: float | None = None, base: bool = False, method: str = "rgif",
    **keywords: Any,
) -> Image:
    """Boost fine detail by ``amount`` (default 3); with ``base``, return the smooth layer."""
    return _apply("enhance", method, picture, None, keywords, amount=amount, base=base)


def tonemap(
    radiance: ArrayLike, *, exposure: float | None = None, saturation: float | None = None,
    method: str = "rgif", **keywords: Any,
) -> Image:
    """Compress linear radiance to display values in 0..1. ``exposure`` is in stops."""
    return _apply(
        "tonemap", method, radiance, None, keywords, exposure=exposure, saturation=saturation
    )


def detexture(picture: ArrayLike, *, method: str = "rgif", **keywords: Any) -> Image:
    """Remove texture and keep structure."""
    return _apply("detexture", method, picture, None, keywords)


def dejpeg(picture: ArrayLike, *, method: str = "rgif", **keywords: Any) -> Image:
    """Remove JPEG artefacts from clip art."""
    return _apply("dejpeg", method, picture, None, keywords)


def score(
    result: ArrayLike, truth: ArrayLike, *, invalid: ArrayLike | None = None,
    depth: bool | None = None,
) -> dict[str, float]:
    """Return the metrics, without the truth's holes. A truth without colour counts as depth."""
    return _core.score(np.asarray(result), np.asarray(truth), _numbers(invalid), depth)
