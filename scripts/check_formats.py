"""Outside check of `solve` and of the graph formats, against scipy, networkx, igraph and nauty.

usage: check_formats.py LOWBOUND
"""

import csv
import json
import random
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import igraph
import networkit
import networkx
import scipy.io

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


def by_igraph(graph: Any) -> Any:
    copy = networkx.empty_graph(graph.vcount(), networkx.DiGraph if graph.is_directed() else None)
    copy.add_edges_from(graph.get_edgelist())
    return copy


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
    copies["gml"] = networkx.read_gml(built("gml"))
    copies["gml by igraph"] = by_igraph(igraph.Graph.Read_GML(str(built("gml"))))
    copies["graphml.gz"] = networkx.read_graphml(built("graphml.gz"))
    matrix = scipy.io.mmread(built("mtx"), spmatrix=False)
    copies["mtx by scipy"] = networkx.from_scipy_sparse_array(matrix, create_using=type(graph))
    if not graph.is_directed():
        metis = networkit.graphio.METISGraphReader().read(str(built("graph")))
        copies["metis by networkit"] = networkx.empty_graph(metis.numberOfNodes())
        copies["metis by networkit"].add_edges_from(metis.iterEdges())
    labels = dict(graph.nodes("label")).values()
    copies["csv"] = networkx.empty_graph(labels, type(graph))
    for row in csv.DictReader(built("csv").read_text().splitlines()):
        if row["target"]:
            copies["csv"].add_edge(row["source"], row["target"])
    # networkx passes over a line with one name, so the isolated vertices are supplied here.
    copies["edges"] = networkx.empty_graph(labels, type(graph))
    copies["edges"].add_edges_from(
        networkx.read_edgelist(built("edges"), create_using=type(graph)).edges
    )
    for name, copy in copies.items():
        expect(shape(copy) == shape(graph), f"{gadget} read back from {name}")
    print(f"{gadget}: read back from {', '.join(copies)}")


Writer = Callable[[Any, str], object]


def with_igraph(format_name: str) -> Writer:
    def write(graph: Any, path: str) -> None:
        copy = igraph.Graph(len(graph), list(graph.edges), directed=graph.is_directed())
        copy.vs["name"] = [str(v) for v in graph]
        copy.es["weight"] = [weight for _, _, weight in graph.edges(data="weight")]
        copy.write(path, format=format_name)

    return write


def with_scipy(graph: Any, path: str) -> None:
    matrix = networkx.to_scipy_sparse_array(graph)
    options: dict[str, Any] = {"symmetry": "general"} if "general" in path else {}
    scipy.io.mmwrite(path, matrix.toarray() if "array" in path else matrix * 1.0, **options)


def with_networkit(graph: Any, path: str) -> None:
    copy = networkit.Graph(len(graph), weighted=True)
    for u, v, weight in graph.edges(data="weight"):
        copy.addEdge(u, v, weight)
    networkit.graphio.METISGraphWriter().write(copy, path)


def as_json(graph: Any, path: str) -> None:
    Path(path).write_text(json.dumps(networkx.node_link_data(graph)))


# Each file's name, what writes it, the number of its first vertex, and what it has no room for.
WRITERS: list[tuple[str, Writer, int, str]] = [
    ("networkx.txt", networkx.write_edgelist, 0, "flag"),
    ("networkx.txt.gz", networkx.write_weighted_edgelist, 0, "flag"),
    ("networkx.csv", lambda g, path: networkx.write_edgelist(g, path, delimiter=","), 0, "flag"),
    ("networkx.graphml", networkx.write_graphml, 0, ""),
    ("networkx.gml", networkx.write_gml, 0, ""),
    ("networkx.json", as_json, 0, ""),
    ("networkx.g6", networkx.write_graph6, 1, "arcs weights"),
    ("networkx.s6", networkx.write_sparse6, 1, "arcs weights"),
    ("igraph.txt", with_igraph("edgelist"), 0, "flag weights"),
    ("igraph.ncol", with_igraph("ncol"), 0, "flag"),
    ("igraph.gml", with_igraph("gml"), 0, ""),
    ("igraph.graphml", with_igraph("graphml"), 0, ""),
    ("igraph.graphmlz", with_igraph("graphmlz"), 0, ""),
    ("scipy.mtx", with_scipy, 1, ""),
    ("scipy-general.mtx", with_scipy, 1, ""),
    ("scipy-array.mtx", with_scipy, 1, ""),
    ("networkit.graph", with_networkit, 1, "arcs"),
]
# What these write is refused, with these words.
REFUSED: list[tuple[Writer, str]] = [
    (networkx.write_pajek, "Pajek"),
    (networkx.write_gexf, "GEXF"),
    (networkx.write_adjlist, "neighbours"),
    (networkx.write_multiline_adjlist, "one edge to a line"),
    (with_igraph("pajek"), "Pajek"),
    (with_igraph("lgl"), "LGL"),
    (with_igraph("dot"), "DOT"),
    (with_igraph("leda"), "LEDA"),
    (with_igraph("adjacency"), "adjacency matrix"),
    (with_igraph("pickle"), "pickle"),
]


