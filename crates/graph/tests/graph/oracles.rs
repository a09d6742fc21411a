use lowbound_graph::traversal::{Search, degeneracy_order};
use lowbound_graph::{Graph, Mark, Pattern, Problem, Property, Value, component_diameters};
use proptest::prelude::*;
use rand::Rng;

use crate::random::{either_kind, graphs, seeded};

const FAR: u64 = 1 << 40;

/// The oracle's value, once its witness is confirmed.
fn value(problem: Problem, graph: &Graph) -> Value {
    let solution = problem.solve(graph);
    problem.confirm(graph, &solution).unwrap();
    solution.value
}

fn floyd_warshall(graph: &Graph) -> Vec<Vec<u64>> {
    let start = |u, v| {
        if u == v {
            0
        } else if graph.has_edge(u, v) {
            1
        } else {
            FAR
        }
    };
    let mut d: Vec<Vec<u64>> =
        graph.vertices().map(|u| graph.vertices().map(|v| start(u, v)).collect()).collect();
    for k in graph.vertices() {
        for (u, v) in graph.vertices().flat_map(|u| graph.vertices().map(move |v| (u, v))) {
            d[u][v] = d[u][v].min(d[u][k] + d[k][v]);
        }
    }
    d
}

fn subsets(n: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..1usize << n).map(move |bits| (0..n).filter(|v| bits >> v & 1 == 1).collect())
}

fn is_clique(graph: &Graph, set: &[usize]) -> bool {
    set.iter().all(|&u| set.iter().all(|&v| u == v || graph.has_edge(u, v)))
}

fn largest_matching(edges: &[(usize, usize)], used: u32) -> usize {
    let usable = edges.iter().enumerate().filter(|(_, (u, v))| used & (1 << u | 1 << v) == 0);
    usable
        .map(|(i, (u, v))| 1 + largest_matching(&edges[i + 1..], used | 1 << u | 1 << v))
        .max()
        .unwrap_or(0)
}

