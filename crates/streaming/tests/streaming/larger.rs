//! Seeded larger graphs, on which the algorithms really have to forget something.

use lowbound_graph::{Graph, Problem, seed};
use rand::Rng;

use crate::{induced, shuffled, solve, subgraph};

/// A dense block of hubs, and vertices of low degree around it.
fn lopsided(n: usize, directed: bool, seed: u64) -> Graph {
    let mut random = seed::random(seed, 3);
    let (block, sparse) = (random.random_range(0..n), random.random_range(0..4) as f64 / n as f64);
    let pairs = (0..n).flat_map(|v| (0..v).map(move |u| (u, v)));
    let edges = pairs.filter_map(|(u, v)| {
        let in_block = v < block && u % 2 != v % 2;
        let forwards = if in_block { u % 2 == 0 } else { random.random() };
        random.random_bool(if in_block { 0.9 } else { sparse / 3.0 }).then_some(if forwards {
            (u, v)
        } else {
            (v, u)
        })
    });
    Graph::new(n, directed, edges)
}

fn agrees(
    name: &str,
    problem: &Problem,
    graphs: impl Iterator<Item = Graph>,
    passes: Option<usize>,
) {
    for (graph, seed) in graphs.zip(0..) {
        let solved = solve(name, &graph, problem, &shuffled(seed).with_passes(passes)).unwrap();
        assert_eq!(
            solved.solution.value,
            problem.solve(&graph).value,
            "{name}, {problem}, seed {seed}"
        );
    }
}

#[test]
fn the_subgraph_algorithms_agree_with_the_oracle() {
    let cases = [
        ("odd-cycle", "C5", Some(12)),
        ("odd-cycle", "C7", None),
        ("forest-and-surplus", "1>2,2>3,3>4,5>6,7>6,5>8,7>8", None),
        ("triangle-blocks", "K3", Some(3)),
        ("turan-threshold", "K3,3", None),
        ("small-matching", "4K2", None),
        ("oriented-forest", "1>2,2>3,3>4,5>3,5>6", None),
        ("oriented-forest", "P4+claw", None),
        ("core-certificate", "P4+P3", None),
        ("core-certificate", "1>2,2>3,4>3,4>5,1>6", None),
        ("core-certificate", "1>2,2>3,4>5,5>6", None),
        ("core-certificate", "1>2,3>2,1>4,3>4,5>6,6>7", None),
        ("core-sampler", "1>2,2>3,4>3,1>5", None),
    ];
    for (name, pattern, passes) in cases {
        let graphs =
            (0..40).map(|seed| lopsided(8 + seed as usize * 2 / 3, pattern.contains('>'), seed));
        agrees(name, &subgraph(pattern), graphs, passes);
    }
}

#[test]
fn the_certificates_find_a_rare_copy_that_hangs_on_a_dense_core() {
    let problem = subgraph("1>2,2>3,4>3,4>5");
    let core = (0..20).flat_map(|u| (20..40).map(move |v| (u, v)));
    let graphs = || (0..10).map(|u| Graph::directed(41, core.clone().chain([(40, u)])));
    for name in ["core-certificate", "core-sampler", "oriented-forest"] {
        agrees(name, &problem, graphs(), None);
    }
}

#[test]
fn colour_coding_finds_a_lone_copy_among_many_vertices_and_agrees_on_dense_graphs() {
    // These sizes are past those for which the colourings are searched for directly.
    for (name, pattern, n, passes) in [
        ("odd-cycle-colours", "K3", 130, Some(49)),
        ("odd-cycle-colours", "C5", 36, Some(48)),
        ("oriented-forest-colours", "1>2,2>3,3>4", 60, None),
        ("oriented-path-colours", "1>2,2>3,4>3", 60, None),
    ] {
        let problem = subgraph(pattern);
        let h = problem.pattern().unwrap();
        let graphs = (0..3).map(|seed| {
            let image = rand::seq::index::sample(&mut seed::random(seed, 4), n, h.vertex_count());
            let edges = h.edges().map(|(u, v)| (image.index(u), image.index(v)));
            Graph::new(n, h.is_directed(), edges)
        });
        agrees(name, &problem, graphs, passes);
        agrees(name, &problem, (0..12).map(|seed| lopsided(17, h.is_directed(), seed)), passes);
    }
}

