"""From perf's samples and a summary to stacks and a timeline."""

import json
import runpy
from pathlib import Path

import pytest
from conftest import ROOT, rgif

PROFILE = runpy.run_path(str(ROOT / "tools/scripts/profile_command.py"))
SCRIPT = """
  7 10.000000:
\t 1a weights
\t 1b main

  7 10.001000:
\t 2a solve<a;b> (int)
\t 1b main

  9 10.001500:
\t 1a weights

  7 10.002000:
\t 2a solve<a;b> (int)
\t 1b main

  7 10.100000:
\t 1b main
"""


def test_samples_become_stacks_and_calls_that_end_at_a_pause():
    samples = PROFILE["parse_samples"](SCRIPT)
    assert PROFILE["folded_stacks"](samples).splitlines() == [
        "main 1", "main;solve<a,b> (int) 2", "main;weights 1", "weights 1"]
    spans = {(event["tid"], event["name"], event["ts"], event["dur"])
             for event in PROFILE["call_spans"](samples)}
    assert spans == {(7, "main", 0, 3003), (7, "weights", 0, 1000), (7, "main", 100_000, 1003),
                     (7, "solve<a,b> (int)", 1000, 2003), (9, "weights", 1500, 1003)}


def test_a_runs_steps_follow_each_other_and_hold_its_phases(scene):
    rgif("tonemap", "guide.png", "-o", "o.png", "--set", "iterations=2", "--summary", "s.json")
    summary = json.loads(Path("s.json").read_text())
    spans = list(PROFILE["phase_spans"](summary))
    steps = [event for event in spans if event["name"].startswith("step")]
    assert len(steps) == 6
    assert all(a["ts"] + a["dur"] <= b["ts"] for a, b in zip(steps, steps[1:]))
    solving = sum(event["dur"] for event in spans if event["name"] == "solve")
    assert solving == pytest.approx(summary["phase_seconds"]["solve"] * 1e6, abs=10)
