"""Files and folders, read and written as the command does."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import unpack
from ._options import Path, pass_on, sort_keywords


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
    method: str | None = None, channel: str = "", guide_channel: str = "", rotate: bool = True,
    format: str = "", floats: bool = False, overwrite_input: bool = False,
    progress: Callable[[Report], None] | None = None, raw: str = "", max_gap: float | None = None,
    **keywords: Any,
) -> Report:
    """Do what ``rgif COMMAND`` does, on files, or on frames in folders or under patterns.

    ``confidence``, ``cloud``, ``preview``, ``base``, ``bandwidth`` and ``summary`` are paths here.
    A bad frame does not raise: it is in the report's ``failed``, with a warning. A second call
    skips the frames that are up to date. ``progress`` is called after each frame.
    """
    paths = {"input": input, "output": output, "guide": guide}
    for name in ("confidence", "cloud", "preview", "base", "bandwidth", "summary"):
        paths[name] = keywords.pop(name, None)
    files: dict[str, Any] = {
        name: os.fsencode(path) for name, path in paths.items() if path is not None
    }
    files.update(
        channel=channel, guide_channel=guide_channel, format=format, rotate=bool(rotate),
        floats=bool(floats), overwrite_input=bool(overwrite_input), raw=raw,
        max_gap=None if max_gap is None else float(max_gap),
    )

    def on_frame(fields: dict[str, Any]) -> None:
        if progress is not None:
            progress(Report(**fields))

    arguments = sort_keywords(command, method, keywords)
    report = Report(**_core.process_files(*arguments, files, pass_on, on_frame))
    pass_on(([], [f"frame {name} failed: {reason}" for name, reason in report.failed.items()]))
    return report
