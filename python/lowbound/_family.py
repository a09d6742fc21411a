"""A function of n as a gadget for every size."""

import inspect
import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ._bridge import Service, name_of
from ._call import Call
from ._gadget import Gadget
from ._graphs import from_pattern, pattern_text, to_json
from ._picture import ShownAsFigure


class Refusal(ValueError):
    """Settings outside a gadget's hypothesis."""


def require(condition: bool, why: str) -> None:
    """Refuses settings outside the gadget's hypothesis. A range of sizes skips them."""
    if not condition:
        raise Refusal(why)


@dataclass(frozen=True, repr=False)
class Family(ShownAsFigure):
    """A function of n, with what is declared about it. `family` makes one."""

    function: Callable[..., Gadget]
    name: str
    about: Mapping[str, object]

    def __call__(self, n: int, **params: object) -> Gadget:
        return self.function(n, **params)

    def _word_in(self, call: Call) -> str:
        return call.program(self.name, Service(_Program(self, call).reply, b"\n"))

    def __repr__(self) -> str:
        return f"<Family {self.name}>"


def family(
    *,
    title: str | None = None,
    bound: str | None = None,
    vertices: str | None = None,
    default_n: int | None = None,
    least_n: int | None = None,
) -> Callable[[Callable[..., Gadget]], Family]:
    """Declares more about a function of n, and has a notebook show it as a figure.

    `verify` checks that `bound`, such as `"Ω(n/p)"`, follows. `vertices` is a formula for people.
    """

    def declare(function: Callable[..., Gadget]) -> Family:
        name = name_of(function)
        idea = inspect.getdoc(function) if inspect.isfunction(function) else None
        about = {
            "title": title or name,
            "idea": idea and " ".join(idea.split()),
            "bound": bound,
            "vertices": vertices,
            "default_n": default_n,
            "least_n": least_n,
        }
        return Family(function, name, about)

    return declare


def declared(gadget: object) -> object:
    """A plain function as a family, and any other kind of gadget as it is."""
    return family()(gadget) if callable(gadget) and not isinstance(gadget, Family) else gadget


class _Program:
    """A family as the program that one command asks for gadgets."""

    def __init__(self, family: Family, call: Call) -> None:
        self._family = family
        self._call = call
        later = list(inspect.signature(family.function).parameters.values())[1:]
        self._defaults = {p.name: p.default for p in later if _is_setting(p.name, p.default)}

    def reply(self, line: str) -> str:
        request = json.loads(line)
        if request["ask"] == "about":
            params = dict(self._defaults)
            pattern = pattern_text(params.pop("pattern")) if "pattern" in params else None
            texts = {key: str(value) for key, value in params.items()}
            return to_json({**self._family.about, "pattern": pattern, "params": texts})
        try:
            gadget = self._build(request)
            text = gadget.to_json()
        except Refusal as refusal:
            return to_json({"refused": str(refusal)})
        except Exception as error:
            why = f"{type(error).__name__}: {error}"
            error.add_note(f"lowbound was building {self._family.name} at n = {request['n']}")
            self._call.failures[f"at n = {request['n']}: {why}"] = error
            return to_json({"failed": why})
        self._call.use_oracle(gadget.oracle)
        return text

    def _build(self, request: Mapping[str, Any]) -> Gadget:
        params = {key: self._typed(key, text) for key, text in request["params"].items()}
        if request["pattern"] is not None:
            params["pattern"] = from_pattern(request["pattern"])
        gadget = self._family.function(request["n"], **params)
        if not isinstance(gadget, Gadget):
            raise TypeError(f"{self._family.name} must return a Gadget, not {gadget!r:.60}")
        return gadget

    def _typed(self, key: str, text: str) -> object:
        """A parameter's text as a value of the type of its default."""
        default = self._defaults[key]
        if not isinstance(default, bool):
            return type(default)(text)
        if text.lower() not in ("true", "false"):
            raise ValueError(f"{key} must be True or False, not {text}")
        return text.lower() == "true"


def _is_setting(name: str, default: object) -> bool:
    if default is inspect.Parameter.empty or default is None:
        return False
    return name == "pattern" or isinstance(default, int | float | str)
