#!/usr/bin/env python3
"""Measure every algorithm's passes and space, and write the table in docs/algorithms.md.

Usage: algorithm_table.py LOWBOUND [--check]

With --check nothing is written, and the exit status says whether the table is current.
"""

import functools
import json
import math
import re
import statistics
import subprocess
import sys
from pathlib import Path
from typing import Any

PAGE = Path(__file__).resolve().parent.parent / "docs" / "algorithms.md"
BEGIN, END = "<!-- measured: begin -->\n", "<!-- measured: end -->\n"

COVER = "random-cover --n 64..4096"
CLIQUES = "random-cliques --n 32..512"
CONNECTIVITY = " --param problem=connectivity"
KERNEL = "random-hubs --n 128..4096"
DENSE = "random-bipartite --pattern "
PATH = DENSE + "1>2,2>3,4>3"

# The sweep on which each algorithm is measured.
SWEEPS = {
    "store-all": "dense-diameter --n 16..256",
    "union-find": "cycles --n 64..4096",
    "sketch-connectivity": "cycles --n 16..256",
    "bfs": "dense-diameter --n 16..256 --passes 64",
    "isolated-vertex": "split-conn --n 64..4096 --passes 4",
    "triangle-blocks": "nonbipartite --pattern K3 --n 16..256 --passes 4",
    "gadget-optimal": "dense-diameter --n 16..256 --passes 4",
    "sample-edges": "cycles --n 64..4096 --budget 1000",
    "truncate": "cycles --n 64..4096 --budget 1000",
    "turan-threshold": "even-cycle --pattern C4 --n 32..512",
    "odd-cycle": DENSE + "C5 --n 16..256 --passes 12",
    "odd-cycle-colours": DENSE + "K3 --n 8..128 --passes 13",
    "induced-p3": "random-cluster --n 64..1024",
    "induced-co-p3": "random-multipartite --n 64..1024",
    "cograph": "random-cograph --n 32..512",
    "random-orientation": DENSE + "P4 --n 64..1024",
    "oriented-forest": DENSE + "1>2,2>3,3>4 --n 64..1024",
    "oriented-forest-colours": DENSE + "1>2,2>3,3>4 --n 16..256",
    "forest-and-surplus": DENSE + "1>2,2>3,3>4,5>6,7>6,5>8,7>8 --n 64..1024",
    "core-sampler": PATH + " --n 64..1024",
    "one-nwo": DENSE + "1>2,2>3 --n 16..256",
    "core-certificate": PATH + " --n 64..1024",
    "small-matching": COVER + " --param problem=matching",
    "vertex-sampling": "even-cycle --pattern C4 --n 32..512 --passes 200",
    "oriented-path": PATH + " --n 16..256",
    "oriented-path-colours": PATH + " --n 16..256",
    "cover-diameter": COVER,
    "cliques-diameter": CLIQUES,
    "cover-diameter-one-pass": COVER,
    "greedy-cover-diameter": COVER,
    "cliques-diameter-one-pass": CLIQUES,
    "cover-connectivity": COVER + CONNECTIVITY,
    "greedy-cover-connectivity": COVER + CONNECTIVITY,
    "cliques-connectivity": CLIQUES + CONNECTIVITY,
    "path-connectivity": "random-near-tree --n 64..4096 --param shape=path",
    "tree-connectivity": "random-near-tree --n 64..4096",
    "count-edges": "random-forest --n 64..4096",
    "feedback-edge-connectivity": "random-few-cycles --n 64..4096",
    "buss-kernel": KERNEL,
    "buss-kernel-edges": KERNEL,
    "nt-kernel": KERNEL,
    "nt-kernel-edges": KERNEL,
    "clique-sample": "clique-gap --param r=32 --param s=2 --n 16..256",
    "triangle-sample": "random-triangles --n 200..2000",
}

# What follows the name of an algorithm that needs a parameter.
PARAMETERS = {"feedback-edge-connectivity": ":k=4"}

# How far n is doubled for an algorithm that has not beaten store-all by the end of its sweep.
REACH = {
    "core-sampler": 8192,
    "one-nwo": 1024,
    "oriented-path": 4096,
    "oriented-forest-colours": 1024,
    "forest-and-surplus": 8192,
}


def results(binary: str, arguments: str) -> list[dict[str, Any]]:
    command = [binary, *arguments.split(), "--json"]
    output = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
    return [json.loads(line) for line in output.splitlines()]


def span(first: int, last: int) -> str:
    return f"{first:,}" if first == last else f"{first:,} to {last:,}"


@functools.cache
def measured(binary: str, sweep: str, algorithm: str, trials: int = 2) -> list[dict[str, Any]]:
    return results(binary, f"sweep {sweep} --algorithm {algorithm} --trials {trials}")


