"""The hashes of code in the store's keys: an edit reruns all that it can affect."""

import collections
import json
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import BIN, ROOT

GENERATED = BIN.parent / "baselines/catalogue/generated"


def hashed_files():
    """By the name of each hash, the files that the build put in it."""
    lines = (GENERATED / "method_index.cpp.files").read_text().splitlines()
    return {line.split(";")[0]: set(line.split(";")[1:]) for line in lines}


def calls_in(program):
    """By function, those that its machine code calls or takes the address of."""
    code = subprocess.run(
        ["objdump", "-d", "--no-show-raw-insn", "--no-addresses", program],
        capture_output=True, text=True, check=True,
    ).stdout
    calls = collections.defaultdict(set)
    for function, body in re.findall(r"^<([^>.]+)[^>]*>:\n((?:.+\n)*)", code, re.MULTILINE):
        calls[function].update(re.findall(r"<(_Z\w*4rgif\w+)[.>]", body))
    return calls


def sources_defining():
    """By function or class, the sources whose definitions of that name other files can call."""
    sources = collections.defaultdict(set)
    for path in [*ROOT.glob("lib/**/*.cpp"), *ROOT.glob("baselines/**/*.cpp")]:
        if "tests" in path.relative_to(ROOT).parts:
            continue
        for name in re.findall(r"^\w[^(\n]*?([\w:]+)\(", path.read_text(), re.MULTILINE):
            sources[name].add(str(path.relative_to(ROOT)))
    return sources


def test_every_function_that_a_method_calls_is_in_its_key():
    calls, sources, hashed = calls_in(BIN / "rgif-bench"), sources_defining(), hashed_files()
    plain = subprocess.check_output(["c++filt", "-p"], input="\n".join(calls), text=True)
    names = dict(zip(calls, plain.replace("[abi:cxx11]", "").splitlines()))
    entries = {name.split("::")[-1]: key for key, name in names.items()
               if re.fullmatch(r"rgif::methods::\w+_entry", name)}
    assert entries.keys() == {name for name in hashed if name.endswith("_entry")}
    seen = set()
    for entry, symbol in entries.items():
        reached = [symbol]
        for function in reached:
            reached += calls[function].difference(reached)
        for function in reached:
            name = re.sub(r"^rgif::([a-z_0-9]+::)*", "", names.get(function, ""))
            assert not sources[name] or sources[name] & hashed[entry], (entry, name)
            seen |= sources[name]
    assert len(seen) > 40, "the calls were not followed"


@pytest.fixture
def index():
    """Copies the sources here, and gives a function that indexes them as the build would."""
    for folder in ("lib", "baselines", "experiments"):
        shutil.copytree(ROOT / folder, folder, ignore=shutil.ignore_patterns("tests"))
    build = (GENERATED / "build.cmake").read_text().replace(f"{ROOT}/lib", f"{Path.cwd()}/lib")

    def hashes(*objects):
        Path("build.cmake").write_text(build + f"list(APPEND ENTRY_OBJECTS {' '.join(objects)})\n")
        flags = [f"-DROOT={Path.cwd()}", f"-DBUILD={Path.cwd()}/build.cmake", "-DOUTPUT=index.cpp"]
        subprocess.run(["cmake", *flags, "-P", ROOT / "cmake/IndexMethods.cmake"], check=True)
        return set(re.findall(r'(\w+?)(?:_entry,| =) "(\w+)"', Path("index.cpp").read_text()))

    return hashes


def test_an_edit_changes_the_keys_of_the_methods_that_can_run_it(index):
    before = index()
    everything = {name for name, _ in before}
    methods = everything - {"metrics", "reading", "datasets", "recording"}

    def changed_by(path):
        nonlocal before
        with open(path, "a") as file:
            file.write("int more;\n")
        old, before = before, index()
        return {name for name, _ in before - old}

    assert changed_by("baselines/rivals/jbu.cpp") == {"jbu"}
    assert changed_by("baselines/rivals/ar_predictor.cpp") == {"ar"}
    assert changed_by("baselines/rivals/rgdr.cpp") == {"rgdr", "bm3d_rgdr"}
    assert changed_by("baselines/catalogue/methods/guided.cpp") == {"guided"}
    assert changed_by("lib/plus/fitted.cpp") == {
        "rgif_plus", "rgif_plus_fast", "running_mean", "plus_pictures"}
    assert changed_by("lib/include/rgif/options.hpp") == everything - {"recording"}
    assert changed_by("lib/depth/depth.cpp") == methods
    assert changed_by("lib/io/image_io.cpp") == {"reading", "datasets", "recording"}
    assert changed_by("experiments/metrics/metrics.cpp") == {"metrics", "datasets"}
    # Nothing tells who runs this one.
    assert changed_by("baselines/rivals/loose.cpp") == methods


def compile_as_an_entry(source, *flags):
    commands = json.loads((BIN.parent / "compile_commands.json").read_text())
    entry = next(line for line in commands if "rgif_entries" in line["command"])
    command = shlex.split(entry["command"].split(" -o ")[0])
    subprocess.run([*command, "-O0", "-c", source, *flags], check=True)


def test_entries_are_found_in_any_file_and_namespace(index):
    Path("baselines/catalogue/methods/mine.cpp").write_text("""
        #include "catalogue/method.hpp"
        namespace rgif::experiments::methods {
        Method first_entry() {
          return {.name = "first", .tasks = {Task::kUpsample},
                  .parameters = {Parameter::integer("radius", 3, 1, 64, "of the window")},
                  .run = [](const Call& call) { return call.input.problem.target; }};
        }
        Method second_entry() { return {.name = "second"}; }
        }""")
    compile_as_an_entry("baselines/catalogue/methods/mine.cpp", "-o", "mine.o")
    before = dict(index("mine.o"))
    compile_as_an_entry("index.cpp", "-fsyntax-only")
    with open("baselines/catalogue/methods/mine.cpp", "a") as file:
        file.write("int more;\n")
    after = dict(index("mine.o"))
    assert before["first"] != after["first"] and before["second"] != after["second"]
