#!/usr/bin/env python3
"""Measure every algorithm's passes and space, and write the table in docs/algorithms.md.

Usage: algorithm_table.py LOWBOUND [--check]

With --check nothing is written, and the exit status says whether the table is current.
"""

import json
import math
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
PATH = "random-bipartite --pattern 1>2,2>3,4>3"

# The sweep on which each algorithm is measured.
SWEEPS = {
    "store-all": "dense-diameter --n 16..256",
    "union-find": "cycles --n 64..4096",
    "bfs": "dense-diameter --n 16..256 --passes 64",
    "isolated-vertex": "split-conn --n 64..4096 --passes 4",
    "triangle-blocks": "nonbipartite --pattern K3 --n 16..256 --passes 4",
    "gadget-optimal": "dense-diameter --n 16..256 --passes 4",
    "sample-edges": "cycles --n 64..4096 --budget 1000",
    "truncate": "cycles --n 64..4096 --budget 1000",
    "turan-threshold": "even-cycle --pattern C4 --n 32..512",
    "odd-cycle": "random-bipartite --pattern C5 --n 16..256 --passes 12",
    "induced-p3": "random-cluster --n 64..1024",
    "induced-co-p3": "random-multipartite --n 64..1024",
    "cograph": "random-cograph --n 64..1024",
    "random-orientation": "forest --pattern P4 --n 64..1024",
    "oriented-forest": "random-bipartite --pattern 1>2,2>3,3>4 --n 64..1024",
    "core-sampler": PATH + " --n 64..1024",
    "one-nwo": "random-bipartite --pattern 1>2,2>3 --n 16..256",
    "core-certificate": PATH + " --n 64..1024",
    "small-matching": COVER + " --param problem=matching",
    "vertex-sampling": "even-cycle --pattern C4 --n 32..512 --passes 200",
    "oriented-path": PATH + " --n 16..256",
    "cover-diameter": COVER,
    "cliques-diameter": CLIQUES,
    "cover-diameter-one-pass": COVER,
    "greedy-cover-diameter": COVER,
    "cliques-diameter-one-pass": CLIQUES,
    "cover-connectivity": COVER + CONNECTIVITY,
    "greedy-cover-connectivity": COVER + CONNECTIVITY,
    "cliques-connectivity": CLIQUES + CONNECTIVITY,
    "count-edges": "random-forest --n 64..4096",
    "buss-kernel": KERNEL,
    "buss-kernel-edges": KERNEL,
    "nt-kernel": KERNEL,
    "nt-kernel-edges": KERNEL,
    "clique-sample": "clique-gap --param r=32 --param s=2 --n 16..256",
    "triangle-sample": "random-triangles --n 200..2000",
}


def results(binary: str, arguments: str) -> list[dict[str, Any]]:
    command = [binary, *arguments.split(), "--json"]
    output = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
    return [json.loads(line) for line in output.splitlines()]


def span(first: int, last: int) -> str:
    return f"{first:,}" if first == last else f"{first:,} to {last:,}"


def row(binary: str, algorithm: dict[str, Any]) -> list[str]:
    name = algorithm["id"]
    sizes = results(binary, f"sweep {SWEEPS[name]} --algorithm {name} --trials 2")
    if sizes[-1]["n"] < 10 * sizes[0]["n"] or any(size["unanswered"] for size in sizes):
        sys.exit(f"{name} needs answers over a tenfold range of n")
    peaks = [size["peak_state_bits"] for size in sizes]
    passes = [size["passes_used"] for size in sizes]
    fit = statistics.linear_regression(
        [math.log(size["n"]) for size in sizes], [math.log(peak) for peak in peaks]
    )
    return [
        f"`{name}`",
        algorithm["passes"],
        span(min(passes), max(passes)),
        algorithm["space"],
        f"{round(fit.slope, 2) + 0:.2f}",
        span(peaks[0], peaks[-1]),
        f"`{SWEEPS[name]}`",
    ]


def table(header: str, rows: list[list[str]]) -> str:
    names = header.split(", ")
    lines = [names, ["---"] * len(names), *rows]
    return "".join("| " + " | ".join(cells) + " |\n" for cells in lines)


def main() -> None:
    binary = sys.argv[1]
    algorithms = results(binary, "list --algorithms")
    header = "Algorithm, Claimed passes, Passes made, Claimed bits, Exponent, Peak bits, Sweep"
    text = ""
    for paper in dict.fromkeys(str(a["source"]).split(",")[0] for a in algorithms):
        cited = [a for a in algorithms if str(a["source"]).split(",")[0] == paper]
        rows = [row(binary, algorithm) for algorithm in cited]
        for cells, algorithm in zip(rows, cited, strict=True):
            if algorithm["source"]:
                cells[0] += f" ({algorithm['source'].split(', ', 1)[1]})"
        title = "From no one paper" if paper == "None" else paper
        text += f"\n### {title}\n\n{table(header, rows)}"
    old = PAGE.read_text(encoding="utf-8")
    new = old[: old.index(BEGIN)] + BEGIN + text + "\n" + old[old.index(END) :]
    if "--check" not in sys.argv:
        PAGE.write_text(new, encoding="utf-8")
    elif new != old:
        sys.exit(f"{PAGE.name} is stale; run scripts/algorithm_table.py")


if __name__ == "__main__":
    main()
