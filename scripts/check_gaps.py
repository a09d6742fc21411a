#!/usr/bin/env python3
"""Confirm every construction's gap with networkx, which shares no code with lowbound.

Usage: check_gaps.py LOWBOUND [SEEDS]

Exports SEEDS hits and SEEDS misses (default 3) of each construction at two sizes, works out the
game's answer and the problem's value here, and checks the value against the declared side. Each
classic must also be proved at those sizes.
"""

import json
import math
import re
import shlex
import subprocess
import sys
from typing import Any

import networkx as nx  # type: ignore[import-untyped, unused-ignore]
import outside_games
import outside_values

Json = dict[str, Any]
Graph = Any

# Beside each construction's defaults.
VARIANTS = [
    "nonbipartite --n 3 --pattern K4",
    "even-cycle --n 12 --pattern C6",
    "small-diameter --n 4 --pattern K2,3",
    "induced-complement --n 3 --pattern 2K2",
    "induced-oriented-p4 --n 3 --pattern 1>2,3>2,3>4",
    "two-nwo --n 4 --pattern 2>1,3>2,3>4,4>5",
    "clique-gap --n 4 --param r=9 --param s=3 --param m=200",
    "cycle-counting --n 6 --param t=3",
    "chasing-distance --n 3 --param q=3",
    "congest-cycle --n 3 --param k=7",
]
# The second size of the classics that do not take 4, or are 4 by default.
LARGER = {"four-cycles": 3, "chasing-st-cut": 3, "connectivity": 9, "bipartiteness": 9}
# The check must notice that this one has no gap.
FAULTY = "dense-diameter --n 2 --as-printed"


def results(binary: str, arguments: str) -> list[Json]:
    """Run lowbound and read one JSON object from each line that it prints."""
    command = [binary, *shlex.split(arguments), "--json"]
    printed = subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout
    return [json.loads(line) for line in printed.splitlines()]


def pattern(text: str) -> Graph:
    """Read the forms of pattern that the checks use: arcs, K3,3, and copies of K, C or P."""
    if ">" in text:
        return nx.DiGraph(re.findall(r"(\d+)>(\d+)", text))
    if sides := re.fullmatch(r"K(\d+),(\d+)", text):
        return nx.complete_bipartite_graph(int(sides[1]), int(sides[2]))
    if name := re.fullmatch(r"(\d*)([KCP])(\d+)", text):
        family: Any = {"K": nx.complete_graph, "C": nx.cycle_graph, "P": nx.path_graph}
        return nx.disjoint_union_all([family[name[2]](int(name[3]))] * int(name[1] or 1))
    raise ValueError(f"cannot read the pattern {text}")


def contains(graph: Graph, problem: Json) -> bool:
    """Search for the pattern, induced or not."""
    kind: Any = (
        nx.isomorphism.DiGraphMatcher if graph.is_directed() else nx.isomorphism.GraphMatcher
    )
    matcher = kind(graph, pattern(problem["pattern"]))
    if problem["induced"]:
        return bool(matcher.subgraph_is_isomorphic())
    return bool(matcher.subgraph_is_monomorphic())


def value(graph: Graph, problem: Json) -> float:
    """Solve the problem; yes is 1 and no is 0."""

    def marked(mark: str) -> list[Any]:
        return [v for v, marks in graph.nodes(data="marks") if mark in (marks or [])]

    match problem["kind"]:
        case "clique":
            return max(len(clique) for clique in nx.find_cliques(graph))
        case "subgraph":
            return contains(graph, problem)
        case "cross-edges":
            return sum(graph.has_edge(u, w) for u in marked("U") for w in marked("W"))
        case "independent-set":
            return not graph.subgraph(marked("U")).edges
        case "short-path":
            [source], [target] = marked("s"), marked("t")
            return target in nx.single_source_shortest_path(graph, source, problem["k"])
        case "copies":
            return outside_values.copies(graph, pattern(problem["pattern"]))
        case "vertex-cover":
            return bool(outside_values.value("cover-number", graph) <= problem["k"])
    return outside_values.value(problem["kind"], graph)


def bounds(side: Any) -> tuple[float, float]:
    """Read a declared side as its least and greatest value."""
    if isinstance(side, dict):
        return side.get("min", 0), side.get("max", math.inf)
    return side, side


def faults(binary: str, gadget: str, seeds: int) -> list[str]:
    """Describe each exported instance of the gadget that is on the wrong side."""
    found = []
    for answer in ("hit", "miss"):
        for seed in range(seeds):
            arguments = f"build {gadget} --random {answer} --seed {seed} --format json"
            [data] = results(binary, arguments)
            graph, about = nx.node_link_graph(data, edges="edges"), data["graph"]
            lower, upper = sorted(bounds(about[side]) for side in ("hit", "miss"))
            least, most = bounds(about[answer])
            measured = value(graph, about["problem"])
            if lower[1] >= upper[0]:
                found.append(f"{arguments}: the declared sides overlap")
            elif outside_games.is_hit(about) != (answer == "hit"):
                found.append(f"{arguments}: the input is not a {answer}")
            elif not least <= measured <= most:
                found.append(f"{arguments}: networkx gives {measured}, not {about[answer]}")
    return found


def unproved(binary: str, name: str, larger: int) -> list[str]:
    """Describe each of a classic's two sizes that lowbound's solver does not prove."""
    sizes = [f"verify {name} --prove", f"verify {name} --n {larger} --prove --timeout 300"]
    return [line for line in sizes if results(binary, line)[0]["coverage"] != "proved"]


def main() -> int:
    """Check the catalogue, and return the exit status."""
    if len(sys.argv) not in (2, 3):
        print(__doc__, file=sys.stderr)
        return 2
    binary, seeds = sys.argv[1], int(sys.argv[2]) if len(sys.argv) == 3 else 3
    rows = results(binary, "list")
    ids = [row["id"] for row in rows]
    classics = [row["id"] for row in rows if row["source"].startswith("after ")]
    larger = {name: LARGER.get(name, 4 if name in classics else 8) for name in ids}
    gadgets = [*ids, *(f"{name} --n {n}" for name, n in larger.items()), *VARIANTS]
    found = [fault for gadget in gadgets for fault in faults(binary, gadget, seeds)]
    found += [fault for name in classics for fault in unproved(binary, name, larger[name])]
    if not faults(binary, FAULTY, 1):
        found.append(f"{FAULTY}: its missing gap went unnoticed")
    for fault in found:
        print(fault)
    print(f"{len(ids)} constructions, {2 * seeds * len(gadgets)} instances, {len(found)} faults")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
