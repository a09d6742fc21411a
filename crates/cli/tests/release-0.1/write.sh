#!/usr/bin/env bash
# Writes files/, flags.txt and answers.jsonl with the binary of release 0.1. See README.md.
set -euo pipefail
binary=$(realpath "${1:?usage: write.sh BINARY}")
here=$(cd "$(dirname "$0")" && pwd)
lowbound() { "$binary" "$@"; }
[ "$(lowbound --version)" = "lowbound 0.1.0" ]

rm -rf "$here/files"
mkdir "$here/files"
cd "$here/files"

# No command writes these two formats, so they are the release's own examples.
git -C "$here" show d43d236:instances/windmill-hit.json >input.json
git -C "$here" show d43d236:instances/friends.updates >friends.updates

lowbound new script
lowbound build split-conn --n 2 --format gadget -o gadget.json
lowbound build windmill-perm --n 2 --format gadget -o gadget-perm.json
for format in edges csv mtx dimacs g6 s6 graphml json; do
    lowbound build split-conn --n 3 --set 1,3 --set 2,3 -o "graph.$format"
done
lowbound build two-nwo --n 2 --random hit -o arcs.edges
lowbound verify dense-diameter --as-printed -o refuted.jsonl || [ $? = 1 ]
lowbound report split-conn --n 2 --out report
# These take 1.7 MB, and a report is replaced just the same when some of its files are gone.
rm -r report/{assets,constructions,figures,plots}

sweep=(sweep cycles --algorithm "union-find,store-all" --n 8..32 --trials 2)
verify=(verify windmill --n 1-4)
lowbound "${sweep[@]}" -o sweep.csv
lowbound "${verify[@]}" -o verify.jsonl
for shard in 1 2; do
    lowbound "${sweep[@]}" --shard $shard/2 -o sweep-$shard.csv
    lowbound "${verify[@]}" --shard $shard/2 -o verify-$shard.jsonl
done

for command in $(lowbound --help | awk '/^Commands/ { on = 1 } /^$/ { on = 0 } on && /^  [a-z]/ && $1 != "help" { print $1 }'); do
    lowbound "$command" -h | sed -nE "s/^ {2,6}((-[a-z], )?--[a-z-]+( <[^>]*>)?)( .*)?$/$command \1/p"
done | grep -v -e --help >"$here/flags.txt"

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cp -r . "$scratch"
cd "$scratch"
grep -v -e '^#' -e '^$' "$here/commands.txt" | while read -r line; do
    status=0
    results=$(eval "lowbound $line --json") || status=$?
    echo "{\"command\":\"$line\",\"status\":$status,\"results\":[$(paste -sd, <<<"$results")]}"
done >"$here/answers.jsonl"
