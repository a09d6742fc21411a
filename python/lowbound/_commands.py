"""A function for each command."""

import math
import os
from collections.abc import Hashable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, Unpack, overload

import networkx as nx

from . import _options as keywords
from ._call import Text, call, plain, results
from ._errors import LowboundError
from ._family import declared
from ._gadget import Side
from ._graphs import Graph, from_node_link, names, to_node_link
from ._options import AnyAlgorithm, AnyGadget, Model, Numbers
from ._oracle import Oracle
from ._picture import PathName, Picture
from ._replay import in_python
from ._results import Answer, Found, Result, Table, Verification
from ._sweep import Sweep, csv_of

if TYPE_CHECKING:
    import pandas

# The keys under which `solve` lists vertices by name.
_NAMING = {"vertices", "edges", "groups", "taken", "cover", "deleted"}


@overload
def verify(
    gadget: AnyGadget, n: int | None = None, **options: Unpack[keywords.Verify]
) -> Verification: ...
@overload
def verify(
    gadget: AnyGadget, n: str | Iterable[int], **options: Unpack[keywords.Verify]
) -> Table[Verification]: ...
@overload
def verify(
    gadget: AnyGadget,
    n: Numbers | None = None,
    *,
    patterns: int,
    **options: Unpack[keywords.Verify],
) -> Table[Verification]: ...
def verify(
    gadget: AnyGadget,
    n: Numbers | None = None,
    *,
    patterns: int | None = None,
    **options: Unpack[keywords.Verify],
) -> Verification | Table[Verification]:
    """Checks a gadget's gap, locality, side claims and bound.

    The verdict is about one n, unless `all_n=True`. `prove=True` decides every input with a SAT
    solver. Several sizes, or `patterns`, give a table of verdicts.
    """
    settings = {key: options.get(key) for key in ("pattern", "params", "as_printed", "oracle")}
    figure = partial(_draw, gadget, **settings) if patterns is None else None
    table: Table[Verification] = Table(columns=["verdict", "arguments", "coverage", "checked"])
    for result in results("verify", [declared(gadget)], {"n": n, "patterns": patterns, **options}):
        if example := result.get("counterexample"):
            example["replay"] = in_python(example["replay"], {"gadget": gadget, **options})
        table.append(Verification(result, figure))
    is_single = patterns is None and not isinstance(n, Iterable) and len(table) == 1
    return table[0] if is_single else table


def build(gadget: AnyGadget, n: int | None = None, **options: Unpack[keywords.Instance]) -> Graph:
    """The graph that a gadget makes of the players' input, with the vertices' labels as nodes."""
    [data] = results("build", [declared(gadget)], {"n": n, **options})
    return from_node_link(data)


def draw(gadget: AnyGadget, n: int | None = None, **options: Unpack[keywords.Draw]) -> Picture:
    """A gadget's figure: with its guards, or for one input with the witness highlighted."""
    return _draw(gadget, n=n, **options)


def _draw(gadget: AnyGadget, **options: object) -> Picture:
    # `save` draws again, and an iterator of sets would be empty by then.
    if isinstance(sets := options.get("sets"), Iterable):
        options["sets"] = [list(plain(elements)) for elements in plain(sets)]
    return Picture("draw", [declared(gadget)], options)


def run(
    gadget: AnyGadget,
    n: int | None = None,
    *,
    algorithm: AnyAlgorithm | None = None,
    **options: Unpack[keywords.Run],
) -> Result:
    """Plays a streaming algorithm among a gadget's players, and counts the bits that they send."""
    [result] = results("run", [declared(gadget)], {"n": n, "algorithm": algorithm, **options})
    return Answer(result)


def fool(
    gadget: AnyGadget,
    n: int | None = None,
    *,
    algorithm: AnyAlgorithm | None = None,
    **options: Unpack[keywords.Fool],
) -> Result:
    """Looks for two inputs with one transcript, and so for an input that the algorithm fails on."""
    given = {"n": n, "algorithm": algorithm, **options}
    [result] = results("fool", [declared(gadget)], given)
    if result.get("replay"):
        result["replay"] = in_python(result["replay"], {"gadget": gadget, **given})
    return Result(result)


def sweep(
    gadget: AnyGadget,
    n: Numbers | None = None,
    *,
    algorithm: AnyAlgorithm | Iterable[AnyAlgorithm] | None = None,
    **options: Unpack[keywords.Sweeping],
) -> Sweep:
    """Measures one algorithm or several over many sizes, passes and budgets."""
    printed = call("sweep", [declared(gadget)], {"n": n, "algorithm": algorithm, **options})
    output = options.get("output", "-")
    return Sweep(printed if output == "-" else Path(output).read_text(encoding="utf-8"))


