"""Arrays cross to C++ as a type's name, a shape and plain bytes, whatever NumPy's version."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._core import InputError

Packed = tuple[str, list[int], Any]


def pack(value: ArrayLike, name: str) -> Packed:
    """A masked pixel becomes what a file's hole is: NaN among floats, else 0."""
    if isinstance(value, np.ma.MaskedArray) and value.dtype.kind in "buif":
        value = np.where(masked(value), np.array(np.nan if value.dtype.kind == "f" else 0,
                                                 value.dtype), np.asarray(value))
    array = np.asarray(value)
    if array.dtype.kind not in "buif":
        raise InputError(f"the {name} must hold real numbers")
    # Before any copy: a broadcast array may be far larger than the memory.
    if math.prod(sorted(array.shape)[-2:]) > _core.max_pixels:
        raise InputError(f"the {name} has more than the limit of {_core.max_pixels} pixels")
    if array.dtype.itemsize > 8:
        array = array.astype(np.float64)
    flat = np.ascontiguousarray(array).reshape(-1)
    return array.dtype.str, list(array.shape), flat.view(np.uint8)


def masked(value: ArrayLike) -> NDArray[np.bool_]:
    mask = getattr(value, "mask", False) if isinstance(value, np.ma.MaskedArray) else False
    return np.broadcast_to(mask, np.shape(value))


def pack_mask(value: ArrayLike) -> Packed | None:
    """The mask of a masked array, if it masks anything."""
    if not isinstance(value, np.ma.MaskedArray) or not masked(value).any():
        return None
    return pack(masked(value), "mask")


def unpack(packed: Packed) -> NDArray[Any]:
    dtype, shape, data = packed
    return np.frombuffer(data, dtype).reshape(shape)


def check_round_trip() -> None:
    """Fail at import, and not with a wrong image, if this build and this NumPy disagree."""
    for dtype in ("u1", ">u2", "f4", "f8"):
        sent = np.arange(5 * 6 * 3).reshape(5, 6, 3).astype(dtype)
        if not np.array_equal(unpack(_core.round_trip(pack(sent, "array"))), sent):
            raise ImportError(
                f"rgif cannot exchange arrays with NumPy {np.__version__}; reinstall rgif"
            )