def random_graph(seed: int, directed: bool) -> Any:
    """A weighted graph in which every vertex has an edge."""
    choices = random.Random(seed)
    n = (9, 28, 60, 70)[seed % 4]
    graph = networkx.gnp_random_graph(n, 0.3, seed, directed)
    graph.add_edges_from((v, v + 1) for v in range(n - 1))
    for u, v in graph.edges:
        graph[u][v]["weight"] = choices.randrange(1, 500)
    return graph


def pairs_read(
    lowbound: str, path: Path, names: list[str], flags: list[str]
) -> set[tuple[str, ...]]:
    """Every ordered pair that is joined: the edges from U to W, when both hold every vertex."""
    marks = [f"--mark={mark}={','.join(names)}" for mark in "UW"]
    result = json.loads(output(lowbound, "solve", "cross-edges", path, "--json", *marks, *flags))
    expect(result["vertices"] == len(names), f"{path.name} has {result['vertices']} vertices")
    return set(map(tuple, result["witness"]["edges"]))


def check_reading_theirs(lowbound: str, folder: Path) -> None:
    for seed in range(8):
        directed = seed >= 4
        graph = random_graph(seed, directed)
        for name, write, first, lacks in WRITERS:
            if directed and "arcs" in lacks:
                continue
            path = folder / name
            write(graph, str(path))
            names = [str(v + first) for v in graph]
            flags = ["--directed"] if directed and "flag" in lacks else []
            pairs = {(names[u], names[v]) for u, v in graph.to_directed().edges}
            expect(pairs_read(lowbound, path, names, flags) == pairs, f"{name}, seed {seed}")
            if not directed and "weights" not in lacks:
                found = json.loads(
                    output(lowbound, "solve", "diameter", path, "--weighted", "--json")
                )
                longest = networkx.diameter(graph, weight="weight")
                expect(found["value"] == longest, f"the weights of {name}, seed {seed}")
        for write, cause in REFUSED:
            write(graph, str(folder / "unnamed"))
            command = [lowbound, "solve", "diameter", str(folder / "unnamed")]
            ended = subprocess.run(command, capture_output=True, text=True, check=False)
            expect(ended.returncode == 2 and cause in ended.stderr, f"{cause}: {ended}")
    print(f"solve reads {len(WRITERS)} kinds of file edge for edge, and refuses {len(REFUSED)}")


def check_nautys_files(lowbound: str, folder: Path) -> None:
    """Each of nauty's encodings gives the pairs that nauty itself lists."""
    for n in (5, 28, 60, 64):
        graphs = nauty("genrang", "-g", "-P1/3", f"-S{n}", str(n), "40")
        names = [str(v + 1) for v in range(n)]
        marks = [f"--mark={mark}={','.join(names)}" for mark in "UW"]
        expected = []
        for line in graphs.splitlines():
            (folder / "one.g6").write_text(line + "\n")
            arcs = by_nauty(folder / "one.g6", networkx.Graph).to_directed().edges
            expected.append({(names[u], names[v]) for u, v in arcs})
        for flag in ("-g", "-s", "-i", "-z", "-gh"):
            text = nauty("copyg", flag, given=graphs)
            lines = output(
                lowbound, "solve", "cross-edges", "--json", *marks, given=text
            ).splitlines()
            witnesses = (json.loads(line).get("witness", {"edges": []}) for line in lines)
            found = [set(map(tuple, witness["edges"])) for witness in witnesses]
            expect(found == expected, f"copyg {flag} on {n} vertices")
    print("solve reads graph6, sparse6, incremental sparse6 and digraph6 as nauty lists them")


def main() -> None:
    lowbound = sys.argv[1]
    check_against_countg(lowbound)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for gadget in GADGETS:
            check_reading_back(lowbound, gadget, folder)
        check_reading_theirs(lowbound, folder)
        check_nautys_files(lowbound, folder)
        example = Path(__file__).parent.parent / "examples" / "write_gadget.py"
        (folder / "gadget.json").write_text(output(sys.executable, example))
        print(
            "write_gadget.py:",
            output(lowbound, "verify", folder / "gadget.json", "--prove").splitlines()[-1],
        )


if __name__ == "__main__":
    main()
