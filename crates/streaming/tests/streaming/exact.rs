//! Every algorithm against brute force on all graphs of up to 6 vertices, in several orders.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use lowbound_graph::{Graph, Problem, all_graphs, orientations, seed};
use lowbound_protocol::{Error, Options};
use rand::Rng;
use rand::seq::SliceRandom;

use crate::{brute_force, induced, shuffled, solve, subgraph};

static GRAPHS: LazyLock<Vec<Graph>> = LazyLock::new(|| (0..=6).flat_map(all_graphs).collect());

/// Every oriented graph of up to 4 vertices, and one orientation of every graph of 5 or 6.
static DIGRAPHS: LazyLock<Vec<Graph>> = LazyLock::new(|| {
    let mut random = seed::random(1, 0);
    let mut oriented = |graph: &Graph| {
        let arcs = graph.edges().map(|(u, v)| if random.random() { (u, v) } else { (v, u) });
        Graph::directed(graph.vertex_count(), arcs)
    };
    let each = |graph: &Graph| {
        if graph.vertex_count() <= 4 { orientations(graph) } else { vec![oriented(graph)] }
    };
    GRAPHS.iter().flat_map(each).collect()
});

/// The runs of one algorithm on every graph that meets its promise, under three renamings and
/// stream orders. In the last the memory is rebuilt after every item. Returns how many runs missed a
/// copy, out of how many; any other wrong answer fails.
fn misses(
    name: &str,
    problem: &Problem,
    passes: Option<usize>,
    graphs: &[Graph],
) -> (usize, usize) {
    let (mut missed, mut positive, mut values) = (0, 0, BTreeSet::new());
    for (graph, number) in graphs.iter().zip(0..) {
        let truth = brute_force::value(problem, graph);
        for order in 0..3 {
            let seed = 3 * number + order;
            let mut options: Options = shuffled(seed).with_passes(passes);
            options.every_item = order == 2
                && !matches!(name, "one-nwo" | "oriented-path" | "oriented-path-colours" if number % 16 > 0);
            let mut names: Vec<usize> = graph.vertices().collect();
            names.shuffle(&mut seed::random(seed, 7));
            let graph = graph.induced(&names);
            let value = match solve(name, &graph, problem, &options) {
                Err(Error::BrokenPromise(_)) => continue,
                solved => solved.unwrap().solution.value,
            };
            assert!(value == truth || value.level() == 0, "{name}, {problem}: {graph:?}");
            missed += usize::from(value != truth);
            positive += usize::from(truth.level() > 0);
            values.insert(value);
        }
    }
    assert!(values.len() > 1, "{name} was tried on one answer only for {problem}");
    (missed, positive)
}

fn graphs_for(problem: &Problem) -> &'static [Graph] {
    if problem.pattern().is_some_and(|h| h.is_directed()) { &DIGRAPHS } else { &GRAPHS }
}

fn agrees(name: &str, problem: &Problem, passes: Option<usize>) {
    assert_eq!(misses(name, problem, passes, graphs_for(problem)).0, 0, "{name}, {problem}");
}

fn misses_at_most(name: &str, pattern: &str, share: f64) {
    let problem = subgraph(pattern);
    let (missed, positive) = misses(name, &problem, None, graphs_for(&problem));
    let allowed = share * positive as f64;
    assert!(
        missed as f64 <= allowed + 2.0 * allowed.sqrt(),
        "{name} missed {missed} of {positive} {pattern}"
    );
}

/// The names of the algorithms that are declared to solve `problem` with no budget and no gadget.
fn solvers(problem: &Problem) -> Vec<&'static str> {
    let edge = Graph::undirected(2, [(0, 1)]);
    let names = lowbound_streaming::all().iter().map(|algorithm| algorithm.name.as_str());
    names.filter(|name| solve(name, &edge, problem, &Options::default()).is_ok()).collect()
}

#[test]
fn every_diameter_and_connectivity_algorithm_is_exact() {
    for (problem, count) in [(Problem::Diameter, 7), (Problem::Connectivity, 10)] {
        assert!(solvers(&problem).len() >= count);
        solvers(&problem).into_iter().for_each(|name| agrees(name, &problem, None));
    }
    agrees("bfs:sources=2", &Problem::Diameter, None);
    agrees("bfs", &Problem::Diameter, Some(14));
    agrees("isolated-vertex", &Problem::Connectivity, Some(4));
    for k in 1..=4 {
        agrees(&format!("feedback-edge-connectivity:k={k}"), &Problem::Connectivity, None);
    }
}

#[test]
fn the_algorithms_with_a_given_set_are_exact_for_every_valid_set() {
    let algorithms = [
        ("cover-diameter:cover", Problem::Diameter),
        ("cover-diameter-one-pass:cover", Problem::Diameter),
        ("cover-connectivity:cover", Problem::Connectivity),
        ("cliques-diameter:deleted", Problem::Diameter),
        ("cliques-diameter-one-pass:deleted", Problem::Diameter),
        ("cliques-connectivity:deleted", Problem::Connectivity),
        ("path-connectivity:deleted", Problem::Connectivity),
        ("tree-connectivity:deleted", Problem::Connectivity),
    ];
    for ((name, problem), graph) in
        algorithms.iter().flat_map(|a| GRAPHS.iter().map(move |g| (a, g)))
    {
        let truth = brute_force::value(problem, graph);
        for set in (0u64..1 << graph.vertex_count()).filter(|set| set.count_ones() <= 3) {
            let members = graph.vertices().filter(|v| set >> v & 1 == 1).map(|v| v + 1);
            let name = format!("{name}={}", lowbound_graph::text::joined(members, "+"));
            match solve(&name, graph, problem, &shuffled(set)) {
                Err(Error::BrokenPromise(_)) => {}
                solved => assert_eq!(solved.unwrap().solution.value, truth, "{name} on {graph:?}"),
            }
        }
    }
}

