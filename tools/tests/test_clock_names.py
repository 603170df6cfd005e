"""Frames named by clock times, as Python's datetime writes them."""

import json
import os
from datetime import datetime, timedelta, timezone
from pathlib import Path

import conftest
import cv2
import numpy as np
import pytest


def formatted(form):
    return lambda time: time.strftime(form).replace("MS", f"{time.microsecond // 1000:03}")


def seconds_and(form, since=0):
    return lambda time: form.format(int(time.timestamp()) - since, 1000 * time.microsecond)


FORMS = {
    **{form: formatted(form) for form in (
        "%Y-%m-%d_%H-%M-%S.%f", "%Y%m%d_%H%M%S_MS", "%Y%m%d%H%M%SMS", "%Y%m%dT%H%M%S.%fZ",
        "%Y-%m-%dT%H:%M:%S.%f%z", "%Y-%m-%dT%H-%M-%S-MSZ", "%Y_%m_%d_%H_%M_%S_%f",
        "cam2_%Y-%m-%d %H.%M.%S,MS_FRAME", "%Y-%m-%d at %I.%M.%S.MS %p",
        "%Y-%-m-%-d_%-H-%-M-%-S.MS", "%H-%M-%S.MS", "%H%M%S_%f", "%Hh%Mm%Ss%f",
    )},
    "unpadded ms": lambda time: f"{time:%Y%m%d_%H%M%S}_{time.microsecond // 1000}",
    "float": lambda time: str(time.timestamp()),
    "SEC_NSEC": seconds_and("{}_{:09}"),
    "SEC_NSEC unpadded": seconds_and("{}_{}"),
    "SEC.NSEC unpadded": seconds_and("{}.{}"),
    "SEC_NSEC since a start": seconds_and("{}_{}", since=1714500000),
}
# A minute, noon, an hour after it, midnight, and a new year each begin after 1.2 s.
STARTS = ["2024-05-01T12:30:58.8", "2024-05-02T11:59:58.8", "2024-05-02T12:59:58.8",
          "2024-05-09T23:59:58.8", "2024-12-31T23:59:58.8"]
COUNT = 45


def times_from(start, delay_ms=0):
    first = datetime.fromisoformat(start + "00").replace(tzinfo=timezone.utc)
    return [first + timedelta(microseconds=33_367 * i + 1000 * delay_ms + 24) for i in range(COUNT)]


def save(folder, names, images):
    os.makedirs(folder)
    for name, image in zip(names, images):
        cv2.imwrite(f"{folder}/{name}.png", image)


def assert_pairs_in_order(depth_names, guide_names):
    """Only a frame's own guide has its size, and failures are listed in the order of the work."""
    sizes = [(4, 4 + i) for i in range(COUNT)]
    save("in", depth_names, [np.full(size, 100, np.uint8) for size in sizes])
    save("guide", guide_names, [np.zeros(size, np.uint8) for size in sizes])
    command = ["filter", "in", "-g", "guide", "-o", "out", "--method", "guided", "--threads", "1"]
    assert f"{COUNT} of {COUNT} frames (0 up to date, 0 unpaired" in conftest.rgif(*command).stderr
    for name in depth_names:
        Path(f"in/{name}.png").write_text("spoilt")
    conftest.rgif(*command, "--summary", "s.json", status=1)
    failed = json.loads(Path("s.json").read_text())["failed"]
    assert [Path(failure["file"]).stem for failure in failed] == depth_names


@pytest.mark.parametrize("start", [STARTS[0], STARTS[-1]])
@pytest.mark.parametrize("form", FORMS)
def test_each_frame_gets_its_own_guide_and_its_place(form, start):
    assert_pairs_in_order(*([FORMS[form](time) for time in times_from(start, delay)]
                            for delay in (0, 7)))


@pytest.mark.parametrize("start", STARTS[1:4])
@pytest.mark.parametrize("form", ["%Y-%m-%d at %I.%M.%S.MS %p", "%d-%m-%Y_%H-%M-%S.%f",
                                  "%y-%m-%d_%H-%M-%S_MS", "%y%m%d_%H%M%S_MS"])
def test_other_dates_and_hours(form, start):
    assert_pairs_in_order(*(list(map(formatted(form), times_from(start, delay)))
                            for delay in (0, 7)))


@pytest.mark.parametrize("hours", [-5, 5.5])
def test_the_sides_may_differ_in_form_and_zone(hours):
    zone = timezone(timedelta(hours=hours))
    assert_pairs_in_order([time.astimezone(zone).isoformat() for time in times_from(STARTS[3])],
                          list(map(FORMS["SEC_NSEC"], times_from(STARTS[3], 7))))


def test_sides_without_a_date_may_start_on_either_side_of_midnight():
    start = "2024-05-01T23:59:59.9"
    assert_pairs_in_order(*(list(map(FORMS["%H-%M-%S.MS"], times_from(start, delay)))
                            for delay in (96, 103)))


def test_a_counter_after_the_time_is_no_zone():
    assert_pairs_in_order(*([f"{time:%Y%m%d_%H%M%S.%f}-{90 + i:04}"
                             for i, time in enumerate(times_from(STARTS[0], delay))]
                            for delay in (0, 7)))


def test_filtering_over_time_runs_through_midnight_as_through_a_counter(scene):
    _, guide, truth = scene
    noise = np.random.default_rng(1).normal(0, 30, (12, *truth.shape))
    times = times_from(STARTS[-1])[30:42]
    results = []
    for folder, names in (("counted", range(12)),
                          ("timed", list(map(FORMS["%Y-%m-%d_%H-%M-%S.%f"], times)))):
        save(folder, names, (truth + noise).astype(np.uint16))
        conftest.rgif("depth", folder, "-g", "guide.png", "-o", f"{folder}-out", "--temporal",
                      "--method", "nearest")
        results.append([Path(f"{folder}-out/{name}.png").read_bytes() for name in names])
    assert results[0] == results[1]
