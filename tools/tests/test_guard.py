"""With no flags, no file of the user's is lost and no result is written wrong."""

import os
import random
import shutil
from pathlib import Path

import conftest
import cv2
import numpy as np
import pytest
import rgif
from PIL import Image

FRAME = ["upsample", "depth.png", "-g", "guide.png", "--method", "jbu"]
RECORDING = ["upsample", "depth", "-g", "rgb", "--method", "jbu"]


def everything():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def refused(*arguments):
    """What the command says. It must exit with 2, and change nothing on the disk."""
    before = everything()
    said = conftest.rgif(*arguments, status=2).stderr
    assert everything() == before
    return said


def record(depths, guides):
    for folder, source, names in (("depth", "depth.png", depths), ("rgb", "guide.png", guides)):
        shutil.rmtree(folder, ignore_errors=True)
        os.mkdir(folder)
        for name in names:
            shutil.copy(source, f"{folder}/{name}.png")


def test_no_frame_replaces_a_guide_whichever_names_agree(scene):
    record(["1.000", "1.033", "1.067"], ["1.001", "1.033", "1.067"])
    assert "--overwrite-input" in refused(*RECORDING, "-o", "rgb")
    assert "--overwrite-input" in refused(*RECORDING, "-o", "rgb", "--overwrite")
    os.symlink("rgb", "link")
    assert "1.033.png is an input too" in refused(*RECORDING, "-o", "new/../link")
    conftest.rgif(*RECORDING, "-o", "rgb", "--overwrite-input")
    assert conftest.read("rgb/1.033.png").dtype == np.uint16


def test_a_folder_of_other_files_is_refused_by_name(scene):
    record(range(3), range(3))
    os.mkdir("other")
    shutil.copy("truth.png", "other/2.png")
    for output in ("-o", "--preview"):
        said = refused(*RECORDING, output, "other")
        assert "other/2.png" in said and "--overwrite" in said
    with pytest.raises(rgif.InputError, match="overwrite=True"):
        rgif.process_files("upsample", "depth", "other", guide="rgb", method="jbu")
    conftest.rgif(*RECORDING, "-o", "other", "--overwrite")
    conftest.rgif(*RECORDING, "-o", "other", "--set", "sigma_space=2")


def test_each_folder_of_a_run_is_ours_for_the_next(scene):
    record(range(2), range(2))
    conftest.rgif(*RECORDING, "-o", "first", "--preview", "look")
    conftest.rgif(*RECORDING, "-o", "second", "--preview", "look", "--set", "sigma_space=2")


@pytest.mark.parametrize("target", ["depth/1.png", "rgb/2.png", "camera.txt", "out/1.png"])
def test_a_summary_replaces_no_input_and_no_result(scene, target):
    record(range(3), range(3))
    Path("camera.txt").write_text("60 60 31.5 23.5")
    assert target in refused(*RECORDING, "-o", "out", "--camera", "camera.txt", "--summary", target)


def test_files_are_compared_and_not_spellings(scene):
    Path("rig.txt").write_text("P2: 60 0 31.5 0 0 60 23.5 0 0 0 1 0\n")
    os.link("rig.txt", "hard.json")
    os.symlink("guide.png", "soft.png")
    camera = ["--camera", "rig.txt:P2"]
    assert "as rig.txt" in refused(*FRAME, "-o", "o.png", *camera, "--summary", "hard.json")
    assert "as guide.png" in refused(*FRAME, "-o", "soft.png")
    with pytest.raises(rgif.InputError, match="is an input too"):
        rgif.upsample(*scene[:2], camera="rig.txt:P2", cloud="hard.json")
    with pytest.raises(rgif.InputError, match="overwrite_input=True"):
        rgif.process_files("upsample", "depth.png", "o.png", guide="guide.png",
                           camera="rig.txt:P2", summary="rig.txt")


def test_a_named_file_is_replaced_unless_it_is_read_only(scene):
    conftest.rgif(*FRAME, "-o", "truth.png")
    os.chmod("truth.png", 0o444)
    assert "read-only" in refused(*FRAME, "-o", "truth.png", "--overwrite", "--overwrite-input")
    with pytest.raises(rgif.InputError, match="read-only"):
        rgif.upsample(*scene[:2], preview="truth.png")


def test_a_shorter_recording_leaves_no_old_frame_as_a_result(scene):
    record(range(6), range(6))
    conftest.rgif(*RECORDING, "-o", "out")
    record(range(4), range(4))
    assert "2 of the earlier results" in conftest.rgif(*RECORDING, "-o", "out", "-q").stderr
    assert sorted(path.name for path in Path("out").glob("*.png")) == [f"{i}.png" for i in range(4)]


@pytest.mark.parametrize("seed", range(3))
def test_after_any_runs_a_folder_holds_the_users_files_and_a_fresh_runs_results(scene, seed):
    draw, mine = random.Random(seed), {}
    os.mkdir("out")
    for step in range(10):
        names = draw.sample(range(6), draw.randint(1, 4))
        record(names, names)
        if draw.random() < 0.4:
            path = Path(f"out/{draw.randrange(6)}.png{draw.choice(['', '.stale'])}")
            mine[path] = f"mine {step}".encode()
            path.write_bytes(mine[path])
        options = {"guide": "rgb", "method": "jbu", "sigma_space": draw.choice([1, 2])}
        if any(Path(f"out/{name}.png") in mine for name in names):
            with pytest.raises(rgif.InputError, match="is there already"):
                rgif.process_files("upsample", "depth", "out", **options)
        else:
            conftest.rgif(*RECORDING, "-o", "out", "--set", f"sigma_space={options['sigma_space']}")
            rgif.process_files("upsample", "depth", f"fresh-{step}", **options)
            shown, fresh = ({path.name: path.read_bytes() for path in Path(folder).glob("*.png")
                             if path not in mine} for folder in ("out", f"fresh-{step}"))
            assert shown == fresh
        assert {path: path.read_bytes() for path in mine} == mine


