"""The same job in networkx, igraph and rustworkx: draw an input, build its graph, decide its side.

The peers get every advantage that a careful user would give them: the guards are compiled to numpy
indices once, inputs are drawn and edges selected for many trials at a time, and each library is
timed with every routine of its own that answers the question.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import igraph
import networkx
import numpy
import rustworkx
from numpy.typing import NDArray

Edges = list[tuple[int, int]]
# Given the vertex count and the edges, the problem's value; for a clique, whether it is large.
Routine = Callable[[int, Edges], float]

# The densities and the shares of common elements that `lowbound verify` mixes, in 256ths.
HELD = [0, 4, 16, 64, 128, 128, 192, 240, 256, 256, 256]
COMMON = [0, 0, 0, 0, 0, 32, 128, 256]


@dataclass(frozen=True)
class Gadget:
    """A JSON gadget for DISJ or MULTI-DISJ whose guards are single bits."""

    file: dict[str, Any]

    def instances(self, batch: int) -> Iterator[tuple[bool, Edges]]:
        """Whether the input is a hit, and its edges, for hits and misses in turn."""
        game, edges = self.file["game"], self.file["edges"]
        players, universe = game["players"], game["universe"]
        number = {vertex["label"]: i for i, vertex in enumerate(self.file["vertices"])}
        ends = numpy.empty(len(edges), dtype=object)
        ends[:] = [(number[edge["ends"][0]], number[edge["ends"][1]]) for edge in edges]
        bits, negated = numpy.array([self.literal(edge.get("when")) for edge in edges]).T
        random = numpy.random.default_rng(1)
        hit = numpy.arange(batch) % 2 == 0

        def coins(chances: list[int]) -> NDArray[numpy.bool_]:
            throws = random.integers(256, size=(batch, 1, universe), dtype=numpy.uint8)
            return numpy.asarray(throws < random.choice(chances, (batch, 1, 1)))

        while True:
            holder = random.integers(players, size=(batch, 1, universe), dtype=numpy.uint8)
            sets = coins(HELD) & (holder == numpy.arange(players)[None, :, None])
            if game["kind"] == "disj":
                sets |= coins(COMMON) & hit[:, None, None]
            sets[hit, :, random.integers(universe, size=hit.sum())] = True
            values = numpy.hstack([numpy.ones((batch, 1), bool), sets.reshape(batch, -1)])
            for is_hit, present in zip(hit, values[:, bits] ^ negated.astype(bool), strict=True):
                yield bool(is_hit), ends[present].tolist()

    def literal(self, guard: str | None) -> tuple[int, int]:
        """The guard's bit, where bit 0 is always set, and 1 if it is negated."""
        if guard is None:
            return 0, 0
        spelled = guard.replace("x", "S[1]").replace("y", "S[2]")
        match = re.fullmatch(r"(!?)S\[(\d+)\]\[(\d+)\]", spelled)
        if match is None:
            raise SystemExit(f"the guard {guard} is not a single bit")
        return (int(match[2]) - 1) * self.file["game"]["universe"] + int(match[3]), len(match[1])

    def is_hit(self, value: float) -> bool:
        """Which side of the gap a value is on."""
        side = self.file["hit"]
        if isinstance(side, bool):
            return bool(value) == side
        if isinstance(value, bool):
            return value
        return bool(side.get("min", 0) <= value <= side.get("max", float("inf")))

    def routines(self) -> dict[str, list[Routine]]:
        """Each library's ways to decide this gadget's problem."""
        problem = self.file["problem"]
        ig, rx, nx = WAYS[problem.get("pattern", problem["kind"])]

        def after(build: Callable[[int, Edges], Any], way: Callable[[Any], Any]) -> Routine:
            return lambda n, edges: way(build(n, edges))

        return {
            "igraph": [after(igraph.Graph, way) for way in ig],
            "rustworkx": [after(in_rustworkx, way) for way in rx],
            "networkx": [after(in_networkx, way) for way in nx],
        }


def in_rustworkx(n: int, edges: Edges) -> Any:
    graph: Any = rustworkx.PyGraph()
    graph.add_nodes_from(range(n))
    graph.extend_from_edge_list(edges)
    return graph


def in_networkx(n: int, edges: Edges) -> Any:
    graph: Any = networkx.Graph()
    graph.add_nodes_from(range(n))
    graph.add_edges_from(edges)
    return graph


def rustworkx_contains(pattern: Any) -> Callable[[Any], bool]:
    return lambda g: rustworkx.is_subgraph_isomorphic(g, pattern, id_order=False, induced=False)


RING = igraph.Graph.Ring(5)
Ways = list[Callable[[Any], Any]]
HAS_TRIANGLE: Ways = [
    lambda g: rustworkx.transitivity(g) > 0,
    rustworkx_contains(rustworkx.generators.complete_graph(3)),
]
WAYS: dict[str, tuple[Ways, Ways, Ways]] = {
    "diameter": (
        [lambda g: g.diameter(unconn=False)],
        [lambda g: rustworkx.distance_matrix(g, parallel_threshold=10**9).max()],
        [lambda g: networkx.diameter(g, usebounds=True)],
    ),
    "connectivity": (
        [lambda g: g.is_connected()],
        [rustworkx.is_connected],
        [networkx.is_connected],
    ),
    "K3": (
        [lambda g: g.girth() == 3, lambda g: g.transitivity_undirected() > 0],
        HAS_TRIANGLE,
        [lambda g: any(not g[u].keys().isdisjoint(g[v]) for u, v in g.edges)],
    ),
    "C5": (
        [
            lambda g: g.subisomorphic_lad(RING, induced=False),
            lambda g: g.subisomorphic_vf2(RING),
            lambda g: bool(g.simple_cycles(min=5, max=5)),
        ],
        [rustworkx_contains(rustworkx.generators.cycle_graph(5))],
        [lambda g: any(len(cycle) == 5 for cycle in networkx.simple_cycles(g, 5))],
    ),
    # rustworkx has no clique search; with s = 2 a triangle decides the side.
    "clique": (
        [lambda g: g.clique_number(), lambda g: g.girth() == 3],
        HAS_TRIANGLE,
        [lambda g: max(map(len, networkx.find_cliques(g)))],
    ),
}