def bits(size: dict[str, Any]) -> int:
    """The peak, with the bits of a set that was given."""
    return int(size["peak_state_bits"] + size["hint_bits"])


def stored(binary: str, sweep: str, trials: int = 2) -> list[int]:
    """The peaks of store-all on the same graphs."""
    # The graphs for a matching are those for the default problem, whose exact search is quicker.
    plain = re.sub(r" --(budget \d+|passes \d+|param problem=matching)", "", sweep)
    return [bits(size) for size in measured(binary, plain, "store-all", trials)]


def changed(sweep: str, flag: str, value: int) -> str:
    return re.sub(rf"--{flag} \S+", f"--{flag} {value}", sweep)


def crossover(binary: str, sweep: str, algorithm: str) -> str:
    """The least n, doubling, from which the algorithm stays below store-all."""
    sizes = measured(binary, sweep, algorithm)
    baseline = stored(binary, sweep)
    ratios = {
        size["n"]: bits(size) / all_bits for size, all_bits in zip(sizes, baseline, strict=True)
    }
    n = max(ratios)
    while ratios[n] >= 1 and 2 * n <= REACH.get(algorithm, 0):
        n *= 2
        larger = changed(sweep, "n", n)
        ratios[n] = bits(measured(binary, larger, algorithm, 1)[0]) / stored(binary, larger, 1)[0]
    losses = [size for size, ratio in ratios.items() if ratio >= 1]
    if not losses:
        return f"{min(ratios):,} or less"
    if ratios[n] < 1:
        return f"{min(size for size in ratios if size > max(losses)):,}"
    verdict = f"not by {n:,} ({ratios[n]:,.1f}×)"
    passes = sizes[-1]["passes"]
    ratio = ratios[n]
    while passes and passes < 8 * n:
        # Twice the passes at best halve the memory.
        passes *= 2 ** max(1, math.ceil(math.log2(ratio)))
        more = changed(changed(sweep, "n", n), "passes", passes)
        ratio = bits(measured(binary, more, algorithm)[0]) / baseline[-1]
        if ratio < 1:
            return f"{verdict}; there with {passes:,} passes"
    return verdict


def row(binary: str, declared: dict[str, Any]) -> list[str]:
    name = declared["id"]
    sweep = SWEEPS[name]
    algorithm = name + PARAMETERS.get(name, "")
    sizes = measured(binary, sweep, algorithm)
    if sizes[-1]["n"] < 10 * sizes[0]["n"] or any(size["unanswered"] for size in sizes):
        sys.exit(f"{name} needs answers over a tenfold range of n")
    peaks = [bits(size) for size in sizes]
    passes = [size["passes_used"] for size in sizes]
    baseline = stored(binary, sweep)
    fit = statistics.linear_regression(
        [math.log(size["n"]) for size in sizes], [math.log(peak) for peak in peaks]
    )
    return [
        f"`{algorithm}`",
        declared["passes"],
        span(min(passes), max(passes)),
        declared["space"],
        f"{round(fit.slope, 2) + 0:.2f}",
        span(peaks[0], peaks[-1]),
        span(baseline[0], baseline[-1]),
        "" if name == "store-all" else crossover(binary, sweep, algorithm),
        f"`{sweep}`",
    ]


def table(header: str, rows: list[list[str]]) -> str:
    names = header.split(", ")
    lines = [names, ["---"] * len(names), *rows]
    return "".join("| " + " | ".join(cells) + " |\n" for cells in lines)


def main() -> None:
    binary = sys.argv[1]
    algorithms = results(binary, "list --algorithms")
    header = (
        "Algorithm, Claimed passes, Passes made, Claimed bits, Exponent, Peak bits, "
        "`store-all` bits, Wins from n, Sweep"
    )
    text = ""
    for paper in dict.fromkeys(str(a["source"]).split(",")[0] for a in algorithms):
        cited = [a for a in algorithms if str(a["source"]).split(",")[0] == paper]
        rows = [row(binary, algorithm) for algorithm in cited]
        for cells, algorithm in zip(rows, cited, strict=True):
            if algorithm["source"]:
                cells[0] += f" ({algorithm['source'].split(', ', 1)[1]})"
        title = "General algorithms" if paper == "None" else paper
        text += f"\n### {title}\n\n{table(header, rows)}"
    old = PAGE.read_text(encoding="utf-8")
    new = old[: old.index(BEGIN)] + BEGIN + text + "\n" + old[old.index(END) :]
    if "--check" not in sys.argv:
        PAGE.write_text(new, encoding="utf-8")
    elif new != old:
        sys.exit(f"{PAGE.name} is stale; run scripts/algorithm_table.py")


if __name__ == "__main__":
    main()
