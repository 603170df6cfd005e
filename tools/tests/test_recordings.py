"""Folders of frames, through the command and Python."""

import json
import os
import re
import resource
import shutil
import signal
import subprocess
from pathlib import Path

import conftest
import cv2
import numpy as np
import pytest
import rgif

COMMAND = ["depth", "depth", "-g", "rgb", "-o", "out", "--threads", "1"]


def record(scene, count):
    depth, guide, _ = scene
    for folder in ("depth", "rgb"):
        os.mkdir(folder)
    for i in range(count):
        cv2.imwrite(f"depth/d{i}.png", depth + 10 * i + np.uint16(i) * (depth % (i + 1)) % 20)
        cv2.imwrite(f"rgb/colour_{i:04}.bmp", guide)


def frames(folder):
    return {path.name: path.read_bytes() for path in Path(folder).glob("[!.]*")}


def test_frames_pair_share_one_range_and_survive_a_bad_one(scene):
    record(scene, 5)
    os.remove("rgb/colour_0001.bmp")
    Path("depth/d3.png").write_bytes(b"not a picture")
    said = conftest.rgif(*COMMAND, "--format", "npy", "--preview", "look", "--summary", "s.json",
                         "--camera", "60,60,31.5,23.5", "--cloud", "out", status=1).stderr
    assert "d1.png is unpaired" in said and "frame d3.png" in said and "left" in said
    assert sorted(frames("out")) == [f"d{i}.{kind}" for i in (0, 2, 4) for kind in ("npy", "ply")]
    assert sorted(frames("look")) == ["d0.png", "d2.png", "d4.png"]
    summary = json.loads(Path("s.json").read_text())
    assert [failure["file"] for failure in summary["failed"]] == ["depth/d3.png"]
    alone = rgif.depth(conftest.read("depth/d2.png"), scene[1][..., ::-1], range=summary["range"],
                       edges="sharp", **summary["findings"])
    assert np.allclose(np.load("out/d2.npy"), alone, atol=0.01)


def test_a_far_object_that_enters_leaves_the_rest_of_the_frame_alone(scene):
    record(scene, 2)
    entered = scene[0].copy()
    entered[-2:, -3:] = 5500
    cv2.imwrite("depth/d1.png", entered)
    conftest.rgif("upsample", *COMMAND[1:], "--format", "npy", "--set", "tolerance=1e-5")
    corner = np.s_[:12, :24]
    alone = [rgif.upsample(frame, scene[1], tolerance=1e-5) for frame in (scene[0], entered)]
    flicker = np.abs(alone[0] - alone[1])[corner].max()
    assert np.abs(np.load("out/d0.npy") - np.load("out/d1.npy"))[corner].max() < flicker / 10


@pytest.mark.parametrize("flags", [[], ["--temporal"]])
def test_a_killed_run_resumes(scene, flags):
    record(scene, 24)
    conftest.rgif(*COMMAND[:5], "whole", *flags)
    with subprocess.Popen([conftest.BIN / "rgif", *COMMAND, *flags], stderr=subprocess.PIPE) as run:
        next(line for line in run.stderr if b"/24 frames" in line)
        run.send_signal(signal.SIGKILL)
    assert frames("out").items() <= frames("whole").items()
    conftest.rgif(*COMMAND, *flags, "--summary", "s.json")
    assert json.loads(Path("s.json").read_text())["up_to_date"] > 0
    assert frames("out") == frames("whole")


def test_a_temporal_run_is_pythons_stream_and_starts_afresh_after_a_gap_or_a_bad_frame(scene):
    _, guide, truth = scene
    os.mkdir("seq")
    random = np.random.default_rng(1)
    times = [0, 33, 67, 100, 133, 900, 933]
    maps = [(truth + random.normal(0, 30, truth.shape)).astype(np.uint16) for _ in times]
    for time, depth in zip(times, maps):
        cv2.imwrite(f"seq/{1600000000000 + time}.depth.png", depth)
        cv2.imwrite(f"seq/{1600000000007 + time}.color.png", guide)
    Path("seq/1600000000067.depth.png").write_bytes(b"not a picture")
    said = conftest.rgif("depth", "seq/*.depth.png", "-g", "seq/*.color.png", "-o", "out",
                         "--temporal", "--format", "npy", "--summary", "s.json", status=1).stderr
    assert "7 of 7 frames pair" in said and "greatest gap is 7 ms" in said
    summary = json.loads(Path("s.json").read_text())
    settled = {"range": summary["range"], **summary["findings"]}
    stream = rgif.Stream(temporal=True, **settled)
    for time, depth in zip(times, maps):
        if time == 67:
            with pytest.raises(rgif.InputError):
                stream("not a picture", guide)
            continue
        if time == 900:
            stream.restart()
        result = np.load(f"out/{1600000000000 + time}.depth.npy")
        assert np.allclose(result, stream(depth, guide[..., ::-1]), atol=0.01)
        alone = np.allclose(result, rgif.depth(depth, guide[..., ::-1], **settled), atol=0.01)
        assert alone == (time in (0, 100, 900))


@pytest.mark.parametrize("sample, guide, frames", [
    ("journal-1.1", "rgb", 2), ("release-1.2/recording", "guide.png", 19),
])
def test_a_folder_that_an_earlier_release_wrote_is_ours(sample, guide, frames):
    shutil.copytree(Path(__file__).parent / sample, ".", dirs_exist_ok=True)
    command = ["upsample", "depth", "-g", guide, "-o", "out", "--method", "jbu", "--temporal"]
    os.rename("out/.rgif-journal", "journal")
    assert "is there already" in conftest.rgif(*command, status=2).stderr
    os.rename("journal", "out/.rgif-journal")
    assert f"{frames} of {frames} frames (0 up to date" in conftest.rgif(*command).stderr


