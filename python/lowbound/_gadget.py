"""A gadget of one size, written down as a JSON gadget. The command checks all of it."""

import itertools
import math
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, Literal, TypeAlias

from ._call import Call
from ._games import Game
from ._graphs import Graph, pattern_text, to_json
from ._guards import Guard
from ._oracle import Oracle
from ._picture import ShownAsFigure

ALICE = 1
BOB = 2

Side: TypeAlias = float | Mapping[str, int]
"""A Boolean, a number, `math.inf`, or what `at_least`, `at_most` or `between` gives."""


def at_least(least: int) -> Side:
    """The side of a gap with every value from `least` up."""
    return {"min": least}


def at_most(most: int) -> Side:
    """The side of a gap with every value up to `most`."""
    return {"max": most}


def between(least: int, most: int) -> Side:
    """The side of a gap from `least` to `most`."""
    return {"min": least, "max": most}


class Gadget(ShownAsFigure):
    """Vertices, and edges with guards. A vertex is its label, such as `"a_1"`.

    `problem` is a name such as `"diameter"`, with any `pattern`, `induced` or `k` that it takes, or
    a function on a networkx graph. Leave out `hit` and `miss`, and `verify` finds them.
    """

    def __init__(
        self,
        game: Game,
        model: Literal["EA", "VA", "AL", "CONGEST"],
        problem: str | Oracle,
        *,
        hit: Side | None = None,
        miss: Side | None = None,
        pattern: "str | Graph | None" = None,
        induced: bool | None = None,
        k: int | None = None,
        directed: bool = False,
        multigraph: bool = False,
    ) -> None:
        self.game = game
        self.oracle = None if isinstance(problem, str) else problem
        kind = problem if isinstance(problem, str) else "custom"
        pattern = None if pattern is None else pattern_text(pattern)
        self._header = _given(
            format=2,
            model=model,
            game=game.keys,
            problem=_given(kind=kind, pattern=pattern, induced=induced, k=k),
            hit=_side(hit, kind),
            miss=_side(miss, kind),
            directed=directed,
            multigraph=multigraph,
        )
        self._parts: dict[str, list[Any]] = {"vertices": [], "edges": []}

    def vertex(
        self, owner: int, name: str, *subscripts: int, at: tuple[float, float] | None = None
    ) -> str:
        """Adds the vertex `name_i_j`. A player's vertices arrive in the order of these calls.

        `at` is a position for figures: give every vertex one, or none.
        """
        label = "_".join(map(str, [name, *subscripts]))
        self._add("vertices", label=label, owner=owner, position=at)
        return label

    def row(self, owner: int, name: str, count: int) -> dict[int, str]:
        """Adds `name_1` to `name_count`, and returns them by their subscripts."""
        return {i: self.vertex(owner, name, i) for i in range(1, count + 1)}

    def graph(self, owner: int, name: str, graph: Graph) -> dict[Hashable, str]:
        """Adds a fixed copy of a networkx graph, and returns the vertex for each of its nodes.

        An edge keeps its attribute `weight`.
        """
        if graph.is_directed() != self._header["directed"]:
            raise ValueError("the graph must be directed exactly if the gadget is")
        vertices = {node: self.vertex(owner, name, i) for i, node in enumerate(graph, 1)}
        for u, v, attributes in graph.edges(data=True):
            self.edge(vertices[u], vertices[v], weight=attributes.get("weight"))
        return vertices

    def edge(self, u: str, v: str, when: Guard | bool = True, *, weight: int | None = None) -> None:
        """Adds an edge, which is present when its guard holds."""
        self._add("edges", ends=[u, v], when=self._when(when), weight=weight)

    def delete(
        self, u: str, v: str, when: Guard | bool = True, *, weight: int | None = None
    ) -> None:
        """Has the guard's player delete an edge, or take `weight` off it."""
        self._add("edges", ends=[u, v], when=self._when(when), weight=weight, delete=True)

    def path(self, vertices: Iterable[str]) -> None:
        """Adds a fixed edge from each vertex to the next."""
        for u, v in itertools.pairwise(_labels(vertices)):
            self.edge(u, v)

    def cycle(self, vertices: Iterable[str]) -> None:
        """Adds a path, and an edge from its last vertex to its first."""
        labels = _labels(vertices)
        self.path(labels + labels[:1])

    def clique(self, vertices: Iterable[str]) -> None:
        """Adds a fixed edge between each two of the vertices."""
        self._parts.setdefault("cliques", []).append(_labels(vertices))

    def biclique(self, left: Iterable[str], right: Iterable[str]) -> None:
        """Adds a fixed edge from each vertex of `left` to each of `right`."""
        for u, v in itertools.product(_labels(left), _labels(right)):
            self.edge(u, v)

    def mark(self, mark: Literal["U", "W", "s", "t"], v: str, when: Guard | bool = True) -> None:
        """Marks a vertex, for a problem that reads marks."""
        self._add("marks", mark=mark, vertex=v, when=self._when(when))

    def claim(
        self, name: str, vertices: Iterable[str] = (), *, on: Literal["hit", "miss"] | None = None
    ) -> None:
        """Declares a side claim such as `"tree"`, about the graph without `vertices`."""
        self._add("claims", **{"is": name}, vertices=_labels(vertices), on=on)

    def announce(self, name: str, terms: Iterable[Guard | tuple[Guard, int]]) -> str:
        """Has a player announce a sum, to which a guard adds 1 or the amount beside it."""
        pairs = [term if isinstance(term, tuple) else (term, 1) for term in terms]
        spelled = [[self.game.spell(guard), amount] for guard, amount in pairs]
        self._add("announced", name=name, sum=spelled)
        return name

    def move_gap(self, by: int, times: str | None = None, when: Guard | bool = True) -> None:
        """Moves both sides of the gap by `by`, or by that many `times` an announced number."""
        self._add("moves", by=by, times=times, when=self._when(when))

    def to_json(self) -> str:
        """The text of a `.json` gadget file."""
        return to_json(self._header | self._parts)

    def _word_in(self, call: Call) -> str:
        call.use_oracle(self.oracle)
        return call.file(
            "gadget", ".json", to_json(self._header | self._parts | {"name": "A gadget"})
        )

    def _when(self, condition: Guard | bool) -> str | None:
        return None if condition is True else self.game.spell(condition)

    def _add(self, part: str, **keys: object) -> None:
        self._parts.setdefault(part, []).append(_given(**keys))

    def __repr__(self) -> str:
        return f"<Gadget on {len(self._parts['vertices'])} vertices for {self.game}>"


def _given(**keys: object) -> dict[str, object]:
    return {key: value for key, value in keys.items() if value is not None}


def _side(side: Side | None, problem: str) -> object:
    if side in (math.inf, {"min": math.inf}):
        return "infinite"
    ends = side.values() if isinstance(side, Mapping) else [side]
    if not all(end is None or math.isfinite(end) for end in ends):
        raise ValueError(f"a side of a gap needs whole numbers, not {side}")
    # An oracle's yes and no count as 1 and 0.
    return int(side) if problem == "custom" and isinstance(side, bool) else side


def _labels(vertices: Iterable[str]) -> list[str]:
    """The vertices of a list, or of what `row` returned."""
    if isinstance(vertices, str):
        return [vertices]
    return list(vertices.values() if isinstance(vertices, Mapping) else vertices)
