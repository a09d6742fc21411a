#!/usr/bin/env bash
# Input past a limit, or past the memory, is refused with exit status 2, within a second and under a 1 GB memory cap.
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
printf '4000000000 1\n2\n1 3\n' >huge.graph
printf 'p tw 4000000000 1\n1 2\n' >huge.gr
printf '%%%%MatrixMarket matrix coordinate pattern general\n4000000000 9 1\n1 2\n' >huge.mtx
printf '%% bip unweighted\n%% 1 4000000000 9\n1 2\n' >huge.konect
# Within the limits, but not within the cap.
truncate -s 1500M large.edges
printf '%% bip unweighted\n%% 1 20000000 20000000\n1 2\n' >large.konect
# gzip states the unpacked size in its last four bytes, which here say 3 GB.
{ head -c 4000000 /dev/urandom | gzip | head -c -4 && printf '\0\0\0\300'; } >huge.edges.gz
deep=$(printf '(%.0s' {1..100000})'x[1]'$(printf ')%.0s' {1..100000})
"$lowbound" build split-conn --n 1 --format gadget >flat.json
json=$(<flat.json)
printf '%s' "${json/'!x[1]'/$deep}" >deep.json
printf 'let g = %s;\n' "$deep" >deep.rhai

refused() {
    local status=0
    (ulimit -v 1000000 && timeout "$seconds" "$lowbound" "$@" >/dev/null 2>message) || status=$?
    # Running out of memory on the way also ends with status 2, but is no refusal beforehand.
    if [ $status != 2 ] || grep -q 'needs more memory' message; then
        echo "FAILED with status $status: lowbound $*" && cat message && exit 1
    fi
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
refused run cycles --n 5000000 --random hit
refused build split --n 6000 --random hit
for file in huge.* large.*; do
    refused solve diameter "$file"
done
refused verify deep.json
refused verify deep.rhai
echo "every oversized job was refused at once"
