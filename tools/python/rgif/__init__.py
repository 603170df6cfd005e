"""Robust guided image filtering and depth upsampling on NumPy arrays.

Images have the shape (height, width) or (height, width, channels), in RGB order, with any real
type and any strides. Axes of length 1 are dropped and channels may come first, as in a .npy file.
An input's masked pixels are holes. Results are unrounded floats in the input's units, with
channels last.

Every function that makes an image takes ``method``, and that method's parameters as keywords;
``methods()`` lists them. On pictures, the default is our own method, unless a keyword is one of
RGIF's. These keywords say how to read the input, as on the command line:

    range         (low, high): the values that count as 0 and 255
    invalid       a value or several that mark holes, besides NaN and inf; () for none
    confidence    a map of the input's size, in 0..1 or 0..255
    keep_holes    leave holes as they are marked
    memory_limit  in bytes

The functions for depth also take:

    camera           the guide's: (fx, fy, cx, cy), a 3 x 3 matrix, a Camera or a file
    depth_camera     the same for depth from another camera, which is projected into the guide's
    extrinsics       from that camera to the guide's: (tx, ty, tz[, rx, ry, rz]), 4 x 4 or a file
    units_per_metre  default 1000 for uint16 and 1 for floats
    max_fill         leave holes farther than this many guide pixels from a measurement
    stretch          the depth map shows the guide's view at another aspect ratio
    align            how it lies on the guide: "auto", "stretch", "top-left" or "centre"
    guide_shift      (x, y): the guide's edges lie so many pixels right of the map's, and below
    max_uncertainty  leave holes where the expected error is greater; inf keeps all of a cloud
    temporal         in a Stream or process_files: also filter over time
    cloud, preview   a .ply file and a picture to write

With ``camera`` and ``extrinsics``, an N x 3 or N x 4 array of floats is a LiDAR scan.

With RGIF's engine, ``filter``, ``upsample``, ``denoise`` and ``run`` also take:

    initial   the first estimate, of the result's size and in its units
    callback  called after each step with its figures and its estimate; False ends the run

Notes on how an input was read go to the logger "rgif" at level INFO. Guesses and losses are
RgifWarnings.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _core, _options
from ._core import InputError, TooLargeError, methods, set_threads
from ._files import Report, process_files, read_image
from ._options import Calibration, Camera, Parameter, Path, Range, RgifWarning
from ._options import keywords_in as _keywords
from ._stream import Callback, Image, Result, Stream, run_once as _run
from ._stream import run_with_summary as _run_with_summary

__all__ = [
    "Camera", "Image", "InputError", "Report", "Result", "RgifWarning", "Stream", "TooLargeError",
    "dejpeg", "denoise", "depth", "detexture", "enhance", "filter", "methods", "point_cloud",
    "preview", "process_files", "read_image", "refine", "run", "score", "set_threads",
    "tonemap", "uncertainty", "upsample",
]
__version__: str = _core.version

_arrays.check_round_trip()


def depth(
    depth: ArrayLike, guide: ArrayLike, *, method: str = "rgif-plus",
    range: Range | None = None, invalid: ArrayLike | None = None,
    confidence: ArrayLike | None = None, keep_holes: bool = False,
    memory_limit: float | None = None,
    camera: Camera | Calibration | None = None, depth_camera: Camera | Calibration | None = None,
    extrinsics: Calibration | None = None, units_per_metre: float | None = None,
    max_fill: float | None = None, stretch: bool = False,
    align: str | None = None, guide_shift: ArrayLike | None = None,
    max_uncertainty: float | None = None,
    cloud: Path | None = None, preview: Path | None = None,
    **parameters: Parameter,
) -> Image:
    """Enlarge a sensor's depth map to its guide's size, remove its noise and fill its holes."""
    keywords = _keywords(locals(), "depth", "guide")
    return _run("depth", method, depth, guide, keywords)["image"]


def uncertainty(
    depth: ArrayLike, guide: ArrayLike, *, method: str = "rgif-plus",
    range: Range | None = None, invalid: ArrayLike | None = None,
    confidence: ArrayLike | None = None, keep_holes: bool = False,
    memory_limit: float | None = None,
    camera: Camera | Calibration | None = None, depth_camera: Camera | Calibration | None = None,
    extrinsics: Calibration | None = None, units_per_metre: float | None = None,
    max_fill: float | None = None, stretch: bool = False,
    align: str | None = None, guide_shift: ArrayLike | None = None,
    max_uncertainty: float | None = None,
    cloud: Path | None = None, preview: Path | None = None,
    **parameters: Parameter,
) -> tuple[Image, Image]:
    """Run ``depth``, and return its result and each pixel's expected error, in the same units."""
    keywords = _keywords(locals(), "depth", "guide")
    results = _run("depth", method, depth, guide, keywords, "uncertainty")
    return results["image"], results["uncertainty"]


