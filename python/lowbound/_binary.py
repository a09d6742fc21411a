"""Finding the `lowbound` command, and running it so that it never outlives its caller."""

import contextlib
import os
import selectors
import signal
import subprocess
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial
from importlib import metadata
from pathlib import Path

from ._errors import LowboundError


def binary() -> Path:
    """The command that was installed with this package, unless LOWBOUND_BINARY names another."""
    named = os.environ.get("LOWBOUND_BINARY")
    if not named:
        return _installed()
    if not (Path(named).is_file() and os.access(named, os.X_OK)):
        raise LowboundError(f"LOWBOUND_BINARY is {named}, which is not a program")
    return Path(named).absolute()


@cache
def _installed() -> Path:
    # PATH is not searched, since a `lowbound` there may be of another release.
    places = [Path(__file__).parent.parent / "bin" / "lowbound"]  # after `pip install --target`
    with contextlib.suppress(metadata.PackageNotFoundError):
        recorded = metadata.files("lowbound") or []
        places += [Path(file.locate()) for file in recorded if file.name == "lowbound"]
    for place in places:
        if place.is_file():
            return place.resolve()
    raise LowboundError(
        "the lowbound command was not installed with this package; "
        "install it with pip, or set LOWBOUND_BINARY to the command's path"
    )


def execute(
    arguments: Sequence[str], environment: Mapping[str, str], selector: selectors.BaseSelector
) -> subprocess.CompletedProcess[str]:
    """Runs the command to its end, and meanwhile calls the `data` of each ready `selector` key."""
    with _process_group() as group:
        process = subprocess.Popen(
            [binary(), *arguments],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env=environment,
            process_group=group,
        )
        with process:
            try:
                stdout, stderr = _listen(process, selector)
                return subprocess.CompletedProcess(arguments, process.wait(), stdout, stderr)
            finally:
                process.kill()


def _listen(process: subprocess.Popen[bytes], selector: selectors.BaseSelector) -> list[str]:
    """All that the process writes to its standard output, and to its standard error."""
    printed = {pipe.fileno(): bytearray() for pipe in (process.stdout, process.stderr) if pipe}
    still_open = set(printed)

    def read(pipe: int) -> None:
        chunk = os.read(pipe, 1 << 16)
        printed[pipe] += chunk
        if not chunk:
            selector.unregister(pipe)
            still_open.remove(pipe)

    for pipe in printed:
        selector.register(pipe, selectors.EVENT_READ, partial(read, pipe))
    while still_open:
        for key, _ in selector.select():
            key.data()
    return [text.decode(errors="replace") for text in printed.values()]


@contextlib.contextmanager
def _process_group() -> Iterator[int]:
    """A group whose processes are all killed at the end of the block.

    Its leader waits on a pipe from this process, and kills the group when that closes. So the work
    also stops when Python is killed, as when a notebook's kernel restarts.
    """
    script = "read line; kill -s KILL 0"
    with subprocess.Popen(
        ["/bin/sh", "-c", script], stdin=subprocess.PIPE, process_group=0
    ) as leader:
        try:
            yield leader.pid
        finally:
            os.killpg(leader.pid, signal.SIGKILL)
