"""The command's JSON results, and how a notebook shows them."""

import contextlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, TypeVar

from . import _html as html
from ._call import Call
from ._errors import LowboundError
from ._picture import PathName, Picture, ShownAsFigure


class Result(Mapping[str, Any]):
    """One JSON object. Its keys are attributes too, and `json` is the plain dictionary."""

    def __init__(self, json: dict[str, Any]) -> None:
        self.json = json

    def __getitem__(self, key: str) -> Any:
        return self.json[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self.json)

    def __len__(self) -> int:
        return len(self.json)

    def __getattr__(self, key: str) -> Any:
        keys = vars(self).get("json", {})
        if key not in keys:
            raise AttributeError(f"this result has no `{key}`; it has {', '.join(keys)}")
        return _wrapped(keys[key])

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.json]

    def __repr__(self) -> str:
        return f"Result({self.json!r})"

    def _repr_html_(self) -> str:
        return html.block(html.facts(self.json))


def _wrapped(value: Any) -> Any:
    if isinstance(value, dict):
        return Result(value)
    if isinstance(value, list) and value and all(isinstance(row, dict) for row in value):
        return Table(map(Result, value))
    return value


Row = TypeVar("Row", bound=Result)


class Table(list[Row]):
    """A list of results. A notebook shows it as a table, and `pandas.DataFrame` takes it.

    It is true only if it has rows and each is true, so `assert verify(gadget, n=[2, 3])` can fail.
    """

    def __init__(self, rows: Iterable[Row] = (), columns: Sequence[str] = ()) -> None:
        super().__init__(rows)
        self._columns = columns

    def __bool__(self) -> bool:
        return len(self) > 0 and all(self)

    def _repr_html_(self) -> str:
        return html.block(html.records(self, self._columns))


class Answer(Result):
    """What `solve` or `run` gives. Test its `value` or `correct`: it has no truth of its own."""

    def __bool__(self) -> bool:
        raise TypeError("a result is neither true nor false; test its `value` or its `correct`")


class Verification(Result):
    """What `verify` established. It is true only if the verdict is `"holds"`."""

    verdict: Literal["holds", "refuted", "undecided"]
    reduction: str
    n: int
    method: str
    coverage: str
    checked: int | None
    checks: Table[Result]

    def __init__(self, json: dict[str, Any], draw: Callable[..., Picture] | None = None) -> None:
        super().__init__(json)
        self._draw = draw

    @property
    def counterexample(self) -> Result | None:
        """The failed `check` with its `inputs`, `detail` and `replay`, if the gadget is refuted."""
        example = self.json.get("counterexample")
        return None if example is None else Result(example)

    def __bool__(self) -> bool:
        return self.verdict == "holds"

    def __reduce__(self) -> tuple[type["Verification"], tuple[dict[str, Any]]]:
        # The gadget may be a closure, which cannot be pickled.
        return Verification, (self.json,)

    def _scope(self) -> str:
        if "from_n" in self and self.verdict == "holds":
            return f"{self.reduction}, for every n ≥ {self['from_n']} ({self.coverage})"
        inputs = "" if self.checked is None else f", {self.checked:,} checked"
        return f"{self.reduction} at n = {self.n} ({self.coverage}{inputs})"

    def __repr__(self) -> str:
        detail = f"; {self.counterexample.detail}" if self.counterexample else ""
        return f"<{self.verdict}: {self._scope()}{detail}>"

    def _repr_html_(self) -> str:
        parts = [
            html.headline(self.verdict, self._scope()),
            html.records(self["checks"], ["verdict", "statement", "method", "checked", "detail"]),
        ]
        facts = {key: self.get(key) for key in ("repaired", "notes", "rules", "proof")}
        if largest := self.get("matches_up_to"):
            facts["trusted"] = f"that the gadget keeps to these rules beyond n = {largest}"
        facts["bound not checked"] = self.get("bound_not_checked")
        facts["values seen"] = "; ".join(f"{side} {seen}" for side, seen in self["seen"].items())
        if self.counterexample:
            facts["replay"] = self.counterexample.replay
        elif self and self.get("follows"):
            is_settled = self.method in ("exhaustive", "proved", "all-n")
            facts["so" if is_settled else "if the gap holds on every input"] = self.follows.theorem
            facts["assumes"] = self.follows.assumes
        parts.append(html.facts(facts))
        if self.counterexample and self._draw:
            with contextlib.suppress(LowboundError):  # It may be too large for a figure.
                parts.append(self._draw(n=self.n, inputs=self.counterexample.inputs)._repr_html_())
        return html.block(*parts)


@dataclass(frozen=True, repr=False)
class Script(ShownAsFigure):
    """A gadget as the text of a Rhai script."""

    text: str
    name: str = "script"

    def save(self, path: PathName) -> Path:
        """Writes the script, for the command line."""
        Path(path).write_text(self.text, encoding="utf-8")
        return Path(path)

    def _word_in(self, call: Call) -> str:
        return call.file(self.name, ".rhai", self.text)

    def __repr__(self) -> str:
        return f"<Script {self.name}>"


class Found(Result):
    """The outcome of `search` or `repair`. It is true only if the status is `"found"`."""

    status: Literal["found", "none", "unproved", "out-of-time"]

    @property
    def gadget(self) -> Script:
        """The gadget, which goes wherever an id does."""
        if not self.get("script"):
            raise LowboundError(f"there is no gadget: the status is {self.status}")
        return Script(self["script"], "found")

    @property
    def verification(self) -> Verification | None:
        """What `verify` says of the gadget, if there is one."""
        verification = self.get("verification")
        return None if verification is None else Verification(verification)

    def __bool__(self) -> bool:
        return self.status == "found"

    def __repr__(self) -> str:
        return (
            f"<{self.status}>"
            if self.verification is None
            else f"<{self.status}: {self.verification!r}>"
        )

    def _repr_html_(self) -> str:
        shown_apart = ("status", "script", "verification")
        facts = {key: value for key, value in self.items() if key not in shown_apart}
        parts = [f"<p>{html.status(self.status)}</p>", html.facts(facts)]
        if self.verification is not None:
            parts.append(self.verification._repr_html_())
        if self.get("script"):
            script = html.code(self["script"])
            parts.append(f"<details><summary>The script</summary>{script}</details>")
        return html.block(*parts)
