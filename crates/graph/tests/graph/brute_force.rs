//! The problems' values straight from their definitions, on tiny graphs.

use lowbound_graph::{Graph, Mark, Pattern, Problem, Value};
use proptest::prelude::*;

use crate::random::{graphs, maybe_weighted, seeded};

const NONE: u64 = u64::MAX;

fn has(set: u32, v: usize) -> bool {
    set >> v & 1 == 1
}

fn subsets(graph: &Graph) -> std::ops::Range<u32> {
    0..1 << graph.vertex_count()
}

/// The size of a smallest set that is good.
fn fewest(graph: &Graph, is_good: impl Fn(u32) -> bool) -> u64 {
    subsets(graph).filter(|&set| is_good(set)).map(u32::count_ones).min().unwrap().into()
}

fn distances(graph: &Graph) -> Vec<Vec<u64>> {
    let start = |u, v| if u == v { 0 } else { graph.weight(u, v).unwrap_or(NONE) };
    let mut d: Vec<Vec<u64>> =
        graph.vertices().map(|u| graph.vertices().map(|v| start(u, v)).collect()).collect();
    for k in graph.vertices() {
        for (u, v) in graph.vertices().flat_map(|u| graph.vertices().map(move |v| (u, v))) {
            d[u][v] = d[u][v].min(d[u][k].saturating_add(d[k][v]));
        }
    }
    d
}

fn eccentricities(graph: &Graph) -> impl Iterator<Item = u64> {
    distances(graph).into_iter().map(|row| row.into_iter().max().unwrap())
}

/// Every sequence of distinct vertices in which each may follow those before it.
fn sequences(graph: &Graph, may_follow: impl Fn(&[usize], usize) -> bool) -> Vec<Vec<usize>> {
    let mut all = vec![Vec::new()];
    let mut next = 0;
    while let Some(start) = all.get(next).cloned() {
        let ends = graph.vertices().filter(|v| !start.contains(v) && may_follow(&start, *v));
        all.extend(ends.map(|v| [&start[..], &[v]].concat()));
        next += 1;
    }
    all
}

fn leaving(graph: &Graph, side: u32) -> u64 {
    let arcs =
        graph.vertices().filter(|&u| has(side, u)).flat_map(|u| graph.weighted_neighbours(u));
    arcs.filter(|&(v, _)| !has(side, v)).map(|arc| arc.1).sum()
}

/// The lightest tree on each set is one on a smaller set, and a leaf.
fn lightest_tree(graph: &Graph) -> u64 {
    let mut best = Vec::new();
    for set in subsets(graph) {
        let arcs = graph.weighted_edges().flat_map(|(u, v, w)| [(u, v, w), (v, u, w)]);
        let inside = arcs.filter(|&(u, v, _)| has(set, u) && has(set, v));
        let grown = inside.map(|(leaf, _, w)| w.saturating_add(best[(set ^ 1 << leaf) as usize]));
        best.push(if set.count_ones() < 2 { 0 } else { grown.min().unwrap_or(NONE) });
    }
    best.pop().unwrap()
}

/// The fewest independent sets that each set splits into.
fn colours(graph: &Graph) -> u64 {
    let is_independent = |set| graph.edges().all(|(u, v)| !has(set, u) || !has(set, v));
    let classes: Vec<u32> = subsets(graph).skip(1).filter(|&set| is_independent(set)).collect();
    let mut best = vec![0];
    for set in subsets(graph).skip(1) {
        let inside = classes.iter().filter(|&&class| class & !set == 0);
        best.push(1 + inside.map(|class| best[(set ^ class) as usize]).min().unwrap());
    }
    best.pop().unwrap()
}

fn maps(pattern: &Graph, host: &Graph) -> u64 {
    let fits = |image: &[usize], v: usize| {
        let b = image.len();
        let keeps = |(a, &u): (usize, &usize)| {
            (!pattern.has_edge(a, b) || host.has_edge(u, v))
                && (!pattern.has_edge(b, a) || host.has_edge(v, u))
        };
        b < pattern.vertex_count() && image.iter().enumerate().all(keeps)
    };
    sequences(host, fits).iter().filter(|image| image.len() == pattern.vertex_count()).count()
        as u64
}

