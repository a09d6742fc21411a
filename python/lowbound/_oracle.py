"""A function on a networkx graph as the problem."""

import inspect
from collections.abc import Callable
from functools import partial
from typing import TypeAlias

from ._bridge import Service
from ._graphs import Graph, empty

Oracle: TypeAlias = Callable[[Graph], float]
"""It returns a whole number, a Boolean or `math.inf`."""


def oracle_service(oracle: Oracle) -> Service:
    """The function as a program for `--oracle`."""
    return Service(lambda request: answer_line(oracle(_graph(request))), b"\nend\n")


def answer_line(value: object) -> str:
    """The reply that gives `value`. The command says whether it fits the problem."""
    if value is None:
        raise TypeError("the problem's function returned None; return a number or a Boolean")
    word = " ".join(str(value).split())
    return f"answer {word.removesuffix('.0')}"


def _graph(request: str) -> Graph:
    lines = [line.split() for line in request.splitlines()]
    graph = empty(["directed", "yes"] in lines)
    for line in lines:
        match line:
            case ["vertices", count]:
                graph.add_nodes_from(range(1, int(count) + 1))
            case ["mark", mark, v]:
                graph.nodes[int(v)].setdefault("marks", []).append(mark)
            case ["edge", u, v]:
                graph.add_edge(int(u), int(v))
            case ["edge", u, v, weight]:
                graph.add_edge(int(u), int(v), weight=int(weight))
    return graph


def is_same(first: object, second: object) -> bool:
    """Whether two problems are one function, though a `lambda` or `def` made each afresh."""
    if first is second:
        return True
    if isinstance(first, partial) and isinstance(second, partial):
        same_arguments = (first.args, first.keywords) == (second.args, second.keywords)
        return same_arguments and is_same(first.func, second.func)
    if not (inspect.isfunction(first) and inspect.isfunction(second)):
        return first == second
    if first.__code__ is not second.__code__:
        return False
    if (first.__defaults__, first.__kwdefaults__) != (second.__defaults__, second.__kwdefaults__):
        return False
    cells = zip(first.__closure__ or (), second.__closure__ or (), strict=True)
    # A recursive function holds itself.
    return all(
        a.cell_contents is first or is_same(a.cell_contents, b.cell_contents) for a, b in cells
    )
