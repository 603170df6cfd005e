import csv
import json
import os
import shlex
import subprocess
from pathlib import Path

import cv2
import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(os.environ.get("RGIF_BIN", ROOT / "build/bin")).resolve()


def run(program, *arguments, status=0, **options):
    done = subprocess.run(
        [BIN / program, *map(str, arguments)], capture_output=True, text=True, timeout=600,
        **options,
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done


def rgif(*arguments, **options):
    return run("rgif", *arguments, **options)


def bench(*arguments, **options):
    return run("rgif-bench", *arguments, **options)


def compiler_of(target):
    """The compiler of a CMake target, with its flags but for its warnings."""
    commands = json.loads((BIN.parent / "compile_commands.json").read_text())
    command = next(entry["command"] for entry in commands if f"/{target}.dir/" in entry["command"])
    return [word for word in shlex.split(command.split(" -o ")[0]) if not word.startswith("-W")]


def read(path):
    return cv2.imread(str(path), cv2.IMREAD_UNCHANGED)


def scores(folder):
    with open(Path(folder) / "scores.csv", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("RGIF_DATA_MIRROR", raising=False)
    monkeypatch.setenv("RGIF_DATA_DIR", str(tmp_path / "data"))


@pytest.fixture
def scene():
    """A near box on a far wall, in millimetres: depth.png, guide.png and truth.png."""
    truth = np.full((48, 64), 3000, np.uint16)
    truth[8:32, 16:40] = 1200
    guide = np.where(truth[..., None] < 2000, [200, 90, 30], [40, 60, 170]).astype(np.uint8)
    noise = np.random.default_rng(1).integers(-20, 21, (12, 16))
    depth = (truth[::4, ::4] + noise).astype(np.uint16)
    for name, image in (("depth", depth), ("guide", guide), ("truth", truth)):
        cv2.imwrite(f"{name}.png", image)
    return depth, guide, truth
