"""Sorts keywords into a method's parameters and the rest, and passes on what a run has to say."""

import inspect
import logging
import os
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._core import InputError

Path = str | os.PathLike[str]
# A parameter of a method. None leaves it at its default.
Parameter = float | str | None
Range = Sequence[float]
Calibration = Path | ArrayLike


class RgifWarning(UserWarning):
    """A guess or a loss that may make a result wrong."""


@dataclass(frozen=True)
class Camera:
    """Intrinsics in pixels, with OpenCV's distortion coefficients.

    ``size`` is the (width, height) that they were calibrated for.
    """

    fx: float
    fy: float
    cx: float
    cy: float
    size: tuple[int, int] | None = None
    distortion: Sequence[float] = ()
    fisheye: bool = False


def numbers(values: ArrayLike) -> list[float]:
    return [float(value) for value in np.ravel(values)]


def _calibration(value: Any) -> Any:
    if isinstance(value, (str, os.PathLike)):
        return os.fsencode(value)
    return numbers(value)


def _camera(value: Any) -> Any:
    if not isinstance(value, Camera):
        return _calibration(value)
    size = [] if value.size is None else numbers(value.size)
    return {
        "numbers": numbers([value.fx, value.fy, value.cx, value.cy]) + size,
        "distortion": numbers(value.distortion),
        "fisheye": bool(value.fisheye),
    }


# Each option's conversion. Any other keyword is a parameter of the method.
_EVERY_TASK = {"range": numbers, "invalid": numbers, "keep_holes": bool, "memory_limit": float}
_BY_TASK: dict[str, dict[str, Any]] = {
    "filter": {"depth": bool},
    "enhance": {"amount": float},
    "tonemap": {"exposure": float, "saturation": float},
    "refine": {"stretch": bool},
    "upsample": {
        "stretch": bool, "camera": _camera, "depth_camera": _camera, "extrinsics": _calibration,
        "units_per_metre": float, "max_fill": float, "temporal": bool, "align": str,
        "guide_shift": numbers, "max_uncertainty": float,
    },
}


def keywords_in(arguments: dict[str, Any], *others: str) -> dict[str, Any]:
    """Return a function's ``locals()`` with its ``parameters`` spread out, and without ``others``.

    A switch that is off is left out, so that a task is never given one that it does not have.
    """
    named = {
        name: value for name, value in arguments.items()
        if name not in (*others, "self", "method", "parameters") and value is not False
    }
    return {**named, **arguments["parameters"]}


def sort_keywords(
    command: str, method: str | None, keywords: dict[str, Any]
) -> tuple[str, str, dict[str, str], dict[str, Any]]:
    """Return the task, the method, its parameters as text, and the other options."""
    task = "upsample" if command == "depth" else command
    conversions: dict[str, Any] = _EVERY_TASK | _BY_TASK.get(task, {})
    settings, options = {}, {}
    for name, value in keywords.items():
        if value is None:
            continue
        if name not in conversions:
            # `lambda` is a Python keyword, so `lambda_` stands for it.
            settings[name.rstrip("_")] = str(value)
            continue
        try:
            options[name] = conversions[name](value)
        except (TypeError, ValueError) as error:
            raise InputError(f"{name} cannot be {value!r}; see help(rgif)") from error
    default = "rgif-plus" if command == "depth" else ""  # C++ chooses for the task
    return task, default if method is None else method, settings, options


def pass_on(remarks: tuple[list[str], list[str]]) -> None:
    """Log the notes, and warn at the first line outside this package."""
    for note in remarks[0]:
        logging.getLogger("rgif").info(note)
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for warning in remarks[1]:
        warnings.warn(warning, RgifWarning, stacklevel=level)