def test_a_format_that_would_destroy_the_values_is_refused_before_any_work(scene):
    np.save("metres.npy", scene[0].astype(np.float32) / 1000)
    metres = ["upsample", "metres.npy", *FRAME[2:], "--preview", "look.png"]
    assert "--allow-lossy" in refused(*metres, "-o", "m.png")
    assert "--allow-lossy" in refused(*FRAME, "-o", "m.jpg")
    record(range(2), range(2))
    assert "--allow-lossy" in refused(*RECORDING, "-o", "out", "--format", "jpg")
    conftest.rgif(*metres, "-o", "m.png", "--allow-lossy")
    assert set(np.unique(conftest.read("m.png"))) <= {1, 2, 3}


def test_a_recording_of_which_few_frames_pair_is_refused(scene):
    record(range(30), [0, 1, 2, *range(103, 130)])
    said = refused(*RECORDING, "-o", "out")
    assert "only 3 of 30" in said and "--allow-unpaired" in said
    assert "3 of 3 frames" in conftest.rgif(*RECORDING, "-o", "out", "--allow-unpaired").stderr
    record(range(9), range(0, 9, 2))
    assert "5 of 5 frames" in conftest.rgif(*RECORDING, "-o", "halved").stderr


# By EXIF orientation, what a viewer does to the stored pixels.
TURNS = {2: np.fliplr, 3: lambda a: np.rot90(a, 2), 6: lambda a: np.rot90(a, -1), 8: np.rot90}


def save_turned(path, stored, orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    Image.fromarray(stored).save(path, exif=exif)


def boxes(side):
    """A square depth map in millimetres, and a guide with its edges."""
    draw, labels = np.random.default_rng(2), np.zeros((side, side), int)
    for label in range(1, 8):
        y, x = draw.integers(0, side * 3 // 4, 2)
        labels[y:y + side // 4, x:x + side // 5] = label
    return (draw.integers(1000, 4000, 8)[labels].astype(np.uint16),
            draw.integers(0, 256, (8, 3))[labels].astype(np.uint8))


@pytest.mark.parametrize("orientation", TURNS)
@pytest.mark.parametrize("upright", [False, True])
def test_depth_is_found_to_lie_as_its_turned_guide_is_stored_or_shown(orientation, upright):
    truth, stored = boxes(128)
    save_turned("guide.png", stored, orientation)
    if upright:
        truth = TURNS[orientation](truth)
    cv2.imwrite("depth.png", truth[1::2, 1::2])
    conftest.rgif(*FRAME, "-o", "o.npy")
    assert np.abs(np.load("o.npy") - truth).mean() < 10


def test_shapes_decide_a_quarter_turn_and_else_a_flat_map_is_refused():
    stored = boxes(64)[1][:48]
    cv2.imwrite("depth.png", np.full((12, 16), 2000, np.uint16))
    save_turned("guide.png", stored, 6)
    conftest.rgif(*FRAME, "-o", "o.npy")
    assert np.load("o.npy").shape == (48, 64)

    save_turned("guide.png", stored, 3)
    record(range(2), range(2))
    for command in (FRAME + ["-o", "p.npy"], RECORDING + ["-o", "out"]):
        said = refused(*command)
        for flag in ("--ignore-rotation", "--follow-rotation"):
            assert flag in said
            conftest.rgif(*command, flag)


def test_a_frame_without_edges_lies_as_the_rest_of_its_recording():
    truth, stored = boxes(128)
    save_turned("guide.png", stored, 3)
    cv2.imwrite("depth.png", truth[::2, ::2])
    record(range(3), range(3))
    cv2.imwrite("depth/0.png", np.full((64, 64), 2000, np.uint16))
    assert "3 of 3 frames" in conftest.rgif(*RECORDING, "-o", "out").stderr


def test_marks_of_holes_and_a_scans_coordinates_do_not_count_as_lost_values(scene):
    disparity = (scene[0] // 4).astype(np.int16)
    disparity[:, :4] = -16
    np.save("disparity.npy", disparity)
    conftest.rgif("upsample", "disparity.npy", *FRAME[2:], "-o", "o.png")
    assert conftest.read("o.png").min() > 250

    y, x = np.mgrid[-700:700:50, -1000:1000:50]
    np.save("scan.npy", np.column_stack([x.ravel(), y.ravel(), np.full(x.size, 2000.0)]))
    conftest.rgif("upsample", "scan.npy", *FRAME[2:], "-o", "o.png", "--camera", "60,60,31.5,23.5",
                  "--extrinsics", "0,0,0", "--units-per-metre", "1000")
    assert (conftest.read("o.png") == 2000).all()


def test_the_harness_lays_a_turned_guide_on_its_truth():
    truth, stored = boxes(128)
    for name, orientation in (("plain", 1), ("tagged", 3)):
        os.makedirs(f"set/{name}")
        save_turned(f"set/{name}/guide.png", stored, orientation)
        cv2.imwrite(f"set/{name}/truth.png", truth)
    Path("c.yaml").write_text(
        "datasets: [{folder: set, degrade: {kernel: nearest}}]\nfactors: 4\nmethods: [jbu]")
    conftest.bench("run", "c.yaml", "--out", "out")
    plain, tagged = conftest.scores("out")
    assert plain["mae"] == tagged["mae"]
