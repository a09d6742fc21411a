#!/usr/bin/env python3
"""Check `lowbound solve` against networkx on seeded random graphs, for every problem.

Where networkx has no exact algorithm, every set or order is tried with its predicates.

Usage: check_oracles.py LOWBOUND
"""

import itertools
import json
import math
import random
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import networkx as nx

EXAMPLE = Path(__file__).resolve().parent.parent / "examples" / "oracle.py"
GRAPHS_PER_CASE = 40
# The vertices that are marked, as networkx numbers them.
S, T = 0, 1
TERMINALS = "--mark s=v0 --mark t=v1"

# networkx's own types cannot say "a graph or a digraph".
Graph = Any


@dataclass(frozen=True)
class Case:
    """A command's arguments, the value that it should give, and the graphs to try."""

    arguments: str
    value: Callable[[Graph], float]
    most_vertices: int = 40
    arcs: bool = False
    weights: bool = False


def subsets(graph: Graph) -> Iterator[set[int]]:
    """The smallest first."""
    for size in range(len(graph) + 1):
        yield from map(set, itertools.combinations(graph, size))


def eccentricities(graph: Graph) -> list[float]:
    distances = dict(nx.all_pairs_dijkstra_path_length(graph))
    return [max(distances[u].get(v, math.inf) for v in graph) for u in graph]


def distance(graph: Graph) -> float:
    return nx.dijkstra_path_length(graph, S, T) if nx.has_path(graph, S, T) else math.inf


def is_acyclic(graph: Graph) -> bool:
    return next(nx.simple_cycles(graph), None) is None


def girth(graph: Graph) -> float:
    if not graph.is_directed():
        return nx.girth(graph)
    distances = dict(nx.all_pairs_shortest_path_length(graph))
    return min((1 + distances[v].get(u, math.inf) for u, v in graph.edges), default=math.inf)


def has_tour(graph: Graph) -> bool:
    return any(len(cycle) == len(graph) for cycle in nx.simple_cycles(graph))


def has_spanning_path(graph: Graph) -> bool:
    return any(nx.is_path(graph, order) for order in itertools.permutations(graph))


def independence(graph: Graph) -> int:
    return nx.max_weight_clique(nx.complement(graph), weight=None)[1]


def feedback(graph: Graph) -> int:
    return next(
        len(gone) for gone in subsets(graph) if is_acyclic(graph.subgraph(graph.nodes - gone))
    )


def chromatic(graph: Graph) -> int:
    """Some least colouring has a maximal independent set as its first class."""
    if not graph:
        return 0
    classes = nx.find_cliques(nx.complement(graph))
    return 1 + min(chromatic(graph.subgraph(graph.nodes - first)) for first in classes)


def embeddings(graph: Graph, pattern: Graph) -> int:
    return sum(1 for _ in nx.isomorphism.GraphMatcher(graph, pattern).subgraph_monomorphisms_iter())


def max_cut(graph: Graph) -> float:
    return max(nx.cut_size(graph, side, weight="weight") for side in subsets(graph))


def min_cut(graph: Graph) -> float:
    return nx.stoer_wagner(graph)[0] if nx.is_connected(graph) else 0


def mst(graph: Graph) -> float:
    return nx.minimum_spanning_tree(graph).size("weight") if nx.is_connected(graph) else math.inf


