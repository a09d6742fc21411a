"""Gadgets written in Python."""

import traceback
from collections.abc import Callable
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from specimens import ladder

import lowbound
from lowbound import ALICE, BOB, Gadget, LowboundError, x, y


def test_a_function_is_proved_for_every_n_with_its_bound() -> None:
    proof = lowbound.verify(lowbound.family(bound="Ω(n/p)")(ladder), all_n=True)
    assert (proof.verdict, proof.coverage, proof.from_n) == ("holds", "all-n", 1)
    assert proof.reduction == "ladder"
    assert "bound" in [check.name for check in proof.checks]


def test_a_fault_at_one_size_or_too_large_a_bound_is_not_proved() -> None:
    assert not lowbound.verify(lambda n: ladder(n, tied=n != 9), all_n=True)
    assert lowbound.verify(lowbound.family(bound="Ω(n²/p)")(ladder)).verdict == "refuted"


def test_a_refutation_is_a_result_whose_replay_is_python() -> None:
    verdict = lowbound.verify(ladder, n=2, params={"tied": False})
    assert verdict.verdict == "refuted"
    assert not nx.is_connected(
        lowbound.build(ladder, 2, params={"tied": False}, inputs=verdict.counterexample.inputs)
    )
    replayed = eval(verdict.counterexample.replay)
    assert (replayed.verdict, replayed.checked) == ("refuted", 1)


@pytest.mark.parametrize(
    "misuse",
    [lambda: 1 if x[1] else 0, lambda: x[1] and y[1], lambda: not x[1], lambda: 1 in x],
)
def test_a_guard_as_a_python_condition_says_why_it_cannot_be(misuse: Callable[[], object]) -> None:
    with pytest.raises(TypeError, match="no value while the gadget is built"):
        misuse()


def test_a_guard_is_not_compared_and_a_number_is_no_guard() -> None:
    with pytest.raises(TypeError, match="no value to compare"):
        _ = x[1] != y[1]
    with pytest.raises(TypeError, match="must be a guard"):
        _ = x[1] & 1


def test_guards_mean_what_python_means_by_the_same_operators() -> None:
    def formulas(a: object, b: object, c: object) -> list:
        return [~a & b | c, ~(a & b) ^ c, (a | b) & ~~c, a ^ b & c, True & (a ^ b) | False]

    g = Gadget(lowbound.disj(3), "EA", "connectivity")
    hub = g.vertex(ALICE, "h")
    for k, guard in enumerate(formulas(x[1], x[2], x[3])):
        g.edge(hub, g.vertex(ALICE, "v", k), when=guard)
    for number in range(8):
        bits = [number >> place & 1 for place in range(3)]
        graph = lowbound.build(g, bits=["".join(map(str, bits)), "000"])
        assert [graph.degree(f"v_{k}") for k in range(5)] == [f & 1 for f in formulas(*bits)]


def test_pairs_index_a_grid_and_numpy_numbers_are_numbers() -> None:
    g = Gadget(lowbound.index(np.int64(2), 3), "EA", "connectivity")
    g.edge(g.vertex(ALICE, "a"), g.vertex(ALICE, "b"), when=x[np.int64(2), 1])
    assert [lowbound.build(g, sets=[[k]], index=1).size() for k in (2, 4)] == [0, 1]
    with pytest.raises(IndexError, match="outside"):
        g.edge("a", "b", when=x[1, 4])


def test_the_builder_writes_what_it_names() -> None:
    g = Gadget(lowbound.disj(1), "EA", "distance")
    rows = [g.row(ALICE, name, 4) for name in "pckl"]
    g.path(rows[0])
    g.cycle(rows[1])
    g.clique(rows[2])
    copy = g.graph(ALICE, "g", nx.petersen_graph())
    g.biclique(rows[3], [copy[0], copy[1]])
    g.edge("p_1", "c_1", weight=5)
    g.delete("p_1", "p_2", when=y[1])
    g.mark("s", "p_1")
    g.mark("t", "c_2")
    graph = lowbound.build(g, sets=[[], [1]])
    assert graph.size() == 3 + 4 + 6 + 15 + 8 + 1 - 1
    assert lowbound.solve("distance", graph, weight="weight").value == 6


def test_an_announced_number_moves_the_gap_and_a_claim_is_checked() -> None:
    def star(n: int, claim: str = "forest") -> Gadget:
        g = Gadget(lowbound.index(n), "EA", "cross-edges", hit=1, miss=0)
        hub = g.vertex(ALICE, "h")
        g.mark("U", hub)
        for i, leaf in g.row(ALICE, "v", n).items():
            extra = g.vertex(ALICE, "w", i)
            g.edge(hub, leaf, when=x[i])
            g.edge(hub, extra, when=x[i])
            g.mark("W", leaf, when=lowbound.asks[i])
            g.mark("W", extra)
        g.move_gap(1, times=g.announce("d", [x[i] for i in range(1, n + 1)]))
        g.claim(claim)
        return g

    assert lowbound.verify(star, n=3)
    assert "claim" in lowbound.verify(star, 3, params={"claim": "tree"}).counterexample.check


def test_a_pattern_reaches_the_function_as_a_graph() -> None:
    def with_pattern(n: int, pattern: nx.Graph = "K3") -> Gadget:
        g = Gadget(lowbound.disj(n), "EA", "subgraph", pattern=pattern)
        g.graph(BOB, "h", pattern)
        return g

    assert nx.is_isomorphic(lowbound.build(with_pattern), nx.complete_graph(3))
    assert nx.is_isomorphic(lowbound.build(with_pattern, pattern=nx.bull_graph()), nx.bull_graph())


def test_require_skips_sizes_of_a_range_and_refuses_a_single_one() -> None:
    def even(n: int) -> Gadget:
        lowbound.require(n % 2 == 0, "n must be even")
        return ladder(n)

    assert [verdict.n for verdict in lowbound.verify(even, n=range(1, 5))] == [2, 4]
    with pytest.raises(LowboundError, match="^even: n must be even"):
        lowbound.verify(even, n=3)


def test_an_exception_comes_back_with_its_traceback_or_for_another_size_as_a_warning() -> None:
    def fragile(n: int) -> Gadget:
        return ladder(n + 0 // (n - 1))

    with pytest.raises(ZeroDivisionError) as caught:
        lowbound.verify(fragile, n=1)
    assert traceback.extract_tb(caught.value.__traceback__)[-1].name == "fragile"
    with pytest.warns(UserWarning, match="failed at n = 1: ZeroDivisionError"):
        assert lowbound.verify(fragile, n=3)


def test_a_malformed_gadget_is_refused_in_the_commands_words() -> None:
    def stray(n: int) -> Gadget:
        g = ladder(n)
        g.edge("a", "nowhere")
        return g

    with pytest.raises(LowboundError, match="^stray at n = 4: no vertex is labelled `nowhere`"):
        lowbound.verify(stray)
    with pytest.raises(TypeError, match="must return a Gadget"):
        lowbound.verify(lambda n: None)


def test_a_gadget_of_one_size_is_a_json_file(tmp_path: Path) -> None:
    (tmp_path / "ladder.json").write_text(ladder(2).to_json())
    assert lowbound.verify(tmp_path / "ladder.json").checked == 16
    assert lowbound.verify(ladder(2)).checked == 16
