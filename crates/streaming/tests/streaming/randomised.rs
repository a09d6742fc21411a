//! The stated errors, over many seeds, on graphs with exactly one copy to find.

use lowbound_graph::{Graph, Pattern, Problem, seed};

use crate::{shuffled, solve, subgraph};

/// Asserts that the misses are within three standard deviations of the stated share, and returns them.
fn misses(
    name: &str,
    graph: &Graph,
    problem: &Problem,
    found: u64,
    seeds: u64,
    stated: f64,
) -> usize {
    let misses = |&seed: &u64| {
        solve(name, graph, problem, &shuffled(seed)).unwrap().solution.value.level() < found
    };
    let (missed, allowed) = ((0..seeds).filter(misses).count(), stated * seeds as f64);
    assert!(missed as f64 <= allowed + 3.0 * allowed.sqrt(), "{name} missed {missed} of {seeds}");
    missed
}

fn graph(text: &str) -> Pattern {
    text.parse().unwrap()
}

#[test]
fn a_lone_copy_is_missed_no_more_often_than_stated() {
    for (name, pattern, seeds, stated) in [
        ("random-orientation", "P4", 300, 1.0 / 6.0),
        ("random-orientation", "K3+K2", 300, 1.0 / 6.0),
        ("vertex-sampling", "C4", 500, 0.01),
        ("core-sampler", "1>2,2>3,4>3", 500, 0.01),
        ("one-nwo", "1>2,2>3", 300, 1.0 / 3.0),
        ("oriented-path", "1>2,2>3,4>3", 2000, 0.01),
    ] {
        misses(name, &graph(pattern), &subgraph(pattern), 1, seeds, stated);
    }
}

#[test]
fn sketches_find_a_spanning_tree_and_never_join_two_components() {
    let (name, problem) = ("sketch-connectivity", Problem::Connectivity);
    // A cycle is the hard case, since just two edges leave each part.
    misses(name, &graph("C30"), &problem, 1, 300, 0.01);
    for seed in 0..200 {
        let pairs = (0..12).flat_map(|v| (0..v).map(move |u| (u, v)));
        let is_edge =
            |&(u, v): &(usize, usize)| seed::derive(seed, &[u as u64, v as u64]).is_multiple_of(5);
        let graph = Graph::undirected(12, pairs.filter(is_edge));
        let found = solve(name, &graph, &problem, &shuffled(seed)).unwrap().solution.value;
        assert_eq!(found, problem.solve(&graph).value, "seed {seed}");
    }
}

#[test]
fn clique_sample_misses_about_one_clique_in_a_hundred() {
    let missed = misses("clique-sample:r=30:s=2", &graph("K30"), &Problem::Clique, 3, 1000, 0.01);
    assert!(missed > 0, "the sampling rate is higher than it need be");
}

#[test]
fn triangle_sample_tells_many_triangles_from_none() {
    let family = lowbound_streaming::family("random-triangles").unwrap();
    let [many, none] =
        [true, false].map(|side| family.draw(&family.settings().with_n(120), side, 1).unwrap());
    // Close to the true count, so that the rates are as low as the promise allows.
    let name = "triangle-sample:triangles=60000";
    misses(name, &many.graph, &many.problem, 1, 100, 0.01);
    for passes in [1, 2] {
        let value = |graph| {
            solve(name, graph, &many.problem, &shuffled(1).with_passes(passes))
                .unwrap()
                .solution
                .value
        };
        assert_eq!((value(&many.graph).level(), value(&none.graph).level()), (1, 0));
    }
    let mut options = shuffled(2);
    options.every_item = true;
    assert_eq!(
        solve("triangle-sample", &graph("K12"), &many.problem, &options)
            .unwrap()
            .solution
            .value
            .level(),
        1
    );
    assert_eq!(
        solve("triangle-sample", &graph("K6,6"), &many.problem, &options).unwrap().passes,
        2
    );
}

#[test]
fn the_samplers_seldom_fail_where_every_edge_of_a_long_path_must_be_peeled_off() {
    // The one claw is in the middle, and every draw on the way there must succeed.
    let path = (1..60).map(|v| (v - 1, v));
    misses(
        "core-sampler",
        &Graph::undirected(61, path.chain([(30, 60)])),
        &subgraph("claw"),
        1,
        300,
        0.01,
    );
}
