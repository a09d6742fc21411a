"""Time and peak memory of `build`, `run`, `verify` and `solve` at one size and at ten times it.

usage: scaling.py LOWBOUND
"""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import measure

# Each job with its gadget, at two sizes whose edge counts are about tenfold apart.
JOBS = [
    ("run {gadget} --random miss --algorithm union-find", "cycles", 100_000, 1_000_000),
    ("build {gadget} --random miss -o {scratch}/out.edges", "cycles", 100_000, 1_000_000),
    ("build {gadget} --random miss -o {scratch}/out.json", "windmill-perm", 32_768, 262_144),
    ("run {gadget} --random miss --algorithm store-all", "nonbipartite", 400, 1_265),
    ("verify {gadget} --trials 16", "windmill", 20_000, 200_000),
    ("verify {gadget} --trials 64", "diamond", 2_000, 20_000),
    ("verify {gadget} --trials 2048", "diamond", 100, 1_000),
    ("verify {gadget} --trials 2048", "cycles", 2_000, 20_000),
    ("solve diameter {scratch}/in.edges", "diamond", 20_000, 200_000),
    ("solve connectivity {scratch}/in.edges", "cycles", 50_000, 500_000),
    ("solve clique {scratch}/in.edges", "clique-gap", 20_000, 200_000),
]


def cost(lowbound: str, job: str, gadget: str, scratch: Path) -> tuple[int, measure.Cost]:
    """The edges of one instance, and what the job takes."""
    instance = scratch / "in.edges"
    measure.run([lowbound, "build", *gadget.split(), "--random", "miss", "-o", instance])
    with instance.open() as lines:
        edges = sum(" " in line for line in lines if not line.startswith("#"))
    words = job.format(gadget=gadget, scratch=scratch).split()
    return edges, measure.run([lowbound, *words, "--threads", "1"], 2)


def rows(lowbound: str, scratch: Path) -> Iterator[list[str]]:
    for job, gadget, *sizes in JOBS:
        (few, small), (many, large) = (
            cost(lowbound, job, f"{gadget} --n {n}", scratch) for n in sizes
        )
        name = job.format(gadget=gadget, scratch="").replace(" --random miss", "").replace("/", "")
        yield [
            f"`{name.replace('in.edges', gadget)}`",
            f"{sizes[1]:,}",
            measure.duration(large.seconds),
            f"{large.peak_bytes / many:.0f}",
            f"{many / few:.1f}×",
            f"{large.seconds / small.seconds:.1f}×",
            f"{large.peak_bytes / small.peak_bytes:.1f}×",
        ]


def main() -> None:
    print(measure.machine())
    header = ["job", "larger n", "time", "bytes per edge", "edges grew", "time grew", "memory grew"]
    with tempfile.TemporaryDirectory() as scratch:
        measure.table(header, rows(sys.argv[1], Path(scratch)))


if __name__ == "__main__":
    main()