fn by_definition(graph: &Graph) -> Vec<(Problem, u64)> {
    let n = graph.vertex_count();
    let plain = &*graph.underlying();
    let summed = Graph::weighted(n, false, graph.weighted_edges());
    let capacities = if graph.is_weighted() { &summed } else { plain };
    let d = distances(graph);
    let terminals =
        graph.marked(Mark::Source).flat_map(|s| graph.marked(Mark::Target).map(move |t| (s, t)));
    let distance = terminals.map(|(s, t)| d[s][t]).min().unwrap_or(NONE);
    let diameter = eccentricities(graph).max().unwrap_or(0);
    let is_first = |(v, row): &(usize, Vec<u64>)| row[..*v].iter().all(|&d| d == NONE);
    let components = distances(plain).into_iter().enumerate().filter(is_first).count();
    let paths = sequences(graph, |path, v| path.last().is_none_or(|&u| graph.has_edge(u, v)));
    let closes = |path: &&Vec<usize>| {
        path.len() > 2 - usize::from(graph.is_directed())
            && graph.has_edge(path[path.len() - 1], path[0])
    };
    let cycles: Vec<u32> =
        paths.iter().filter(closes).map(|c| c.iter().map(|v| 1 << v).sum()).collect();
    let lengths = || cycles.iter().map(|cycle| u64::from(cycle.count_ones()));
    let separates = |&side: &u32| {
        graph.marked(Mark::Source).all(|s| has(side, s))
            && graph.marked(Mark::Target).all(|t| !has(side, t))
    };
    let cuts = || subsets(graph).map(|side| leaving(capacities, side));
    let cover = fewest(graph, |set| graph.edges().all(|(u, v)| has(set, u) || has(set, v)));
    let dominates =
        |set| plain.vertices().all(|v| plain.neighbours(v).chain([v]).any(|u| has(set, u)));
    let least_degree = |set| {
        let members = plain.vertices().filter(|&v| has(set, v));
        members.map(|v| plain.neighbours(v).filter(|&u| has(set, u)).count() as u64).min()
    };
    let mut values = vec![
        (Problem::Diameter, eccentricities(plain).max().unwrap_or(0)),
        (Problem::Radius, eccentricities(plain).min().unwrap_or(0)),
        (Problem::Distance, distance),
        (Problem::DirectedDiameter, diameter),
        (Problem::Components, components as u64),
        (Problem::Reachability, (distance < NONE).into()),
        (Problem::StrongConnectivity, (diameter < NONE).into()),
        (Problem::Girth, lengths().min().unwrap_or(NONE)),
        (Problem::Acyclic, cycles.is_empty().into()),
        (Problem::HamiltonianPath, (n > 0 && paths.iter().any(|path| path.len() == n)).into()),
        (Problem::HamiltonianCycle, lengths().any(|length| length == n as u64).into()),
        (Problem::MaxCut, cuts().max().unwrap()),
        (Problem::MinCut, cuts().skip(1).take((1usize << n).saturating_sub(2)).min().unwrap_or(0)),
        (
            Problem::StCut,
            subsets(graph).filter(separates).map(|s| leaving(graph, s)).min().unwrap_or(NONE),
        ),
        (Problem::Mst, lightest_tree(plain)),
        (Problem::CoverNumber, cover),
        (Problem::Independence, n as u64 - cover),
        (Problem::Domination, fewest(graph, dominates)),
        (Problem::FeedbackVertexSet, fewest(graph, |set| cycles.iter().all(|c| c & set != 0))),
        (Problem::Chromatic, colours(graph)),
        (Problem::Degeneracy, subsets(graph).filter_map(least_degree).max().unwrap_or(0)),
    ];
    for text in ["P3", "C4", "K2+K1", "2K2", "1>2,2>3", "1>2,2>1,3"] {
        let h: Pattern = text.parse().unwrap();
        let count = maps(&h, if h.is_directed() { graph } else { plain }) / maps(&h, &h);
        values.push((Problem::Copies(h), count));
    }
    values
}

fn confirmed(problem: &Problem, graph: &Graph) -> Value {
    let solution = problem.solve(graph);
    assert!(problem.confirm(graph, &solution).is_ok(), "{solution:?} for {problem}");
    solution.value
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn each_oracle_agrees_with_the_definition(graph in maybe_weighted(0..=7)) {
        for (problem, level) in by_definition(&graph) {
            prop_assert_eq!(confirmed(&problem, &graph), problem.value_at(level), "{}", problem);
        }
    }

    #[test]
    fn branching_for_an_independent_set_agrees_with_the_clique_search(graph in graphs(10..=40, false), thinning in 1..12usize) {
        let graph = Graph::undirected(graph.vertex_count(), graph.edges().step_by(thinning));
        let largest = Problem::Clique.solve(&graph.complement()).value;
        prop_assert_eq!(confirmed(&Problem::Independence, &graph), largest);
        let cover = graph.vertex_count() - largest.level() as usize;
        for k in cover.saturating_sub(1)..=cover {
            prop_assert_eq!(confirmed(&Problem::VertexCover(k), &graph), (k == cover).into());
        }
    }

    /// Either witness settles the question, so the checker is the independent judge.
    #[test]
    fn planarity_always_comes_with_a_drawing_or_a_subdivision(n in 5..60usize, ends in prop::collection::vec((0..60usize, 1..7usize), 0..130)) {
        confirmed(&Problem::Planar, &Graph::undirected(n, ends.into_iter().map(|(u, span)| (u % n, (u + span) % n))));
    }
}

#[test]
fn a_long_ring_of_odd_cycles_loses_one_edge_of_each_to_the_heaviest_cut() {
    // Too large for branching, so this is the solver's turn.
    let k = 60;
    let triangles =
        (0..k).flat_map(|i| [(0, 1), (1, 2), (0, 2)].map(|(a, b)| (3 * i + a, 3 * i + b)));
    let ring = (0..k).map(|i| (3 * i + 1, 3 * ((i + 1) % k)));
    let graph = Graph::undirected(3 * k, triangles.chain(ring));
    assert_eq!(confirmed(&Problem::MaxCut, &graph), (3 * k).into());
}

#[test]
fn an_odd_cycle_too_long_for_a_matrix_has_half_its_vertices_independent() {
    let cycle = Graph::undirected(4099, (0..4099).map(|v| (v, (v + 1) % 4099)));
    let triangles =
        Graph::undirected(4200, (0..4200).flat_map(|v| [(v, (v + 1) % 4200), (v, v / 3 * 3)]));
    assert_eq!(confirmed(&Problem::Independence, &cycle), 2049.into());
    assert_eq!(confirmed(&Problem::Independence, &triangles), 1400.into());
}
