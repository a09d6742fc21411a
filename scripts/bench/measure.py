"""Running and timing commands, and printing the tables of the benchmarks."""

import os
import platform
import subprocess
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Cost:
    """What one process took, start-up included."""

    seconds: float
    peak_bytes: int
    output: str
    cpu_seconds: float


def run(command: Sequence[str | Path], repeats: int = 1, allowed: Sequence[int] = (0,)) -> Cost:
    """The quickest of some runs of a command."""
    costs = []
    for _ in range(repeats):
        started = time.perf_counter()
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
        ) as process:
            output = process.stdout.read() if process.stdout else ""
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in allowed:
            raise SystemExit(f"{' '.join(map(str, command))} ended with {process.returncode}")
        seconds = time.perf_counter() - started
        costs.append(Cost(seconds, usage.ru_maxrss * 1024, output, usage.ru_utime + usage.ru_stime))
    return min(costs, key=lambda cost: cost.seconds)


def run_for_cpu(command: Sequence[str | Path], repeats: int) -> Cost:
    """The same as `run`, with CPU time for `seconds`. Other processes disturb that less."""
    cost = min((run(command) for _ in range(repeats)), key=lambda cost: cost.cpu_seconds)
    return replace(cost, seconds=cost.cpu_seconds)


def timed(
    work: Callable[[], T], repeats: int = 1, clock: Callable[[], float] = time.perf_counter
) -> tuple[float, T]:
    """The quickest of some calls, and its result."""
    results = []
    for _ in range(repeats):
        started = clock()
        result = work()
        results.append((clock() - started, result))
    return min(results, key=lambda pair: pair[0])


def duration(seconds: float) -> str:
    """Three digits and a unit."""
    for unit, scale in (("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= scale:
            return f"{seconds / scale:.3g} {unit}"
    return f"{seconds / 1e-9:.3g} ns"


def ratio(value: float) -> str:
    """A ratio, to two or three digits."""
    return f"{value:.1f}×" if value < 10 else f"{float(f'{value:.3g}'):,.0f}×"


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Prints a Markdown table, each row as it comes."""
    print(f"\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)


def machine() -> str:
    """The processor and the number of cores."""
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = (line.split(":")[1].strip() for line in lines if line.startswith("model name"))
    return f"{next(names, platform.machine())}, {os.cpu_count()} cores"
