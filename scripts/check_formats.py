"""Outside check of `solve` and of the graph formats, against nauty and networkx.

usage: check_formats.py LOWBOUND
"""

import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import networkx

# Between them: an isolated vertex, arcs, marks, and more than 62 vertices.
GADGETS = ["split-conn", "two-nwo", "index-cross-edge", "diamond --n 8"]


def output(*command: str | Path, given: str = "") -> str:
    return subprocess.run(command, input=given, capture_output=True, text=True, check=True).stdout


def nauty(tool: str, *arguments: str | Path, given: str = "") -> str:
    return output(shutil.which(f"nauty-{tool}") or tool, "-q", *arguments, given=given)


def expect(holds: bool, what: str) -> None:
    if not holds:
        raise SystemExit(f"FAILED: {what}")


def check_against_countg(lowbound: str) -> None:
    """Each graph's value from `solve` is the one that nauty counts it under."""
    graphs = nauty("geng", "-c", "8").splitlines()
    expect(len(graphs) == 11_117, "geng lists the connected graphs on 8 vertices")
    for problem, key in (("diameter", "--Z"), ("clique", "--k")):
        results = output(lowbound, "solve", problem, "-", "--json", given="\n".join(graphs))
        values = [json.loads(line)["value"] for line in results.splitlines()]
        for value in sorted(set(values)):
            group = [graph for graph, found in zip(graphs, values, strict=True) if found == value]
            counted = nauty("countg", "-1", key, given="\n".join(group) + "\n").split()
            expect(counted == [str(value), str(len(group))], f"{problem} {value}: {counted}")
        print(f"{problem}: solve agrees with countg on each of {len(graphs):,} graphs")


def shape(graph: Any) -> tuple[int, list[tuple[int, ...]]]:
    """The vertex count and the edges, with the vertices numbered from 0 in order."""
    numbered = networkx.convert_node_labels_to_integers(graph)
    edges = (edge if graph.is_directed() else sorted(edge) for edge in numbered.edges)
    return len(graph), sorted(map(tuple, edges))


def by_nauty(path: Path, kind: Callable[[], Any]) -> Any:
    n, _, *ends = map(int, nauty("listg", "-e", "-l0", path).split())
    graph = networkx.empty_graph(n, kind())
    graph.add_edges_from(zip(ends[::2], ends[1::2], strict=True))
    return graph


def check_reading_back(lowbound: str, gadget: str, folder: Path) -> None:
    def built(extension: str) -> Path:
        path = folder / f"graph.{extension}"
        output(lowbound, "build", *gadget.split(), "--random", "hit", "-o", path)
        return path

    graph = networkx.node_link_graph(json.loads(built("json").read_text()), edges="edges")
    copies = {"graphml": networkx.read_graphml(built("graphml"))}
    for extension in ("g6", "s6"):
        copies[f"{extension} by nauty"] = by_nauty(built(extension), type(graph))
    if not graph.is_directed():
        copies["g6"] = networkx.read_graph6(built("g6"))
        copies["s6"] = networkx.read_sparse6(built("s6"))
        (folder / "dimacs.s6").write_text(
            output(shutil.which("nauty-dimacs2g") or "dimacs2g", built("dimacs"))
        )
        copies["dimacs by nauty"] = by_nauty(folder / "dimacs.s6", type(graph))
    # networkx passes over a line with one name, so the isolated vertices are supplied here.
    copies["edges"] = networkx.empty_graph(dict(graph.nodes("label")).values(), type(graph))
    copies["edges"].add_edges_from(
        networkx.read_edgelist(built("edges"), create_using=type(graph)).edges
    )
    for name, copy in copies.items():
        expect(shape(copy) == shape(graph), f"{gadget} read back from {name}")
    print(f"{gadget}: read back from {', '.join(copies)}")


def check_reading_theirs(lowbound: str, folder: Path) -> None:
    graph = networkx.les_miserables_graph()
    writers: dict[str, Callable[[Any, Path], object]] = {
        "a.txt": networkx.write_edgelist,
        "b.txt": networkx.write_weighted_edgelist,
        "c.csv": lambda graph, path: networkx.write_edgelist(graph, path, delimiter=","),
        "d.graphml": networkx.write_graphml,
        "e.g6": networkx.write_graph6,
        "f.s6": networkx.write_sparse6,
        "g.json": lambda graph, path: path.write_text(json.dumps(networkx.node_link_data(graph))),
    }
    triangles = sum(len(set(graph[u]) & set(graph[v])) for u, v in graph.edges) // 3
    for name, write in writers.items():
        write(graph, folder / name)
        result = json.loads(output(lowbound, "solve", "triangles", folder / name, "--json"))
        found = result["vertices"], result["edges"], result["value"]
        expect(found == (len(graph), graph.size(), triangles), f"networkx's {name}: {found}")
    print(f"solve reads {len(writers)} kinds of file that networkx writes")


def main() -> None:
    lowbound = sys.argv[1]
    check_against_countg(lowbound)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for gadget in GADGETS:
            check_reading_back(lowbound, gadget, folder)
        check_reading_theirs(lowbound, folder)
        example = Path(__file__).parent.parent / "examples" / "write_gadget.py"
        (folder / "gadget.json").write_text(output(sys.executable, example))
        print(
            "write_gadget.py:",
            output(lowbound, "verify", folder / "gadget.json", "--prove").splitlines()[-1],
        )


if __name__ == "__main__":
    main()
