"""What releases 1.0 and 1.1 offered still works. Only ever add to this file.

The run store of 1.0 is opened in test_harness.py, and a journal of 1.1 in test_recordings.py.
"""

import json
import re
import shutil
from pathlib import Path

import conftest
import numpy as np
import pytest
import rgif

RELEASE = conftest.ROOT / "tools/tests/release-1.0"
RELEASE_1_1 = RELEASE.with_name("release-1.1")
DEPTH, PHOTO = RELEASE / "depth.png", RELEASE / "photo.png"
# Each recorded result's command, whether it has a guide, and its keywords.
RESULTS = {
    "upsample": ("upsample", True, {}),
    "fast": ("upsample", True, {"method": "rgif-fast"}),
    "filter": ("filter", True, {"preset": "flash"}),
    "denoise": ("denoise", True, {}),
    **{name: (name, False, {}) for name in ("enhance", "tonemap", "detexture", "dejpeg")},
}

IMAGE_FLAGS = (
    "-o --output --method --preset --set --solver --threads --memory-limit --summary "
    "--overwrite-input -q --quiet"
)
INPUT_FLAGS = IMAGE_FLAGS + " --range --invalid --confidence --keep-holes"
RUN_FLAGS = "--threads --out --store --dry-run --tiny -q --quiet"
FLAGS = {
    "rgif filter": INPUT_FLAGS + " -g --guide --bandwidth --depth",
    "rgif upsample": INPUT_FLAGS + " -g --guide --bandwidth",
    "rgif denoise": INPUT_FLAGS + " -g --guide",
    "rgif enhance": INPUT_FLAGS + " --amount --base",
    "rgif tonemap": IMAGE_FLAGS + " --exposure --saturation",
    "rgif detexture": INPUT_FLAGS,
    "rgif dejpeg": INPUT_FLAGS,
    "rgif score": "--invalid --as --json",
    "rgif-bench run": RUN_FLAGS + " --shard --collect",
    "rgif-bench submit": RUN_FLAGS + " --tasks --sbatch",
    "rgif-bench tune": "--threads --out --method --tiny",
    "rgif-bench verify": "--threads --only --tolerance -q --quiet",
    "rgif-bench report": "--html --claims --claims-out --no-redraw",
    "rgif-bench data": "--help",
}

SOLVER_KEYS = "solver preconditioner tolerance solver_iterations"
MODEL_KEYS = (
    "alpha r_d r_s sigma_d sigma_s sigma_g lambda_d lambda_s stride_d stride_s share_weights adapt "
    "bandwidth_rule beta tau lambda_floor iterations warm_up max_iterations min_change "
) + SOLVER_KEYS
RGDR_KEYS = "alpha radius sigma_space sigma_colour sweeps bandwidth_radius"
KEYS = {
    "adaptive-manifolds": "sigma_space sigma_colour",
    "ar": "mu sigma_depth sigma_colour sigma_shape sum_before_squaring tolerance solver_iterations",
    "bicubic": "",
    "bilateral": "sigma_space sigma_colour",
    "bilateral-solver": "lambda sigma_space sigma_luma sigma_chroma",
    "bm3d-rgdr": RGDR_KEYS + " sigma",
    "farbman": "lambda exponent growth",
    "fgs": "lambda sigma_colour",
    "generalized": "lambda truncation radius stride iterations",
    "guided": "radius epsilon",
    "jbu": "sigma_space sigma_colour",
    "l0": "lambda kappa growth",
    "nlm-wls": "local nonlocal sigma_colour sigma_depth edge_scale",
    "reinhard": "gamma",
    "rgdr": RGDR_KEYS,
    "rgif": MODEL_KEYS + " preset",
    "rgif-fast": MODEL_KEYS,
    "rgif-plus": "noise smoothness fit_samples detect_points anneal plane_scales",
    "rolling-guidance": "sigma_space sigma_colour iterations",
    "rtv": "lambda sigma sharpness iterations",
    "scale-map": "lambda beta rounds",
    "weighted-median": "radius sigma_colour",
    "wls": "smoothness radius sigma_g " + SOLVER_KEYS,
}


def missing(words, text):
    return set(words.split()) - set(re.findall(r"[-\w]+", text))


def assert_as_released(result, name):
    released = np.load(RELEASE / f"{name}.npy")
    assert (result.shape, result.dtype) == (released.shape, released.dtype)
    # Instruction sets round differently. This is a quarter of a level in 255.
    assert np.abs(result - released).max() < np.ptp(released) / 1000, name


@pytest.mark.parametrize("name", RESULTS)
def test_the_command_and_python_get_the_released_numbers(name):
    command, guided, keywords = RESULTS[name]
    source = DEPTH if command == "upsample" else PHOTO
    flags = [f"--{key}={value}" for key, value in keywords.items()]
    conftest.rgif(command, source, *["--guide", PHOTO] * guided, "-o", "o.npy", *flags)
    assert_as_released(np.load("o.npy"), name)
    images = map(rgif.read_image, [source, *[PHOTO] * guided])
    assert_as_released(getattr(rgif, command)(*images, **keywords), name)


