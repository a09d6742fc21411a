"""A class as the streaming algorithm."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import ClassVar

from ._bridge import Service
from ._graphs import Graph, empty
from ._oracle import answer_line


@dataclass(frozen=True)
class Public:
    """What every player knows. Vertices count from 1."""

    vertices: int
    directed: bool
    model: str
    """EA, VA or AL."""
    problem: str
    pattern: "Graph | None"
    induced: bool
    k: int | None
    hit: tuple[float, float] | None
    """The least and the most value on a hit, if the gadget has a gap that does not move."""
    miss: tuple[float, float] | None
    seed: int
    """The same in every turn of a run. Take all randomness from it."""
    this_pass: int
    passes: int
    budget: int | None


class Algorithm:
    """A streaming algorithm. Pass the class itself as `algorithm=`.

    Each turn gets a new object, which knows only `public` and the bits given to `decode`. It reads
    its part of the stream, and then `encode` hands over, or at the end of a pass `answer` is asked.
    Class attributes and globals are not cleared, so memory kept there is not counted.
    """

    takes: ClassVar[Sequence[str]] = ()
    """Any of "weights", "deletions" and "parallel-edges", which then arrive at `change`."""

    def __init__(self, public: Public) -> None:
        """The empty memory."""
        self.public = public

    def edge(self, u: int, v: int) -> None:
        """Reads an edge, or the arc from u to v."""
        raise self._lacks("edge(u, v)")

    def vertex(self, v: int, neighbours: Sequence[int]) -> None:
        """Reads a vertex with its list. Unless overridden, `edge` is called for each neighbour,
        and so under AL once from each end."""
        for w in neighbours:
            self.edge(v, w)

    def change(self, u: int, v: int, amount: int) -> None:
        """Reads an amount added to a pair's weight or multiplicity. A deletion is negative."""
        raise self._lacks("change(u, v, amount)")

    def weighted_vertex(self, v: int, neighbours: Sequence[tuple[int, int]]) -> None:
        """Reads a vertex with each neighbour and amount. Unless overridden, it calls `change`."""
        for w, amount in neighbours:
            self.change(v, w, amount)

    def mark(self, mark: str, v: int) -> None:
        """Reads that v has the mark U, W, s or t. Unless overridden, this is ignored."""

    def encode(self) -> str:
        """The whole memory, as the characters 0 and 1."""
        raise self._lacks("encode()")

    def decode(self, bits: str) -> None:
        """Restores the memory from what `encode` gave."""
        raise self._lacks("decode(bits)")

    def answer(self) -> float | str | None:
        """The problem's value, or "hit" or "miss". `None` asks for another pass."""
        raise self._lacks("answer()")

    def _lacks(self, method: str) -> NotImplementedError:
        return NotImplementedError(f"{type(self).__name__} needs the method {method}")


def pack(numbers: Iterable[int], width: int) -> str:
    """The numbers as bits, with `width` for each."""
    words = []
    for number in numbers:
        if width < 1 or not 0 <= number < 1 << width:
            raise ValueError(f"{number} does not fit in {width} bits")
        words.append(format(number, f"0{width}b"))
    return "".join(words)


def unpack(bits: str, width: int) -> list[int]:
    """The numbers that `pack` wrote."""
    if width < 1 or len(bits) % width:
        raise ValueError(f"{len(bits)} bits are not a list of numbers of {width} bits")
    return [int(bits[start : start + width], 2) for start in range(0, len(bits), width)]


def algorithm_service(algorithm: type[Algorithm]) -> Service:
    """The class as a program for `--algorithm`."""
    return Service(partial(_turn, algorithm), None)


def _turn(algorithm: type[Algorithm], request: str) -> str:
    lines = [line.split() for line in request.splitlines()]
    facts = {line[0]: line[1:] for line in lines}
    player = algorithm(_public(facts))
    if "message" in facts:
        player.decode("".join(facts["message"]))
    for line in lines:
        match line:
            case ["edge", u, v]:
                player.edge(int(u), int(v))
            case ["vertex", v, *neighbours]:
                player.vertex(int(v), [int(w) for w in neighbours])
            case ["change", u, v, amount]:
                player.change(int(u), int(v), int(amount))
            case ["weighted-vertex", v, *entries]:
                player.weighted_vertex(int(v), _pairs(entries))
            case ["mark", mark, v]:
                player.mark(mark, int(v))
    if facts["last"] == ["yes"] and (value := player.answer()) is not None:
        return answer_line(value)
    bits = player.encode()
    if not isinstance(bits, str) or bits.strip("01"):
        raise TypeError(
            f"{algorithm.__name__}.encode must return a str of 0 and 1, not {bits!r:.60}"
        )
    return f"message {bits}"


def _pairs(words: Sequence[str]) -> list[tuple[int, int]]:
    return [(int(a), int(b)) for a, b in zip(words[::2], words[1::2], strict=True)]


def _public(facts: Mapping[str, Sequence[str]]) -> Public:
    def number(key: str) -> int | None:
        return int(facts[key][0]) if key in facts else None

    def side(key: str) -> tuple[float, float] | None:
        if key not in facts:
            return None
        named = {"yes": True, "no": False, "infinite": math.inf}
        least, most = (named[word] if word in named else int(word) for word in facts[key])
        return least, most

    directed = facts["directed"] == ["yes"]
    pattern = None
    if "pattern" in facts:
        size, *ends = facts["pattern"]
        pattern = empty(directed)
        pattern.add_nodes_from(range(1, int(size) + 1))
        pattern.add_edges_from(_pairs(ends))
    return Public(
        vertices=int(facts["vertices"][0]),
        directed=directed,
        model=facts["model"][0],
        problem=facts["problem"][0],
        pattern=pattern,
        induced=facts.get("induced") == ["yes"],
        k=number("k"),
        hit=side("hit"),
        miss=side("miss"),
        seed=int(facts["seed"][0]),
        this_pass=int(facts["pass"][0]),
        passes=int(facts["passes"][0]),
        budget=number("budget"),
    )
