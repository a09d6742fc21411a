#!/usr/bin/env python3
"""Connectivity in one pass, as a streaming algorithm for `--algorithm exec:`.

    lowbound run cycles --n 8 --random hit --algorithm 'exec:python3 examples/components.py'

The memory is each vertex's component, written as the least vertex in it. docs/exec.md describes
the lines that this reads and prints.
"""

import sys


def main() -> None:
    facts: dict[str, str] = {}
    edges: list[tuple[int, int]] = []
    for line in sys.stdin:
        key, _, value = line.rstrip("\n").partition(" ")
        if key in ("edge", "vertex"):
            first, *others = (int(word) - 1 for word in value.split())
            edges.extend((first, other) for other in others)
        else:
            facts[key] = value
    if facts["problem"] != "connectivity":
        sys.exit(f"this solves connectivity, not {facts['problem']}")

    n = int(facts["vertices"])
    width = max(1, (n - 1).bit_length())
    parent = list(range(n))
    if "message" in facts:
        parent = [int(facts["message"][v * width : (v + 1) * width], 2) for v in range(n)]

    def find(v: int) -> int:
        while parent[v] != v:
            parent[v] = parent[parent[v]]
            v = parent[v]
        return v

    for u, v in edges:
        low, high = sorted((find(u), find(v)))
        parent[high] = low

    labels = [find(v) for v in range(n)]
    if facts["last"] == "yes":
        print("answer", "no" if any(labels) else "yes")
    else:
        print("message", "".join(f"{label:0{width}b}" for label in labels))


if __name__ == "__main__":
    main()
