"""A function as the problem, a class as the algorithm, and how their processes end."""

import math
import os
import signal
import subprocess
import sys
import time
import traceback
from pathlib import Path

import networkx as nx
import pytest
from specimens import Components, ladder

import lowbound


def test_a_function_decides_the_problem_and_a_wrong_one_refutes_the_gadget() -> None:
    assert lowbound.verify(lambda n: ladder(n, oracle=lambda g: nx.is_connected(g)), n=2)
    assert lowbound.verify(ladder(2, oracle=nx.is_connected), prove=True)
    assert lowbound.verify(ladder(2, oracle=nx.is_forest)).verdict == "refuted"


def test_a_problem_that_changes_with_n_is_refused() -> None:
    with pytest.raises(ValueError, match="one function at every n"):
        lowbound.verify(lambda n: ladder(n, oracle=lambda g: len(g) > n), n=[1, 2])


def test_the_problem_sees_arcs_weights_and_marks() -> None:
    def marked_outflow(graph: nx.DiGraph) -> float:
        [s] = [v for v, marks in graph.nodes(data="marks") if marks == ["s"]]
        return graph.out_degree(s, weight="weight")

    graph = nx.DiGraph([("a", "b", {"km": 3}), ("c", "a", {"km": 40})])
    graph.nodes["a"]["marks"] = ["s"]
    assert lowbound.solve(marked_outflow, graph, weight="km").value == 3
    assert lowbound.solve(lambda _: math.inf, graph).value is None


def test_a_class_is_charged_the_bits_that_it_encodes() -> None:
    for side in ("hit", "miss"):
        result = lowbound.run(ladder, n=3, algorithm=Components, random=side)
        assert (result.algorithm, result.correct) == ("Components", True)
        # Eight names of four bits, and the length of that.
        assert result.transcript_bits == 32 + 11


def test_only_the_encoded_bits_cross_between_turns() -> None:
    class Forgetful(Components):
        def encode(self) -> str:
            return ""

        def decode(self, bits: str) -> None:
            pass

    # Only the edges that Alice reads hold this graph together.
    sets = [[], [1, 2, 3]]
    assert lowbound.run(ladder, n=3, algorithm=Components, sets=sets).correct
    assert not lowbound.run(ladder, n=3, algorithm=Forgetful, sets=sets).correct
    found = lowbound.fool(ladder, n=2, algorithm=Forgetful)
    assert not eval(found.replay, {"lowbound": lowbound, "ladder": ladder, **locals()}).correct


def test_an_answer_of_none_asks_for_another_pass() -> None:
    class Slow(Components):
        def __init__(self, public: lowbound.Public) -> None:
            super().__init__(public)
            self.is_last = public.this_pass == public.passes

        def answer(self) -> bool | None:
            return super().answer() if self.is_last else None

    assert lowbound.run(ladder, n=2, algorithm=Slow, passes=3, random="hit").passes == 3


def test_a_class_gets_deletions_only_if_it_takes_them() -> None:
    amounts = []

    class Turnstile(Components):
        takes = ["deletions"]

        def change(self, u: int, v: int, amount: int) -> None:
            amounts.append(amount)

    g = lowbound.Gadget(lowbound.disj(1), "EA", "connectivity", hit=False, miss=True)
    g.edge(g.vertex(1, "a"), g.vertex(1, "b"))
    g.delete("a", "b", when=lowbound.y[1])
    with pytest.raises(lowbound.LowboundError, match="cannot take deletions"):
        lowbound.run(g, algorithm=Components, random="hit")
    lowbound.run(g, algorithm=Turnstile, random="hit")
    assert amounts[-1] == -1


def test_exceptions_of_a_problem_and_an_algorithm_come_back_whole() -> None:
    class Faulty(Components):
        def decode(self, bits: str) -> None:
            raise KeyError("mine")

    with pytest.raises(KeyError, match="mine") as caught:
        lowbound.sweep(ladder, n=[2, 3], algorithm=Faulty)
    assert traceback.extract_tb(caught.value.__traceback__)[-1].name == "decode"
    with pytest.raises(nx.NetworkXError, match="not connected"):
        lowbound.verify(ladder(2, oracle=nx.diameter))
    with pytest.raises(TypeError, match="the class itself"):
        lowbound.run(ladder, algorithm=lambda: None)


def test_no_file_descriptor_is_left_open() -> None:
    before = os.listdir("/dev/fd")
    lowbound.run(ladder, n=2, algorithm=Components, random="hit")
    with pytest.raises(nx.NetworkXError):
        lowbound.verify(ladder(2, oracle=nx.diameter))
    assert os.listdir("/dev/fd") == before


def is_running(pid: str) -> bool:
    try:
        return "State:\tZ" not in Path("/proc", pid, "status").read_text()
    except (FileNotFoundError, ProcessLookupError):
        return False


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_stopping_python_stops_the_command_and_its_children(stop: int, tmp_path: Path) -> None:
    os.mkfifo(tmp_path / "started")
    (tmp_path / "slow.sh").write_text("sleep 600 & echo $PPID $$ $! > started; wait")
    script = (
        "import lowbound, signal; signal.signal(signal.SIGINT, signal.default_int_handler); "
        "lowbound.run('cycles', algorithm='exec:timeout=600:sh slow.sh')"
    )
    with subprocess.Popen(
        [sys.executable, "-c", script], cwd=tmp_path, stderr=subprocess.PIPE, text=True
    ) as python:
        pids = (tmp_path / "started").read_text().split()
        assert len(pids) == 3 and all(map(is_running, pids))
        python.send_signal(stop)
        _, stderr = python.communicate(timeout=60)
    assert ("KeyboardInterrupt" in stderr) == (stop == signal.SIGINT)
    deadline = time.monotonic() + 60
    while any(map(is_running, pids)) and time.monotonic() < deadline:
        time.sleep(0.01)
    assert not any(map(is_running, pids))


def test_ctrl_c_inside_a_gadget_function_is_not_taken_for_its_failure() -> None:
    def interrupted(n: int) -> lowbound.Gadget:
        if n != 3:
            raise KeyboardInterrupt
        return ladder(n)

    with pytest.raises(KeyboardInterrupt):
        lowbound.verify(interrupted, n=3)
