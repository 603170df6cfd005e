"""Checks that each source file of a Clang build without batches compiles by itself.

Most of a file's time goes to a few large headers of other projects. They are precompiled, but a
file gets only those that it includes anyway, so a missing include is still an error.
"""

import argparse
import json
import os
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

LARGE_HEADERS = (
    "opencv2/core.hpp", "fmt/format.h", "filesystem", "nlohmann/json.hpp", "gtest/gtest.h",
)
FILES_WORTH_PRECOMPILING_FOR = 4
# Clang refuses a precompiled header that was made with other values of these.
SAME_FOR_ALL = ["-O0", "-fPIC", "-fvisibility=default", "-fno-visibility-inlines-hidden"]


def compilers(build: Path) -> dict[str, list[str]]:
    """Each source file, with its compiler and flags."""
    found = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        if not Path(entry["file"]).is_relative_to(build):  # Else it is generated.
            words = shlex.split(entry["command"])
            found[entry["file"]] = words[:words.index("-o")] + SAME_FOR_ALL
    return found


def large_headers(source: str, compiler: list[str]) -> tuple[str, ...]:
    included = subprocess.run([*compiler, "-M", source], capture_output=True, text=True).stdout
    paths = included.split()
    return tuple(name for name in LARGE_HEADERS if any(p.endswith("/" + name) for p in paths))


def precompile(headers: tuple[str, ...], users: list[list[str]], stem: Path) -> list[str]:
    """Compiles the headers with the macros that all their users share. Returns the flags for it."""
    stem.with_suffix(".hpp").write_text("".join(f"#include <{name}>\n" for name in headers))
    result = str(stem.with_suffix(".pch"))
    shared = [word for word in users[0]
              if not word.startswith("-D") or all(word in user for user in users)]
    subprocess.run([*shared, "-fpch-instantiate-templates", "-x", "c++-header",
                    stem.with_suffix(".hpp"), "-o", result], check=True)
    return ["-include-pch", result]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="a build folder of the preset `clang`")
    parser.add_argument("parts", nargs="*", help="only files whose path holds one of these")
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count())
    arguments = parser.parse_args()
    sources = {source: compiler for source, compiler in compilers(arguments.build.resolve()).items()
               if any(part in source for part in arguments.parts or [""])}
    if not sources:
        sys.exit("There is no such source file.")

    with ThreadPoolExecutor(arguments.jobs) as pool, tempfile.TemporaryDirectory() as folder:
        groups = defaultdict(list)
        for source, headers in zip(sources, pool.map(large_headers, sources, sources.values())):
            groups[headers].append(source)
        for number, (headers, group) in enumerate(groups.items()):
            if headers and len(group) >= FILES_WORTH_PRECOMPILING_FOR:
                users = [sources[source] for source in group]
                flags = precompile(headers, users, Path(folder, str(number)))
                for source in group:
                    sources[source] += flags
        statuses = pool.map(subprocess.call, ([*compiler, "-fsyntax-only", source]
                                              for source, compiler in sources.items()))
        failed = [source for source, status in zip(sources, statuses) if status]
    if failed:
        sys.exit("These do not compile alone:\n" + "\n".join(failed))
    print(f"Each of {len(sources)} files compiles alone.")


if __name__ == "__main__":
    main()
