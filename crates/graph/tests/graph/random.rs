//! Seeded random graphs.

use lowbound_graph::{Graph, Mark};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::Rng;

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Any density from empty to complete, with some vertices marked.
pub(crate) fn graphs(
    sizes: std::ops::RangeInclusive<usize>,
    directed: bool,
) -> impl Strategy<Value = Graph> {
    (sizes, 0.0..=1.0f64, any::<u64>()).prop_map(move |(n, density, seed)| {
        let mut random = lowbound_graph::seed::random(seed, 0);
        let pairs =
            (0..n).flat_map(|u| (0..n).map(move |v| (u, v))).filter(|(u, v)| directed || u < v);
        let graph = Graph::new(n, directed, pairs.filter(|_| random.random_bool(density)));
        let marks = Mark::ALL.iter().flat_map(|&mark| (0..n).map(move |v| (mark, v)));
        graph.with_marks(marks.filter(|_| random.random_bool(0.3)))
    })
}

pub(crate) fn either_kind(sizes: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Graph> {
    prop_oneof![graphs(sizes.clone(), false), graphs(sizes, true)]
}

/// Either kind, half of them with small weights.
pub(crate) fn maybe_weighted(
    sizes: std::ops::RangeInclusive<usize>,
) -> impl Strategy<Value = Graph> {
    (either_kind(sizes), any::<Option<u64>>()).prop_map(|(graph, seed)| {
        let Some(seed) = seed else { return graph };
        let mut random = lowbound_graph::seed::random(seed, 0);
        let edges = graph.edges().map(|(u, v)| (u, v, random.random_range(1..=9)));
        Graph::weighted(graph.vertex_count(), graph.is_directed(), edges)
            .with_marks(graph.marks().iter().copied())
    })
}
