"""`lowbound solve` on one large graph, against igraph's diameter, cliquer's clique number and
networkit's reader and components.

usage: single_graphs.py LOWBOUND [FILE]...

Each FILE is a DIMACS file (.clq) or an edge list, such as those of the Second DIMACS Challenge or
SNAP. lowbound and cliquer are timed as whole processes, reading included; igraph is timed on a
graph that it already holds; networkit reads the file on one thread, in a process that is already
running. The answers must agree. The first table, of connectivity and covers, is in CPU time.
"""

import itertools
import json
import random
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import igraph
import measure
import networkit
import numpy

# About 10⁵ vertices each.
GADGETS = {"windmill": 20_000, "diamond": 10_000}
# The vertices and edges of the large random file.
RANDOM = (1_000_000, 5_000_000)
# A cover takes about 2 ms, so its time needs many runs to settle.
COVER_RUNS = 200


def load(path: Path) -> igraph.Graph:
    """The graph of every line that is two numbers, after an `e` in DIMACS."""
    rows = (line.removeprefix("e ").split() for line in path.read_text().splitlines())
    pairs = [row for row in rows if len(row) == 2 and all(word.isdigit() for word in row)]
    return igraph.Graph.TupleList(pairs).simplify()


def compare(name: str, problem: str, ours: measure.Cost, peer: tuple[str, float, int]) -> list[str]:
    result = json.loads(ours.output)
    value, (library, seconds, theirs) = (
        result.get("largest_component_diameter", result["value"]),
        peer,
    )
    if value != theirs:
        raise SystemExit(f"{name}: lowbound says {value} and {library} says {theirs}")
    times = [measure.duration(ours.seconds), f"{library} {measure.duration(seconds)}"]
    size = f"{result['vertices']:,}"
    return [name, size, f"{problem} {value}", *times, measure.ratio(seconds / ours.seconds)]


def diameter(lowbound: str, name: str, path: Path) -> list[str]:
    ours = measure.run([lowbound, "solve", "diameter", path, "--json", "--threads", "1"], 9)
    return compare(name, "diameter", ours, ("igraph", *measure.timed(load(path).diameter)))


def clique(lowbound: str, path: Path, scratch: Path) -> list[str]:
    ours = measure.run([lowbound, "solve", "clique", path, "--json", "--threads", "1"], 9)
    return compare(path.name, "clique", ours, ("cliquer", *cliquer(load(path), scratch)))


def connectivity(lowbound: str, scratch: Path) -> Iterator[list[str]]:
    vertices, edges = RANDOM
    ends = numpy.random.default_rng(1).integers(vertices, size=(edges, 2))
    # An edge list leaves out isolated vertices, so the numbers are made to have no gaps.
    ends = numpy.unique(ends, return_inverse=True)[1].reshape(ends.shape)
    path = scratch / "random.txt"
    numpy.savetxt(path, ends, fmt="%d")

    def components() -> int:
        graph = networkit.graphio.EdgeListReader(" ", 0).read(str(path))
        return int(networkit.components.ConnectedComponents(graph).run().numberOfComponents())

    networkit.setNumberOfThreads(1)
    seconds, count = measure.timed(components, 3, time.process_time)
    solve = [lowbound, "solve", "connectivity", str(path), "--threads", "1"]
    plain = measure.run_for_cpu(solve, 5)
    with_json = measure.run_for_cpu([*solve, "--json"], 5)
    answer = "connected" if count == 1 else "disconnected"
    size = f"{ends.max() + 1:,}"
    if not plain.output.startswith(f"{answer} ({size} vertices"):
        raise SystemExit(f"networkit says {answer}, and lowbound says {plain.output}")
    if json.loads(with_json.output)["value"] != (count == 1):
        raise SystemExit(f"networkit says {answer}, and lowbound's JSON does not")
    name = f"{edges:,} random edges"
    for label, ours in ((name, plain), (f"{name}, `--json`", with_json)):
        times = [measure.duration(ours.seconds), f"networkit {measure.duration(seconds)}"]
        yield [label, size, answer, *times, measure.ratio(seconds / ours.seconds)]


