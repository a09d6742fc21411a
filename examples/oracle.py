#!/usr/bin/env python3
"""An oracle for lowbound: the largest total weight of the edges at one vertex.

    lowbound solve custom graph.edges --oracle 'exec:python3 examples/oracle.py'

Copy this file and rewrite `value`. docs/problems.md describes the lines that it reads.
"""

import sys
from dataclasses import dataclass, field


@dataclass
class Graph:
    """Vertices count from 1. An edge is its two ends and its weight, which is 1 unless given."""

    vertices: int = 0
    directed: bool = False
    edges: list[tuple[int, int, int]] = field(default_factory=list)
    marks: list[tuple[str, int]] = field(default_factory=list)


def value(graph: Graph) -> float:
    """A whole number, math.inf, True or False."""
    load = [0] * (graph.vertices + 1)
    for u, v, weight in graph.edges:
        load[u] += weight
        load[v] += weight
    return max(load)


def main() -> None:
    graph = Graph()
    for line in sys.stdin:
        match line.split():
            case ["vertices", count]:
                graph.vertices = int(count)
            case ["directed", answer]:
                graph.directed = answer == "yes"
            case ["mark", mark, v]:
                graph.marks.append((mark, int(v)))
            case ["edge", u, v]:
                graph.edges.append((int(u), int(v), 1))
            case ["edge", u, v, weight]:
                graph.edges.append((int(u), int(v), int(weight)))
            case ["end"]:
                # lowbound waits for this line, so it must not stay in a buffer.
                print("answer", value(graph), flush=True)
                graph = Graph()


if __name__ == "__main__":
    main()
