"""Speed of the schemes with a prover, and of the CONGEST simulator.

usage: models.py LOWBOUND
"""

import json
import random
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import measure

# Two lengths of stream, whose difference leaves out the setting up of the verifier's memory.
UPDATES = (100_000, 700_000)


def random_graph(path: Path, vertices: int, edges: int) -> Path:
    """Writes a seeded DIMACS file with this many distinct edges."""
    generator = random.Random(1)
    pairs: set[tuple[int, int]] = set()
    while len(pairs) < edges:
        u, v = sorted(generator.sample(range(1, vertices + 1), 2))
        pairs.add((u, v))
    path.write_text(f"p edge {vertices} {edges}\n" + "".join(f"e {u} {v}\n" for u, v in pairs))
    return path


def churn(path: Path, vertices: int, updates: int) -> Path:
    """Writes insertions of random edges and then their deletions, which leave the prover little."""
    generator = random.Random(1)
    pairs = [generator.sample(range(vertices), 2) for _ in range(updates // 2)]
    lines = [f"+ {v}\n" for v in range(vertices)]
    lines += [f"{sign} {u} {v}\n" for sign in "+-" for u, v in pairs]
    path.write_text("".join(lines) + "+ 0 1\n+ 1 2\n+ 2 0\nU 0\nW 1\n")
    return path


def result(*command: str | Path, repeats: int = 1) -> tuple[measure.Cost, Any]:
    """What a command took, and its one JSON result."""
    cost = measure.run([*command, "--json"], repeats)
    return cost, json.loads(cost.output)


def triangles(lowbound: str, scratch: Path) -> Iterator[list[str]]:
    for edges in (10_000, 250_000):
        graph = random_graph(scratch / "graph.dimacs", 1_000, edges)
        cost, proved = result(lowbound, "scheme", "triangles", graph, "--t", "10", "--timings")
        if proved["value"] != result(lowbound, "solve", "triangles", graph)[1]["value"]:
            raise SystemExit("the scheme and the oracle disagree")
        parts = [proved["seconds"][part] for part in ("proving", "streaming", "checking")]
        yield [f"{edges:,}", f"{proved['value']:,}", *map(measure.duration, [*parts, cost.seconds])]


def per_update(lowbound: str, scratch: Path) -> Iterator[list[str]]:
    first: dict[str, float] = {}
    for vertices in (1_000, 4_000, 16_000, 64_000):
        streams = [churn(scratch / f"{count}.updates", vertices, count) for count in UPDATES]
        row = [f"{vertices:,}"]
        for scheme in ("triangles", "cross-edges"):
            quickest = []
            for stream in streams:
                command = [lowbound, "scheme", scheme, "--timings"]
                runs = [result(*command, stream)[1] for _ in range(3)]
                quickest.append(min(run["seconds"]["streaming"] for run in runs))
            seconds = (quickest[1] - quickest[0]) / (UPDATES[1] - UPDATES[0])
            growth = measure.ratio(seconds / first.setdefault(scheme, seconds))
            row += [str(runs[0]["t"]), measure.duration(seconds), growth]
        yield row


def trees(lowbound: str, scratch: Path) -> Iterator[list[str]]:
    for pattern in ("P5", "K1,4", "1-2,2-3,3-4,3-5"):
        runs = []
        for nodes in (10_000, 100_000):
            graph = random_graph(scratch / "network.dimacs", nodes, 3 * nodes)
            command = ["congest", "tree", "--pattern", pattern, "--threads", "1"]
            runs.append(result(lowbound, *command, graph, repeats=3))
        (small, few), (large, many) = runs
        yield [
            f"`{pattern}`",
            f"{few['rounds']}, {many['rounds']}",
            measure.duration(small.seconds),
            measure.duration(large.seconds),
            f"{many['message_count'] / few['message_count']:.1f}×",
            f"{large.seconds / small.seconds:.1f}×",
        ]


def main() -> None:
    lowbound = sys.argv[1]
    print(measure.machine())
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        print("\n`scheme triangles --t 10` on 1,000 vertices")
        header = ["edges", "triangles", "proving", "streaming", "checking", "whole command"]
        measure.table(header, triangles(lowbound, scratch))
        print("\nThe verifier's time for one more update, over all its passes")
        header = ["n", "t", "`triangles`", "grew", "t", "`cross-edges`", "grew"]
        measure.table(header, per_update(lowbound, scratch))
        print("\n`congest tree` on random networks of mean degree 6, on one thread")
        header = ["pattern", "rounds", "10⁴ nodes", "10⁵ nodes", "messages grew", "time grew"]
        measure.table(header, trees(lowbound, scratch))


if __name__ == "__main__":
    main()