/// Tries every injective map.
fn contains(pattern: &Graph, host: &Graph, induced: bool, image: &[usize]) -> bool {
    if image.len() == pattern.vertex_count() {
        let joined = |a: usize, b: usize| {
            host.has_edge(image[a], image[b])
                || !pattern.is_directed() && host.has_edge(image[b], image[a])
        };
        let agrees =
            |a, b| if pattern.has_edge(a, b) { joined(a, b) } else { !induced || !joined(a, b) };
        return pattern.vertices().all(|a| pattern.vertices().all(|b| agrees(a, b)));
    }
    host.vertices().any(|v| {
        let longer = [image, &[v]].concat();
        !image.contains(&v) && contains(pattern, host, induced, &longer)
    })
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn distances_agree_with_floyd_warshall(graph in either_kind(1..=12)) {
        let d = floyd_warshall(&graph.underlying());
        let far = *d.iter().flatten().max().unwrap();
        prop_assert_eq!(value(Problem::Diameter, &graph), if far < FAR { Value::Number(far) } else { Value::Infinite });
        prop_assert_eq!(value(Problem::Connectivity, &graph), Value::Bool(far < FAR));
        prop_assert_eq!(component_diameters(&graph).into_iter().max(), d.into_iter().flatten().filter(|&d| d < FAR).max());
    }

    #[test]
    fn the_diameter_of_a_large_sparse_graph_is_its_largest_eccentricity(n in 50..400usize, extra in 0..200usize, span in 1..400usize, seed: u64) {
        let mut random = lowbound_graph::seed::random(seed, 0);
        let mut edges: Vec<_> = (1..n).map(|v| (v, random.random_range(v.saturating_sub(span)..v))).collect();
        edges.extend((0..extra).map(|_| (random.random_range(0..n), random.random_range(0..n))));
        let graph = Graph::undirected(n, edges);
        let far = graph.vertices().flat_map(|v| Search::from_source(&graph, v).distance).max().unwrap();
        prop_assert_eq!(value(Problem::Diameter, &graph), Value::Number(far.into()));
    }

    #[test]
    fn counts_and_classes_agree_with_trying_every_subset(graph in graphs(0..=9, false)) {
        let n = graph.vertex_count();
        let cliques: Vec<usize> = subsets(n).filter(|set| is_clique(&graph, set)).map(|set| set.len()).collect();
        prop_assert_eq!(value(Problem::Clique, &graph), (*cliques.iter().max().unwrap()).into());
        prop_assert_eq!(value(Problem::Triangles, &graph), cliques.iter().filter(|&&size| size == 3).count().into());
        prop_assert_eq!(value(Problem::Matching, &graph), largest_matching(&graph.edges().collect::<Vec<_>>(), 0).into());
        let bipartite = subsets(n).any(|side| graph.edges().all(|(u, v)| side.contains(&u) != side.contains(&v)));
        prop_assert_eq!(value(Problem::Bipartite, &graph), bipartite.into());
        let split = subsets(n).any(|set| is_clique(&graph, &set) && graph.without(&set).edge_count() == 0);
        prop_assert_eq!(Property::Split.holds(&graph), split);
        let least_degree = |set: Vec<usize>| (0..set.len()).map(|v| graph.induced(&set).degree(v)).min();
        prop_assert_eq!(degeneracy_order(&graph).1.into_iter().max(), subsets(n).filter_map(least_degree).max());
    }

    #[test]
    fn subgraph_search_agrees_with_trying_every_map(pattern in either_kind(1..=5), host in either_kind(0..=7)) {
        let h = Pattern::new(pattern.clone()).unwrap();
        prop_assert_eq!(value(Problem::Subgraph(h.clone()), &host), contains(&pattern, &host, false, &[]).into());
        prop_assert_eq!(value(Problem::InducedSubgraph(h), &host), contains(&pattern, &host, true, &[]).into());
    }

    #[test]
    fn isolated_vertices_do_not_hide_a_copy_in_a_host_of_any_size(pattern in either_kind(2..=4), host in either_kind(0..=6), padding in prop_oneof![9 => 60..200usize, 1 => Just(4096)]) {
        prop_assume!(pattern.vertices().all(|v| pattern.degree(v) > 0));
        let (h, large) = (Pattern::new(pattern.clone()).unwrap(), Graph::undirected(padding, []).beside(&host));
        for induced in [false, true] {
            prop_assert_eq!(h.find_in(&large, induced).is_some(), contains(&pattern, &host, induced, &[]));
        }
    }

    #[test]
    fn marked_problems_agree_with_trying_every_pair(graph in either_kind(1..=8), length in 0..4usize) {
        let d = floyd_warshall(&graph);
        let between = |from, to| graph.marked(from).flat_map(|u| graph.marked(to).map(move |v| (u, v))).map(|(u, v)| d[u][v]).collect::<Vec<_>>();
        prop_assert_eq!(value(Problem::CrossEdges, &graph), between(Mark::U, Mark::W).iter().filter(|&&d| d == 1).count().into());
        prop_assert_eq!(value(Problem::IndependentSet, &graph), (!between(Mark::U, Mark::U).contains(&1)).into());
        let near = between(Mark::Source, Mark::Target).iter().any(|&d| d <= length as u64);
        prop_assert_eq!(value(Problem::ShortPath(length), &graph), near.into());
    }
}

#[test]
fn a_clique_of_any_number_of_words_is_found() {
    // The complement of k disjoint edges and a 5-cycle: one end of each edge, and two of the cycle.
    for k in [20, 40, 80, 120] {
        let cycle = (0..5).map(|i| (2 * k + i, 2 * k + (i + 1) % 5));
        let graph = Graph::undirected(2 * k + 5, (0..k).map(|i| (2 * i, 2 * i + 1)).chain(cycle));
        assert_eq!(value(Problem::Clique, &graph.complement()), (k + 2).into());
    }
}

#[test]
fn a_cycle_whose_vertices_are_all_alike_has_half_its_length_as_diameter() {
    let cycle = Graph::undirected(301, (0..301).map(|v| (v, (v + 1) % 301)));
    assert_eq!(value(Problem::Diameter, &cycle), Value::Number(150));
}

#[test]
fn a_graph_survives_the_trip_through_petgraph() {
    let graph = Graph::directed(4, [(0, 1), (2, 1)]);
    assert_eq!(Graph::from(&graph.to_petgraph::<petgraph::Directed>()), graph);
}
