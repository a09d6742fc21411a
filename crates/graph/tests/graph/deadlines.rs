//! Searches that would take for ever, and what stops them.

use std::time::{Duration, Instant};

use lowbound_graph::{Graph, Problem, Unsolved, Value};
use rand::Rng;

fn random(n: usize, density: f64) -> Graph {
    let mut random = lowbound_graph::seed::random(1, 0);
    let pairs = (0..n).flat_map(|v| (0..v).map(move |u| (u, v)));
    Graph::undirected(n, pairs.filter(|_| random.random_bool(density)))
}

fn pattern(text: &str) -> lowbound_graph::Pattern {
    text.parse().unwrap()
}

#[test]
fn every_exponential_search_stops_at_its_deadline() {
    use Problem::*;
    let sparse = random(300, 0.05);
    let dense = random(300, 0.9);
    // Five dense parts that hang from two vertices have many covers by cycles, but no tour.
    let parts = (0..5).flat_map(|i| {
        dense.edges().filter(|e| e.1 < 40).map(move |(u, v)| (40 * i + u, 40 * i + v))
    });
    let hubs = (0..200).flat_map(|v| [(v, 200), (v, 201)]);
    let brittle = Graph::undirected(202, parts.chain(hubs));
    for (problem, graph) in [
        (Clique, &dense),
        (InducedSubgraph(pattern("C30")), &dense),
        (Subgraph(pattern("K20")), &random(700, 0.6)),
        (Copies(pattern("C8")), &dense),
        (VertexCover(205), &sparse),
        (CoverNumber, &sparse),
        (Independence, &sparse),
        (Domination, &sparse),
        (FeedbackVertexSet, &sparse),
        (Chromatic, &sparse),
        (MaxCut, &sparse),
        (HamiltonianPath, &brittle),
        (HamiltonianCycle, &brittle),
    ] {
        let deadline = Instant::now() + Duration::from_millis(20);
        assert_eq!(
            problem.solve_within(graph, Some(deadline)),
            Err(Unsolved::OutOfTime),
            "{problem}"
        );
    }
}

#[test]
fn a_pattern_that_plainly_cannot_be_there_is_not_searched_for() {
    let biclique = |a: usize, b: usize| (0..a).flat_map(move |u| (a..a + b).map(move |v| (u, v)));
    let pairs = |n: usize| (0..n).flat_map(|v| (0..v).map(move |u| (u, v)));
    let with_triangle = biclique(40, 40).chain([(79, 80), (80, 81), (81, 79)]);
    let chain_of_cliques =
        (0..9).flat_map(|i| pairs(16).map(move |(u, v)| (15 * i + u, 15 * i + v)));
    let directed_cycle = "1>2,2>3,3>4,4>5,5>6,6>7,7>8,8>9,9>10,10>1";
    for (text, host) in [
        ("C9", Graph::undirected(80, biclique(40, 40))),
        ("C9+K2", Graph::undirected(82, with_triangle)),
        ("C20", Graph::undirected(109, biclique(9, 100))),
        ("C17", Graph::undirected(136, chain_of_cliques)),
        ("K9", Graph::undirected(160, pairs(160).filter(|(u, v)| u % 8 != v % 8))),
        (directed_cycle, Graph::directed(100, pairs(100))),
    ] {
        // The deadline only keeps a failure from hanging the tests.
        let deadline = Instant::now() + Duration::from_secs(60);
        let solution = Problem::Subgraph(pattern(text)).solve_within(&host, Some(deadline));
        assert_eq!(solution.map(|solution| solution.value), Ok(Value::Bool(false)), "{text}");
    }
}

#[test]
fn a_copy_in_the_last_block_is_found_behind_a_hopeless_one() {
    let biclique = (0..40).flat_map(|u| (40..80).map(move |v| (u, v)));
    let cycle = (0..9).map(|i| (79 + i, 79 + (i + 1) % 9));
    let host = Graph::undirected(88, biclique.chain(cycle));
    let problem = Problem::Subgraph(pattern("C9"));
    let solution = problem.solve(&host);
    assert_eq!(solution.value, Value::Bool(true));
    assert!(problem.confirm(&host, &solution).is_ok());
}
