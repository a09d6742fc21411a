#!/usr/bin/env bash
# Fuzzes each parser, starting from files that lowbound writes. It needs a C++ compiler.
# usage: [JOBS=N] fuzz.sh LOWBOUND [SECONDS_PER_PARSER] [PARSER]...
# JOBS parsers run at a time, by default one for each core. `edges` is also CSV and TSV, `dimacs` is
# also PACE, `graph6` is all of nauty's formats, and `bytes` is gzip and the encodings.
set -euo pipefail
lowbound=$(realpath "$1")
seconds=${2:-60}
parsers=("${@:3}")
formats=(edges dimacs metis mtx konect graph6 graphml gml json)
all=("${formats[@]}" bytes updates notation gadget results)
[ ${#parsers[@]} -gt 0 ] || parsers=("${all[@]}")
cd "$(dirname "$0")/../fuzz"
mkdir -p artifacts "${all[@]/#/corpus/}"

# A graph's first two bytes choose the reader's flags and the format that it is written back in.
seed() { { printf '\000\001' && cat; } >"corpus/$1/$2"; }
for id in split-conn two-nwo index-cross-edge windmill-perm clique-gap; do
    for pair in "${formats[@]}" edges:csv edges:tsv dimacs:pace graph6:sparse6; do
        # Two of the formats refuse a graph with arcs.
        "$lowbound" build $id --n 2 --random hit --format "${pair#*:}" 2>/dev/null |
            seed "${pair%:*}" "$id.${pair#*:}" || true
    done
    "$lowbound" build $id --n 2 --format gadget --json >"corpus/gadget/$id.json"
done
printf 'Title\nsource,target,weight\n"a ""b""",c,5\nd\n#e,"f\ng",2 # h\n' | seed edges table
printf ',p1,p2\n0,1,2\n1,2,3\n' | seed edges indexed
printf "(1, 2, {'weight': 3}),\na -> b;\n3 4 0,5\n" | seed edges notations
printf '1 2 3\n2 3 4\n30 400 5\n5000 1 6\n1 3 7\n' | seed edges plain
printf 'c x\np ocr 1 2 2 1\n2\n1 2\ne 1 3 4\n' | seed dimacs ocr
printf '3 2 011 2\n5 6 2 9\n5 6 1 9 3 8\n5 6 2 8\n' | seed metis weighted
printf '%%%%MatrixMarket matrix array real skew-symmetric\n3 3\n0\n1.0\n2\n' | seed mtx array
printf '%%%%MatrixMarket matrix coordinate complex general\n2 3 1\n1 3 0 1\n' | seed mtx rectangle
printf '%% bip positive\n%% 2 3 3\n1 2 4 99\n2 1 1 99\n' | seed konect two-sided
printf '>>sparse6<<:B\n;o\n;p\n' | seed graph6 incremental
printf '<!DOCTYPE g><graphml><key id="weight"><default>2</default></key><graph><node id="n0"><data><NodeLabel>a</NodeLabel></data></node><edge source="n0" target="b" directed="1"/></graph></graphml>' | seed graphml drawn
printf '# c\nVersion 1 graph [ node [ id 1 label "&#233;" x [ y 1 ] ] edge [ source 1 target 2 value 3 ] ]' | seed gml nested
printf '{"graph":[],"nodes":[{"id":"a"},"1"],"links":[{"source":0,"target":{"id":1},"weight":2}]}' | seed json positions
printf 'a b\r\n' | gzip >corpus/bytes/gzip
printf '\377\376a\0 \0\351\0\r\0' >corpus/bytes/utf-16
printf '<?xml version="1.0" encoding="koi8-r"?>\351' >corpus/bytes/declared
for text in 'co-2K2+K3,3+petersen' '1>2,3<4,5' 'g6:DQc' 'induced-free P4' '!x[1] & (S[3][2] | pi[1][2])' '{2, 1, 4, 3}'; do
    printf %s "$text" >"corpus/notation/${#text}"
done
for shard in 1/2 2/2; do
    "$lowbound" sweep split-conn --n 2 --trials 2 --shard $shard && printf '\f'
done >corpus/results/shards
"$lowbound" sweep split-conn --n 2 --trials 2 >corpus/results/whole
printf '# lowbound update list, format 1, directed\n+ a b 3\n- a b\n+ c\nU a\n' >corpus/updates/signed
printf 'Title\nop,source,target\n"+","a b",7.0\n−,7,"a b"\n' >corpus/updates/table.csv

# These are the flags that cargo-fuzz passes, which stable Rust accepts too.
host=$(rustc --print host-tuple)
coverage='-Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=4'
coverage+=' -Cllvm-args=-sanitizer-coverage-inline-8bit-counters -Cllvm-args=-sanitizer-coverage-pc-table'
RUSTFLAGS="$coverage -Cllvm-args=-sanitizer-coverage-trace-compares" cargo build --release --target "$host"

fuzz() {
    local target=$1
    [ -x "target/$host/release/$target" ] || target=graph
    if FORMAT=$1 "target/$host/release/$target" "corpus/$1" -max_total_time="$seconds" -max_len=3000 \
        -timeout=20 -artifact_prefix="artifacts/$1-" -print_final_stats=1 >"artifacts/$1.log" 2>&1; then
        echo "$1: no fault in $(sed -n 's/^stat::number_of_executed_units: *//p' "artifacts/$1.log") inputs"
    else
        echo "$1: FAILED; see fuzz/artifacts/$1.log" && return 1
    fi
}
export -f fuzz
export host seconds
# shellcheck disable=SC2016 # The inner shell expands it.
printf '%s\n' "${parsers[@]}" | xargs -n 1 -P "${JOBS:-$(nproc)}" bash -c 'fuzz "$1"' fuzz
