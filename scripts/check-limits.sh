#!/usr/bin/env bash
# Input past a limit is refused with exit status 2, within a second and under a 1 GB memory cap.
# usage: check-limits.sh LOWBOUND [SECONDS]    (a busy machine may be given longer)
set -euo pipefail
lowbound=$(realpath "$1")
seconds=${2:-1}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

printf 'p edge 4000000000 1\ne 1 2\n' >huge.dimacs
printf ':~~~~~~~~\n' >huge.s6
truncate -s 3G huge.edges
deep=$(printf '(%.0s' {1..100000})'x[1]'$(printf ')%.0s' {1..100000})
"$lowbound" build split-conn --n 1 --format gadget >flat.json
json=$(<flat.json)
printf '%s' "${json/'!x[1]'/$deep}" >deep.json
printf 'let g = %s;\n' "$deep" >deep.rhai

refused() {
    local status=0
    (ulimit -v 1000000 && timeout "$seconds" "$lowbound" "$@" >/dev/null 2>message) || status=$?
    [ $status = 2 ] || { echo "FAILED with status $status: lowbound $*" && cat message && exit 1; }
}
for id in $("$lowbound" list --json | sed -E 's/.*"id":"([^"]+)".*/\1/'); do
    refused build "$id" --n 10000000000 --random hit
    refused verify "$id" --n 64 --exhaustive
done
refused verify windmill --n 40 --exhaustive
refused verify windmill --trials 99999999999999
refused verify nonbipartite --patterns 12
refused run cycles --n 10000000000 --random hit
refused sweep cycles --n 16..10000000000
refused draw diamond --n 1000000 -o figure.svg
refused solve subgraph flat.json --pattern K1000000
for file in huge.dimacs huge.s6 huge.edges; do
    refused solve diameter $file
done
refused verify deep.json
refused verify deep.rhai
echo "every oversized job was refused at once"
