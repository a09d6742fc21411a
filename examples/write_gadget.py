"""Write a JSON gadget from Python: a triangle appears exactly when the two sets intersect.

python3 write_gadget.py 3 > triangle.json
lowbound verify triangle.json --prove
"""

import json
import sys


def gadget(n: int) -> dict[str, object]:
    """Element (i, j) is the triangle l_i, r_i, z_j, of which each player may add one edge."""
    sizes = range(1, n + 1)
    edges: list[dict[str, object]] = [{"ends": [f"l_{i}", f"r_{i}"]} for i in sizes]
    for i in sizes:
        for j in sizes:
            element = (i - 1) * n + j
            edges.append({"ends": [f"l_{i}", f"z_{j}"], "when": f"x[{element}]"})
            edges.append({"ends": [f"r_{i}", f"z_{j}"], "when": f"y[{element}]"})
    owners = {"l": 1, "z": 1, "r": 2}
    return {
        "format": 1,
        "name": "triangle",
        "n": n,
        "model": "VA",
        "game": {"kind": "disj", "players": 2, "universe": n * n},
        "problem": {"kind": "subgraph", "pattern": "K3"},
        "hit": True,
        "miss": False,
        "vertices": [{"label": f"{v}_{i}", "owner": owners[v]} for v in owners for i in sizes],
        "edges": edges,
    }


if __name__ == "__main__":
    print(json.dumps(gadget(int(sys.argv[1]) if len(sys.argv) > 1 else 3), indent=1))
