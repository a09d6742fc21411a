"""Python objects as the `exec:` programs of one command.

A function in a notebook cannot be imported by another process. So the command starts a relay, which
passes its pipes back over a socket in a private folder. The user's code then runs in the calling
thread, where `print`, a debugger, an exception and Ctrl-C all work as usual.
"""

import contextlib
import os
import re
import selectors
import shlex
import socket
import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path


@dataclass(frozen=True)
class Service:
    """What one program does."""

    reply: Callable[[str], str]
    """The line that answers a request."""
    terminator: bytes | None
    """What ends a request. With `None` there is one request, which is the whole input."""


def name_of(function: object) -> str:
    """What the user calls a function, also through `functools.partial`."""
    inner = getattr(function, "func", function)
    return str(getattr(inner, "__name__", type(inner).__name__))


@dataclass
class _Process:
    """One running relay."""

    service: Service
    connection: socket.socket
    requests: int
    replies: int
    unread: bytearray = field(default_factory=bytearray)


class Bridge(contextlib.AbstractContextManager["Bridge"]):
    """The programs of one command, which it finds by name in `programs`."""

    def __init__(self, folder: Path) -> None:
        self.selector = selectors.DefaultSelector()
        self.programs = folder / "programs"
        self._address = folder / "socket"
        self._listener: socket.socket | None = None
        self._services: dict[str, Service] = {}
        self._processes: list[_Process] = []

    def offer(self, wanted_name: str, service: Service) -> str:
        """Makes a program of `service`, and returns its name."""
        name = re.sub(r"\W", "", wanted_name)[:50] or "unnamed"
        while name in self._services:
            name += "_"
        self._services[name] = service
        if self._listener is None:
            self._listen()
        relay = [sys.executable, "-I", "-S", str(Path(__file__).with_name("_relay.py"))]
        program = self.programs / name
        command = shlex.join([*relay, str(self._address), name])
        program.write_text(f"#!/bin/sh\nexec {command}\n", encoding="utf-8")
        program.chmod(0o700)
        return name

    def __exit__(self, *_: object) -> None:
        for process in list(self._processes):
            self._release(process)
        self.selector.close()
        if self._listener is not None:
            self._listener.close()

    def _listen(self) -> None:
        self.programs.mkdir()
        self._listener = listener = socket.socket(socket.AF_UNIX, socket.SOCK_STREAM)
        listener.bind(str(self._address))
        listener.listen(socket.SOMAXCONN)
        self.selector.register(listener, selectors.EVENT_READ, partial(self._accept, listener))

    def _accept(self, listener: socket.socket) -> None:
        connection, _ = listener.accept()
        name, pipes, _, _ = socket.recv_fds(connection, 1024, 2)
        if not pipes:  # The command has already killed this relay.
            connection.close()
            return
        process = _Process(self._services[name.decode()], connection, pipes[0], pipes[1])
        self._processes.append(process)
        self.selector.register(
            process.requests, selectors.EVENT_READ, partial(self._serve, process)
        )

    def _serve(self, process: _Process) -> None:
        chunk = os.read(process.requests, 1 << 16)
        process.unread += chunk
        terminator = process.service.terminator
        # The command waits for each reply, so a terminator can only be at the end.
        is_complete = not chunk if terminator is None else process.unread.endswith(terminator)
        if is_complete:
            reply = process.service.reply(process.unread.decode())
            process.unread.clear()
            # A command that has given up closes the pipe, and then says why itself.
            with (
                contextlib.suppress(BrokenPipeError),
                open(process.replies, "wb", closefd=False) as pipe,
            ):
                pipe.write(f"{reply}\n".encode())
        if not chunk:
            self._release(process)

    def _release(self, process: _Process) -> None:
        self._processes.remove(process)
        with contextlib.suppress(KeyError):  # Ctrl-C may have come before it was registered.
            self.selector.unregister(process.requests)
        os.close(process.requests)
        os.close(process.replies)
        process.connection.close()
