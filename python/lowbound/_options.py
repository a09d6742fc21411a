"""The keywords that several commands share. Each is the flag of that name, with `_` for `-`."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Literal, TypeAlias, TypedDict

from ._algorithm import Algorithm
from ._gadget import Gadget
from ._graphs import Graph
from ._oracle import Oracle
from ._picture import PathName
from ._results import Script

AnyGadget: TypeAlias = PathName | Script | Gadget | Callable[..., Gadget]
"""An id, a .rhai or .json file, a script, a gadget of one size, or a function of n."""
AnyAlgorithm: TypeAlias = str | type[Algorithm]
Numbers: TypeAlias = int | str | Iterable[int]
"""One number, several, or the command's own form such as `"16..4096"`."""
Model: TypeAlias = Literal["EA", "VA", "AL", "CONGEST"]


class Global(TypedDict, total=False):
    seed: int
    threads: int


class Settings(Global, total=False):
    pattern: "str | Graph"
    params: Mapping[str, object]
    as_printed: bool
    oracle: str | Oracle


class Instance(Settings, total=False):
    sets: Iterable[Iterable[int]]
    bits: Sequence[str]
    perm: Iterable[int]
    index: int
    inputs: Mapping[str, Any]
    """All of an input at once, as a counterexample or a built graph has it."""
    random: Literal["hit", "miss"]


class LongRun(TypedDict, total=False):
    output: PathName
    resume: bool
    force: bool
    shard: str


class Limits(TypedDict, total=False):
    passes: int
    budget: int
    model: Model
    every_item: bool


class Verify(Instance, LongRun, total=False):
    trials: int
    exhaustive: bool
    prove: bool
    all_n: bool
    certificate: PathName
    timeout: float


class Draw(Instance, total=False):
    no_legend: bool
    no_guards: bool
    clique_edges: bool
    all_permutations: bool


class Run(Instance, Limits, total=False):
    dump: PathName


class Fool(Settings, Limits, total=False):
    tries: int


class Sweeping(Settings, LongRun, total=False):
    passes: Numbers
    budget: Numbers
    trials: int
    model: Model
    unsplit: bool
    every_item: bool


class Plot(TypedDict, total=False):
    x: Literal["n", "vertices", "passes", "budget"]
    y: Literal["state", "transcript", "success"]
    title: str
    subtitle: str
    headings: Iterable[str]


class Search(Global, total=False):
    model: Model
    claims: Iterable[str]
    vertices: int
    directed: bool
    pattern: "str | Graph"
    induced: bool
    k: int
    timeout: float


class Repair(Global, total=False):
    pattern: "str | Graph"
    params: Mapping[str, object]
    as_printed: bool
    changes: int
    timeout: float


class Solve(Global, Limits, total=False):
    pattern: "str | Graph"
    induced: bool
    k: int
    timeout: float
    algorithm: AnyAlgorithm
    shuffle: bool
