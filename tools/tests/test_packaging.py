"""The source distribution, the wheel and the installer of packages, with nothing compiled."""

import fcntl
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import zipfile
from pathlib import Path

import pytest
import rgif
from conftest import ROOT

BUILT_FROM = ["CMakeLists.txt", "baselines", "cmake", "configs", "experiments", "lib", "tools"]
DESCRIBED_BY = ["LICENSE", "MANIFEST.in", "README.md", "pyproject.toml", "setup.py"]


@pytest.fixture
def mock(monkeypatch):
    """Puts a shell script in a program's place."""
    os.mkdir("mocks")
    monkeypatch.setenv("PATH", f"{Path('mocks').resolve()}:{os.environ['PATH']}")

    def write(name, script):
        Path("mocks", name).write_text(f"#!/bin/sh\n{script}\n")
        Path("mocks", name).chmod(0o755)

    return write


def build(kind, folder):
    call = f"from setuptools.build_meta import build_{kind}; build_{kind}('../{kind}')"
    subprocess.run([sys.executable, "-c", call], cwd=folder, check=True)
    return next(Path(kind).iterdir())


def files_in(folder):
    return {str(path.relative_to(folder)) for path in Path(folder).rglob("*") if path.is_file()}


def test_the_sdist_has_the_sources_and_its_wheel_has_this_pythons_module(mock):
    Path("checkout/datasets/fetched").mkdir(parents=True)
    manifests = [path.relative_to(ROOT) for path in ROOT.glob("datasets/*.yaml")]
    for name in [*BUILT_FROM, *DESCRIBED_BY, *manifests]:
        if (ROOT / name).is_dir():
            ignored = shutil.ignore_patterns("__pycache__", "*.egg-info")
            shutil.copytree(ROOT / name, Path("checkout", name), ignore=ignored)
        else:
            shutil.copy(ROOT / name, Path("checkout", name))
    needed = {name for name in files_in("checkout") if not name.startswith("tools/tests/")}
    Path("checkout/datasets/fetched/theirs.png").touch()
    with tarfile.open(build("sdist", "checkout")) as archive:
        archive.extractall()
    unpacked = f"rgif-{rgif.__version__}"
    assert needed <= files_in(unpacked)
    assert "datasets/fetched/theirs.png" not in files_in(unpacked)

    own = "_core" + sysconfig.get_config_var("EXT_SUFFIX")
    others = " ".join(f"_core.cpython-{version}-other.so" for version in range(30, 50))
    mock("cmake", f'[ "$1" = --build ] || exit 0; mkdir -p "$2/python/rgif"; cd "$2/python/rgif"\n'
                  f'for name in {own} {others}; do echo $name >$name; done')
    with zipfile.ZipFile(build("wheel", unpacked)) as wheel:
        assert [name for name in wheel.namelist() if name.endswith(".so")] == [f"rgif/{own}"]
        assert wheel.read(f"rgif/{own}").decode().strip() == own
        assert {"rgif/py.typed", "rgif/_core.pyi"} <= set(wheel.namelist())
        assert any(name.endswith("/LICENSE") for name in wheel.namelist())
        assert "\nLicense: MIT\n" in wheel.read(f"{unpacked}.dist-info/METADATA").decode()


def install(mock, apt_get, sleep):
    mock("dpkg-query", "true")
    mock("sudo", 'exec "$@"')
    mock("apt-get", apt_get)
    mock("sleep", sleep)
    return subprocess.Popen([ROOT / "tools/install-packages.sh", "ci"], text=True,
                            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)


@pytest.mark.skipif(not shutil.which("apt-get"), reason="needs apt")
@pytest.mark.parametrize("lock", ["var/lib/apt/lists/lock", "var/lib/dpkg/lock-frontend"])
def test_the_installer_waits_for_apts_lock(mock, monkeypatch, lock):
    """The real apt runs in an empty root of the test's own, which has no source of packages."""
    for folder in ("var/lib/apt/lists/partial", "var/lib/dpkg", "var/cache/apt/archives/partial",
                   "etc/apt/apt.conf.d", "etc/apt/preferences.d", "etc/apt/sources.list.d"):
        os.makedirs(folder)
    Path("var/lib/dpkg/status").touch()
    root = Path.cwd()
    Path("apt.conf").write_text(f'Dir "{root}"; Dir::State::status "{root}/var/lib/dpkg/status";')
    monkeypatch.setenv("APT_CONFIG", str(Path("apt.conf").resolve()))
    without_package = f'{shutil.which("apt-get")} $(echo "$@" | sed s/ccache//) && echo "$@" >>done'
    with open(lock, "w") as held:
        fcntl.lockf(held, fcntl.LOCK_EX)
        script = install(mock, without_package, sleep="echo sleeping; read go_on")
        assert script.stdout.readline() == "sleeping\n"
    assert "Another program is using apt" in script.communicate("\n")[1]
    assert script.returncode == 0
    assert re.fullmatch(r".*update\n.*install .* ccache\n", Path("done").read_text())


@pytest.mark.parametrize("complaint, waits", [("Could not get lock", 180), ("No such package", 0)])
def test_the_installer_gives_up_with_apts_own_words(mock, complaint, waits):
    script = install(mock, f"echo 'E: {complaint}' >&2; exit 100", sleep="echo sleeping")
    slept, said = script.communicate()
    assert (script.returncode, slept.count("sleeping")) == (1, waits)
    assert complaint in said and "apt-get install ccache" in said
