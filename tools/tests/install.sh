#!/bin/bash
# Uses each way of installing from outside the checkout. `make test-install` runs it.
set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
# With these, and under ccache, pip's builds reuse the checkout's objects.
export TMPDIR=$work CMAKE_GENERATOR=Ninja CCACHE_BASEDIR=$work
quietly() { "$@" >log 2>&1 || { cat log; exit 1; }; }
inputs=("$root/lib/core/tests/reference/target.png" "$root/lib/core/tests/reference/guide.png")

echo "The .deb"
package=$(ls -t "$root"/build/rgif_*.deb | head -n 1)
for needed in libopencv-core libopencv-imgcodecs libtiff libopenexr libcholmod libhwy libyaml-cpp libzip gnuplot libcurl; do
  dpkg-deb --field "$package" Depends | grep -q "$needed"
done
quietly apt-get install --simulate "$package"
dpkg-deb --field "$package" Recommends | grep -q 'fonts-unifont.*libopencv-dev'
dpkg-deb --extract "$package" unpacked
cmp unpacked/usr/share/doc/rgif/copyright "$root/LICENSE"
test "$(unpacked/usr/bin/rgif --version)" = "rgif $(dpkg-deb --field "$package" Version)"
unpacked/usr/bin/rgif upsample "${inputs[0]}" --guide "${inputs[1]}" -o expected.npy --quiet
unpacked/usr/bin/rgif depth "${inputs[0]}" --guide "${inputs[1]}" -o depth.npy --quiet
quietly unpacked/usr/bin/rgif-bench run quick --tiny
test -s results/quick-tiny/figures/comparison.png

consume() {
  quietly cmake -S "$root/tools/tests/consumer" -B "$1" "${@:2}"
  quietly cmake --build "$1" -j "$(nproc)"
  "$1/consumer" "${inputs[@]}" "$1.npy" "$1-depth.npy"
}
refuses() {
  if "${@:2}" >log 2>&1 || ! tr -s '\n ' ' ' <log | grep -q "$1"; then
    echo "Expected a failure that says: $1"
    cat log
    exit 1
  fi
}

# With these flags CMake searches an empty root, and has only what the core needs.
mkdir nothing
bare=(-DCMAKE_FIND_ROOT_PATH="$work/nothing" -DCMAKE_FIND_ROOT_PATH_MODE_{PACKAGE,LIBRARY,INCLUDE}=ONLY
      -DOpenCV_DIR="$root/tools/tests/consumer/two_modules")
while read -r entry; do
  bare+=("-D${entry/#OpenCV_DIR/WHOLE_OPENCV_DIR}")
done < <(grep -E '^((OpenCV|Eigen3|fmt|hwy)_DIR|RGIF_cholmod_\w+):' "$root/build/CMakeCache.txt")
# CPATH comes before the system's folders, so these take the place of the other packages' headers.
for header in opencv2/{opencv,calib3d,imgcodecs,video,video/tracking,features2d,photo,ximgproc}.hpp \
  {png,jpeglib,tiffio,zip,zlib,cblas,ImfHeader,webp/decode,libexif/exif-data,yaml-cpp/yaml}.h nlohmann/json.hpp; do
  mkdir -p "hidden/$(dirname "$header")"
  echo "#error $header is hidden" >"hidden/$header"
done
consume_core() {
  CPATH=$work/hidden consume "$@" -DCORE_ONLY=ON "${bare[@]}"
  ldd "$1/consumer" >loaded
  grep -q libopencv_core loaded
  if grep -E 'opencv_|lib(png|jpeg|tiff|webp|exif|zip|yaml|OpenEXR)' loaded | grep -vE 'opencv_(core|imgproc)'; then
    echo "The core loads those libraries."
    exit 1
  fi
}
package_in() { dirname "$(find "$work/$1" -name rgif-config.cmake)"; }

# A repository of the files as they are now, committed or not.
git init --quiet --initial-branch main source
git -C "$root" ls-files -z --cached --others --exclude-standard -- . ':!results' |
  tar -C "$root" --null --ignore-failed-read -T - -c | tar -C source -x
git -C source add .
git -C source -c user.name=test -c user.email=test@localhost commit --quiet --message snapshot

echo "The core built and installed alone, with every other package hidden"
refuses "needs the development files" cmake -S source -B source/build-all "${bare[@]}"
quietly cmake -S source -B source/build -DRGIF_COMPONENTS=core "${bare[@]}"
CPATH=$work/hidden quietly cmake --build source/build -j "$(nproc)"
quietly cmake --install source/build --prefix core-prefix
core_headers=$(ls core-prefix/include/rgif)
consume_core core-alone -Drgif_DIR="$(package_in core-prefix)" -DHEADERS="${core_headers//$'\n'/;}"
refuses "without its part" \
  cmake -S "$root/tools/tests/consumer" -B lacking -DCMAKE_PREFIX_PATH="$work/core-prefix"

echo "cmake --install, and find_package in a project with its own FindCHOLMOD"
quietly cmake --install "$root/build" --prefix prefix
other_headers=$(ls prefix/include/rgif | grep -vxF "$core_headers")
consume found -DCMAKE_PREFIX_PATH="$work/prefix" -DHEADERS="${other_headers//$'\n'/;}"
cmp found.npy expected.npy
cmp found-depth.npy depth.npy
consume_core core-found -Drgif_DIR="$(package_in prefix)"

echo "FetchContent: the core with every other package hidden, then all without the harness's"
# Unoptimised and in large batches, it builds several times faster, and rounds differently.
fetch=(-DRGIF_GIT="file://$work/source"
       -DCMAKE_BUILD_TYPE=Unoptimised -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=50)
consume_core fetched "${fetch[@]}"
# The same folder keeps the core's objects, and forgets the flags.
rm fetched/CMakeCache.txt
consume fetched "${fetch[@]}" -DCMAKE_DISABLE_FIND_PACKAGE_{CLI11,GTest,benchmark,OpenSSL,pybind11}=ON
/usr/bin/python3 -c 'from numpy import load; assert abs(load("fetched.npy") - load("expected.npy")).max() < 0.1'

use_pip() {
  /usr/bin/python3 -m venv --system-site-packages --without-pip "$1"
  quietly "$1/bin/python" -m pip install --no-cache-dir --no-index \
    --find-links /usr/share/python-wheels "$2"
  "$1/bin/python" -I - "${inputs[@]}" <<'END'
import importlib.metadata, pathlib, sys, cv2, numpy, rgif
depth, guide = cv2.imread(sys.argv[1], 0), cv2.imread(sys.argv[2])[..., ::-1]
assert (rgif.upsample(depth, guide) == numpy.load("expected.npy")).all()
assert (rgif.depth(depth, guide) == numpy.load("depth.npy")).all()
assert rgif.__file__.startswith(sys.prefix) and rgif.__version__ == importlib.metadata.version("rgif")
assert pathlib.Path(rgif.__file__).with_name("_core.pyi").exists()
END
}
echo "pip, from a git URL"
use_pip from-git "git+file://$work/source"

echo "pip, from the source distribution"
quietly env -C source /usr/bin/python3 -c 'from setuptools.build_meta import build_sdist; build_sdist("../sdist")'
use_pip from-sdist sdist/rgif-*.tar.gz
echo "All ways of installing work."
