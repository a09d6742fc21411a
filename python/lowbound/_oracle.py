"""A function on a networkx graph as the problem."""

import inspect
from collections.abc import Callable
from functools import partial
from typing import Any, TypeAlias

import networkx as nx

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


def is_same(first: Any, second: Any) -> bool:
    """Whether two problems are one function, though a `lambda` or `def` made each afresh."""
    if first is second:
        return True
    if type(first) is not type(second):
        return False
    if isinstance(first, list | tuple):
        return len(first) == len(second) and all(map(is_same, first, second))
    if isinstance(first, dict):
        return is_same(list(first.items()), list(second.items()))
    if isinstance(first, nx.Graph):
        return bool(nx.utils.graphs_equal(first, second))
    if hasattr(first, "tolist"):  # numpy compares element by element.
        return is_same(first.tolist(), second.tolist())
    if isinstance(first, partial) or inspect.isfunction(first):
        return is_same(_parts(first), _parts(second))
    return bool(first == second)


def _parts(function: Any) -> list[object]:
    """All that a function carries with it. A recursive one holds itself, which is left out."""
    if isinstance(function, partial):
        return [function.func, function.args, function.keywords]
    cells = [cell.cell_contents for cell in function.__closure__ or ()]
    held = [contents for contents in cells if contents is not function]
    defaults = [function.__defaults__, function.__kwdefaults__]
    return [id(function.__code__), defaults, vars(function), held]
