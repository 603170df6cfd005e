#!/bin/sh
# check-syntax.sh BUILD [WORD...]: runs a configured build's compiler on each of its sources, and
# makes no objects. With words, only on the paths that hold one of them.
set -eu
cd "$1"
shift
ninja -t commands | grep -e ' -c ' | grep -v ' -c [^ ]*/generated/' |
  grep -E " -c [^ ]*($(echo "$*" | tr ' ' '|'))" | sed 's/$/ -fsyntax-only/' >commands
[ -s commands ] || { echo "There is no such source file." >&2; exit 2; }
xargs -d '\n' -n 1 -P "${JOBS:-$(nproc)}" sh -c <commands
echo "Each of $(wc -l <commands) files compiles."