#[test]
fn the_kernels_keep_the_answer() {
    for k in 0..=4 {
        let names = solvers(&Problem::VertexCover(k));
        assert!(names.len() >= 5);
        names.into_iter().for_each(|name| agrees(name, &Problem::VertexCover(k), None));
    }
}

#[test]
fn the_cycle_algorithms_are_exact_for_any_number_of_passes() {
    for passes in [None, Some(2), Some(5), Some(9)] {
        agrees("triangle-blocks", &subgraph("K3"), passes);
        agrees("odd-cycle", &subgraph("K3"), passes);
        agrees("odd-cycle", &subgraph("1-3,3-5,5-2,2-4,4-1"), passes.map(|passes| passes + 1));
    }
}

#[test]
fn colour_coding_is_exact_within_the_passes_of_the_paper() {
    for passes in [None, Some(4), Some(10)] {
        agrees("odd-cycle-colours", &subgraph("K3"), passes);
    }
    agrees("odd-cycle-colours", &subgraph("1-3,3-5,5-2,2-4,4-1"), Some(13));
    for (pattern, radius) in
        [("3K1", 1), ("P5", 2), ("claw+K2", 1), ("1>2,2>3,3>4", 2), ("1>2,2>3,4>5,6", 1)]
    {
        agrees("oriented-forest-colours", &subgraph(pattern), Some(2 * radius));
    }
    agrees("oriented-path-colours", &subgraph("1>2,2>3,4>3"), None);
}

#[test]
fn the_induced_algorithms_are_exact() {
    agrees("induced-p3", &induced("1-3,3-2"), None);
    agrees("induced-p3", &induced("P3"), Some(1));
    agrees("induced-co-p3", &induced("co-P3"), None);
    agrees("cograph", &induced("2-1,1-4,4-3"), None);
    assert_eq!(misses("cograph", &induced("P4"), None, &all_graphs(7)).0, 0);
}

#[test]
fn the_deterministic_subgraph_algorithms_are_exact() {
    for pattern in ["K2", "2K2", "3K2"] {
        agrees("small-matching", &subgraph(pattern), None);
    }
    for pattern in ["P3", "C4", "K2,3", "K4", "P3+K2", "1>2,3>2,1>4,3>4", "1>2,2>3"] {
        agrees("turan-threshold", &subgraph(pattern), None);
    }
    for pattern in ["3K1", "P3", "P5", "claw+K2", "P6", "1>2", "1>2,2>3,4>3", "1>2,2>3,4>5,6"] {
        agrees("oriented-forest", &subgraph(pattern), None);
        agrees("core-certificate", &subgraph(pattern), None);
    }
    agrees("oriented-forest", &subgraph("1>2,2>3,3>4"), None);
    agrees("oriented-forest", &subgraph("1>2,2>3,4>3,5>4"), None);
    agrees("core-certificate", &subgraph("1>2,3>2,1>4,3>4,5"), None);
    agrees("forest-and-surplus", &subgraph("1>2,2>3,3>4,5>6"), None);
}

#[test]
fn the_randomised_subgraph_algorithms_never_invent_a_copy_and_miss_no_more_than_stated() {
    misses_at_most("random-orientation", "P4", 1.0 / 6.0);
    misses_at_most("random-orientation", "K3", 1.0 / 6.0);
    misses_at_most("random-orientation", "C4", 1.0 / 6.0);
    let (missed, positive) = misses("random-orientation", &induced("2K2"), None, &GRAPHS);
    assert!(6 * missed <= positive, "{missed} of {positive}");
    misses_at_most("vertex-sampling", "C4", 0.01);
    misses_at_most("core-sampler", "P4", 0.01);
    misses_at_most("core-sampler", "1>2,2>3,4>3", 0.01);
    misses_at_most("core-sampler", "1>2,3>2,1>4,3>4,5", 0.01);
    misses_at_most("one-nwo", "1>2,2>3", 1.0 / 3.0);
    misses_at_most("oriented-path", "1>2,2>3,4>3", 0.01);
}

#[test]
fn clique_sample_never_reports_more_than_there_is_and_seldom_misses_the_gap() {
    let (mut missed, mut positive) = (0, 0);
    for (graph, seed) in GRAPHS.iter().flat_map(|graph| [graph; 3]).zip(0..) {
        let truth = brute_force::value(&Problem::Clique, graph).level();
        let solved = solve("clique-sample:r=3:s=1", graph, &Problem::Clique, &shuffled(seed));
        let value = solved.unwrap().solution.value.level();
        assert!(value <= truth);
        positive += usize::from(truth >= 3);
        missed += usize::from(truth >= 3 && value <= 1);
    }
    assert!(missed * 50 <= positive, "{missed} of {positive}");
}

#[test]
fn with_room_for_a_bitmap_the_budgeted_baselines_are_exact() {
    for (name, graph) in
        ["truncate", "sample-edges"].into_iter().flat_map(|a| GRAPHS.iter().map(move |g| (a, g)))
    {
        let mut options = shuffled(1).with_budget(16);
        options.every_item = true;
        let solved = solve(name, graph, &Problem::Diameter, &options).unwrap();
        assert_eq!(solved.solution.value, brute_force::value(&Problem::Diameter, graph));
    }
}
