"""networkx graphs to and from the forms that the command reads and writes."""

import json
from collections.abc import Hashable, Mapping
from typing import Any, TypeAlias

import networkx as nx

Graph: TypeAlias = "nx.Graph[Any]"


def empty(directed: bool) -> Graph:
    return nx.DiGraph() if directed else nx.Graph()


def to_json(value: object) -> str:
    """One line of JSON, in which numpy's numbers count as numbers."""

    def plain(other: Any) -> object:
        if hasattr(other, "tolist"):
            return other.tolist()
        raise TypeError(f"lowbound cannot take {other!r} here")

    return json.dumps(value, default=plain, allow_nan=False)


def from_node_link(data: Mapping[str, Any]) -> Graph:
    """What `build` wrote, with the labels as nodes and each vertex's number as its `id`."""
    graph = empty(data["directed"])
    graph.graph.update(data["graph"])
    labels = {}
    for node in data["nodes"]:
        label = labels[node["id"]] = node.pop("label")
        graph.add_node(label, **node)
    for edge in data["edges"]:
        graph.add_edge(labels[edge.pop("source")], labels[edge.pop("target")], **edge)
    return graph


def names(graph: Graph) -> dict[Hashable, str]:
    """A name for each node: its own text if that tells all nodes apart, and else a number."""
    texts = {node: str(node) for node in graph}
    is_plain = all(text and text.isprintable() and text == text.strip() for text in texts.values())
    if is_plain and len(set(texts.values())) == len(texts):
        return texts
    return {node: str(number) for number, node in enumerate(graph, 1)}


def to_node_link(graph: Graph, name: Mapping[Hashable, str], weight: str | None) -> str:
    """The graph with its nodes' `marks`, and with the edge attribute `weight` if one is named."""
    nodes = [{"id": name[v], "marks": _marks(graph.nodes[v].get("marks"))} for v in graph]
    edges = []
    for u, v, attributes in graph.edges(data=True):
        edge = {"source": name[u], "target": name[v]}
        if weight is not None and weight in attributes:
            edge["weight"] = attributes[weight]
        edges.append(edge)
    kind = {"directed": graph.is_directed(), "multigraph": graph.is_multigraph()}
    return to_json({**kind, "nodes": nodes, "edges": edges})


def _marks(marks: object) -> list[str]:
    """A node's marks: none, one, or a list of them."""
    if marks is None or marks != marks:  # pandas leaves NaN in an empty cell.
        return []
    listed = list(marks) if isinstance(marks, list | tuple | set | frozenset) else [marks]
    for mark in listed:
        if mark not in ("U", "W", "s", "t"):
            raise ValueError(f"{mark!r:.60} is not a mark; use U, W, s or t")
    return [str(mark) for mark in listed]


def pattern_text(pattern: "str | Graph") -> str:
    """A pattern as the command writes one: `1-2,2-3,4`, or with `>` for arcs."""
    if isinstance(pattern, str):
        return pattern
    number = {node: str(place) for place, node in enumerate(pattern, 1)}
    sign = ">" if pattern.is_directed() else "-"
    edges = [f"{number[u]}{sign}{number[v]}" for u, v in pattern.edges()]
    return ",".join(edges + [number[node] for node in nx.isolates(pattern)])


def from_pattern(pattern: Mapping[str, Any]) -> Graph:
    """The pattern in a request for a gadget, on the nodes 1, 2, …"""
    graph = empty(pattern["directed"])
    graph.name = pattern["name"]
    graph.add_nodes_from(range(1, pattern["vertices"] + 1))
    graph.add_edges_from(pattern["edges"])
    return graph