#[test]
fn a_full_surplus_holds_the_well_oriented_part_beside_a_rare_forest() {
    let problem = subgraph("5>6,7>6,5>8,7>8,1>2,2>3,3>4");
    let dense = (0..90).flat_map(|u| (90..180).map(move |v| (u, v)));
    let tails: [&[_]; 3] = [&[], &[(179, 180)], &[(179, 180), (180, 181)]];
    for (tail, found) in tails.into_iter().zip([false, false, true]) {
        let graph = Graph::directed(182, dense.clone().chain(tail.iter().copied()));
        let solved = solve("forest-and-surplus", &graph, &problem, &shuffled(1)).unwrap();
        // A second pass is made only if arcs were dropped.
        assert_eq!((solved.solution.value, solved.passes), (found.into(), 2));
    }
}

#[test]
fn the_induced_algorithms_notice_one_changed_pair() {
    for (name, family, pattern) in [
        ("induced-p3", "random-cluster", "P3"),
        ("induced-co-p3", "random-multipartite", "co-P3"),
        ("cograph", "random-cograph", "P4"),
        ("cograph", "random-threshold", "P4"),
    ] {
        let family = lowbound_streaming::family(family).unwrap();
        let graphs = (0..150).map(|seed| {
            let n = 8 + seed as usize % 25;
            let free = family.draw(&family.settings().with_n(n), false, seed).unwrap().graph;
            let added = (!free.has_edge(0, 1)).then_some((0, 1));
            Graph::undirected(n, free.edges().filter(|&edge| edge != (0, 1)).chain(added))
        });
        agrees(name, &induced(pattern), graphs, None);
    }
}

#[test]
fn the_diameter_and_connectivity_algorithms_agree_with_the_oracle() {
    let with_spine = |seed: u64| {
        let graph = lopsided(10 + seed as usize, false, seed);
        let spine = (1..graph.vertex_count())
            .filter(|&v| seed.is_multiple_of(2) || v % 9 > 0)
            .map(|v| (v - 1, v));
        Graph::undirected(graph.vertex_count(), graph.edges().chain(spine))
    };
    for algorithm in lowbound_streaming::all() {
        let problem = match algorithm.problem.as_str() {
            "diameter" => Problem::Diameter,
            "connectivity" if algorithm.hint.is_some() || algorithm.promise.is_none() => {
                Problem::Connectivity
            }
            _ => continue,
        };
        agrees(&algorithm.name, &problem, (0..24).map(with_spine), None);
    }
    let long_path = Graph::undirected(150, (1..150).map(|v| (v - 1, v)));
    agrees("bfs:sources=70", &Problem::Diameter, [long_path].into_iter(), None);
}

#[test]
fn the_kernels_are_as_small_as_claimed() {
    let mut kernels = 0;
    for (seed, k) in (0..60).flat_map(|seed| [(seed, 3), (seed, 7)]) {
        let (graph, problem) =
            (lopsided(10 + seed as usize % 12, false, seed), Problem::VertexCover(k));
        for name in ["buss-kernel", "buss-kernel-edges", "nt-kernel", "nt-kernel-edges"] {
            let solved = solve(name, &graph, &problem, &shuffled(seed)).unwrap();
            assert_eq!(solved.solution.value, problem.solve(&graph).value, "{name}, seed {seed}");
            let Some(kernel) = solved.kernel else { continue };
            let vertices = kernel.graph.vertices().filter(|&v| kernel.graph.degree(v) > 0).count();
            match name {
                "buss-kernel" => {
                    assert!(kernel.graph.edge_count() <= k * kernel.k && solved.passes == 2)
                }
                "buss-kernel-edges" => {
                    assert!(kernel.graph.edge_count() <= 2 * k * kernel.k && solved.passes == 4)
                }
                _ => assert!(vertices <= 2 * kernel.k && solved.passes <= 4 * k * k + 5),
            }
            kernels += usize::from(vertices > 0);
        }
    }
    assert!(kernels > 50, "{kernels}");
}

#[test]
fn what_a_family_knows_of_its_graphs_is_what_the_oracle_finds() {
    let families = lowbound_streaming::families().iter().map(|family| (family, family.settings()));
    let [bipartite, cover] =
        ["random-bipartite", "random-cover"].map(|name| lowbound_streaming::family(name).unwrap());
    let variants = [
        (bipartite, bipartite.settings().with_pattern("1>2,2>3".parse().unwrap())),
        (cover, cover.settings().with_param("problem", "matching").with_param("k", 2)),
    ];
    for (family, settings) in families.chain(variants) {
        for seed in 0..6 {
            let drawn = family.draw(&settings.clone().with_n(32), seed % 2 == 0, seed).unwrap();
            let truth = drawn.problem.solve(&drawn.graph).value;
            assert_eq!(
                (drawn.graph.vertex_count(), drawn.known.unwrap_or(truth)),
                (32, truth),
                "{}",
                family.name
            );
        }
    }
}
