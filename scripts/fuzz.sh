#!/usr/bin/env bash
# Runs each fuzz target, starting from files that lowbound writes. It needs a C++ compiler.
# usage: fuzz.sh LOWBOUND [SECONDS_PER_TARGET] [TARGET]...
set -euo pipefail
lowbound=$(realpath "$1")
seconds=${2:-60}
targets=("${@:3}")
[ ${#targets[@]} -gt 0 ] || targets=(graph notation gadget results updates)
cd "$(dirname "$0")/../fuzz"
mkdir -p artifacts corpus/{graph,notation,gadget,results,updates}

for id in split-conn two-nwo index-cross-edge windmill-perm clique-gap; do
    for format in json edges dimacs graph6 sparse6 graphml; do
        # The first byte leaves the format to be detected.
        { printf '\007' && "$lowbound" build $id --n 2 --random hit --format $format 2>/dev/null; } >"corpus/graph/$id.$format"
    done
    "$lowbound" build $id --n 2 --format gadget --json >"corpus/gadget/$id.json"
done
printf '\007Title\nsource,target,weight\n"a ""b""",c,0.5\nd\n' >corpus/graph/table.csv
printf '\007%%%%MatrixMarket\n3 3 1\n1 2 {}\n' >corpus/graph/matrix.mtx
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
for target in "${targets[@]}"; do
    "target/$host/release/$target" "corpus/$target" -max_total_time="$seconds" -max_len=3000 \
        -artifact_prefix=artifacts/ -verbosity=0 -print_funcs=0 -print_final_stats=1
done
