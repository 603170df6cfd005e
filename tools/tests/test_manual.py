"""Every example of README.md and docs/ is found by reading the pages, and is compiled or run.

An example is a fenced block, or an indented block of commands. A command inside a sentence or a
table has placeholders, so only its target, subcommand and flags are checked.
"""

import functools
import os
import re
import shlex
import subprocess
import sys
import textwrap
from collections import namedtuple
from pathlib import Path

import manual_files
import pytest
import yaml
from conftest import BIN, ROOT, compiler_of, run

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
Example = namedtuple("Example", "page line language text")

OURS = ("rgif", "rgif-bench")
# These change the system or need the network, so the shell only parses them.
ONLY_PARSED = ("sudo", "apt", "pip", "git", "cmake", "cd", "sbatch", "tools/install-packages.sh")
# tools/tests/install.sh builds a project like the manual's CMake. The others are no programs.
NOT_RUN = ("cmake", "text", "json", "csv", "equation")
# What the examples take as given.
CPP_GIVEN = """
#include <iostream>
#include <rgif/rgif.hpp>
extern cv::Mat depth, photo, guide, noisy, truth;
extern struct Sensor { bool read(cv::Mat& depth, cv::Mat& photo); } camera;
void show(const cv::Mat& image);
"""
PYTHON_GIVEN = """
import rgif
from manual_files import DEPTH as depth, PHOTO as photo, SCAN as points, TRUTH as truth
guide = noisy = photo
frames = [(depth, photo)] * 2
def show(image): assert image.shape == truth.shape
"""
YAML_GIVEN = {"datasets": [{"folder": "my-scenes", "degrade": {"kernel": "area"}}], "factors": [4],
              "methods": ["bicubic"]}


def program_of(command):
    first = next(word for word in command.split() + [""] if not re.match(r"[A-Z_]+=", word))
    return first.removeprefix("build/bin/")


def examples_in(page):
    text = page.read_text()
    blocks = r"^ *```(\w*)\n((?:.*\n)*?) *```$|(?<=\n\n)((?:    .*\n)+)"
    for block in re.finditer(blocks, text, re.MULTILINE):
        language, body = block[1], textwrap.dedent(block[2] or block[3])
        if language in ("sh", "bash") or program_of(body) in (*OURS, "make", *ONLY_PARSED):
            language = "shell"
        elif language is None and re.search(r"sum_| = .*[^;]$", body.splitlines()[0]):
            language = "equation"
        yield Example(page.name, text.count("\n", 0, block.start()) + 1, language, body)


# The tutorial's blocks need each other, so test_tutorial.py runs them together.
EXAMPLES = [example for page in PAGES if page.name != "own-method.md"
            for example in examples_in(page)]


def each(language):
    found = [example for example in EXAMPLES if example.language == language]
    assert found, f"no {language} example is found"
    return pytest.mark.parametrize("example", found, ids=lambda e: f"{e.page}:{e.line}")


def succeeds(command, **options):
    tests = str(Path(__file__).parent)
    environment = dict(os.environ, PATH=f"{BIN}:{Path(sys.executable).parent}:{os.environ['PATH']}",
                       PYTHONPATH=os.pathsep.join([tests, *sys.path]))
    done = subprocess.run(command, capture_output=True, text=True, env=environment, **options)
    assert done.returncode == 0, f"{command}\n{done.stdout}{done.stderr}"


def test_every_block_has_a_language_that_is_tested():
    known = ("shell", "cpp", "python", "yaml", *NOT_RUN)
    assert not [example for example in EXAMPLES if example.language not in known]


@functools.cache
def help_of(*command):
    return run(*command, "--help").stdout


def check_without_running(command):
    """A target of make exists; a subcommand and its flags are in the help; anything else parses."""
    program, words = program_of(command), command.split()
    if program == "make":
        targets = [word for word in shlex.split(command)[1:] if re.fullmatch("[a-z0-9-]+", word)]
        succeeds(["make", "--dry-run", *targets], cwd=ROOT)
    elif program in OURS:
        subcommand = [word for word in words[1:2] if word.isalpha() and word.islower()]
        offered = help_of(program, *subcommand)
        assert all(f"Usage: {program} {name}" in offered for name in subcommand), command
        for flag in re.findall(r"(?<=[ \[])--?[a-z][\w-]*", command):
            assert re.search(rf"(?<![\w-]){flag}(?![\w-])", offered), command
    else:
        assert program in ONLY_PARSED, f"no rule says how to test: {command}"
        succeeds(["bash", "-n", "-c", command])


