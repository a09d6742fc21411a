//! The algorithms against oracles that know nothing of them.

use lowbound_congest::{Algorithm, Network, Options};
use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Pattern, all_graphs, seed};
use rand::Rng;

use crate::{pattern, run};

fn connected(most: usize) -> impl Iterator<Item = Graph> {
    (1..=most).flat_map(all_graphs).filter(|graph| components(graph).len() == 1)
}

fn trees(most: usize) -> impl Iterator<Item = Pattern> {
    let is_tree = |graph: &Graph| graph.edge_count() + 1 == graph.vertex_count();
    connected(most).filter(is_tree).map(|tree| Pattern::new(tree).unwrap())
}

fn sparse(number: u64, n: usize, edges: usize) -> Graph {
    let mut random = seed::random(number, 0);
    Graph::undirected(n, (0..edges).map(|_| (random.random_range(0..n), random.random_range(0..n))))
}

/// Whether a run found a copy, which must then be there, as must its witness.
fn finds(algorithm: &Algorithm, graph: &Graph, options: &Options) -> bool {
    let (solution, problem) = (run(algorithm, graph, options).solution, algorithm.problem());
    assert!(solution.value <= problem.solve(graph).value, "{algorithm:?} on {graph:?}");
    if solution.witness.is_some() {
        problem.confirm(graph, &solution).unwrap();
    }
    solution.value.level() > 0
}

fn assert_exact(algorithms: &[Algorithm], graph: &Graph) {
    for algorithm in algorithms {
        let (solution, problem) =
            (run(algorithm, graph, &Options::default()).solution, algorithm.problem());
        assert_eq!(solution.value, problem.solve(graph).value, "{algorithm:?} on {graph:?}");
        if solution.witness.is_some() {
            problem.confirm(graph, &solution).unwrap();
        }
    }
}

fn deterministic() -> Vec<Algorithm> {
    trees(7).map(Algorithm::Tree).chain([Algorithm::C4, Algorithm::Diameter]).collect()
}

#[test]
fn the_deterministic_algorithms_agree_with_the_oracle_on_all_connected_graphs_up_to_7_vertices() {
    let algorithms = deterministic();
    let checked = connected(7).map(|graph| assert_exact(&algorithms, &graph)).count();
    assert_eq!((algorithms.len(), checked), (25 + 2, 996));
}

#[test]
fn they_agree_on_larger_graphs_that_need_not_be_connected() {
    let mut algorithms = deterministic();
    algorithms.push(Algorithm::Tree(pattern("P10")));
    for number in 0..120 {
        let n = 8 + number as usize % 30;
        assert_exact(&algorithms, &sparse(number, n, n * (2 + number as usize % 7) / 4));
    }
}

#[test]
fn a_4_cycle_is_found_between_hubs_with_more_neighbours_than_a_node_names() {
    for hubs in [&[0, 2][..], &[0, 1], &[0, 1, 2, 3]] {
        let leaves = (0..60).map(|leaf| (leaf, 60 + hubs[leaf % hubs.len()]));
        for length in [3, 4] {
            let cycle = (0..length).map(|i| (60 + i, 60 + (i + 1) % 4));
            assert_exact(&[Algorithm::C4], &Graph::undirected(64, leaves.clone().chain(cycle)));
        }
    }
}

#[test]
fn the_one_sided_algorithms_never_reject_a_graph_without_the_pattern() {
    let testers =
        ["K3", "C4", "K4", "C5", "K2,3", "P4", "C6"].map(|h| Algorithm::Tester(pattern(h), 0.1));
    let algorithms: Vec<_> = trees(5).map(Algorithm::TreeRandom).chain(testers).collect();
    let larger = (0..40).map(|number| sparse(number, 40, 48));
    let mut found = vec![0; algorithms.len()];
    for (graph, seed) in connected(6).chain(larger).zip(0..) {
        let options = Options::default().with_repetitions(20).with_seed(seed);
        for (algorithm, found) in algorithms.iter().zip(&mut found) {
            *found += usize::from(finds(algorithm, &graph, &options));
        }
    }
    assert!(found.iter().all(|&count| count > 10), "{found:?}");
}

#[test]
fn a_lone_tree_is_found_by_the_default_number_of_colourings_about_two_times_in_three() {
    let (path, options) = (pattern("1-2,2-3,2-4"), |seed| Options::default().with_seed(seed));
    let found =
        (0..60).filter(|&seed| finds(&Algorithm::TreeRandom(path.clone()), &path, &options(seed)));
    assert!(found.count() >= 40);
}

#[test]
fn the_tester_splits_every_pattern_that_can_be_split_and_finds_it_in_itself() {
    for graph in connected(6) {
        let leaves_tree = |(x, y)| {
            let rest = graph.without(&[x, y]);
            components(&rest).len() == 1 && rest.edge_count() + 1 == rest.vertex_count()
        };
        let tester = Algorithm::Tester(Pattern::new(graph.clone()).unwrap(), 0.1);
        match tester.run(&Network::of_graph(&graph).unwrap(), &Options::default()) {
            Ok(run) => {
                assert!(leaves_tree(run.split.unwrap()));
                assert!(run.solution.witness.is_some(), "{graph:?}");
                tester.problem().confirm(&graph, &run.solution).unwrap();
            }
            Err(error) => assert!(!graph.edges().any(leaves_tree), "{graph:?}: {error}"),
        }
    }
}

#[test]
fn on_a_cycle_every_edge_is_in_the_copy_so_one_repetition_always_finds_it() {
    for (length, seed) in (3..=9).flat_map(|length| (0..10).map(move |seed| (length, seed))) {
        let cycle = pattern(&format!("C{length}"));
        let options = Options::default().with_repetitions(1).with_seed(seed);
        assert!(finds(&Algorithm::Tester(cycle.clone(), 0.1), &cycle, &options));
    }
}
