"""One call of the command: Python values as its arguments, and its outcome as text or an error."""

import json
import os
import re
import sys
import tempfile
import warnings
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import networkx as nx

from ._algorithm import Algorithm, algorithm_service
from ._binary import execute
from ._bridge import Bridge, Service, name_of
from ._errors import LowboundError
from ._graphs import pattern_text
from ._oracle import Oracle, is_same, oracle_service

# The exit statuses of a command that has a result: fine, refuted and undecided.
_HAS_RESULT = (0, 1, 3)
# Python code answers one request at a time and may sit in a debugger, so only Ctrl-C stops it.
_PATIENCE = "timeout=1000000:"
# The keywords whose flag is repeated for each of their items.
_REPEATED = {
    "sets": "set",
    "bits": "bits",
    "claims": "claim",
    "headings": "heading",
    "algorithm": "algorithm",
}


class Argument(ABC):
    """A Python object that the command is given as a file or as a program."""

    @abstractmethod
    def _word_in(self, call: "Call") -> str:
        """The word that names it on the command line."""


@dataclass(frozen=True)
class Text(Argument):
    """The contents of a file."""

    name: str
    extension: str
    text: str

    def _word_in(self, call: "Call") -> str:
        return call.file(self.name, self.extension, self.text)


class _NeedsOracle(Exception):
    """A gadget's problem is a function, which the command can only be given as it starts."""

    def __init__(self, oracle: Oracle) -> None:
        self.oracle = oracle


def call(command: str, arguments: Sequence[object], options: Mapping[str, object]) -> str:
    """What the command prints. Its notes go to standard error."""
    try:
        with (
            tempfile.TemporaryDirectory(prefix="lowbound-") as folder,
            Bridge(Path(folder)) as bridge,
        ):
            return Call(Path(folder), bridge, options).run(command, arguments)
    except _NeedsOracle as needed:
        oracle = needed.oracle
    return call(command, arguments, {**options, "oracle": oracle})


def results(
    command: str, arguments: Sequence[object], options: Mapping[str, object]
) -> list[dict[str, Any]]:
    """The JSON objects that the command prints."""
    printed = call(command, arguments, {**options, "json": True})
    return [json.loads(line) for line in printed.split("\n") if line]


class Call:
    """The files and programs of one run of the command."""

    def __init__(self, folder: Path, bridge: Bridge, options: Mapping[str, object]) -> None:
        self._folder = folder
        self._bridge = bridge
        self._options = options
        self.failures: dict[str, Exception] = {}
        """A gadget function's exceptions, by what the command was told. The command also tries
        sizes that nobody asked for, to see how a gadget grows, so it decides which one matters."""
        self._names: dict[str, str] = {}
        """The user's name for each word that stands for a Python object."""

    def run(self, command: str, arguments: Sequence[object]) -> str:
        flags = [flag for key, value in self._options.items() for flag in self._flags(key, value)]
        words = [self._argument(argument) for argument in arguments]
        path = os.pathsep.join([str(self._bridge.programs), *os.get_exec_path()])
        environment = {**os.environ, "PATH": path, "NO_COLOR": "1"}
        ended = execute([command, *flags, "--", *words], environment, self._bridge.selector)
        if ended.returncode not in _HAS_RESULT:
            for told, error in self.failures.items():
                if told in ended.stderr:
                    raise error
            raise _error(self._renamed(ended.stderr), ended.returncode)
        if self.failures:
            advice = "`least_n` or `require` says which sizes it takes"
            warnings.warn(f"the gadget failed {next(iter(self.failures))}; {advice}", stacklevel=5)
        sys.stderr.write(self._renamed(ended.stderr))
        return self._renamed(ended.stdout)

    def _renamed(self, text: str) -> str:
        for word in sorted(self._names, key=len, reverse=True):
            text = text.replace(word, self._names[word])
        return text

    def use_oracle(self, oracle: Oracle | None) -> None:
        """Makes sure that the command has the function that is a gadget's problem, if one is."""
        given = self._options.get("oracle")
        if oracle is not None and given is None:
            raise _NeedsOracle(oracle)
        if oracle is not None and not is_same(oracle, given):
            raise ValueError(
                "a gadget's problem must be one function at every n, and the same as any "
                "`oracle=`: it sees a graph and nothing else. Define it outside the gadget's "
                "function, and let `hit` and `miss` depend on n"
            )

    def program(self, wanted_name: str, service: Service, prefix: str = "") -> str:
        """The word for a program that does `service`."""
        name = self._bridge.offer(wanted_name, service)
        word = f"exec:{prefix}{name}"
        self._names[word] = name
        return word

    def file(self, name: str, extension: str, text: str) -> str:
        """The word for a file that holds `text`."""
        name = re.sub(r"\W", "_", name)
        path = self._folder / f"{name}{extension}"
        path.write_text(text, encoding="utf-8")
        self._names[str(path)] = name
        return str(path)

    def _argument(self, argument: object) -> str:
        if isinstance(argument, str | os.PathLike):
            return os.fsdecode(argument)
        if isinstance(argument, Argument):
            return argument._word_in(self)
        raise TypeError(
            f"a gadget is an id, a file, a Gadget or a function of n, not {argument!r:.60}"
        )

    def _flags(self, key: str, value: Any) -> list[str]:
        if value is None or value is False:
            return []
        if key == "inputs":
            return [flag for part in value.items() for flag in self._flags(*part)]
        if key == "params":
            return [f"--param={name}={_param(item)}" for name, item in value.items()]
        if key in _REPEATED:
            items = [value] if isinstance(value, str) or not isinstance(value, Iterable) else value
            flag = _REPEATED[key]
            return [f"--{flag}={self._word(flag, item)}" for item in plain(items)]
        if key in ("help", "version"):
            raise TypeError(f"there is no keyword `{key}`")
        flag = "--" + key.replace("_", "-")
        return [flag if value is True else f"{flag}={self._word(key, value)}"]

    def _word(self, key: str, value: object) -> str:
        if isinstance(value, str | os.PathLike):
            return os.fsdecode(value)
        if key == "algorithm":
            if not (isinstance(value, type) and issubclass(value, Algorithm)):
                raise TypeError(
                    "an algorithm is a name, or a subclass of lowbound.Algorithm (the class "
                    f"itself, since each turn gets a new object), not {value!r:.60}"
                )
            takes = f"takes={'+'.join(value.takes)}:" if value.takes else ""
            return self.program(value.__name__, algorithm_service(value), takes + _PATIENCE)
        if key == "oracle" and callable(value):
            return self.program(name_of(value), oracle_service(value), _PATIENCE)
        if isinstance(value, nx.Graph):
            return pattern_text(value)
        return ",".join(map(str, plain(value))) if isinstance(value, Iterable) else str(value)


def plain(items: Iterable[Any]) -> Iterable[Any]:
    """The items, unless they are a dictionary, which would be read as its keys alone."""
    if isinstance(items, Mapping):
        raise TypeError(f"give a list or a set here, not the dictionary {items!r:.60}")
    return items


def _param(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def _error(stderr: str, status: int) -> LowboundError:
    # A usage line would show flags that the caller never wrote.
    message = stderr.split("\n\nUsage:")[0].split("\n\nFor more information")[0].strip()
    error = LowboundError(message.removeprefix("error: ") or f"lowbound ended with status {status}")
    if "exec:takes=" in message:
        error.add_note('a Python class says so in an attribute, such as takes = ["weights"]')
    return error
