"""Guards: conditions on the players' inputs. They are only written here, and never evaluated."""

import operator
from collections.abc import Iterable
from typing import NoReturn, SupportsIndex

_NO_VALUE = (
    "a guard has no value while the gadget is built: one gadget stands for every input of the "
    "players, so `if`, `and`, `or` and `not` cannot decide it. "
    "Write g.edge(u, v, when=guard), and combine guards with ~, &, | and ^"
)


class Guard:
    """A condition such as `~x[i] & x[j]`. Combine guards with `~`, `&`, `|` and `^`."""

    def __init__(self, text: str, *, _sign: str = "") -> None:
        """A guard from its form in a JSON gadget, such as `!x[1] & y[2]`."""
        self.text = text
        # The outermost operator: "" if it is unknown, and "!" if nothing can bind tighter.
        self._sign = _sign

    def _inside(self, sign: str) -> str:
        return self.text if self._sign in ("!", sign) else f"({self.text})"

    def __invert__(self) -> "Guard":
        return Guard(f"!{self._inside('!')}", _sign="!")

    def __and__(self, other: "Guard | bool") -> "Guard":
        return all_of([self, other])

    def __or__(self, other: "Guard | bool") -> "Guard":
        return any_of([self, other])

    def __xor__(self, other: "Guard | bool") -> "Guard":
        return odd_of([self, other])

    __rand__ = __and__
    __ror__ = __or__
    __rxor__ = __xor__

    def __bool__(self) -> NoReturn:
        raise TypeError(f"{self!r} cannot be a condition in Python; {_NO_VALUE}")

    def __eq__(self, other: object) -> NoReturn:
        # Left to itself Python calls any such comparison false, which would drop edges in silence.
        raise TypeError(
            'a guard has no value to compare; write x[i] for "is 1", ~x[i] for "is 0", '
            'and x[i] ^ y[i] for "differ"'
        )

    def __repr__(self) -> str:
        return self.text.replace("!", "~")


def as_guard(condition: Guard | bool) -> Guard:
    """`condition`, with `True` and `False` as the guards that always and never hold."""
    if isinstance(condition, Guard):
        return condition
    if isinstance(condition, bool):
        return Guard("true" if condition else "false", _sign="!")
    raise TypeError(f"a condition must be a guard such as x[1], True or False, not {condition!r}")


def _joined(sign: str, parts: Iterable[Guard | bool], if_none: bool) -> Guard:
    texts = [as_guard(part)._inside(sign) for part in parts]
    return Guard(f" {sign} ".join(texts), _sign=sign) if texts else as_guard(if_none)


def all_of(guards: Iterable[Guard | bool]) -> Guard:
    """Every one of the guards holds."""
    return _joined("&", guards, True)


def any_of(guards: Iterable[Guard | bool]) -> Guard:
    """At least one of the guards holds."""
    return _joined("|", guards, False)


def odd_of(guards: Iterable[Guard | bool]) -> Guard:
    """An odd number of the guards hold."""
    return _joined("^", guards, False)


class Bits:
    """One part of the input. Indexing it gives a guard, and elements count from 1."""

    def __init__(self, name: str, separator: str = ",") -> None:
        # A pair that stands for one element keeps its comma until the game's grid is known.
        self._name = name
        self._separator = separator

    def __getitem__(self, place: SupportsIndex | tuple[SupportsIndex, SupportsIndex]) -> Guard:
        numbers = place if isinstance(place, tuple) else (place,)
        inside = self._separator.join(str(operator.index(number)) for number in numbers)
        return Guard(f"{self._name}[{inside}]", _sign="!")

    def __iter__(self) -> NoReturn:
        raise TypeError(f"{self._name} cannot be listed; {_NO_VALUE}")

    def __contains__(self, element: object) -> NoReturn:
        raise TypeError(f"write {self._name}[{element}] instead of `in`; {_NO_VALUE}")


x = Bits("x")
"""`x[k]`: Alice holds k. On a square universe or a grid, `x[i, j]` is row i and column j."""
y = Bits("y")
"""`y[k]`: Bob holds k."""
asks = Bits("index")
"""`asks[k]`: Bob's index is k."""
asks_row = Bits("row")
"""`asks_row[i]`: Bob's index is in row i."""
asks_column = Bits("column")
"""`asks_column[j]`: Bob's index is in column j."""
known = Bits("known")
"""`known[k]`: in augmented INDEX, k is below Bob's index and Alice holds it."""
maps = Bits("pi", "][")
"""`maps[i, j]`: the permutation maps i to j."""
slot = Bits("slot", "][")
"""`slot[i, k]`: in hidden matching, element k has place i in Bob's order."""


def holds(player: int) -> Bits:
    """`holds(p)[k]`: player p holds k."""
    return Bits(f"S[{operator.index(player)}]")
