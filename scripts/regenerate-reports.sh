#!/usr/bin/env bash
# Makes the figures in reports/, and the data behind them, byte for byte.
#
#   scripts/regenerate-reports.sh BINARY [--check]
#
# With --check it changes nothing, and fails if reports/ differs from what the binary makes.
set -euo pipefail

usage="usage: scripts/regenerate-reports.sh BINARY [--check]"
if [[ $# -lt 1 || $# -gt 2 || ${2:---check} != --check ]]; then
    echo "$usage" >&2
    exit 2
fi
binary=$(realpath "$1")
reports=$(realpath "$(dirname "$0")/../reports")
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"

lowbound() {
    "$binary" "$@" --json >/dev/null
}

lowbound draw windmill -o windmill.svg
lowbound draw windmill --set 1,2 --set 2,4 -o windmill-hit.svg

lowbound sweep cycles --algorithm store-all,union-find,gadget-optimal --n 16..4096 -o cycles.csv
lowbound plot cycles.csv --title 'Connectivity needs Ω(n) bits in one pass, even on cycles' -o cycles.svg

lowbound sweep split-conn --algorithm isolated-vertex --n 4096 --passes 1..64 -o passes.csv
lowbound plot passes.csv -o passes.svg

lowbound sweep two-nwo --algorithm gadget-optimal,sample-edges --n 16 --trials 100 \
    --budget 16,64,128,192,272,512,1024,2048 -o wall.csv
lowbound plot wall.csv --title 'With less memory than Alice has bits, every algorithm must guess' \
    --subtitle 'Left of her 256 bits, no line can reach 100%, and both sink towards a coin toss.' -o wall.svg

if [[ $# == 2 ]]; then
    diff --recursive --brief "$scratch" "$reports" ||
        { echo "reports/ is stale; run scripts/regenerate-reports.sh $1" >&2 && exit 1; }
else
    mkdir -p "$reports"
    cp ./* "$reports"
fi
