"""A result's `replay` command, as the Python call that does the same."""

import shlex
from collections.abc import Mapping
from typing import Any


def in_python(replay: str, given: Mapping[str, object]) -> str:
    """`given` has the caller's `gadget` and keywords. What was an object there stays a name."""
    _, command, gadget, *words = shlex.split(replay)

    def spelled(key: str, word: str) -> str:
        is_object = callable(given.get(key)) or (key == "oracle" and not word.startswith("exec:"))
        return word if is_object else repr(int(word) if word.isdecimal() else word)

    keywords: dict[str, Any] = {}
    while words:
        key = words.pop(0).removeprefix("--").replace("-", "_")
        if not words or words[0].startswith("--"):
            keywords[key] = True
            continue
        word = words.pop(0)
        if key == "set":
            keywords.setdefault("sets", []).append(_numbers(word))
        elif key == "perm":
            keywords[key] = _numbers(word)
        elif key == "param":
            name, _, value = word.partition("=")
            keywords.setdefault("params", {})[name] = int(value) if value.isdecimal() else value
        elif key != "oracle" or "oracle" in given:  # A gadget brings its own problem along.
            keywords[key] = spelled(key, word)
    is_named = isinstance(given["gadget"], str) or hasattr(given["gadget"], "__fspath__")
    arguments = [f"{key}={value}" for key, value in keywords.items()]
    return f"lowbound.{command}({', '.join([repr(gadget) if is_named else gadget, *arguments])})"


def _numbers(word: str) -> list[int]:
    return [int(number) for number in word.split(",") if number]