@pytest.mark.parametrize("flags", [
    ["--set", "smoothness=2"], ["--method", "jbu"], ["--invalid", "3000"], ["--keep-holes"],
    ["--range", "0:9000"], ["--max-fill", "3"], ["--ignore-rotation"], ["--temporal"],
    ["--camera", "60,60,32,24", "--depth-camera", "15,15,8,6", "--extrinsics", "0,0,0"],
])
def test_any_other_option_makes_the_frames_again(scene, flags):
    record(scene, 1)
    conftest.rgif(*COMMAND)
    assert "1 of 1 frames (0 up to date" in conftest.rgif(*COMMAND, *flags).stderr


def test_other_tuned_defaults_make_the_frames_again(scene):
    """The program carries its tuned values as text, so an edited copy is one after `make tune`."""
    record(scene, 1)
    conftest.rgif(*COMMAND, "--method", "jbu")
    program = Path(shutil.copy(conftest.BIN / "rgif", "retuned")).resolve()
    assert "(1 up to date" in conftest.run(program, *COMMAND, "--method", "jbu").stderr
    program.write_bytes(re.sub(rb"(factor: 4, set: \{sigma_colour: )\d", rb"\g<1>9",
                               program.read_bytes()))
    assert "(0 up to date" in conftest.run(program, *COMMAND, "--method", "jbu").stderr


def test_sides_that_count_from_0_and_from_1_are_refused(scene):
    record(scene, 10)
    os.remove("rgb/colour_0000.bmp")
    said = conftest.rgif(*COMMAND, status=2).stderr
    assert "offset by one" in said and "--allow-unpaired" in said and not os.path.exists("out")
    assert "9 of 9 frames" in conftest.rgif(*COMMAND, "--allow-unpaired").stderr


@pytest.mark.parametrize("most_bytes, full", [(3000, "d0.npy"), (700, ".rgif-journal")])
def test_a_full_disk_stops_the_run_which_then_resumes(scene, most_bytes, full):
    record(scene, 12)
    command = [*COMMAND, "--method", "nearest", "--format", "npy" if "npy" in full else "png"]
    if "journal" in full:
        cv2.imwrite("small.png", scene[1][::4, ::4])
        command[3] = "small.png"
    said = conftest.rgif(*command, status=1, preexec_fn=lambda: resource.setrlimit(
        resource.RLIMIT_FSIZE, (most_bytes, most_bytes))).stderr
    assert said.count("cannot write") == 1 and full in said
    assert "free some space" in said and "resumes" in said and "mend" not in said
    done = 0 if "npy" in full else 8  # A frame takes 72 bytes of the journal.
    assert len(frames("out")) <= done + 2
    resumed = re.search(r"(\d+) of 12 frames \((\d+) up to date", conftest.rgif(*command).stderr)
    assert int(resumed[1]) + int(resumed[2]) == 12 and int(resumed[2]) >= done


def test_a_history_that_cannot_be_written_fails_no_frame(scene):
    record(scene, 17)
    Path("out/.rgif-history/in the way").mkdir(parents=True)
    assert "17 of 17 frames" in conftest.rgif(*COMMAND, "--temporal", "--method", "jbu").stderr


def test_a_mistyped_key_gets_a_few_names(scene):
    said = conftest.rgif("depth", "depth.png", "-g", "guide.png", "-o", "out.png",
                         "--set", "samplng=area", status=2).stderr
    assert "did you mean 'sampling'" in said and len(said) < 400


@pytest.mark.parametrize("command", ["filter", "denoise", "enhance", "tonemap", "detexture"])
def test_picture_commands_take_folders_in_python_too(scene, command):
    record(scene, 2)
    guide = {"guide": "guide.png"} if command == "denoise" else {}
    seen = []
    report = rgif.process_files(command, "rgb", "out", format="png", progress=seen.append, **guide)
    assert (report.written, [step.written for step in seen]) == (2, [1, 2])
    conftest.rgif(command, "guide.png", "-o", "one.png", *["-g", "guide.png"] * bool(guide))
    assert frames("out")["colour_0001.png"] == Path("one.png").read_bytes()
    assert rgif.process_files(command, "rgb", "out", format="png", **guide).up_to_date == 2


def test_what_is_wrong_with_the_whole_job_is_refused_at_once(scene):
    record(scene, 1)
    Path("a.mp4").write_bytes(b"\0\0\0\x20ftypisom")
    Path("a.bag").write_bytes(b"#ROSBAG V2.0\n")
    os.truncate("a.bag", 5 << 30)
    for arguments, words in (
        (["depth", "-g", "rgb", "-o", "out.png"], "must be a folder too"),
        (["depth.png", "-g", "rgb", "-o", "out.png"], "rgb is a folder"),
        (["depth.png", "-g", "guide.png", "-o", "out.png", "--temporal"], "needs a recording"),
        (["depth", "-g", "a.mp4", "-o", "out"], "ffmpeg"),
        (["a.bag", "-g", "guide.png", "-o", "out.png"], "rs-convert"),
        (["depth", "-g", "rgb", "-o", "depth"], "holds the inputs"),
        (["depth", "-g", "rgb", "-o", "out", "--preview", "out"], "two outputs"),
        (["depth", "-g", "rgb", "-o", "out", "--format", "doc"], "end its name"),
        (["depth", "-g", "rgb", "-o", "out", "--camera", "60,60,32,24", "--depth-camera",
          "15,15,8,6", "--extrinsics", "50,0,0"], "no point of the depth map"),
    ):
        assert words in conftest.rgif("depth", *arguments, status=2).stderr
