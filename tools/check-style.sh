#!/bin/sh
# Checks the layout and lints all code, tests too. With --fix, applies clang-format instead.
set -eu
cd "$(dirname "$0")/.."
sources() { git ls-files --cached --others --exclude-standard "$@"; }

if [ "${1:-}" = --fix ]; then
  sources '*.cpp' '*.hpp' | xargs clang-format -i
  exit
fi
sources '*.cpp' '*.hpp' | xargs clang-format --dry-run --Werror
sources '*.py' '*.pyi' | xargs /usr/bin/python3 -m flake8 --max-line-length 100
/usr/bin/python3 -m mypy --strict --cache-dir build/mypy setup.py tools/python/rgif tools/*.py

# The build's batches of files, so that OpenCV's headers are parsed once for each.
sed -n 's/^ *"file": "\(.*\)",\{0,1\}$/\1/p' build/compile_commands.json | grep -v /generated/ |
  xargs -d '\n' -P "$(nproc)" -n 1 clang-tidy -p build --quiet --config-file=.clang-tidy
# These belong to other builds.
sources 'lib/fuzz/*.cpp' 'tools/tests/*.cpp' | xargs -P "$(nproc)" -I {} clang-tidy --quiet {} -- \
  -std=c++20 -Ilib/include -Ilib/src -isystem /usr/include/opencv4
