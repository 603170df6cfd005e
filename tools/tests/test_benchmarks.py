"""Test sets as people have them, and metrics as their benchmarks define them."""

import csv
import os
import shutil
import subprocess
import sys
from pathlib import Path

import cv2
import h5py
import numpy as np
import pytest
from conftest import BIN, ROOT, bench, read, scores
from PIL import Image
from skimage.metrics import structural_similarity

CASES = Path(__file__).parent / "protocols"


@pytest.fixture(autouse=True)
def own_python(monkeypatch):
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}:{os.environ['PATH']}")


def mean(metric, folder="out"):
    return np.mean([float(row[metric]) for row in scores(folder)])


def run(text, status=0):
    Path("c.yaml").write_text(text)
    done = bench("run", "c.yaml", "--out", "out", status=status)
    return done.stdout if status == 0 else done.stderr


def run_case(name, old="", new="", status=0):
    if not Path("run.yaml").exists():
        shutil.copytree(CASES / name, ".", dirs_exist_ok=True)
    return run(Path("run.yaml").read_text().replace(old, new), status)


def landscape(seed, shape=(48, 64)):
    rough = np.random.default_rng(seed).uniform(1, 9, (shape[0] // 8, shape[1] // 8))
    return cv2.resize(rough, shape[::-1]).astype(np.float32)


def photograph(truth):
    return np.dstack([truth * 20, 250 - truth * 20, truth * 0 + 9]).astype(np.uint8)


def save(name, array):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    np.save(name, array)


def stored(truths, results, keys="", table="metric: rmse", status=0):
    for scene, (truth, result) in enumerate(zip(truths, results)):
        save(f"set/{scene}/truth.npy", truth)
        save(f"set/{scene}/guide.npy", np.zeros(truth.shape, np.uint8))
        save(f"theirs/{scene}.npy", result)
    return run(f"datasets: [{{folder: set, degrade: {{}}, {keys}}}]\nfactors: [1]\n"
               "methods: [{label: theirs, folder: theirs, pattern: '{scene}.npy'}]\n"
               f"tables: [{{name: t, {table}}}]", status)


@pytest.mark.parametrize("name, values, tolerance", [
    ("stacks", {"rmse": 0.4625}, 2e-4),
    ("kitti", {"rmse": 5246.1, "irmse": 8.3155, "imae": 2.7748, "rel": 0.0866, "delta1": 0.895},
     6e-4),
    ("masks", {"rmse": 274.69}, 2e-5),
    ("points", {"rmse": 0.49}, 0.15),
    ("margin", {"rmse": 24}, 0.15),
])
def test_a_protocol_gives_numpys_value(name, values, tolerance):
    run_case(name)
    assert {metric: mean(metric) for metric in values} == pytest.approx(values, rel=tolerance)


def test_the_note_states_all_that_changes_a_score():
    note = run_case("masks")
    truth, mask = (read(f"set/a/{role}.png")[18:-4, 8:-2] for role in ("truth", "mask"))
    cut = 100 * np.mean((truth > 0) & ((mask == 0) | (truth > 4000)))
    for words in ("18 pixels at the top, 4 at the bottom, 8 on the left and 2 on the right",
                  "where the mask is not 0", "at most 4000", f"{cut:.1f}% by the mask or the cap"):
        assert words in note and words in Path("out/errors.md").read_text()
    red_left = np.zeros((96, 128, 3), np.uint8)
    red_left[:, :68, 2] = 1
    cv2.imwrite("set/a/mask.png", red_left)
    run_case("masks")
    error = read("theirs/a.png")[18:-4, 8:68] - truth[:, :60].astype(float)
    assert mean("mae") == pytest.approx(abs(error)[truth[:, :60] <= 4000].mean(), rel=1e-5)
    assert "no pixel to score" in run_case("masks", "4000", "4", status=1)


def test_a_mask_is_read_rightly_or_refused():
    run_case("masks")
    left = np.broadcast_to(np.arange(128) < 40, (96, 128)).astype(np.uint8)
    white = np.full((96, 128, 3), 255, np.uint8)
    found = []
    for mask in (left, np.dstack([white, 255 * left])):
        cv2.imwrite("set/a/mask.png", mask)
        run_case("masks")
        found.append(mean("pixels"))
    assert found[0] == found[1] <= 32 * 74
    cv2.imwrite("set/a/mask.png", 128 + 127 * left)
    assert "none is 0" in run_case("masks", status=2)
    cv2.imwrite("set/a/mask.jpg", 255 * left)
    assert "save it as a PNG" in run_case("masks", "mask.png", "mask.jpg", status=2)


def test_a_result_is_not_judged_where_it_is_not_scored():
    truth = landscape(0)
    truth[:30] = 1000
    stored([truth], [np.minimum(truth, 10)], "max_depth: 10")
    assert mean("rmse") == 0


def test_the_note_gives_the_share_of_holes():
    truth = landscape(0, (40, 64))
    truth[:8] = 0
    assert "Left out of the truth: 20.0% as holes" in stored([truth], [truth + 1])
    assert "Left out" not in stored([truth], [truth + 1], "holes: none")


def test_a_margin_needs_its_alignment():
    assert "Aligned on the guide: centre" in run_case("margin")
    assert "'align: centre'" in run_case("margin", "align: centre,", "", status=2)
    run_case("margin", "centre", "stretch")
    assert mean("rmse") > 60


@pytest.mark.parametrize("text", ["1\r\n\r\n3\r\n# Test\r\n4", "\ufeff001\n003 \n004\n",
                                  "rgb/1.png\nrgb/3.png\nrgb/4.png\n", "1.0e+00\n0.3e+01\n4.0",
                                  "a/01.png b/9.png 5\na/03.png b/9.png 5\na/04.png b/9.png 5"])
def test_a_split_list_is_read_as_people_save_it(text):
    shutil.copytree(CASES / "stacks", ".", dirs_exist_ok=True)
    Path("test.txt").write_bytes(text.encode())
    run_case("stacks")
    assert [row["scene"] for row in scores("out")] == ["1", "3", "4"]
    for wrong, words in (("1.2e+01", "no scene '1.2e+01'"), ("1, 3", "no scene '1, 3'"),
                         ("a/1.png\nb/1.png", "would both be the scene 1")):
        Path("test.txt").write_text(wrong)
        assert words in run_case("stacks", status=2)
    np.save("set/test_depth.npy", np.load("set/test_depth.npy")[:4])
    assert "has 4 frames" in run_case("stacks", status=2)


@pytest.mark.parametrize("dataset", [
    "folder: ., stacks: {guide: guides.npy, truth: truths.npy}", "python: data.py:scenes"])
def test_449_frames_need_the_memory_of_a_few(dataset):
    truth = landscape(0, (480, 640))
    for name, frame in (("truths", truth), ("guides", photograph(truth))):
        stack = np.lib.format.open_memmap(f"{name}.npy", "w+", frame.dtype, (449, *frame.shape))
        stack[0] = stack[448] = frame  # The rest takes no room on the disk.
        stack.flush()
    Path("data.py").write_text(
        "import numpy as np\ndef scenes():\n    for i in range(449): yield i, "
        "{r: np.load(r + 's.npy', 'r')[i] for r in ('guide', 'truth')}")
    Path("c.yaml").write_text(f"datasets: [{{{dataset}, degrade: {{}}, scenes: [0, 448]}}]\n"
                              "factors: [8]\nmethods: [nearest]")
    measure = ("import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True); "
               "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)")
    printed = subprocess.check_output(
        [sys.executable, "-c", measure, BIN / "rgif-bench", "run", "c.yaml", "--out", "out"])
    assert int(printed.split()[-1]) < 200_000  # The frames have 965 MB.
    assert len({row["rmse"] for row in scores("out")}) == 1 and mean("rmse") > 0


def test_a_factor_and_any_names_stand_in_patterns():
    for room, factor in (("den", 2), ("den", 4), ("hall", 2), ("hall", 4)):
        truth = landscape(factor)[::factor, ::factor].repeat(factor, 0).repeat(factor, 1)
        save(f"set/gt/x{factor}/{room}/07.npy", truth)
        save(f"set/lr/x{factor}/{room}-07.npy", truth[::factor, ::factor] + factor / 8)
        save(f"set/rgb/{room}/07.npy", photograph(truth))
        save(f"set/{room}.npy", np.arange(48 * 64).reshape(48, 64) < len(room) * 100)
    config = """
datasets: [{folder: set, files: {guide: "rgb/{room}/{frame}.npy", mask: "{room}.npy",
            truth: "gt/x{factor}/{room}/{frame}.npy", input: "lr/x{factor}/{room}-{frame}.npy"}}]
factors: [2, 4]
methods: [nearest]
tables: [{name: t, metric: mae, rows: room, columns: factor}]
"""
    run(config)
    found = [(row["scene"], round(float(row["mae"]), 3), row["pixels"]) for row in scores("out")]
    assert found == [
        ("den_07", 0.25, "300"), ("den_07", 0.5, "300"),
        ("hall_07", 0.25, "400"), ("hall_07", 0.5, "400")]
    assert "each needs all of them" in run(config.replace("-{frame}", "-*"), status=2)
    assert "{seed} has another meaning" in run(config.replace("{frame}", "{seed}"), status=2)


def test_opencvs_bicubic_makes_the_input():
    truth = landscape(1)
    save("set/a/truth.npy", truth)
    save("set/a/guide.npy", photograph(truth))
    Path("c.yaml").write_text("datasets: [{folder: set, degrade: {kernel: opencv-bicubic}}]\n"
                              "factors: [4]\nmethods: [nearest]")
    bench("export", "c.yaml", "--out", "cases")
    np.testing.assert_allclose(np.load(next(Path("cases/input").glob("*.npy"))),
                               cv2.resize(truth, (16, 12), interpolation=cv2.INTER_CUBIC), 1e-5)


def test_the_metrics_are_those_of_their_benchmarks():
    truth = (landscape(2) * 25).astype(np.uint8)
    result = truth * np.random.default_rng(0).uniform(0.7, 1.3, truth.shape)
    stored([truth], [result], "unit: {name: cm, scale: 10}")
    inverse = 1e4 / result - 1e4 / truth  # A value of 1 is a ten-thousandth of a kilometre.
    expected = {
        "mse": np.mean((10 * (result - truth)) ** 2), "rel": np.mean(abs(result - truth) / truth),
        "delta1": np.mean(np.maximum(result / truth, truth / result) < 1.25),
        "irmse": np.sqrt(np.mean(inverse ** 2)), "imae": np.mean(abs(inverse)),
        "ssim": structural_similarity(result, truth.astype(float), data_range=255,
                                      gaussian_weights=True, use_sample_covariance=False)}
    assert {name: mean(name) for name in expected} == pytest.approx(expected, rel=1e-5)
    assert "needs this dataset's 'unit'" in stored([truth], [result], "", "metric: irmse", 2)


def test_a_result_that_cannot_be_inverted_leaves_no_flattering_mean():
    truths = [landscape(1), landscape(2)]
    results = [truth + 0.1 for truth in truths]
    results[1][5, 5] = -1
    assert "not above 0" in stored(truths, results, "unit: {name: m}", "metric: [irmse, delta1]")
    assert Path("out/t.csv").read_text().splitlines()[1] == "theirs,,1.000"
    assert float(scores("out")[1]["delta1"]) == pytest.approx(1 - 1 / truths[1].size, abs=1e-6)


def test_a_pooled_mean_is_over_all_pixels():
    truths = [landscape(1), landscape(2, (16, 24))]
    stored(truths, [truths[0] + 0.25, truths[1] + 1], table="metric: [rmse, mae], mean: pooled")
    errors = np.repeat([0.25, 1], [truth.size for truth in truths])
    assert Path("out/t.csv").read_text().splitlines()[1] == (
        f"theirs,{np.sqrt(np.mean(errors ** 2)):.3f},{errors.mean():.3f}")
    assert "cannot be pooled" in stored(truths, truths, "", "metric: psnr, mean: pooled", 2)


def stretched(depth):
    return (depth - depth.min()) / (depth.max() - depth.min())


@pytest.mark.parametrize("spoil, words", [
    (lambda depth: 255 - depth, "inverted"),
    (lambda depth: 1e4 / depth, "inverted"),
    (lambda depth: (255 * stretched(depth)).astype(np.uint8), "stretched for each image"),
    (lambda depth: stretched(depth), "stretched for each image"),
    (lambda depth: 255 * depth / depth.max(), "stretched for each image"),
    (lambda depth: 128 + 20 * (depth - depth.mean()) / depth.std(), "rescaled for each image"),
    (lambda depth: depth + 255 - depth.max(), ""),
    (lambda depth: depth * 1.05, ""),
    (lambda depth: depth * 0 + depth.mean(), ""),
    (lambda depth: cv2.blur(depth, (21, 21)), ""),
    (lambda depth: np.where(depth > 200, 255, depth), ""),
])
def test_a_result_on_another_scale_fails_and_a_poor_one_does_not(spoil, words):
    truth = landscape(3) * 25
    result = spoil(truth + np.random.default_rng(0).normal(0, 2, truth.shape))
    assert words in stored([truth], [result], status=1 if words else 0)


def test_a_truth_that_was_normalised_for_each_image_is_refused():
    truth = stretched(landscape(0))
    assert "'python' function" in stored([truth], [truth], "unit: {name: cm, scale: 100}", status=2)


@pytest.mark.parametrize("body, words", [
    ("yield 1 / 0", "ZeroDivisionError"),
    ("yield np.ones((8, 8))", "must yield a name and a dict"),
    ("yield 'a', {'rgb': np.ones((8, 8))}", "'rgb' is no role"),
    ("yield from [('a', {'truth': np.ones((8, 8))})] * 2", "two scenes named 'a'"),
    ("yield 'a', {'truth': np.ones((8, 8))}", "has no guide"),
    ("return []", "no scene"),
])
def test_a_datasets_function_is_told_its_mistake(body, words):
    Path("data.py").write_text(f"import numpy as np\ndef scenes(): {body}")
    assert words in run("datasets: [{python: data.py:scenes, degrade: {}}]\nfactors: [2]\n"
                        "methods: [nearest]", status=2)


@pytest.mark.parametrize("form", ["stacks", "labeled", "h5_files"])
def test_the_nyuv2_example_gives_the_published_protocols_value(form):
    truths = np.array([landscape(seed, (96, 128)) for seed in range(2)])
    guides = np.array([photograph(truth) for truth in truths])
    save("nyu_data/test_images_v2.npy", guides)
    save("nyu_data/test_depth.npy", [stretched(truth)[..., None] for truth in truths])
    save("nyu_data/test_minmax.npy", [truths.max((1, 2)), truths.min((1, 2))])
    with h5py.File("nyu_depth_v2_labeled.mat", "w") as file:
        for name, frames in (("images", guides), ("depths", truths)):
            file.create_dataset(name, (1002, *frames[0].T.shape), frames.dtype, chunks=True)
            file[name][1000:] = [frame.T for frame in frames]
    Path("nyudepthv2/val/official").mkdir(parents=True)
    for index in range(2):
        with h5py.File(f"nyudepthv2/val/official/0000{index}.h5", "w") as file:
            file["rgb"], file["depth"] = guides[index].transpose(2, 0, 1), truths[index]
    shutil.copy(ROOT / "configs/examples/nyuv2.py", ".")
    lines = (ROOT / "configs/examples/nyuv2.yaml").read_text().splitlines(True)
    Path("c.yaml").write_text("".join(
        "  - " + line[line.index("<<"):] if f":{form}" in line else "" if "<<" in line else line
        for line in lines))
    bench("run", "c.yaml", "--out", "out", "--only", "factor=4")

    def by_pillow(truth):
        small = Image.fromarray(truth).resize((32, 24), Image.BICUBIC)
        error = np.array(small.resize((128, 96), Image.BICUBIC)) - truth
        return 100 * np.sqrt(np.mean(error[6:-6, 6:-6] ** 2))
    found = [float(row["rmse"]) for row in scores("out")
             if row["method"] == "bicubic" and row["factor"] == "4"]
    assert found == pytest.approx([by_pillow(truth) for truth in truths], rel=1e-4)


def test_the_kitti_example_reads_the_folder_as_it_unpacks():
    shutil.copytree(CASES / "kitti/val", "depth_selection/val_selection_cropped")
    shutil.copytree(CASES / "kitti/theirs", "predictions")
    run((ROOT / "configs/examples/kitti.yaml").read_text().replace("# - {label", "- {label"))
    table = {row["method"]: row for row in csv.DictReader(open("out/errors.csv"))}
    assert table["mine"]["iRMSE (1/km)"] in ("8.315", "8.316") and table["rgif-plus"]["iMAE (1/km)"]


def test_a_panel_prints_the_tables_metric():
    config = ("datasets: [{source: synthetic, count: 1, size: [64, 48]}]\nfactors: [4]\n"
              "methods: [bicubic]\npanels: [{name: p, columns: [bicubic]%s}]\n"
              "tables: [{name: t, metric: %s}]")
    pictures = []
    for keys in (("", "rmse"), (", metric: rmse", "mae"), ("", "mae")):
        run(config % keys)
        pictures.append(Path("out/figures/p.png").read_bytes())
    assert pictures[0] == pictures[1] != pictures[2]
