#!/bin/sh
# Installs whichever Debian packages of the named groups are missing, and says so.
# With --list before the groups, it only prints their packages.
set -eu

packages_of() {
  case "$1" in
    build) echo g++ make cmake ninja-build git ca-certificates gnuplot-nox fonts-dejavu-core \
      libopencv-dev libopencv-contrib-dev libeigen3-dev libsuitesparse-dev libopenblas-dev \
      libhwy-dev libfmt-dev libyaml-cpp-dev nlohmann-json3-dev libcli11-dev libssl-dev \
      libnlopt-dev libnlopt-cxx-dev libopenexr-dev libtiff-dev libpng-dev libjpeg-dev libwebp-dev \
      zlib1g-dev libzip-dev libexif-dev libboost-dev libcsv-dev libcurl4-openssl-dev \
      pkg-config libpango1.0-dev librsvg2-dev fonts-droid-fallback fonts-unifont ;;
    python) echo python3-dev python3-numpy python3-pip python3-venv python3-setuptools \
      python3-setuptools-whl python3-wheel-whl pybind11-dev ;;
    test) packages_of python
      echo libgtest-dev libgmock-dev libbenchmark-dev python3-pytest python3-opencv python3-pil python3-h5py \
        python3-skimage python3-tifffile python3-yaml python3-open3d openimageio-tools python3-selenium \
        chromium chromium-driver texlive-latex-recommended texlive-fonts-recommended \
        texlive-publishers poppler-utils ;;
    lint) echo clang-format clang-tidy flake8 mypy ;;
    clang | fuzz) echo clang-19 libclang-rt-19-dev llvm-19 ;;
    coverage) echo gcovr ;;
    package) echo dpkg-dev file ;;
    profile) echo linux-perf python3 ;;
    slurm) echo slurm-wlm munge ;;
    arm) echo qemu-user-static g++-aarch64-linux-gnu ;;
    roots) echo mmdebstrap ;;
    libc++) echo clang-19 libc++-19-dev libc++abi-19-dev ;;
    ci) echo ccache ;;
    *) echo "$0: there is no group '$1'" >&2; exit 2 ;;
  esac
}

if [ "${1:-}" = --list ]; then
  shift
  for group in "$@"; do packages_of "$group"; done | tr ' ' '\n'
  exit
fi
wanted=$(for group in "$@"; do packages_of "$group"; done)
if ! command -v dpkg-query >/dev/null; then
  echo "This is not Debian. If the build fails, install the equivalents of:" $wanted >&2
  exit 0
fi
installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n')
missing=$(for package in $wanted; do
  echo "$installed" | grep -qxF "installed $package" || echo "$package"
done)
[ -n "$missing" ] || exit 0

echo "Installing missing Debian packages:" $missing >&2
as_root=
[ "$(id -u)" = 0 ] || as_root=sudo

# A machine that has just started often updates itself. apt's own DPkg::Lock::Timeout does not cover
# the lock that `update` takes, so this asks again, every five seconds for a quarter of an hour.
patient_apt() {
  tries=0
  until complaint=$($as_root env LC_ALL=C DEBIAN_FRONTEND=noninteractive apt-get -qq "$@" 2>&1 >&3); do
    tries=$((tries + 1))
    if [ $tries -gt 180 ] || ! echo "$complaint" | grep -q 'Could not get lock'; then
      echo "$complaint" >&2
      return 1
    fi
    [ $tries -gt 1 ] || echo "Another program is using apt; waiting up to 15 minutes for it." >&2
    sleep 5
  done
  [ -z "$complaint" ] || echo "$complaint" >&2
} 3>&2

if ! { patient_apt update && patient_apt install -y --no-install-recommends $missing; }; then
  echo "That failed. As root, run: apt-get install" $missing >&2
  exit 1
fi
