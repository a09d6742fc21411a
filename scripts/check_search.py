#!/usr/bin/env python3
"""Find each found gadget again, and confirm it and the repairs in networkx.

Usage: check_search.py LOWBOUND
"""

import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import networkx as nx  # type: ignore[import-untyped, unused-ignore]
from check_gaps import Graph, faults, results

REPAIRS = [f"{Path(__file__).parent.parent}/reductions/broken.rhai", "dense-diameter --as-printed"]
CLASSES: dict[str, Callable[[Graph], bool]] = {
    "connected": nx.is_connected,
    "a tree": nx.is_tree,
    "bipartite": nx.is_bipartite,
    # Lekkerkerker and Boland's characterisation.
    "an interval graph": lambda graph: bool(nx.is_chordal(graph) and nx.is_at_free(graph)),
    "of maximum degree 2": lambda graph: all(degree <= 2 for _, degree in graph.degree),
}


def outside_class(binary: str, gadget: str, claims: list[str]) -> list[str]:
    """Describe each exported instance that breaks one of the claims."""
    found = []
    for answer, seed in ((answer, seed) for answer in ("hit", "miss") for seed in range(4)):
        arguments = f"build {gadget} --n 7 --random {answer} --seed {seed} --format json"
        graph = nx.node_link_graph(results(binary, arguments)[0], edges="edges")
        found += [f"{arguments}: not {claim}" for claim in claims if not CLASSES[claim](graph)]
    return found


def script_faults(binary: str, script: Path) -> list[str]:
    """Check a written script for every n, and from outside at three sizes."""
    results(binary, f"verify {script} --all-n")
    [shown] = results(binary, f"show {script}")
    found = [fault for n in (1, 2, 5) for fault in faults(binary, f"{script} --n {n}", 3)]
    return found + outside_class(binary, str(script), shown["claims"])


def main() -> int:
    """Check every result of a search, and return the exit status."""
    if len(sys.argv) != 2:
        print(__doc__, file=sys.stderr)
        return 2
    binary, found = sys.argv[1], []
    ids = [row["id"] for row in results(binary, "list") if row["source"] == "found by search"]
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder) / "written.rhai"
        for name in ids:
            [shipped] = results(binary, f"show {name}")
            results(binary, f"{shipped['found'].removeprefix('lowbound ')} -o {script}")
            found += script_faults(binary, script)
            if results(binary, f"show {script}")[0]["rules"] != shipped["rules"]:
                found.append(f"{name}: its command now finds another gadget")
        for gadget in REPAIRS:
            results(binary, f"repair {gadget} -o {script}")
            found += script_faults(binary, script)
    patterns = results(binary, "search --patterns 7")
    counts = [sum(p["connected"] and p["vertices"] == k for p in patterns) for k in range(4, 8)]
    if counts != [3, 29, 325, 3938]:
        found.append(f"there are {counts} connected patterns on 4 to 7 vertices")
    for pattern in patterns[:: len(patterns) // 12]:
        if pattern["connected"]:
            found += faults(binary, f"blow-up --n 3 --pattern '{pattern['pattern']}'", 2)
    if not outside_class(binary, "diamond", ["an interval graph"]):
        found.append("diamond passed for an interval graph")
    for fault in found:
        print(fault)
    print(f"{len(ids)} found gadgets, {len(REPAIRS)} repairs, {len(found)} faults")
    return 1 if found or not ids else 0


if __name__ == "__main__":
    sys.exit(main())