def commands_in(text):
    lines = re.sub(r"(^| )#.*", "", text.replace("\\\n", " "), flags=re.MULTILINE)
    return [command.strip() for command in re.split(r"\n|&&", lines) if command.strip()]


@each("shell")
def test_a_shell_example_runs(example):
    manual_files.make_files()
    for command in commands_in(example.text):
        command = re.sub(r"(?<=[ =])/(?!dev/)", "./", command)  # It stays in the test's folder.
        program, words = program_of(command), shlex.split(command)
        for before, word in zip(words, words[1:]):
            is_input = before not in ("-o", "--preview", "--base")
            if is_input and manual_files.IMAGE_NAME.fullmatch(word) and not Path(word).exists():
                manual_files.save_image(word)
        if program == "rgif" or (words[1:2] == ["run"] and words[2] in manual_files.TEXTS):
            succeeds(["bash", "-c", command])
        elif program == "rgif-bench" and words[1] in ("run", "submit"):  # Downloads, or Slurm.
            succeeds(["bash", "-c", command + " --dry-run"])
        else:
            check_without_running(command)


def test_commands_inside_sentences_exist():
    spans = {span for page in PAGES
             for span in re.findall(r"`((?:make|rgif|rgif-bench) [^`]+)`", page.read_text())}
    assert spans
    for span in sorted(spans):
        for command in commands_in(span.replace("\n", " ")):
            check_without_running(command)


@each("python")
def test_a_python_example_runs(example):
    manual_files.make_files()
    for name in manual_files.IMAGE_NAME.finditer(example.text):
        if not Path(name[0]).exists():
            manual_files.save_image(name[0])
    succeeds([sys.executable, "-B", "-c", PYTHON_GIVEN + example.text])


@each("yaml")
def test_a_yaml_example_runs(example):
    """A bare list is one of datasets or of methods. Named datasets get generated stand-ins."""
    manual_files.make_files()
    text, shown = example.text, yaml.safe_load(example.text)
    if "experiments" in shown:
        Path("layout.yaml").write_text(text)
        succeeds(["rgif-bench", "figure", "layout.yaml", "--out", "out"])
        assert Path("out/layout.pdf").exists()
        return
    if isinstance(shown, list):
        key = "methods" if {"method", "label"} & set(shown[0]) else "datasets"
        text, shown = f"{key}:\n{text}", {key: shown}
    given = {key: value for key, value in YAML_GIVEN.items() if key not in shown}
    Path("example.yaml").write_text(text + (yaml.safe_dump(given) if given else ""))
    folders = all(isinstance(dataset, dict) and "folder" in dataset
                  for dataset in shown.get("datasets", []))
    succeeds(["rgif-bench", "tune" if "tune" in shown else "run", "example.yaml", "--out", "out",
              *([] if folders else ["--tiny"])])
    assert any(Path("out").iterdir())


def compiles(examples, given, target):
    """In one file, with the CMake target's include paths, and each in a scope of its own."""
    include = re.compile(r"^#include .*", re.MULTILINE)
    source = "\n".join(line for e in examples for line in include.findall(e.text)) + given
    for number, example in enumerate(examples):
        defines = re.search(r"(?m)^(namespace|template|[\w:]+ \w+\(.*\) \{)", example.text)
        scope = f"namespace example_{number}" if defines else f"void example_{number}()"
        if "namespace rgif" in example.text:
            scope = 'extern "C++"'
        source += f'{scope} {{\n#line {example.line + 1} "{example.page}"\n'
        source += include.sub("", example.text) + "}\n"
    Path("examples.cpp").write_text(source)
    succeeds([*compiler_of(target), "-w", "-fsyntax-only", "examples.cpp"])


def test_the_cpp_examples_compile():
    examples = [example for example in EXAMPLES if example.language == "cpp"]
    entries = [example for example in examples if '#include "catalogue/' in example.text]
    programs = [example for example in examples if example not in entries]
    assert entries and programs
    compiles(programs, CPP_GIVEN, "library-door")  # It links rgif::rgif alone, as a user does.
    compiles(entries, "\n", "rgif_entries")
