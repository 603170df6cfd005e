"""Lets pip build the Python module with CMake."""

import os
import re
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

SOURCE = Path(__file__).resolve().parent
# CMake remembers the Python that it found, so each has a folder of its own.
BUILD = f"build-pip-{sys.implementation.cache_tag}"


class CMakeBuild(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Extension) -> None:
        build = Path(self.build_temp).resolve()
        configure = [
            "cmake", "-S", str(SOURCE), "-B", str(build), "-DRGIF_BUILD_PYTHON=ON",
            f"-DPython3_EXECUTABLE={sys.executable}",
        ]
        if subprocess.run(configure).returncode != 0:
            sys.exit("rgif needs the Debian packages of `tools/install-packages.sh build python`")
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count()))
        subprocess.run(["cmake", "--build", build, "--target", "_core", "-j", jobs], check=True)
        destination = Path(self.get_ext_fullpath(extension.name))
        destination.parent.mkdir(parents=True, exist_ok=True)
        self.copy_file(str(build / "python/rgif" / destination.name), str(destination))


setup(
    version=re.findall(r"project\(rgif VERSION (\S+)", (SOURCE / "CMakeLists.txt").read_text())[0],
    # In pyproject.toml, no one spelling suits setuptools both before and after version 77.
    license="MIT",
    ext_modules=[Extension("rgif._core", sources=[])],
    cmdclass={"build_ext": CMakeBuild},
    options={"build": {"build_base": BUILD, "build_temp": BUILD}},
)
