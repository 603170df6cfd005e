"""The hashes of code in the store's keys: an edit reruns all that it can affect, and no more."""

import collections
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import BIN, ROOT

GENERATED = BIN.parent / "baselines/generated"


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
    for path in [*ROOT.glob("lib/src/**/*.cpp"), *ROOT.glob("baselines/**/*.cpp")]:
        for name in re.findall(r"^\w[^(\n]*?([\w:]+)\(", path.read_text(), re.MULTILINE):
            sources[name].add(str(path.relative_to(ROOT)))
    return sources


def test_every_function_that_a_method_calls_is_in_its_key():
    calls, sources, hashed = calls_in(BIN / "rgif-bench"), sources_defining(), hashed_files()
    plain = subprocess.check_output(["c++filt", "-p"], input="\n".join(calls), text=True)
    names = dict(zip(calls, plain.replace("[abi:cxx11]", "").splitlines()))
    entries = {name.split("::")[-1]: key for key, name in names.items()
               if re.fullmatch(r"rgif::experiments::methods::\w+_entry", name)}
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
    assert len(seen) > 60, "the calls were not followed"


def test_keys_hold_what_no_name_leads_to_and_nothing_of_other_methods():
    hashed = hashed_files()
    for file in ("kernels/pyramid_pull.cpp", "kernels/halving.hpp", "geometry/registration.cpp"):
        assert "lib/src/" + file in hashed["rgif_plus_entry"]
    with_plus = {name for name, files in hashed.items() if "lib/src/plus" in " ".join(files)}
    assert {"rgif_plus_entry", "stream"} <= with_plus
    assert not with_plus & {"rgif_entry", "ar_entry", "bicubic_entry", "metrics", "reading"}
    # Nor what only their neighbours in a file of entries use.
    assert "lib/src/model/presets.cpp" in hashed["rgif_fast_entry"] - hashed["wls_entry"]
    assert "baselines/wls.hpp" in hashed["wls_entry"] - hashed["rgif_entry"]
    # The build watches them all.
    watched = (GENERATED / "method_index.cpp.d").read_text()
    assert [file for file in set().union(*hashed.values()) if file not in watched] == []


@pytest.fixture
def hashes():
    """Copies the sources here, and gives a function that hashes them as the build would."""
    for folder in ("lib", "baselines"):
        shutil.copytree(ROOT / folder, folder)

    def lines():
        sources = [*Path.cwd().glob("lib/src/**/*.cpp"), *Path.cwd().glob("baselines/**/*.cpp")]
        paths = [Path.cwd() / path for path in (".", "lib/include", "lib/src", "baselines")]
        compiled = ";".join(str(path) for path in sources if path.parent.name != "tests")
        Path("build.cmake").write_text(
            f'set(SOURCES "{compiled}")\nset(INCLUDE_PATHS "{";".join(map(str, paths))}")\n')
        flags = [f"-DROOT={Path.cwd()}", f"-DBUILD={Path.cwd()}/build.cmake", "-DOUTPUT=index"]
        subprocess.run(["cmake", *flags, "-P", ROOT / "cmake/IndexMethods.cmake"], check=True)
        return set(Path("index").read_text().splitlines())

    return lines


def test_an_edit_changes_the_keys_of_the_methods_that_run_it(hashes):
    before = hashes()

    def changed_by(path, text):
        nonlocal before
        with open(path, "a") as file:
            file.write(text)
        old, before = before, hashes()
        return set(re.findall(r"(\w+)_entry", " ".join(before - old)))

    assert changed_by("baselines/jbu.cpp", "// A remark.\n") == set()
    assert changed_by("baselines/jbu.hpp", "int elsewhere(int x);\n") == {"jbu"}
    assert changed_by("lib/src/core/any_name.cpp", (
        '#include "baselines/jbu.hpp"\nint elsewhere(int x) { return x; }\n')) == {"jbu"}
    assert changed_by("baselines/ar_predictor.cpp", "int more;\n") == {"ar"}
    # Entries that share a file share none of each other's rivals.
    assert changed_by("baselines/bm3d.cpp", "int more;\n") == {"bm3d_rgdr"}
    assert changed_by("baselines/weighted_median.hpp", "int more;\n") == {
        "weighted_median", "usual"}
    rivals = "baselines/catalogue/methods/rivals.cpp"
    assert changed_by(rivals, "Method new_entry() {\n  return baselines::rgdr;\n}\n") == {"new"}
    Path(rivals).write_text(Path(rivals).read_text().replace("Kopf", "Other"))
    assert changed_by(rivals, '#include "baselines/rgdr.hpp"\n') == {"jbu", "new"}
    assert {"jbu", "ar", "fgs"} < changed_by(rivals, "int shared;\n")
    # Nothing tells who runs this one.
    assert {"jbu", "rgif", "bicubic"} < changed_by("lib/src/core/loose.cpp", "int loose = 1;\n")