@pytest.mark.parametrize("command", FLAGS)
def test_flags(command):
    assert not missing(FLAGS[command], conftest.run(*command.split(), "--help").stdout)


def test_methods_and_their_keys():
    for method, keys in KEYS.items():
        listing = conftest.rgif("methods", method, "--all").stdout
        assert not missing(keys, " ".join(re.findall(r"^    (\w+)", listing, re.M))), method


def test_config_keys():
    done = conftest.bench("run", RELEASE / "experiment.yaml", "--dry-run")
    assert "56 jobs" in done.stderr


def test_python_calls():
    depth, photo = rgif.read_image(DEPTH), rgif.read_image(PHOTO)
    reading = {"range": (1000, 3000), "invalid": [0], "confidence": np.ones(depth.shape),
               "keep_holes": True, "memory_limit": 10**9}
    dense = rgif.upsample(depth=depth, guide=photo, method="fgs", lambda_=30, **reading)
    assert dense.shape == photo.shape[:2] and (dense[4:8, 4:8] == 0).all()
    assert rgif.filter(target=depth, guide=None, depth=True, alpha=0.5)[1, 1] > 1000
    assert rgif.denoise(noisy=photo, guide=photo).std() < photo.std()
    assert np.allclose(rgif.enhance(picture=photo, amount=1, base=False), photo, atol=0.1)
    grey = rgif.tonemap(radiance=photo, exposure=0, saturation=0)
    assert np.allclose(grey[..., 0], grey[..., 2], atol=1e-4)
    assert rgif.detexture(picture=photo).shape == rgif.dejpeg(picture=photo).shape == photo.shape
    assert rgif.score(result=depth + 2, truth=depth, invalid=0, depth=True)["mae"] == 2
    assert not missing(" ".join(KEYS), str(rgif.methods()))
    rgif.set_threads(0)
    assert issubclass(rgif.InputError, ValueError) and rgif.__version__.startswith("1.")
    with pytest.raises(rgif.TooLargeError):
        rgif.upsample(depth, photo, memory_limit=1000)


@pytest.fixture
def frames(scene):
    for folder, name in (("depth", "depth.png"), ("rgb", "guide.png")):
        Path(folder).mkdir()
        for number in (1, 2):
            shutil.copy(name, f"{folder}/{number}.png")
    return scene


def test_flags_and_keys_of_1_1():
    """The file holds what the help and the list of methods of that release named."""
    released = json.loads((RELEASE_1_1 / "interface.json").read_text())
    for command, flags in released["flags"].items():
        assert not missing(flags, conftest.run(*command.split(), "--help").stdout), command
    methods = [{"method": method, "set": dict.fromkeys(keys.split(), 1)}
               for method, keys in released["numbers"].items()]
    config = {"factors": 4, "datasets": ["synthetic"], "methods": methods}
    Path("numbers.yaml").write_text(json.dumps(config))
    conftest.bench("run", "numbers.yaml", "--dry-run")
    for method, keys in released["keys"].items():
        assert set(keys.split()) <= set(rgif.methods()[method]["parameters"]), method


def test_a_store_of_1_1_opens_whole_and_its_config_runs():
    shutil.copytree(RELEASE_1_1 / "run", "old")
    expected = conftest.scores("old")
    Path("old/scores.csv").unlink()
    conftest.bench("report", "old")
    assert [{key: row[key] for key in expected[0]} for row in conftest.scores("old")] == expected
    conftest.bench("run", RELEASE_1_1 / "experiment.yaml", "--out", "old")
    for before, now in zip(expected, conftest.scores("old"), strict=True):
        assert now["status"] == "ok"
        if "plus" not in now["method"]:
            assert float(now["rmse"]) == pytest.approx(float(before["rmse"]), rel=1e-3)


def test_python_calls_of_1_1(frames):
    depth, guide, truth = frames
    camera = rgif.Camera(60, 60, 31.5, 23.5, (64, 48), (), False)
    dense = rgif.depth(depth=depth, guide=guide, method="rgif-plus-fast", sampling="point")
    assert np.median(np.abs(dense - truth)) < 20
    stream = rgif.Stream("depth", method="rgif-plus-fast", sampling="point")
    assert np.array_equal(stream(depth, guide, confidence=None), dense)
    points, colours = rgif.point_cloud(
        depth, guide, camera=camera, depth_camera=(15, 15, 7.5, 5.5), extrinsics=(0, 0, 0),
        units_per_metre=1000, max_fill=100)
    assert points.shape == colours.shape and np.median(points[:, 2]) == pytest.approx(3, 0.02)
    assert rgif.preview(depth, guide).dtype == np.uint8
    assert rgif.read_image("depth.png", depth=True, channel="", rotate=True).shape == depth.shape
    reports = []
    report = rgif.process_files("depth", "depth", "out", guide="rgb", format="npy",
                                progress=reports.append)
    assert (report.total, report.written, report.up_to_date, report.failed) == (2, 2, 0, {})
    assert isinstance(reports[-1], rgif.Report) and issubclass(rgif.RgifWarning, UserWarning)
