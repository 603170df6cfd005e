"""What release 1.0 offered still works. Only ever add to this file.

Its run store is opened in test_harness.py.
"""

import re

import conftest
import numpy as np
import pytest
import rgif

RELEASE = conftest.ROOT / "tools/tests/release-1.0"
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


def test_a_program_in_cpp_gets_the_released_numbers():
    conftest.run("release-1.0-program", RELEASE)
    for name in RESULTS:
        assert_as_released(np.load(f"{name}.npy"), name)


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
