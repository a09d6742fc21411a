"""Time per input of `lowbound verify --trials` against networkx, igraph and rustworkx.

usage: throughput.py LOWBOUND [SECONDS]

Each contender gets about SECONDS (default 0.5) on one thread. lowbound is timed as a whole process,
the best of four runs. The peers are timed inside a running Python, and their answers are checked.
"""

import json
import multiprocessing
import os
import sys
import time
from collections.abc import Iterator
from importlib.metadata import version
from multiprocessing.connection import Connection

import measure

os.environ.update(RAYON_NUM_THREADS="1", OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
import peers  # The libraries read the thread counts when they are imported.

CASES = [
    "diamond",
    "windmill",
    "dense-diameter",
    "cycles",
    "nonbipartite --pattern K3",
    "nonbipartite --pattern C5",
    "clique-gap",
]
SIZES = [8, 16, 64]
# A peer that decides no hit and miss within so many times its allowance is stopped.
PATIENCE = 20


def serve(gadget: peers.Gadget, routine: peers.Routine, seconds: float, pipe: Connection) -> None:
    """Sends the time per input after each hit and miss, and None on a wrong answer."""
    instances, n = gadget.instances(batch=64), len(gadget.file["vertices"])
    routine(3, [(0, 1), (1, 2)])  # The first call of a routine may load code.
    next(instances), next(instances)
    started, reported = time.perf_counter(), 0.0
    for count, (hit, edges) in enumerate(instances, 1):
        if gadget.is_hit(routine(n, edges)) != hit:
            pipe.send(None)
            return
        if count % 2 == 0 and (spent := time.perf_counter() - started) > reported + seconds / 10:
            pipe.send(spent / count)
            reported = spent
            if spent > seconds and (count >= 32 or spent > PATIENCE * seconds / 4):
                return


def peer_time(gadget: peers.Gadget, routine: peers.Routine, seconds: float) -> float:
    """Seconds per input; for a routine that had to be stopped, a lower bound or its pace so far."""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    context = multiprocessing.get_context("fork")
    worker = context.Process(target=serve, args=(gadget, routine, seconds, sender))
    worker.start()
    worker.join(PATIENCE * seconds)
    if worker.exitcode:
        raise SystemExit("a peer failed")
    worker.kill()
    pace = PATIENCE * seconds / 2
    while receiver.poll():
        pace = receiver.recv()
        if pace is None:
            raise SystemExit(f"a peer put an input of {gadget.file['name']} on the wrong side")
    return pace


def our_trials(command: list[str], seconds: float) -> int:
    """A number of trials that takes at least `seconds` on one thread."""
    trials = 1 << 14
    while measure.run([*command, "--trials", str(trials), "--threads", "1"]).seconds < seconds:
        trials *= 4
    return trials


def rows(lowbound: str, seconds: float) -> Iterator[list[str]]:
    for case in CASES:
        for n in SIZES:
            name = [*case.split(), "--n", str(n)]
            exported = measure.run([lowbound, "build", *name, "--format", "gadget"]).output
            gadget = peers.Gadget(json.loads(exported))
            trials = our_trials([lowbound, "verify", *name], seconds)
            verify = [lowbound, "verify", *name, "--trials", str(trials), "--threads"]
            runs = [measure.run([*verify, threads]).seconds / trials for threads in "12" * 4]
            one, two = min(runs[::2]), min(runs[1::2])
            times = {
                library: min(peer_time(gadget, routine, seconds) for routine in routines)
                for library, routines in gadget.routines().items()
            }
            ratios = [measure.ratio(theirs / one) for theirs in times.values()]
            label = f"`{case.replace(' --pattern', '')}`"
            yield [label, str(n), measure.duration(one), *ratios, f"{one / two:.2f}×"]


def main() -> None:
    lowbound, seconds = sys.argv[1], float(sys.argv[2]) if len(sys.argv) > 2 else 0.5
    libraries = (f"{name} {version(name)}" for name in ("igraph", "rustworkx", "networkx"))
    print(measure.machine(), *libraries, sep="; ")
    header = ["gadget", "n", "per input", "igraph", "rustworkx", "networkx", "two threads"]
    measure.table(header, rows(lowbound, seconds))


if __name__ == "__main__":
    main()
