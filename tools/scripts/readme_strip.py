"""Draws docs/depth.jpg and docs/strip.jpg from the pictures in Debian's python3-skimage.

After `make test`: PYTHONPATH=build/python /usr/bin/python3 tools/scripts/readme_strip.py
"""

from pathlib import Path
from typing import Any

import cv2
import numpy as np
import rgif
from numpy.typing import NDArray
from skimage import data

Array = NDArray[Any]
WIDTH, HEIGHT = 360, 270


def matched_and_cleaned() -> Array:
    """The preview of `rgif depth` on the matcher that `make stereo` uses."""
    left, right, _ = data.stereo_motorcycle()
    reach = 80
    matcher = cv2.StereoSGBM_create(0, reach, 5, P1=600, P2=2400, disp12MaxDiff=1,
                                    uniquenessRatio=10, mode=cv2.STEREO_SGBM_MODE_SGBM_3WAY)
    padded = [np.pad(view, ((0, 0), (reach, 0), (0, 0)), "edge") for view in (left, right)]
    disparity = np.maximum(matcher.compute(*padded)[:, reach:], 0).astype(np.float32) / 16
    sheet: Array = cv2.resize(rgif.preview(disparity, left), None, fx=0.7, fy=0.7,
                              interpolation=cv2.INTER_AREA)
    return sheet


def clip_art_pair() -> tuple[Array, Array]:
    art = np.full((135, 180, 3), (250, 215, 60), np.uint8)
    cv2.circle(art, (125, 50), 40, (200, 40, 50), -1, cv2.LINE_AA)
    cv2.putText(art, "rgif", (12, 100), cv2.FONT_HERSHEY_DUPLEX, 2.6, (20, 40, 110), 7, cv2.LINE_AA)
    damaged = cv2.imdecode(cv2.imencode(".jpg", art, [cv2.IMWRITE_JPEG_QUALITY, 30])[1], 1)
    return damaged, rgif.dejpeg(damaged)


def tile(picture: Array, label: str) -> Array:
    pixels = np.clip(np.rint(picture), 0, 255).astype(np.uint8)
    how = cv2.INTER_NEAREST if pixels.shape[1] < WIDTH else cv2.INTER_AREA
    pixels = cv2.resize(pixels, (WIDTH, HEIGHT), interpolation=how)
    framed: Array = cv2.copyMakeBorder(pixels, 26, 2, 2, 2, cv2.BORDER_CONSTANT, value=(255,) * 3)
    cv2.putText(framed, label, (2, 19), cv2.FONT_HERSHEY_SIMPLEX, 0.6, (20,) * 3, 1, cv2.LINE_AA)
    return framed


def main() -> None:
    cat, cup = data.chelsea()[:, 20:420], data.coffee()[:, 30:563]
    pairs = {
        "enhance": (cat, rgif.enhance(cat)),
        "detexture": (cup, rgif.detexture(cup)),
        "dejpeg": clip_art_pair(),
    }
    columns = [
        np.vstack([tile(before, "before"), tile(after, name)])
        for name, (before, after) in pairs.items()
    ]
    for name, picture in {"depth": matched_and_cleaned(), "strip": np.hstack(columns)}.items():
        path = Path(__file__).resolve().parents[2] / f"docs/{name}.jpg"
        cv2.imwrite(str(path), picture[..., ::-1], [cv2.IMWRITE_JPEG_QUALITY, 90])


if __name__ == "__main__":
    main()
