"""Lets pip build the Python module with CMake."""

import os
import re
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

SOURCE = Path(__file__).resolve().parent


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
        built = next((build / "python/rgif").glob("_core.*.so"))
        destination = Path(self.get_ext_fullpath(extension.name))
        destination.parent.mkdir(parents=True, exist_ok=True)
        self.copy_file(str(built), str(destination))


setup(
    version=re.findall(r"project\(rgif VERSION (\S+)", (SOURCE / "CMakeLists.txt").read_text())[0],
    ext_modules=[Extension("rgif._core", sources=[])],
    cmdclass={"build_ext": CMakeBuild},
    options={"build": {"build_base": "build-pip", "build_temp": "build-pip"}},
)
