#!/bin/sh
# Checks the layout and lints all code, tests too. `make lint` runs it. With words, clang-tidy sees
# only the paths in build-lint that hold one of them. With --fix, applies clang-format instead.
set -eu
cd "$(dirname "$0")/../.."
sources() { git ls-files --cached --others --exclude-standard "$@"; }

if [ "${1:-}" = --fix ]; then
  sources '*.cpp' '*.hpp' | xargs clang-format -i
  exit
fi
# Each check runs even if another has failed.
status=0
sources '*.cpp' '*.hpp' | xargs clang-format --dry-run --Werror || status=1
# From version 11, fmt has join only in a header that the version here does not need.
if git grep -l fmt::join -- '*.cpp' '*.hpp' | xargs grep -L '<fmt/ranges.h>' | grep .; then
  echo "These use fmt::join, and must include <fmt/ranges.h>." >&2
  status=1
fi
sources '*.py' '*.pyi' | xargs /usr/bin/python3 -m flake8 --max-line-length 100 || status=1
/usr/bin/python3 -m mypy --strict --cache-dir build-lint/mypy setup.py tools/python/rgif tools/scripts/*.py \
  tools/fit/plus_fit experiments/python || status=1

# One batch for each target, since most of clang-tidy's time goes to other projects' headers; and
# one instruction set, since all have the same source.
sed -n 's/^ *"file": "\(.*\)",\{0,1\}$/\1/p' build-lint/compile_commands.json | grep -v /generated/ |
  grep -F "$(printf '%s\n' "$@")" |
  xargs -d '\n' -P "${JOBS:-$(nproc)}" -n 1 clang-tidy -p build-lint --quiet --config-file=.clang-tidy \
    --extra-arg=-DHWY_COMPILE_ONLY_STATIC || status=1
[ $# = 0 ] || exit $status
# These belong to other builds.
sources 'lib/io/fuzz/*.cpp' 'tools/tests/consumer/*.cpp' | xargs -I {} clang-tidy --quiet {} -- \
  -std=c++20 -Ilib/include -Ilib -isystem /usr/include/opencv4 || status=1
exit $status
