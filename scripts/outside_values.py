"""The problems' values on gadgets, by networkx, and where trying every set is too slow by scipy."""

import itertools
import math
from collections.abc import Hashable
from typing import Any

import check_oracles
import networkx as nx
import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

Graph = Any
# A sum of variables with factors, which must reach a number.
Demand = tuple[dict[Hashable, int], int]


def least(costs: dict[Hashable, int], demands: list[Demand]) -> float:
    """The least cost of 0/1 variables that meet every demand."""
    names = list(dict.fromkeys([*costs, *(name for terms, _ in demands for name in terms)]))
    rows = np.array([[terms.get(name, 0) for name in names] for terms, _ in demands])
    result = milp(
        np.array([costs.get(name, 0) for name in names]),
        constraints=LinearConstraint(rows, lb=np.array([reach for _, reach in demands])),
        integrality=np.ones(len(names), dtype=int),
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 0},
    )
    return round(result.fun) if result.success else math.inf


def domination(graph: Graph) -> float:
    return least(dict.fromkeys(graph, 1), [(dict.fromkeys([v, *graph[v]], 1), 1) for v in graph])


def max_cut(graph: Graph) -> float:
    """An edge may count only if one end is chosen and the other is not."""
    costs: dict[Hashable, int] = {(u, v): -weight for u, v, weight in graph.edges(data="weight")}
    demands: list[Demand] = [({next(iter(graph)): 1}, 1)]
    for u, v in graph.edges:
        demands += [({u: 1, v: 1, (u, v): -1}, 0), ({u: -1, v: -1, (u, v): -1}, -2)]
    return -least(costs, demands)


def chromatic(graph: Graph) -> int:
    """A largest clique has its colours from the start."""
    clique = max(nx.find_cliques(graph), key=len)
    for count in itertools.count(len(clique)):
        colours = range(count)
        demands: list[Demand] = [({(v, c): 1 for c in colours}, 1) for v in graph]
        demands += [({(u, c): -1, (v, c): -1}, -1) for u, v in graph.edges for c in colours]
        demands += [({(v, c): 1}, 1) for c, v in enumerate(clique)]
        if least({}, demands) == 0:
            break
    return count


def has_spanning_path(graph: Graph) -> bool:
    def extends(last: int, left: frozenset[int]) -> bool:
        return not left or any(extends(v, left - {v}) for v in graph[last] if v in left)

    return any(extends(v, frozenset(graph) - {v}) for v in graph)


def copies(graph: Graph, pattern: Graph) -> int:
    return check_oracles.embeddings(graph, pattern) // check_oracles.embeddings(pattern, pattern)


def value(kind: str, graph: Graph) -> float:
    """The value of a problem that takes no pattern or size."""
    marks = dict(graph.nodes(data="marks"))
    # The terminals s and t come first, where the checks of the oracles expect them.
    order = sorted(graph, key=lambda v: [mark not in (marks[v] or []) for mark in "st"])
    graph = nx.relabel_nodes(graph, {v: place for place, v in enumerate(order)})
    for _, _, data in graph.edges(data=True):
        data.setdefault("weight", 1)
    plain = {case.arguments.split()[0]: case.value for case in check_oracles.CASES}
    quick = {
        "domination": domination,
        "max-cut": max_cut,
        "chromatic": chromatic,
        "hamiltonian-path": has_spanning_path,
    }
    return (plain | quick)[kind](graph)
