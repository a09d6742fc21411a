"""Communication games, as a JSON gadget names them."""

import math
import re

from ._guards import Guard, as_guard


class Game:
    """Any game, by its JSON keys: `Game("gap-hamming", 16, gap=4)`."""

    def __init__(
        self, kind: str, universe: int, players: int = 2, **keys: int | bool | Guard
    ) -> None:
        self.universe = universe
        self._width = keys.get("width")
        self.keys: dict[str, object] = {"kind": kind, "players": players, "universe": universe}
        for key, value in keys.items():
            self.keys[key] = self.spell(value) if isinstance(value, Guard) else value

    def spell(self, condition: Guard | bool) -> str:
        """The guard's JSON form, in which each pair `[i, j]` is the number of its element."""
        return re.sub(r"\[(-?\d+),(-?\d+)\]", self._element, as_guard(condition).text)

    def _element(self, pair: re.Match[str]) -> str:
        if self._width is None or isinstance(self._width, Guard):
            columns = math.isqrt(self.universe)
            if columns * columns != self.universe:
                raise ValueError(f"the pair {pair[0]} needs a square universe or a grid: {self}")
        else:
            columns = self._width
        rows = self.universe // columns
        i, j = int(pair[1]), int(pair[2])
        if not (1 <= i <= rows and 1 <= j <= columns):
            raise IndexError(f"the pair {pair[0]} is outside [1,1] to [{rows},{columns}]")
        return f"[{(i - 1) * columns + j}]"

    def __repr__(self) -> str:
        return f"Game({', '.join(f'{key}={value!r}' for key, value in self.keys.items())})"


def disj(universe: int) -> Game:
    """DISJ: Alice and Bob each hold a set, and a hit is a common element."""
    return Game("disj", universe)


def multi_disj(players: int, universe: int) -> Game:
    """MULTI-DISJ: the sets share one element, or else are pairwise disjoint."""
    return Game("multi-disj", universe, players)


def index(rows: int, columns: int | None = None) -> Game:
    """INDEX on `rows` elements, or on a grid: a hit is that Alice holds Bob's index."""
    if columns is None:
        return Game("index", rows)
    return Game("index", rows * columns, width=columns)


def perm(n: int) -> Game:
    """PERM: Alice holds a permutation, and Bob asks for one bit of one image."""
    return Game("perm", n)
