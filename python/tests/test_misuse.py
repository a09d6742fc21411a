"""Python that looks right, and must not pass in silence."""

import math

import networkx as nx
import numpy as np
import pytest
from specimens import ladder

import lowbound
from lowbound import ALICE, Gadget


def test_several_verdicts_are_true_only_if_all_hold():
    assert lowbound.verify(ladder, n=[1, 2])
    assert not lowbound.verify(ladder, n=[1, 2], params={"tied": False})


def test_an_answer_has_no_truth_of_its_own():
    with pytest.raises(TypeError, match="value"):
        bool(lowbound.solve("connectivity", nx.empty_graph(2)))


def test_a_problem_that_carries_n_along_is_refused_and_one_with_constants_is_not():
    def changing(n):
        def problem(graph):
            return problem.n == 2 or nx.is_connected(graph)

        problem.n = n
        return ladder(n, oracle=problem)

    def constant(n):
        array, path = np.array([1, 2]), nx.path_graph(2)
        return ladder(n, oracle=lambda graph: nx.is_connected(graph) and len(path) == array[1])

    with pytest.raises(ValueError, match="one function at every n"):
        lowbound.verify(changing, n=[2, 3])
    assert lowbound.verify(constant, n=[1, 2])


def test_a_mark_is_one_word_or_a_list_of_known_ones():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: "s", 1: math.nan, 2: ["t"]}, "marks")
    assert lowbound.solve("distance", graph).value == 2
    graph.nodes[0]["marks"] = "start"
    with pytest.raises(ValueError, match="not a mark"):
        lowbound.solve("distance", graph)


def test_a_graph_is_not_changed_on_its_way_in():
    arcs = Gadget(lowbound.disj(1), "EA", "acyclic", directed=True)
    with pytest.raises(ValueError, match="directed"):
        arcs.graph(ALICE, "h", nx.cycle_graph(3))
    weighted = Gadget(lowbound.disj(1), "EA", "diameter")
    weighted.graph(ALICE, "h", nx.Graph([(0, 1, {"weight": 7})]))
    assert lowbound.build(weighted, sets=[[], []]).size("weight") == 7
    with pytest.raises(ValueError, match="parallel"):
        lowbound.solve("min-cut", nx.MultiGraph([(0, 1), (0, 1)]))


@pytest.mark.parametrize("sets", [{1: [], 2: []}, [{1: False, 2: True}, []]])
def test_a_dictionary_is_not_a_set(sets):
    for function in (lowbound.build, lowbound.draw):
        with pytest.raises(TypeError, match="dictionary"):
            function(ladder, n=2, sets=sets)
