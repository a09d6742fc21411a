"""Time of `lowbound verify --prove` for every construction, at the size that lowbound aims for.

usage: proofs.py LOWBOUND [SECONDS]
"""

import json
import sys
from collections import defaultdict

import measure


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


def main() -> None:
    lowbound, seconds = sys.argv[1], sys.argv[2] if len(sys.argv) > 2 else "60"
    groups: dict[tuple[str, int], list[tuple[float, str, str]]] = defaultdict(list)
    for line in measure.run([lowbound, "list", "--json"]).output.splitlines():
        construction = json.loads(line)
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


if __name__ == "__main__":
    main()
