"""The games' answers, worked out from their rules with no code of lowbound's."""

from typing import Any

Json = dict[str, Any]


def chains_meet(sets: list[list[int]], points: int) -> bool:
    """Follow the two chains of relations from point 1."""
    ends = []
    for chain in (sets[: len(sets) // 2], sets[len(sets) // 2 :]):
        reached = {0}
        for relation in reversed(chain):
            reached = {(k - 1) % points for k in relation if (k - 1) // points in reached}
        ends.append(reached)
    return bool(ends[0] & ends[1])


def meets(formula: str, sets: list[list[int]]) -> bool:
    """Evaluate a guard. Python ranks ~, &, ^ and | as guards do, so -1 is true and 0 is false."""
    bits = [[-(k in held) for k in range(1000)] for held in [[], *sets]]
    names = {"S": bits, "x": bits[1], "y": bits[2], "__builtins__": {}}
    return bool(eval(formula.replace("!", "~"), names))  # noqa: S307


def is_hit(about: Json) -> bool:
    """Play the game of an exported instance."""
    inputs, keys = about["inputs"], about.get("game_keys", {})
    sets = inputs.get("sets", [])
    match about["game"]:
        case "disj" | "multi-disj" | "forehead-disj":
            return bool(set(sets[0]).intersection(*sets))
        case "index" | "augmented-index":
            return inputs["index"] in sets[0]
        case "perm":
            width = len(inputs["perm"]).bit_length() - 1
            bits = "".join(f"{image - 1:0{width}b}" for image in inputs["perm"])
            return bool(bits[inputs["index"] - 1] == "1")
        case "equality":
            return bool(sets[0] == sets[1])
        case "gap-hamming":
            return bool(2 * len(set(sets[0]) ^ set(sets[1])) > about["universe"])
        case "hidden-matching":
            first_block = set(inputs["perm"][: keys["block"]])
            return bool(len(first_block & set(sets[0])) % 2 == (1 in sets[1]))
        case "set-chasing":
            return chains_meet(sets, round(about["universe"] ** 0.5))
        case "custom":
            return meets(keys["hit"], sets)
    raise ValueError(f"unknown game {about['game']}")