def bit_gadget(k: int, hit: bool) -> igraph.Graph:
    """A vertex-cover gadget after Censor-Hillel, Khoury and Paz, on a seeded random input."""
    rng = random.Random(1)
    edges = []
    for side, layer in itertools.product("ab", "12"):
        row = [f"{side}{layer}.{i}" for i in range(k)]
        edges += list(itertools.combinations(row, 2))
        for h in range(k.bit_length() - 1):
            bits = [f"{side}{layer}:{h}={bit}" for bit in (0, 1)]
            twin = f"{'b' if side == 'a' else 'a'}{layer}:{h}=1"
            edges += [(bits[0], bits[1]), (bits[0], twin)]
            edges += [(row[i], bits[i >> h & 1]) for i in range(k)]
    for i, j in itertools.product(range(k), repeat=2):
        holders = "ab" if hit and (i, j) == (1, 2) else rng.choice(["", "a", "b"])
        edges += [(f"{side}1.{i}", f"{side}2.{j}") for side in "ab" if side not in holders]
    return igraph.Graph.TupleList(edges)


def write_dimacs(graph: igraph.Graph, path: Path) -> Path:
    edges = "".join(f"e {u + 1} {v + 1}\n" for u, v in graph.get_edgelist())
    path.write_text(f"p edge {graph.vcount()} {graph.ecount()}\n{edges}")
    return path


def cliquer(graph: igraph.Graph, scratch: Path, for_cover: bool = False) -> tuple[float, int]:
    """Its time, and the clique number."""
    command = ["cliquer", "-q", "-q", "-u", str(write_dimacs(graph, scratch / "plain.clq"))]
    cost = measure.run_for_cpu(command, COVER_RUNS) if for_cover else measure.run(command, 5)
    return cost.seconds, int(cost.output.removeprefix("size=").split(",")[0])


def cover(lowbound: str, hit: bool, scratch: Path) -> list[str]:
    """Whether the bit gadget has the cover of a hit. cliquer gets the complement."""
    graph, k = bit_gadget(16, hit), 76
    path = write_dimacs(graph, scratch / "cover.clq")
    solve = [lowbound, "solve", "vertex-cover", str(path), "--k", str(k), "--json"]
    ours = measure.run_for_cpu([*solve, "--threads", "1"], COVER_RUNS)
    seconds, size = cliquer(graph.complementer(loops=False), scratch, for_cover=True)
    name = f"bit gadget, {'hit' if hit else 'miss'}"
    return compare(name, "vertex-cover", ours, ("cliquer", seconds, graph.vcount() - size <= k))


def cpu_rows(lowbound: str, scratch: Path) -> Iterator[list[str]]:
    yield from connectivity(lowbound, scratch)
    for hit in (True, False):
        yield cover(lowbound, hit, scratch)


def rows(lowbound: str, files: list[Path], scratch: Path) -> Iterator[list[str]]:
    for path in files:
        yield diameter(lowbound, path.name, path)
        yield clique(lowbound, path, scratch)
    for gadget, n in GADGETS.items():
        path = scratch / "gadget.dimacs"
        measure.run([lowbound, "build", gadget, "--n", str(n), "--random", "miss", "-o", path])
        yield diameter(lowbound, f"`{gadget}`", path)


def main() -> None:
    print(
        measure.machine(),
        f"igraph {igraph.__version__}",
        f"networkit {networkit.__version__}",
        sep="; ",
    )
    header = ["graph", "vertices", "answer", "lowbound", "peer", "ratio"]
    with tempfile.TemporaryDirectory() as scratch:
        measure.table(header, cpu_rows(sys.argv[1], Path(scratch)))
        results = rows(sys.argv[1], [Path(name) for name in sys.argv[2:]], Path(scratch))
        measure.table(header, results)


if __name__ == "__main__":
    main()
