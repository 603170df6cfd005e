#!/bin/bash
# Tests on another system, whose packages are put in a root of its own under build-systems/.
#   other-system.sh arm       cross-builds for arm64 and runs under qemu; needs build/bin/rgif
#   other-system.sh debian13  `make test` and pip in Debian 13; needs to run as root
#   other-system.sh libc++    compiles everything with Clang and libc++
# With `root` as the second argument, it stops when the root is made. RGIF_SYSTEMS moves the folder.
set -euo pipefail
source=$(realpath "$(dirname "$0")/../..")
system=${1:?give arm, debian13 or libc++}
work=$(realpath -m "${RGIF_SYSTEMS:-$source/build-systems}/$system")
root=$work/root
jobs=${JOBS:-$(nproc)}
need=$source/tools/install-packages.sh
mkdir -p "$work"

# make_root SUITE FLAGS...: from the mirror, and with the settings, that this machine's apt has.
make_root() {
  [ -e "$work/root-made" ] && return
  "$need" roots
  local mirror
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
  apt-config dump | grep -E '^Acquire::(Check-|https?::)' >"$work/apt.conf" || true
  rm -rf --one-file-system "$root"
  mmdebstrap --aptopt="$work/apt.conf" --dpkgopt='path-exclude=/usr/share/doc/*' "${@:2}" \
    "$1" "$root" "deb ${mirror:?apt knows no Debian mirror; run apt-get update} $1 main"
  touch "$work/root-made"
}

test_arm() {
  "$need" arm
  # Programs that run during the build are the host's, so only libraries are unpacked.
  make_root bookworm --variant=extract --mode=chrootless --architectures=arm64 \
    --include="$("$need" --list build test | grep -e '-dev$' | grep -v '^py' | paste -sd,)"
  find "$root/usr/lib" -lname '/*' -printf '%l\0%p\0' |
    xargs -0 -r -n 2 sh -c 'ln -sfnr "$0$1" "$2"' "$root"
  [ "$1" = root ] && return
  # Nothing was installed, so no alternative links to the BLAS.
  local blas=aarch64-linux-gnu/openblas-pthread
  local libraries=$root/usr/lib/aarch64-linux-gnu
  local search=$root/usr/lib/$blas:$libraries:$root/lib/aarch64-linux-gnu:$root/usr/lib
  export PKG_CONFIG_SYSROOT_DIR=$root PKG_CONFIG_LIBDIR=$libraries/pkgconfig:$root/usr/share/pkgconfig
  cmake -S "$source" -B "$work/build" -G Ninja -DRGIF_BUILD_TESTS=ON \
    -DCMAKE_FIND_ROOT_PATH_MODE_PROGRAM=NEVER \
    -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 -DCMAKE_SYSROOT="$root" \
    -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ -DCMAKE_FIND_ROOT_PATH_MODE_{LIBRARY,INCLUDE,PACKAGE}=ONLY \
    -DCMAKE_LIBRARY_PATH=/usr/lib/$blas -DCMAKE_INCLUDE_PATH=/usr/include/$blas \
    -DCMAKE_EXE_LINKER_FLAGS="-Wl,-rpath-link,$search"
  cmake --build "$work/build" -j "$jobs" --target {core,plus,depth,io,recording}_tests rgif-command
  # The Cortex-A72 of a Raspberry Pi 4: NEON, and no SVE.
  local qemu=(qemu-aarch64-static -cpu cortex-a72 -L "$root" -E "LD_LIBRARY_PATH=$search")
  /usr/bin/python3 -B "$source/tools/tests/compare_systems.py" "$source/build/bin/rgif" \
    "${qemu[@]}" "$work/build/bin/rgif"
  for part in core plus depth io recording; do
    seq 0 $((jobs - 1)) | xargs -P "$jobs" -I {} env GTEST_TOTAL_SHARDS="$jobs" GTEST_SHARD_INDEX={} \
      "${qemu[@]}" "$work/build/tests/${part}_tests"
  done
}

test_debian13() {
  make_root trixie --variant=apt --include="$("$need" --list build test | paste -sd,)"
  [ "$1" = root ] && return
  mkdir -p "$root/source"
  # Only the build stays from an earlier run, or a source that is gone would still be compiled.
  find "$root/source" -mindepth 1 -maxdepth 1 ! -name build -exec rm -rf {} +
  git -C "$source" ls-files -z --cached --others --exclude-standard |
    tar -C "$source" --null --ignore-failed-read -T - -c | tar -C "$root/source" -x
  # The mounts end with their namespace.
  unshare --mount sh -c 'mount -t proc proc "$0/proc" && mount --rbind /dev "$0/dev" &&
    mount --rbind /sys "$0/sys" && exec chroot "$0" "$@"' "$root" \
    env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin JOBS="$jobs" CXXFLAGS="${CXXFLAGS:-}" \
    CMAKE_GENERATOR=Ninja CMAKE_BUILD_PARALLEL_LEVEL="$jobs" bash -ex <<'END'
cd /source
make test </dev/null
python3 -m venv --system-site-packages --without-pip /environment
/environment/bin/python -m pip install --no-index --find-links /usr/share/python-wheels /source
cd /
/environment/bin/python -c 'import numpy, rgif
dense = rgif.depth(numpy.full((12, 16), 2000, "u2"), numpy.zeros((48, 64, 3), "u1"))
assert dense.shape == (48, 64) and abs(dense - 2000).max() < 1'
END
}

# Debian's C++ libraries are built for libstdc++, so nothing can be linked with libc++.
test_libcxx() {
  "$need" build test libc++
  cmake -S "$source" --preset lint -B "$work/build" -DCMAKE_CXX_COMPILER=clang++-19 \
    -DCMAKE_CXX_FLAGS='-stdlib=libc++ -Werror'
  JOBS=$jobs "$source/tools/scripts/check-syntax.sh" "$work/build"
}

"test_${system//+/x}" "${2:-}"
