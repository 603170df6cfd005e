"""Files and folders, read and written as the command does."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import unpack
from ._options import (
    Calibration, Camera, Parameter, Path, Range, keywords_in, pass_on, sort_keywords,
)

# The keywords of `process_files` that are about files, and not about the work.
_TEXTS = (
    "input", "output", "guide", "confidence", "cloud", "preview", "base", "bandwidth", "summary",
    "initial", "channel", "guide_channel", "raw", "format", "uncertainty",
)
_SWITCHES = (
    "rotate", "follow_rotation", "allow_unpaired", "floats", "allow_lossy", "overwrite",
    "overwrite_input", "keep_private",
)


@dataclass(frozen=True)
class Report:
    """Counts of frames, and the reason for each file that failed or found no partner."""

    total: int
    written: int
    up_to_date: int
    failed: dict[str, str]
    unpaired: dict[str, str]
    seconds_left: float | None


def read_image(
    path: Path, *, depth: bool = False, channel: str = "", rotate: bool = True, raw: str = ""
) -> NDArray[Any]:
    """Read a picture or, with ``depth``, a depth map, in the file's own type.

    If the file declares holes, the result is a masked array. ``raw`` is the size and type of a
    dump, as in "640x480:uint16". As depth, a LiDAR scan in a .bin file gives N x 4 floats.
    """
    image, holes, remarks = _core.read(os.fsencode(path), depth, channel, rotate, raw)
    pass_on(remarks)
    array = unpack(image)
    if holes is None:
        return array
    mask = (unpack(holes) != 0).reshape(array.shape[:2] + (1,) * (array.ndim - 2))
    return np.ma.MaskedArray(array, np.broadcast_to(mask, array.shape).copy())  # type: ignore


def process_files(
    command: str, input: Path, output: Path | None = None, *, guide: Path | None = None,
    method: str | None = None, progress: Callable[[Report], None] | None = None,
    # Further files.
    confidence: Path | None = None, cloud: Path | None = None, preview: Path | None = None,
    base: Path | None = None, bandwidth: Path | None = None, summary: Path | None = None,
    initial: Path | None = None, uncertainty: Path | None = None,
    # How they are read and written.
    channel: str = "", guide_channel: str = "", raw: str = "", rotate: bool = True,
    follow_rotation: bool = False, max_gap: float | None = None, allow_unpaired: bool = False,
    format: str = "", floats: bool = False, allow_lossy: bool = False, overwrite: bool = False,
    overwrite_input: bool = False, keep_private: bool = False,
    # As for the functions on arrays.
    range: Range | None = None, invalid: ArrayLike | None = None, keep_holes: bool = False,
    memory_limit: float | None = None, camera: Camera | Calibration | None = None,
    depth_camera: Camera | Calibration | None = None, extrinsics: Calibration | None = None,
    units_per_metre: float | None = None, max_fill: float | None = None, stretch: bool = False,
    align: str | None = None, guide_shift: ArrayLike | None = None,
    max_uncertainty: float | None = None,
    temporal: bool = False, depth: bool = False, amount: float | None = None,
    exposure: float | None = None, saturation: float | None = None, **parameters: Parameter,
) -> Report:
    """Do what ``rgif COMMAND`` does, on files, or on frames in folders or under patterns.

    A bad frame does not raise: it is in the report's ``failed``, with a warning. A second call
    skips the frames that are up to date. ``progress`` is called after each frame.
    """
    keywords = keywords_in(locals(), "command", "progress")
    files: dict[str, Any] = {name: bool(keywords.pop(name, False)) for name in _SWITCHES}
    for name in _TEXTS:
        if (text := keywords.pop(name, None)) is not None:
            files[name] = os.fsencode(text)
    gap = keywords.pop("max_gap", None)
    files["max_gap"] = None if gap is None else float(gap)

    def on_frame(fields: dict[str, Any]) -> None:
        if progress is not None:
            progress(Report(**fields))

    arguments = sort_keywords(command, method, keywords)
    report = Report(**_core.process_files(*arguments, files, pass_on, on_frame))
    pass_on(([], [f"frame {name} failed: {reason}" for name, reason in report.failed.items()]))
    return report