CASES = [
    Case("diameter", lambda g: max(eccentricities(g)), weights=True),
    Case("radius", lambda g: min(eccentricities(g)), weights=True),
    Case(f"distance {TERMINALS}", distance, arcs=True, weights=True),
    Case("directed-diameter", lambda g: max(eccentricities(g)), arcs=True, weights=True),
    Case(f"short-path --k 2 {TERMINALS}", lambda g: distance(g) <= 2, arcs=True),
    Case("connectivity", nx.is_connected),
    Case("components", nx.number_connected_components),
    Case(f"reachability {TERMINALS}", lambda g: nx.has_path(g, S, T), arcs=True),
    Case("strong-connectivity", lambda g: nx.is_strongly_connected(g.to_directed()), arcs=True),
    Case("girth", girth, arcs=True),
    Case("acyclic", is_acyclic, arcs=True),
    Case("bipartite", nx.is_bipartite),
    Case("planar", nx.is_planar),
    Case("hamiltonian-path", has_spanning_path, 7, arcs=True),
    Case("hamiltonian-cycle", has_tour, 9, arcs=True),
    Case("max-cut", max_cut, 10, weights=True),
    Case("min-cut", min_cut, weights=True),
    Case(
        f"st-cut {TERMINALS}",
        lambda g: nx.minimum_cut_value(g, S, T, capacity="weight"),
        arcs=True,
        weights=True,
    ),
    Case("mst", mst, weights=True),
    Case("clique", lambda g: independence(nx.complement(g))),
    Case("matching", lambda g: len(nx.max_weight_matching(g, maxcardinality=True))),
    Case("independence", independence),
    Case("cover-number", lambda g: len(g) - independence(g)),
    Case("vertex-cover --k 6", lambda g: len(g) - independence(g) <= 6, 16),
    Case(
        "domination", lambda g: next(len(s) for s in subsets(g) if nx.is_dominating_set(g, s)), 12
    ),
    Case("feedback-vertex-set", feedback, 9, arcs=True),
    Case("chromatic", chromatic, 10),
    Case("degeneracy", lambda g: max(nx.core_number(g).values())),
    Case("triangles", lambda g: sum(1 for _ in nx.simple_cycles(g, length_bound=3))),
    Case("subgraph --pattern C5", lambda g: embeddings(g, nx.cycle_graph(5)) > 0, 9),
    Case("copies --pattern C4", lambda g: embeddings(g, nx.cycle_graph(4)) // 8, 10),
    Case("cross-edges --mark U=v0 --mark W=v1", lambda g: g.has_edge(S, T), 4, arcs=True),
    Case("independent-set --mark U=v0,v1", lambda g: not g.has_edge(S, T), 4),
    Case(
        "custom --oracle " + shlex.quote("exec:" + shlex.join([sys.executable, str(EXAMPLE)])),
        lambda g: max(load for _, load in g.degree(weight="weight")),
        weights=True,
    ),
]


def random_graph(rng: random.Random, most_vertices: int, arcs: bool, weights: bool) -> Graph:
    n = rng.randint(2, most_vertices)
    mean_degree = rng.choice([1, 2, 3, 5, n / 2])
    graph: Graph = nx.gnp_random_graph(n, mean_degree / n, seed=rng, directed=arcs)
    heaviest = rng.choice([3, 1000]) if weights else 1
    for _, _, data in graph.edges(data=True):
        data["weight"] = rng.randint(1, heaviest)
    return graph


def solve(binary: str, arguments: str, graph: Graph, path: Path) -> float:
    nx.write_graphml(nx.relabel_nodes(graph, lambda v: f"v{v}"), path)
    command = [binary, "solve", *shlex.split(arguments), str(path), "--json"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"`solve {arguments}` ended with {done.returncode}:\n{done.stderr}")
    value = json.loads(done.stdout)["value"]
    return math.inf if value is None else float(value)


def check(binary: str, case: Case, path: Path) -> None:
    rng = random.Random(case.arguments.split()[0])
    seen = set()
    for i in range(GRAPHS_PER_CASE):
        weights = case.weights and i % 4 >= 2
        graph = random_graph(rng, case.most_vertices, case.arcs and i % 2 == 1, weights)
        arguments = case.arguments + " --weighted" * weights
        ours = solve(binary, arguments, graph, path)
        theirs = case.value(graph)
        if ours != theirs:
            edges = list(graph.edges(data="weight"))
            sys.exit(f"`solve {arguments}` says {ours} and networkx {theirs} on {graph}: {edges}")
        seen.add(ours)
    if len(seen) < 2:
        sys.exit(f"every graph gave `solve {case.arguments}` one value, which shows little")


def known_problems(binary: str) -> set[str]:
    refusal = subprocess.run([binary, "solve", "?"], capture_output=True, text=True, check=False)
    return set(re.findall(r"[a-z-]+", refusal.stderr.split(" among ")[1]))


def main() -> None:
    binary = sys.argv[1]
    if missing := known_problems(binary) - {case.arguments.split()[0] for case in CASES}:
        sys.exit(f"there is no case for {', '.join(sorted(missing))}")
    with tempfile.TemporaryDirectory() as scratch:
        for case in CASES:
            check(binary, case, Path(scratch) / "graph.graphml")
    print(f"{len(CASES)} problems agree with networkx on {GRAPHS_PER_CASE} random graphs each")


if __name__ == "__main__":
    main()
