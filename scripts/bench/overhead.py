"""`lowbound run cycles --algorithm union-find` against a bare union-find over the same edges.

usage: overhead.py LOWBOUND

Both are in CPU time. lowbound is timed as a whole process: it builds the gadget, checks its
locality, makes each player's stream and counts the bits after every edge. The bare union-find,
which `rustc` compiles, is timed once it holds the edges. The answers must agree.
"""

import json
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import measure
import numpy

N = 1_000_000
REPEATS = 7


def write_stream(lowbound: str, instance: list[str], path: Path) -> int:
    """Writes the ends of the edges in the players' order, and gives the number of vertices."""
    text = path.with_suffix(".dimacs")
    measure.run([lowbound, "build", *instance, "-o", text])
    ends = numpy.loadtxt(text, dtype="<u4", comments=("c", "p"), usecols=(1, 2)) - 1
    vertices = int(ends.max()) + 1
    # Bob has the later half of the vertices, and streams every edge that touches one.
    is_bobs = ends.max(axis=1) >= vertices // 2
    numpy.concatenate([ends[~is_bobs], ends[is_bobs]]).tofile(path)
    return vertices


def rows(lowbound: str, scratch: Path) -> Iterator[list[str]]:
    bare = scratch / "bare"
    source = Path(__file__).with_name("bare_union_find.rs")
    measure.run(["rustc", "--edition", "2024", "-O", source, "-o", bare])
    for answer in ("hit", "miss"):
        instance = ["cycles", "--n", str(N), "--random", answer]
        stream = scratch / "stream.bin"
        vertices = write_stream(lowbound, instance, stream)
        run = [lowbound, "run", *instance, "--algorithm", "union-find", "--json", "--threads", "1"]
        ours, theirs = [], []
        for _ in range(REPEATS):
            cost = measure.run(run)
            components, seconds = measure.run([bare, str(vertices), stream]).output.split()
            if json.loads(cost.output)["value"] != (components == "1"):
                raise SystemExit(f"{components} components, but lowbound says {cost.output}")
            ours.append(cost.cpu_seconds)
            theirs.append(float(seconds))
        times = [measure.duration(min(ours)), measure.duration(min(theirs))]
        yield [answer, *times, measure.ratio(min(ours) / min(theirs))]


def main() -> None:
    print(measure.machine())
    with tempfile.TemporaryDirectory() as scratch:
        header = ["input", "`run`", "bare union-find", "`run` takes"]
        measure.table(header, rows(sys.argv[1], Path(scratch)))


if __name__ == "__main__":
    main()