def point_cloud(
    depth: ArrayLike, guide: ArrayLike, *, method: str = "rgif-plus",
    range: Range | None = None, invalid: ArrayLike | None = None,
    confidence: ArrayLike | None = None, keep_holes: bool = False,
    memory_limit: float | None = None,
    camera: Camera | Calibration | None = None, depth_camera: Camera | Calibration | None = None,
    extrinsics: Calibration | None = None, units_per_metre: float | None = None,
    max_fill: float | None = None, stretch: bool = False,
    align: str | None = None, guide_shift: ArrayLike | None = None,
    max_uncertainty: float | None = None,
    cloud: Path | None = None, preview: Path | None = None,
    **parameters: Parameter,
) -> tuple[NDArray[np.float32], NDArray[np.uint8]]:
    """Run ``depth`` with sharp edges, and return N x 3 points in metres and their RGB colours.

    It needs ``camera``. The frame is the guide's: x right, y down, z forward.
    """
    keywords = _keywords(locals(), "depth", "guide")
    results = _run("depth", method, depth, guide, keywords, "points")
    return (results["points"].reshape(-1, 3).astype(np.float32, copy=False),
            results["colours"].reshape(-1, 3))


def preview(
    depth: ArrayLike, guide: ArrayLike, *, method: str = "rgif-plus",
    range: Range | None = None, invalid: ArrayLike | None = None,
    confidence: ArrayLike | None = None, keep_holes: bool = False,
    memory_limit: float | None = None,
    camera: Camera | Calibration | None = None, depth_camera: Camera | Calibration | None = None,
    extrinsics: Calibration | None = None, units_per_metre: float | None = None,
    max_fill: float | None = None, stretch: bool = False,
    align: str | None = None, guide_shift: ArrayLike | None = None,
    max_uncertainty: float | None = None,
    cloud: Path | None = None, preview: Path | None = None,
    **parameters: Parameter,
) -> NDArray[np.uint8]:
    """Run ``depth``, and draw its input, its result and the shaded surface as an RGB picture."""
    keywords = _keywords(locals(), "depth", "guide")
    return _run("depth", method, depth, guide, keywords, "preview")["preview"]


def upsample(
    depth: ArrayLike, guide: ArrayLike, *, method: str = "rgif",
    range: Range | None = None, invalid: ArrayLike | None = None,
    confidence: ArrayLike | None = None, keep_holes: bool = False,
    memory_limit: float | None = None,
    camera: Camera | Calibration | None = None, depth_camera: Camera | Calibration | None = None,
    extrinsics: Calibration | None = None, units_per_metre: float | None = None,
    max_fill: float | None = None, stretch: bool = False,
    align: str | None = None, guide_shift: ArrayLike | None = None,
    max_uncertainty: float | None = None,
    cloud: Path | None = None, preview: Path | None = None,
    initial: ArrayLike | None = None, callback: Callback | None = None,
    **parameters: Parameter,
) -> Image:
    """As ``depth``, with the paper's method and values that suit the input."""
    keywords = _keywords(locals(), "depth", "guide")
    return _run("upsample", method, depth, guide, keywords)["image"]


def filter(
    target: ArrayLike, guide: ArrayLike | None = None, *, method: str = "rgif", depth: bool = False,
    range: Range | None = None, invalid: ArrayLike | None = None,
    confidence: ArrayLike | None = None, keep_holes: bool = False,
    memory_limit: float | None = None,
    initial: ArrayLike | None = None, callback: Callback | None = None,
    **parameters: Parameter,
) -> Image:
    """Run the model itself. Without a guide, the target guides itself.

    With ``depth``, 0 is a hole and 16-bit values are not a photograph's.
    """
    keywords = _keywords(locals(), "target", "guide")
    return _run("filter", method, target, guide, keywords)["image"]


def denoise(
    noisy: ArrayLike, guide: ArrayLike, *, method: str | None = None,
    range: Range | None = None, invalid: ArrayLike | None = None,
    confidence: ArrayLike | None = None, keep_holes: bool = False,
    memory_limit: float | None = None,
    initial: ArrayLike | None = None, callback: Callback | None = None,
    **parameters: Parameter,
) -> Image:
    """Clean a dim picture with the help of a flash or near-infrared one."""
    keywords = _keywords(locals(), "noisy", "guide")
    return _run("denoise", method, noisy, guide, keywords)["image"]


