"""Makes the small files that the manual's examples name, in the working folder."""

import re
import shutil
from pathlib import Path

import cv2
import numpy as np
from conftest import BIN, ROOT

# A near box on a far wall, in millimetres, as the camera of MATRIX sees it.
TRUTH = np.full((48, 64), 3000, np.uint16)
TRUTH[8:32, 16:40] = 1200
PHOTO = np.where(TRUTH[..., None] < 2000, [200, 90, 30], [40, 60, 170]).astype(np.uint8)
DEPTH = (TRUTH[::4, ::4] + np.random.default_rng(1).integers(-20, 21, (12, 16))).astype(np.uint16)
MATRIX = np.array([[60, 0, 31.5], [0, 60, 23.5], [0, 0, 1]])
# The same points from a scanner, with x forward, y left and z up, and a reflectance.
ROWS, COLUMNS = np.mgrid[:48:2, :64]
SCAN = (np.stack([np.ones(ROWS.shape), (31.5 - COLUMNS) / 60, (23.5 - ROWS) / 60, 0 * ROWS], -1)
        * TRUTH[::2, :, None] / 1000).reshape(-1, 4).astype("<f4")

CAMERA = "{width: 64, height: 48, fx: 60, fy: 60, cx: 31.5, cy: 23.5}"
PROJECTION = "60 0 31.5 0 0 60 23.5 0 0 0 1 0"
TEXTS = {
    "rgb.yaml": CAMERA,
    "ir.yaml": CAMERA,
    "calib.txt": f"P2: {PROJECTION}\nR0_rect: 1 0 0 0 1 0 0 0 1\n"
                 "Tr_velo_to_cam: 0 -1 0 0 0 0 -1 0 1 0 0 0\n",
    "calib_cam_to_cam.txt": f"S_rect_02: 64 48\nP_rect_02: {PROJECTION}\n",
    "shot_Depth_metadata.csv": "Format,Z16\nResolution x,64\nResolution y,48\n"
                               "Fx,60\nFy,60\nPPx,31.5\nPPy,23.5\n",
    "sweep.yaml": "datasets: [{folder: my-scenes, degrade: {kernel: area}}]\n"
                  "factors: [2, 4]\nmethods: [bicubic, guided]\n",
    "mine.py": "import sys, numpy\n"
               "depth, factor = numpy.load(sys.argv[1]), int(sys.argv[4].split('=')[1])\n"
               "numpy.save(sys.argv[3], depth.repeat(factor, 0).repeat(factor, 1))\n",
}
IMAGE_NAME = re.compile(r"[\w-][\w./-]*\.(png|jpg|tiff?|pfm|exr|npy)")


def save_image(name):
    """A truth, a depth map or a photograph, as the name suggests."""
    image = (TRUTH if re.search("truth|result|theirs|disp0", name) else
             DEPTH if re.search("depth|disp|input", name) else PHOTO)
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    if name.endswith(".npy"):
        np.save(name, image)
    else:
        assert cv2.imwrite(name, image.astype("f4") if name.endswith((".pfm", ".exr")) else image)


def make_files():
    """Those whose names do not say what they hold, and those that are found by a folder's name."""
    Path("build").mkdir()
    Path("build/bin").symlink_to(BIN)
    for folder in ("docs/example", "configs"):
        shutil.copytree(ROOT / folder, folder)
    for name, text in TEXTS.items():
        Path(name).write_text(text)
    for i in range(3):
        for name in (f"tum/depth/{i}.png", f"tum/rgb/{i}.png", f"seq/{i}.depth.png",
                     f"seq/{i}.color.jpg"):
            save_image(name)
    for name in ("guide.png", "truth.png", "im0.png", "disp0.pfm"):
        save_image(f"my-scenes/room/{name}")
    save_image("theirs/room/x4.png")
    SCAN.tofile("scan.bin")
    TRUTH.tofile("shot_Depth.raw")
    cv2.resize(TRUTH, (640, 480)).tofile("frame.raw")
    stereo = cv2.FileStorage("stereo.yml", cv2.FILE_STORAGE_WRITE)
    for key, value in dict(M1=MATRIX, M2=MATRIX, R=np.eye(3), T=np.array([0.025, 0, 0])).items():
        stereo.write(key, value)
    stereo.release()
