#!/bin/sh
# Usage: profile.sh RGIF SCENE_FOLDER OUT_FOLDER
set -eu
mkdir -p "$3"
perf record --quiet -o "$3/perf.data" "$1" upsample "$2/x8.png" --guide "$2/guide.png" \
  -o "$3/result.pfm" --summary "$3/summary.json"
echo "Seconds in each phase:"
sed -n '/"phase_seconds"/,/}/s/^ *"\([a-z_]*\)": \([0-9][0-9.e-]*\).*/\1 \2/p' "$3/summary.json" |
  awk '{printf "  %-16s %.3f\n", $1, $2}'
echo "Hottest functions (perf report -i $3/perf.data shows more):"
perf report -i "$3/perf.data" --stdio --quiet --sort symbol --percent-limit 1 2>/dev/null | cut -c1-110
