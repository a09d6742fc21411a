//! Lightest cuts: between s and t by petgraph's maximum flow, and anywhere by contraction.

use std::collections::BinaryHeap;

use petgraph::unionfind::UnionFind;

use crate::solution::Clock;
use crate::traversal::{Search, UNREACHED};
use crate::{Graph, Mark, Solution, Unsolved, Value, Witness};

/// The weight of the edges or arcs that leave a side, with that cut.
pub(super) fn cut_at(graph: &Graph, is_inside: &[bool]) -> Solution {
    let side: Vec<usize> = graph.vertices().filter(|&v| is_inside[v]).collect();
    let mut edges = Vec::new();
    let mut total = 0;
    for &u in &side {
        for (v, weight) in graph.weighted_neighbours(u).filter(|&(v, _)| !is_inside[v]) {
            edges.push((u, v));
            total += weight;
        }
    }
    Solution::new(Value::Number(total), Some(Witness::Cut { side, edges }))
}

/// A lightest cut with every s inside and every t outside, by Dinic's algorithm in O(n²m) time.
pub(crate) fn terminal_cut(graph: &Graph) -> Solution {
    if graph.marked(Mark::Source).any(|s| graph.has_mark(Mark::Target, s)) {
        return Solution::new(Value::Infinite, None);
    }
    // Two new vertices stand for all sources and all targets.
    let source = graph.vertex_count();
    let target = source + 1;
    let node = |v| match v {
        _ if graph.has_mark(Mark::Source, v) => source,
        _ if graph.has_mark(Mark::Target, v) => target,
        _ => v,
    };
    let mut network = petgraph::graph::DiGraph::<(), u64>::new();
    for _ in 0..=target {
        network.add_node(());
    }
    for u in graph.vertices() {
        for (v, capacity) in graph.weighted_neighbours(u).filter(|&(v, _)| node(u) != node(v)) {
            network.add_edge((node(u) as u32).into(), (node(v) as u32).into(), capacity);
        }
    }
    let (_, flows) =
        petgraph::algo::dinics(&network, (source as u32).into(), (target as u32).into());
    let mut with_room = Vec::new();
    for (arc, flow) in network.raw_edges().iter().zip(flows) {
        let (u, v) = (arc.source().index(), arc.target().index());
        with_room.extend((flow < arc.weight).then_some((u, v)));
        with_room.extend((flow > 0).then_some((v, u)));
    }
    let distance = Search::from_source(&Graph::directed(target + 1, with_room), source).distance;
    cut_at(graph, &graph.vertices().map(|v| distance[node(v)] != UNREACHED).collect::<Vec<_>>())
}

/// A lightest cut of an undirected graph, after Nagamochi and Ibaraki, in O(nm log n) time at worst.
pub(crate) fn min_cut(graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
    if graph.vertex_count() < 2 {
        return Ok(Solution::new(0, None));
    }
    let distance = Search::from_source(graph, 0).distance;
    let mut side: Vec<bool> = distance.iter().map(|&distance| distance != UNREACHED).collect();
    let mut lightest = if side.contains(&false) { 0 } else { u64::MAX };
    // Each vertex of `merged` stands for a group of the graph's.
    let mut merged = graph.clone();
    let mut group: Vec<usize> = graph.vertices().collect();
    while merged.vertex_count() > 1 && lightest > 1 {
        clock.spend(graph.vertex_count() + 16 * merged.edge_count())?;
        let load = |v| merged.weighted_neighbours(v).map(|edge| edge.1).sum();
        let loads: Vec<u64> = merged.vertices().map(load).collect();
        if let Some((&load, v)) = loads.iter().zip(0..).min().filter(|least| *least.0 < lightest) {
            lightest = load;
            side = group.iter().map(|&own| own == v).collect();
        }
        let leaders = inseparable(&merged, &loads, lightest).into_labeling();
        let names: Vec<usize> = merged.vertices().filter(|&v| leaders[v] == v).collect();
        let renamed = |v: usize| names.partition_point(|&name| name < leaders[v]);
        group = group.into_iter().map(renamed).collect();
        let edges = merged.weighted_edges().map(|(u, v, weight)| (renamed(u), renamed(v), weight));
        merged = Graph::weighted(names.len(), false, edges);
    }
    Ok(cut_at(graph, &side))
}

/// Groups that can be merged without losing every cut that is lighter than `lightest`.
fn inseparable(graph: &Graph, loads: &[u64], lightest: u64) -> UnionFind<usize> {
    let n = graph.vertex_count();
    let mut groups = UnionFind::new(n);
    // When the vertex most tied to the visited ones always comes next, that tie is a lower bound
    // on every cut between a vertex and its latest visited neighbour.
    let mut tie = vec![0; n];
    let mut is_visited = vec![false; n];
    let mut queue = BinaryHeap::from([(0, 0)]);
    while let Some((_, u)) = queue.pop() {
        if std::mem::replace(&mut is_visited[u], true) {
            continue;
        }
        for (v, weight) in graph.weighted_neighbours(u).filter(|&(v, _)| !is_visited[v]) {
            tie[v] += weight;
            queue.push((tie[v], v));
            if tie[v] >= lightest {
                groups.union(u, v);
            }
        }
    }
    // A vertex loses nothing by joining a neighbour that has half its load. This halves a cycle.
    let mut is_paired = vec![false; n];
    for (u, v, weight) in graph.weighted_edges() {
        if 2 * weight >= loads[u].min(loads[v]) && !is_paired[u] && !is_paired[v] {
            is_paired[u] = true;
            is_paired[v] = true;
            groups.union(u, v);
        }
    }
    groups
}
