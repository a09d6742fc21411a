//! A broken promise or an impossible request is an error, never a wrong answer.

use lowbound_graph::{Pattern, Problem};
use lowbound_protocol::Options;

use crate::{solve, subgraph};

#[test]
fn each_refusal_names_its_cause() {
    let plain = Options::default;
    for (name, graph, problem, options, cause) in [
        (
            "cover-diameter:cover=2",
            "P4",
            Problem::Diameter,
            plain(),
            "misses the edge between vertices 3 and 4",
        ),
        ("cover-diameter:cover=9", "P4", Problem::Diameter, plain(), "from 1 to 4"),
        ("cliques-connectivity:deleted=1", "P4", Problem::Connectivity, plain(), "is not a clique"),
        (
            "greedy-cover-diameter:k=1",
            "P4",
            Problem::Diameter,
            plain(),
            "no vertex cover has k = 1",
        ),
        ("count-edges", "K3+K1", Problem::Connectivity, plain(), "not a forest"),
        (
            "feedback-edge-connectivity:k=1",
            "K4",
            Problem::Connectivity,
            plain(),
            "k = 3 edges, not 1",
        ),
        ("path-connectivity:deleted=2", "P4", Problem::Connectivity, plain(), "is not a path"),
        ("tree-connectivity:deleted=1", "K4", Problem::Connectivity, plain(), "is not a tree"),
        ("odd-cycle-colours", "P4", subgraph("C5"), plain().with_passes(7), "at least 8 passes"),
        ("oriented-forest-colours", "P4", subgraph("P8"), plain(), "limit of 7"),
        ("isolated-vertex", "2K2", Problem::Connectivity, plain(), "not a split graph"),
        ("triangle-sample", "K4", subgraph("K3"), plain(), "not 0 or at least 16"),
        ("union-find", "P4", Problem::Diameter, plain(), "solves connectivity, not diameter"),
        (
            "core-certificate",
            "P4",
            subgraph("1>2,2>3,3>4"),
            plain(),
            "one non-well-oriented vertex",
        ),
        ("gadget-optimal", "P4", Problem::Diameter, plain(), "gadgets only"),
        ("clique-sample", "P4", Problem::Clique, plain(), "needs r > s"),
        ("truncate", "P4", Problem::Diameter, plain(), "give --budget"),
        (
            "truncate",
            "P4",
            Problem::Diameter,
            plain().with_budget(1),
            "2 bits even to hold no edge",
        ),
        (
            "store-all",
            "K5",
            Problem::Diameter,
            plain().with_budget(5),
            "does not fit the budget of 5 bits",
        ),
        ("bfs", "P9", Problem::Diameter, plain().with_passes(3), "needs more than 3 passes"),
        ("bfs", "P9", Problem::Diameter, plain().with_passes(0), "at least one pass"),
        ("odd-cycle", "P4", subgraph("C5"), plain().with_passes(2), "at least 3 passes"),
        ("odd-cycle", "P4", subgraph("C13"), plain(), "limit of 11"),
        ("bfs:sources=many", "P4", Problem::Diameter, plain(), "whole number"),
        ("bfs:depth=2", "P4", Problem::Diameter, plain(), "it takes sources"),
        ("unionfind", "P4", Problem::Diameter, plain(), "did you mean union-find?"),
    ] {
        let graph: Pattern = graph.parse().unwrap();
        let error = solve(name, &graph, &problem, &options).unwrap_err().to_string();
        assert!(error.contains(cause), "{name}: {error}");
    }
}

#[test]
fn an_algorithm_that_finds_a_copy_does_not_offer_to_count_them() {
    for pattern in ["K3", "2K2", "P4", "1>2,2>3", "1>2,2>3,4>3", "1>2,2>3,4>5"] {
        let copies = Problem::Copies(pattern.parse().unwrap());
        for algorithm in lowbound_streaming::all().iter().filter(|it| it.can_solve(&copies)) {
            assert!(algorithm.can_solve(&Problem::Diameter), "{algorithm} counts {pattern}");
        }
    }
}