def enhance(
    picture: ArrayLike, *, amount: float | None = None, base: bool = False,
    method: str | None = None,
    range: Range | None = None, invalid: ArrayLike | None = None,
    confidence: ArrayLike | None = None, keep_holes: bool = False,
    memory_limit: float | None = None,
    **parameters: Parameter,
) -> Image:
    """Boost fine detail by ``amount`` (default 3); with ``base``, return the smooth layer."""
    keywords = _keywords(locals(), "picture", "base")
    layer = "base" if base else "image"
    return _run("enhance", method, picture, None, keywords, layer)[layer]


def tonemap(
    radiance: ArrayLike, *, exposure: float | None = None, saturation: float | None = None,
    method: str | None = None, memory_limit: float | None = None,
    **parameters: Parameter,
) -> Image:
    """Compress linear radiance to display values in 0..1. ``exposure`` is in stops."""
    keywords = _keywords(locals(), "radiance")
    return _run("tonemap", method, radiance, None, keywords)["image"]


def detexture(
    picture: ArrayLike, *, method: str | None = None,
    range: Range | None = None, invalid: ArrayLike | None = None,
    confidence: ArrayLike | None = None, keep_holes: bool = False,
    memory_limit: float | None = None,
    **parameters: Parameter,
) -> Image:
    """Remove texture and keep structure."""
    keywords = _keywords(locals(), "picture")
    return _run("detexture", method, picture, None, keywords)["image"]


def dejpeg(
    picture: ArrayLike, *, method: str | None = None,
    range: Range | None = None, invalid: ArrayLike | None = None,
    confidence: ArrayLike | None = None, keep_holes: bool = False,
    memory_limit: float | None = None,
    **parameters: Parameter,
) -> Image:
    """Remove a JPEG's blocks and ringing. Its quantisation is read from the pixels."""
    keywords = _keywords(locals(), "picture")
    return _run("dejpeg", method, picture, None, keywords)["image"]


def refine(
    field: ArrayLike, guide: ArrayLike, *, method: str | None = None, stretch: bool = False,
    invalid: ArrayLike | None = None, confidence: ArrayLike | None = None,
    memory_limit: float | None = None,
    **parameters: Parameter,
) -> Image:
    """Fit a mask, a matte, a flow field or any bands to the guide's edges and size.

    0 is a value, and NaN is a hole. Values are not rescaled.
    """
    keywords = _keywords(locals(), "field", "guide")
    return _run("refine", method, field, guide, keywords)["image"]


def run(
    command: str, image: ArrayLike, guide: ArrayLike | None = None, *, method: str | None = None,
    energy: bool = False, initial: ArrayLike | None = None, callback: Callback | None = None,
    range: Range | None = None, invalid: ArrayLike | None = None,
    confidence: ArrayLike | None = None, keep_holes: bool = False,
    memory_limit: float | None = None,
    camera: Camera | Calibration | None = None, depth_camera: Camera | Calibration | None = None,
    extrinsics: Calibration | None = None, units_per_metre: float | None = None,
    max_fill: float | None = None, stretch: bool = False, depth: bool = False,
    align: str | None = None, guide_shift: ArrayLike | None = None,
    max_uncertainty: float | None = None,
    amount: float | None = None, exposure: float | None = None, saturation: float | None = None,
    **parameters: Parameter,
) -> Result:
    """Run the function named ``command``, and return its image with the run's summary.

    With ``energy``, RGIF's engine records the energy at each step, outside the method's time.
    """
    keywords = _keywords(locals(), "command", "image", "guide")
    return _run_with_summary(command, method, image, guide, keywords)


def score(
    result: ArrayLike, truth: ArrayLike, *, invalid: ArrayLike | None = None,
    depth: bool | None = None, border: int = 0,
) -> dict[str, float]:
    """Return the metrics, without the truth's holes, its masked pixels and ``border`` pixels.

    A truth without colour counts as depth.
    """
    if (mask := _arrays.masked(truth)).any():
        truth = np.where(mask, np.nan, np.asarray(truth))
    scores, remarks = _core.score(
        _arrays.pack(result, "result"), _arrays.pack(truth, "truth"),
        None if invalid is None else _options.numbers(invalid), depth, border,
    )
    _options.pass_on(remarks)
    return scores
