"""One method on frame after frame. Each function on arrays is a stream of one frame."""

import json
import os
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import pack, pack_mask, unpack
from ._options import Calibration, Camera, Parameter, Range, keywords_in, pass_on, sort_keywords

Image = NDArray[np.floating[Any]]
# Gets a step's figures and the estimate after it. Returning False ends the run there.
Callback = Callable[[dict[str, Any], Image | None], object]


@dataclass(frozen=True)
class Result:
    """An image, and what ``--summary`` would write of its run."""

    image: Image
    summary: dict[str, Any]

    @property
    def energy(self) -> list[float]:
        """The energy of the first estimate and after each step, if the run had ``energy=True``.

        Channels and tiles are added up. One that has stopped keeps its last energy.
        """
        if "initial_energy" not in self.summary:
            return []
        parts: list[list[float]] = []
        for step in self.summary["iterations"]:
            if step["iteration"] == 1:
                parts.append([])
            parts[-1].append(step["energy"])
        totals = [sum(part[min(step, len(part) - 1)] for part in parts)
                  for step in range(max(map(len, parts)))]
        return [self.summary["initial_energy"], *totals]


class Stream:
    """A function with its keywords fixed, which keeps its buffers and operators between frames.

    ``command`` names the function. A result equals that function's, whatever frames came before,
    unless ``temporal=True`` has depth filtered over time too. Give depth one ``range``, so that all
    frames are smoothed alike. Use one stream on each thread.

        stream = rgif.Stream(method="rgif-plus-fast", range=(300, 8000), temporal=True)
        for depth, photo in frames:
            dense = stream(depth, photo)
    """

    def __init__(
        self, command: str = "depth", *, method: str | None = None, temporal: bool = False,
        range: Range | None = None, invalid: ArrayLike | None = None, keep_holes: bool = False,
        memory_limit: float | None = None, camera: Camera | Calibration | None = None,
        depth_camera: Camera | Calibration | None = None, extrinsics: Calibration | None = None,
        units_per_metre: float | None = None, max_fill: float | None = None, stretch: bool = False,
        align: str | None = None, guide_shift: ArrayLike | None = None,
        max_uncertainty: float | None = None,
        depth: bool = False, amount: float | None = None, exposure: float | None = None,
        saturation: float | None = None, **parameters: Parameter,
    ):
        keywords = keywords_in(locals(), "command")
        self._stream = _core.Stream(*sort_keywords(command, method, keywords))

    def __call__(
        self, image: ArrayLike, guide: ArrayLike | None = None, *,
        confidence: ArrayLike | None = None,
    ) -> Image:
        try:
            return unpack(_apply(self._stream, image, guide, confidence, {})["image"])
        except Exception:
            self.restart()
            raise

    def restart(self) -> None:
        """Forget the earlier frames, as after a gap in time.

        A cut, a new size and a frame that raises do so by themselves.
        """
        self._stream.restart()


def _apply(
    stream: _core.Stream, image: ArrayLike, guide: ArrayLike | None, confidence: ArrayLike | None,
    wanted: dict[str, Any],
) -> dict[str, Any]:
    if isinstance(confidence, np.ma.MaskedArray):
        confidence = np.where(confidence.mask, False, np.asarray(confidence))
    results = stream.apply(
        pack(image, "image"),
        None if guide is None else pack(guide, "guide"),
        None if confidence is None else pack(confidence, "confidence map"),
        pack_mask(image),
        wanted,
    )
    pass_on(results.pop("remarks"))
    return results


def _packed_callback(callback: Callback) -> Callable[[str, Any], bool]:
    def call(step: str, estimate: Any) -> bool:
        answer = callback(json.loads(step), None if estimate is None else unpack(estimate))
        return answer is None or bool(answer)

    return call


def run_once(
    command: str, method: str | None, image: ArrayLike, guide: ArrayLike | None,
    keywords: dict[str, Any], wanted: str = "image",
) -> dict[str, NDArray[Any]]:
    """Return the image and what is wanted: "base", "preview", "uncertainty" or "points"."""
    results = _run_packed(command, method, image, guide, keywords, wanted)
    return {name: unpack(packed) for name, packed in results.items()}


def run_with_summary(
    command: str, method: str | None, image: ArrayLike, guide: ArrayLike | None,
    keywords: dict[str, Any],
) -> Result:
    results = _run_packed(command, method, image, guide, keywords, "summary")
    return Result(unpack(results["image"]), json.loads(results["summary"]))


def _run_packed(
    command: str, method: str | None, image: ArrayLike, guide: ArrayLike | None,
    keywords: dict[str, Any], wanted: str,
) -> dict[str, Any]:
    confidence = keywords.pop("confidence", None)
    controls: dict[str, Any] = {"energy": bool(keywords.pop("energy", False))}
    if (initial := keywords.pop("initial", None)) is not None:
        controls["initial"] = pack(initial, "first estimate")
    if (callback := keywords.pop("callback", None)) is not None:
        controls["callback"] = _packed_callback(callback)
    wishes: dict[str, Any] = {wanted: True}
    for name in ("cloud", "preview") if command in ("depth", "upsample") else ():
        if (path := keywords.pop(name, None)) is not None:
            wishes[f"{name}_file"] = os.fsencode(path)
    task, method, settings, options = sort_keywords(command, method, keywords)
    options["cloud"] = "points" in wishes or "cloud_file" in wishes
    options["uncertainty"] = bool(wishes.keys() & {"uncertainty", "preview", "preview_file"})
    stream = _core.Stream(task, method, settings, options | controls)
    return _apply(stream, image, guide, confidence, wishes)
