"""The functions that stand for commands, and what a notebook shows of their results."""

import pickle
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pandas as pd
import pytest
from specimens import Components, ladder

import lowbound
from lowbound import LowboundError


def test_a_verdict_has_the_keys_of_the_json() -> None:
    verdict = lowbound.verify("windmill", n=4)
    assert (verdict.verdict, verdict.checked, verdict.counterexample) == ("holds", 256, None)
    assert verdict.follows.vertices == verdict["follows"]["vertices"] == 26
    assert pickle.loads(pickle.dumps(verdict)) == verdict
    assert list(pd.DataFrame(lowbound.verify("windmill", n="2-3"))["checked"]) == [16, 64]


def test_a_printed_gadget_is_refuted_and_replayed() -> None:
    verdict = lowbound.verify("dense-diameter", n=2, as_printed=True)
    assert verdict.verdict == eval(verdict.counterexample.replay).verdict == "refuted"


def test_bad_input_raises_the_commands_own_message() -> None:
    with pytest.raises(LowboundError, match="windmil.*windmill"):
        lowbound.verify("windmil")
    with pytest.raises(LowboundError, match="^unexpected argument '--prooof'"):
        lowbound.verify("windmill", prooof=True)
    with pytest.raises(LowboundError, match="--help"):
        lowbound.verify("--help")


def test_a_missing_binary_is_named(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    monkeypatch.setenv("LOWBOUND_BINARY", str(tmp_path / "none"))
    with pytest.raises(LowboundError, match="LOWBOUND_BINARY"):
        lowbound.verify("windmill")


def test_a_built_graph_has_its_gap_in_networkx() -> None:
    hit = lowbound.build("windmill", n=3, sets=[{1, 3}, {2, 3}])
    miss = lowbound.build("windmill", n=3, sets=[[], [2]])
    assert nx.diameter(hit) == 10 > nx.diameter(miss)
    assert (hit.graph["answer"], hit.nodes["b_1_1"]["owner"]) == ("hit", lowbound.BOB)


def test_a_witness_is_in_the_graphs_own_nodes() -> None:
    for graph in (nx.grid_2d_graph(3, 4), nx.path_graph([1, "1", " ", (2, 3)])):
        result = lowbound.solve("diameter", graph)
        assert result.value == nx.diameter(graph) == len(result.witness.vertices) - 1
        assert nx.is_path(graph, result.witness.vertices)
    assert lowbound.solve("subgraph", nx.wheel_graph(5), pattern=nx.cycle_graph(4)).value is True
    assert lowbound.solve("connectivity", nx.path_graph(5), algorithm=Components).value is True


def test_a_kernel_and_a_given_cover_are_in_the_graphs_own_nodes() -> None:
    star = nx.star_graph(3)
    assert lowbound.solve("vertex-cover", star, k=1, algorithm="buss-kernel").kernel.taken == [0]
    assert lowbound.solve("diameter", star, algorithm="cover-diameter").cover == [0]


def test_a_sweep_goes_into_pandas_and_back_into_the_same_plot(tmp_path: Path) -> None:
    sweep = lowbound.sweep(ladder, n=[2, 4], algorithm=[Components, "store-all"], trials=2)
    frame = sweep.to_pandas()
    assert len(frame) == len(sweep) == 8 and frame["correct"].all()
    assert set(frame["algorithm"]) == {"Components", "store-all"}
    picture = lowbound.plot(sweep)
    assert picture.svg == lowbound.plot(frame).svg == lowbound.plot(sweep.save(tmp_path / "s")).svg
    assert picture.svg != lowbound.plot(frame[frame["algorithm"] == "store-all"]).svg
    assert "Left, alone" in lowbound.plot(sweep, headings=["Left, alone"]).svg
    assert picture.save(tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


def test_a_gadget_shows_as_its_figure_and_saves_in_any_format(tmp_path: Path) -> None:
    picture = lowbound.draw(ladder)
    assert picture._repr_svg_() == lowbound.family()(ladder)._repr_svg_()
    assert ElementTree.fromstring(ladder(2)._repr_svg_()).tag.endswith("svg")
    assert picture.save(tmp_path / "ladder.pdf").read_bytes().startswith(b"%PDF")
    with pytest.raises(LowboundError, match="svg"):
        picture.save(tmp_path / "ladder.docx")


def test_users_text_stays_text_in_html() -> None:
    markup = "<script>alert(1)</script>"
    g = ladder(1, tied=False)
    g.edge("a", g.vertex(lowbound.ALICE, markup))
    g.claim("complete", [markup])
    family = lowbound.family(title=markup)(lambda n: g)
    shown = [
        lowbound.verify(g),
        lowbound.show(family),
        lowbound.Table([lowbound.Result({markup: markup, "verdict": markup})]),
        lowbound.Found({"status": markup, "script": markup}),
        lowbound.Sweep(f"algorithm\n{markup}\n"),
    ]
    for result in shown:
        assert "<script" not in result._repr_html_()
        assert "&lt;script&gt;" in result._repr_html_()
    assert "<script" not in g._repr_svg_()


def test_what_search_and_repair_find_is_a_gadget() -> None:
    found = lowbound.search("connectivity", model="AL", hit=False, miss=True, claims=["bipartite"])
    assert found and nx.is_bipartite(lowbound.build(found.gadget, n=5, random="miss"))
    mended = lowbound.repair(ladder, params={"tied": False})
    assert len(mended.changes) == 1 and mended.verification.coverage == "all-n"
    assert lowbound.verify(mended.gadget, n=3)
    none = lowbound.search("connectivity", model="AL", claims=["forest"])
    assert none.status == "none" and not none
    with pytest.raises(LowboundError, match="no gadget"):
        _ = none.gadget


def test_the_catalogue_can_be_looked_through() -> None:
    assert "windmill" in [entry.id for entry in lowbound.catalogue(problem="diameter", model="AL")]
    assert "store-all" in [entry.id for entry in lowbound.algorithms()]
    assert lowbound.show("windmill", n=2).vertices == 16
    assert lowbound.classify(nx.complete_graph(3))[0].lower == "Ω(n²)"
    assert lowbound.errata("dense-diameter")[0].fails_as_printed
    with pytest.raises(LowboundError, match="no id"):
        lowbound.show("triangle")


def test_a_report_takes_a_python_gadget(tmp_path: Path) -> None:
    page = lowbound.report(lowbound.family(title="My ladder")(ladder), n=2, out=tmp_path / "site")
    assert "My ladder" in page.read_text()
