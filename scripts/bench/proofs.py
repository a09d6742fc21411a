"""Time of `lowbound verify --prove` for the papers' constructions, at the sizes aimed for.

The hardest proofs are then exported, and Debian's `cadical` is timed on the same queries. It gets
each in its final form, with the clauses that refinement had to find.

usage: proofs.py LOWBOUND [SECONDS]
"""

import json
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import measure

HARDEST = [
    ("cycles-perm", 8),
    ("bipartiteness", 256),
    ("bit-vertex-cover", 32),
    ("index-3path", 64),
    ("index-cross-edge", 64),
    ("index-independent-set", 64),
]


def aim(lowbound: str, construction: dict[str, str]) -> tuple[str, int]:
    """The construction's group, and the n to prove."""
    if construction["game"].lower() == "perm":
        return "PERM", 8
    if construction["problem"] not in ("diameter", "connectivity"):
        return "subgraph, clique and cross-edge", 4
    built = measure.run([lowbound, "build", construction["id"], "--n", "3", "--random", "hit"])
    if json.loads(built.output)["graph"]["universe"] == 3:
        return "distance, universe n", 64
    return "distance, universe n²", 6


def beside_cadical(lowbound: str, name: str, n: int, seconds: str) -> list[str]:
    """A row for one proof on one thread."""
    prove = [lowbound, "verify", name, "--n", str(n), "--prove", "--threads", "1"]
    prove += ["--timeout", seconds]
    ours = measure.run(prove).seconds
    with tempfile.TemporaryDirectory() as folder:
        measure.run([*prove, "--certificate", folder])
        solve = ["cadical", "-q", "-t", seconds]
        queries = Path(folder).glob("*.cnf")
        theirs = sum(measure.run([*solve, query], allowed=(0, 20)).seconds for query in queries)
    times = [measure.duration(ours), measure.duration(theirs), measure.ratio(ours / theirs)]
    return [f"`{name}`", str(n), *times]


def main() -> None:
    lowbound, seconds = sys.argv[1], sys.argv[2] if len(sys.argv) > 2 else "60"
    groups: dict[tuple[str, int], list[tuple[float, str, str]]] = defaultdict(list)
    for line in measure.run([lowbound, "list", "--json"]).output.splitlines():
        construction = json.loads(line)
        if construction["source"].startswith(("after ", "found ")):
            continue
        group, name = aim(lowbound, construction), construction["id"]
        prove = ["--n", str(group[1]), "--prove", "--timeout", seconds, "--json"]
        cost = measure.run([lowbound, "verify", name, *prove], allowed=(0, 2, 3))
        verdict = json.loads(cost.output)["verdict"] if cost.output else "refused"
        print(name, verdict, measure.duration(cost.seconds), file=sys.stderr)
        groups[group].append((cost.seconds, name, verdict))
    rows = (
        [
            group,
            str(n),
            f"{sum(result[2] == 'holds' for result in results)} of {len(results)}",
            measure.duration(sorted(results)[len(results) // 2][0]),
            f"`{max(results)[1]}`, {measure.duration(max(results)[0])}",
        ]
        for (group, n), results in groups.items()
    )
    print(measure.machine())
    measure.table(["gadgets", "n", "proved", "median", "slowest"], rows)
    hardest = (beside_cadical(lowbound, name, n, seconds) for name, n in HARDEST)
    measure.table(["gadget", "n", "lowbound", "cadical", "ratio"], hardest)


if __name__ == "__main__":
    main()
