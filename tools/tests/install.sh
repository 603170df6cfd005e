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
inputs=("$root/lib/tests/reference/target.png" "$root/lib/tests/reference/guide.png")

echo "The .deb"
package=$(ls -t "$root"/build/rgif_*.deb | head -n 1)
for needed in libopencv-core libopencv-imgcodecs libtiff libopenexr libcholmod libhwy libyaml-cpp libzip gnuplot curl; do
  dpkg-deb --field "$package" Depends | grep -q "$needed"
done
quietly apt-get install --simulate "$package"
dpkg-deb --extract "$package" unpacked
unpacked/usr/bin/rgif upsample "${inputs[0]}" --guide "${inputs[1]}" -o expected.npy --quiet
unpacked/usr/bin/rgif depth "${inputs[0]}" --guide "${inputs[1]}" -o depth.npy --quiet
quietly unpacked/usr/bin/rgif-bench run quick --tiny
test -s results/quick-tiny/figures/comparison.png

consume() {
  quietly cmake -S "$root/tools/tests/consumer" -B "$1" "${@:2}"
  quietly cmake --build "$1" -j "$(nproc)"
  "$1/consumer" "${inputs[@]}" "$1.npy" "$1-depth.npy"
}

echo "cmake --install, and find_package in a project with its own FindCHOLMOD"
quietly cmake --install "$root/build" --prefix prefix
consume found -DCMAKE_PREFIX_PATH="$work/prefix"
cmp found.npy expected.npy
cmp found-depth.npy depth.npy

# A repository of the files as they are now, committed or not.
git init --quiet --initial-branch main source
git -C "$root" ls-files -z --cached --others --exclude-standard -- . ':!results' |
  tar -C "$root" --null --ignore-failed-read -T - -c | tar -C source -x
git -C source add .
git -C source -c user.name=test -c user.email=test@localhost commit --quiet --message snapshot

echo "FetchContent, without the harness's dependencies"
# Unoptimised and in large batches, it builds several times faster, and rounds differently.
consume fetched -DRGIF_GIT="file://$work/source" \
  -DCMAKE_BUILD_TYPE=Unoptimised -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=50 \
  -DCMAKE_DISABLE_FIND_PACKAGE_{CLI11,GTest,benchmark,OpenSSL,pybind11}=ON
/usr/bin/python3 -c 'from numpy import load; assert abs(load("fetched.npy") - load("expected.npy")).max() < 0.1'

echo "pip, from a git URL"
/usr/bin/python3 -m venv --system-site-packages --without-pip environment
quietly environment/bin/python -m pip install --no-index --find-links /usr/share/python-wheels \
  "git+file://$work/source"
environment/bin/python - "${inputs[@]}" <<'END'
import pathlib, sys, cv2, numpy, rgif
depth, guide = cv2.imread(sys.argv[1], 0), cv2.imread(sys.argv[2])[..., ::-1]
assert (rgif.upsample(depth, guide) == numpy.load("expected.npy")).all()
assert (rgif.depth(depth, guide) == numpy.load("depth.npy")).all()
assert pathlib.Path(rgif.__file__).with_name("_core.pyi").exists()
END
echo "All ways of installing work."