def plot(
    *sweeps: "Sweep | pandas.DataFrame | PathName", **options: Unpack[keywords.Plot]
) -> Picture:
    """One chart of sweeps, beside the game's floor. Each may be a data frame or a CSV file too."""
    files: list[object] = []
    for number, rows in enumerate(sweeps, 1):
        if isinstance(rows, str | os.PathLike):
            files.append(Path(rows).absolute())
        else:
            text = rows.csv if isinstance(rows, Sweep) else csv_of(rows)
            files.append(Text(f"sweep_{number}", ".csv", text))
    return Picture("plot", files, options)


def search(
    problem: str | None = None,
    *,
    hit: Side | str | None = None,
    miss: Side | str | None = None,
    **options: Unpack[keywords.Search],
) -> Found:
    """Finds a gadget for a problem in a `model`, or for a `pattern`, and proves it for every n."""
    given = {"problem": problem, "hit": _side(hit), "miss": _side(miss), **options}
    [result] = results("search", [], given)
    return Found(result)


def _side(side: Side | str | None) -> object:
    if isinstance(side, bool):
        return "yes" if side else "no"
    if isinstance(side, Mapping):
        return f"{side.get('min', '')}..{side.get('max', '')}"
    return "infinite" if side == math.inf else side


def repair(gadget: AnyGadget, **options: Unpack[keywords.Repair]) -> Found:
    """Finds the fewest changes that give a gadget its gap and its side claims for every n."""
    [result] = results("repair", [declared(gadget)], options)
    return Found(result)


def solve(
    problem: str | Oracle,
    graph: Graph,
    *,
    weight: str | None = None,
    **options: Unpack[keywords.Solve],
) -> Result:
    """The exact answer on a networkx graph, with a witness in its own nodes, or an `algorithm`'s.

    `weight` names the edge attribute with the weights. A node's attribute `marks` lists any of U,
    W, s and t. An infinite `value` is `None`, as in the command's JSON.
    """
    if not isinstance(graph, nx.Graph):
        raise TypeError(f"solve takes a networkx graph, not {graph!r:.60}")
    if graph.is_multigraph() and any(graph.number_of_edges(u, v) > 1 for u, v in graph.edges()):
        raise ValueError("solve takes no parallel edges; merge them, and add up any capacities")
    name = names(graph)
    file = Text("graph", ".json", to_node_link(graph, name, weight))
    kind, oracle = (problem, None) if isinstance(problem, str) else ("custom", problem)
    given = {"oracle": oracle, "weighted": weight is not None, **options}
    [result] = results("solve", [kind, file], given)
    nodes = {text: node for node, text in name.items()}
    for part in (result, result.get("witness") or {}, result.get("kernel") or {}):
        # The result's own `vertices` and `edges` are counts.
        for key in part.keys() & _NAMING:
            if isinstance(part[key], list):
                part[key] = _in_nodes(part[key], nodes)
    return Answer(result)


def _in_nodes(named: str | list[Any], nodes: Mapping[str, Hashable]) -> object:
    return nodes[named] if isinstance(named, str) else [_in_nodes(part, nodes) for part in named]


def catalogue(
    *words: str, problem: str | None = None, game: str | None = None, model: Model | None = None
) -> Table[Result]:
    """The constructions that `lowbound list` gives: all, or those that match."""
    rows = results("list", words, {"problem": problem, "game": game, "model": model})
    return Table(map(Result, rows), ["id", "title", "game", "model", "problem", "bound", "source"])


def algorithms() -> Table[Result]:
    """The built-in streaming algorithms."""
    return Table(map(Result, results("list", [], {"algorithms": True})))


def show(gadget: AnyGadget, n: int | None = None, **options: Unpack[keywords.Settings]) -> Result:
    """One construction: its idea, gap, rules and errata, and the bound that follows."""
    found = results("show", [declared(gadget)], {"n": n, **options})
    # For a word that is no id, the command lists what it finds instead.
    if len(found) != 1 or "idea" not in found[0]:
        ids = ", ".join(entry["id"] for entry in found)
        raise LowboundError(f"`{gadget}` is no id; as a word it finds {ids}")
    return Result(found[0])


def classify(
    pattern: "str | Graph", problem: Literal["subgraph", "diameter", "connectivity"] = "subgraph"
) -> Table[Result]:
    """The space that it takes to find a pattern, or to solve a problem on graphs without it."""
    return Table(map(Result, results("classify", [], {"pattern": pattern, "problem": problem})))


def errata(name: str | None = None) -> Table[Result]:
    """Replays the places where a paper's printed text fails: all, or those of one id."""
    rows = results("errata", [] if name is None else [name], {})
    return Table(map(Result, rows), ["id", "source", "kind", "finding", "repair"])


def report(
    *gadgets: AnyGadget,
    out: PathName = "lowbound-report",
    n: int | None = None,
    **options: Unpack[keywords.Settings],
) -> Path:
    """Writes an offline site about the gadgets, or the whole catalogue. Returns its first page."""
    call("report", [declared(gadget) for gadget in gadgets], {"out": out, "n": n, **options})
    return Path(out, "index.html")
