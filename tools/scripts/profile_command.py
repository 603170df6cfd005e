"""Profiles one command line of rgif under perf. `make profile` runs it.

It writes stacks.folded, which speedscope and flamegraph.pl open, and timeline.json, in the Trace
Event format of Perfetto and chrome://tracing.
"""

import argparse
import json
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

SAMPLES_A_SECOND = 997  # A prime, so that no periodic work is always missed.
PERIOD = 1 / SAMPLES_A_SECOND
# A thread that has no sample for so many periods was waiting.
IDLE_PERIODS = 5
# In the order in which a step runs them.
STEP_PHASES = ("data_term", "smoothness_term", "solver_set_up", "solve", "bandwidth")
SAMPLES_TRACK, PHASES_TRACK = 1, 2

Event = dict[str, Any]


@dataclass(frozen=True)
class Sample:
    thread: int
    seconds: float
    stack: tuple[str, ...]  # From the outermost call.


def parse_samples(script: str) -> list[Sample]:
    """Read the output of `perf script -F tid,time,ip,sym`."""
    samples = []
    for block in script.strip().split("\n\n"):
        head, *frames = block.strip().splitlines() or [""]
        if found := re.match(r"(\d+)\s+([\d.]+):", head):
            names = [frame.split(maxsplit=1)[-1].replace(";", ",") for frame in reversed(frames)]
            samples.append(Sample(int(found[1]), float(found[2]), tuple(names or ["[unknown]"])))
    return samples


def folded_stacks(samples: list[Sample]) -> str:
    counts = Counter(";".join(sample.stack) for sample in samples)
    return "".join(f"{stack} {count}\n" for stack, count in sorted(counts.items()))


def span(name: str, start: float, end: float, track: int, thread: int) -> Event:
    first, last = round(start * 1e6), round(end * 1e6)
    return {"name": name, "ph": "X", "ts": first, "dur": last - first, "pid": track, "tid": thread}


def call_spans(samples: list[Sample]) -> Iterator[Event]:
    """Yield a span for each call, as long as consecutive samples of its thread are inside it."""
    origin = min(sample.seconds for sample in samples)
    for thread in sorted({sample.thread for sample in samples}):
        own = [sample for sample in samples if sample.thread == thread]
        opened: list[tuple[str, float]] = []
        for sample, following in zip(own, [*own[1:], None]):
            now = sample.seconds - origin
            opened += [(name, now) for name in sample.stack[len(opened):]]
            end, going_on = now + PERIOD, 0
            if following and following.seconds - sample.seconds < IDLE_PERIODS * PERIOD:
                end = following.seconds - origin
                shared = [a == b for a, b in zip(sample.stack, following.stack)]
                going_on = [*shared, False].index(False)
            for name, start in opened[going_on:]:
                yield span(name, start, end, SAMPLES_TRACK, thread)
            del opened[going_on:]


def phase_spans(summary: dict[str, Any]) -> Iterator[Event]:
    """Yield each step of RGIF's engine and its phases, by the method's own clock."""
    for step in summary.get("iterations", []):
        phases = step["phase_seconds"]
        start = step["elapsed"] - sum(phases[name] for name in STEP_PHASES)
        yield span(f"step {step['iteration']}", start, step["elapsed"], PHASES_TRACK, 1)
        for name in STEP_PHASES:
            yield span(name, start, start + phases[name], PHASES_TRACK, 1)
            start += phases[name]


def timeline(samples: list[Sample], summary: dict[str, Any]) -> dict[str, list[Event]]:
    titles = {SAMPLES_TRACK: "sampled calls", PHASES_TRACK: "phases, from the method's start"}
    names = [{"name": "process_name", "ph": "M", "pid": track, "args": {"name": title}}
             for track, title in titles.items()]
    return {"traceEvents": [*names, *call_spans(samples), *phase_spans(summary)]}


def with_summary(command: list[str], folder: Path) -> tuple[list[str], Path | None]:
    """Return the command line with a --summary if it can have one, and that file."""
    flags = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    flags.add_argument("--summary", type=Path)
    if (given := flags.parse_known_args(command)[0].summary) is not None:
        return command, given
    usage = subprocess.run([*command[:2], "--help"], capture_output=True, text=True).stdout
    file = folder / "summary.json"
    return ([*command, "--summary", str(file)], file) if "--summary" in usage else (command, None)


def print_overview(samples: list[Sample], summary: dict[str, Any]) -> None:
    if phases := summary.get("phase_seconds"):
        print("Seconds in each phase:")
        for name, seconds in Counter(phases).most_common():
            print(f"  {name:<16} {seconds:.3f}")
    print(f"Hottest functions, of {len(samples)} samples:")
    for name, count in Counter(sample.stack[-1] for sample in samples).most_common(10):
        print(f"  {count / len(samples):6.1%}  {name[:100]}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("command", nargs=argparse.REMAINDER)
    arguments = parser.parse_args()
    folder: Path = arguments.folder
    folder.mkdir(parents=True, exist_ok=True)
    command, summary_file = with_summary(arguments.command, folder)
    data, stacks, trace = folder / "perf.data", folder / "stacks.folded", folder / "timeline.json"
    for earlier in (data, stacks, trace):
        earlier.unlink(missing_ok=True)

    # DWARF unwinds the optimised build as it is, which has no frame pointers.
    record = ["perf", "record", "--quiet", "-e", "cpu-clock", "-F", str(SAMPLES_A_SECOND),
              "--call-graph", "dwarf,16384", "-o", str(data), "--"]
    if status := subprocess.run(record + command).returncode:
        return status
    script = subprocess.run(["perf", "script", "--no-inline", "-i", data, "-F", "tid,time,ip,sym"],
                            stdout=subprocess.PIPE, text=True, errors="replace", check=True).stdout
    if not (samples := parse_samples(script)):
        sys.exit("perf took no sample; profile a longer run")
    summary = json.loads(summary_file.read_text()) if summary_file else {}
    stacks.write_text(folded_stacks(samples))
    trace.write_text(json.dumps(timeline(samples, summary)))
    print_overview(samples, summary)
    print(f"Wrote {stacks} and {trace}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
