#!/bin/sh
# Prints the share of lines that the tests of a coverage build reached, and fails where it is low.
set -eu
cd "$(dirname "$0")/../.."
build=$1
least_percent=90

# Threads share the counters, so the count of a branch can come out negative. Only lines are judged.
gcovr --root . --filter lib/ --filter baselines/ --filter experiments/ --exclude '.*/tests/' --json "$build/lines.json" \
  --gcov-ignore-parse-errors "$build/lib" "$build/baselines" "$build/experiments" "$build/tools"
mkdir -p "$build/html"
gcovr --add-tracefile "$build/lines.json" --html-details "$build/html/index.html"
echo "Line by line: $build/html/index.html"

status=0
for folder in lib baselines experiments; do
  gcovr --add-tracefile "$build/lines.json" --filter $folder/ --fail-under-line $least_percent \
    --txt "$build/$folder.txt" || status=1
  sed -n "s|^TOTAL|$folder/: lines, reached, share|p" "$build/$folder.txt" | tr -s ' '
done
exit $status
