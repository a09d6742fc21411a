//! Hamiltonian cycles and paths, along arcs if there are any.
//!
//! A matching or the SAT solver gives each vertex a successor of its own, which covers the graph
//! with cycles. These are spliced where they can be. If several stay, the solver is told that an
//! arc must leave each, and tries again.

use lowbound_logic::Wire;

use super::matching::matching;
use crate::solution::{Clock, late};
use crate::symbolic::{Union, tour};
use crate::{Graph, Unsolved};

pub(crate) fn hamiltonian_cycle(
    graph: &Graph,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    if graph.vertex_count() < graph.least_cycle() {
        return Ok(None);
    }
    tour_of(&tour::arcs(&Union::always(graph), false), clock)
}

pub(crate) fn hamiltonian_path(
    graph: &Graph,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    let tour = tour_of(&tour::arcs(&Union::always(graph), true), clock)?;
    Ok(tour.map(|tour| {
        let hub = tour.iter().position(|&v| v == graph.vertex_count()).unwrap_or(0);
        [&tour[hub + 1..], &tour[..hub]].concat()
    }))
}

fn tour_of(arcs: &Union, clock: &Clock) -> Result<Option<Vec<usize>>, Unsolved> {
    let graph = &arcs.graph;
    let n = graph.vertex_count();
    // The solver is bad at counting, so a matching says whether there are enough successors.
    let pairs = matching(&Graph::undirected(2 * n, graph.edges().map(|(u, v)| (u, n + v))));
    if pairs.len() < n {
        return Ok(None);
    }
    let mut next = vec![0; n];
    for (u, v) in pairs {
        next[u.min(v)] = u.max(v) - n;
    }
    let mut solver = clock.solver(0);
    let chosen = tour::choose_successors(&mut solver, arcs);
    loop {
        let mut cycles = cycles_of(&next);
        splice(graph, &mut next, clock)?;
        let mut spliced = cycles_of(&next);
        if spliced.len() == 1 {
            return Ok(spliced.pop());
        }
        cycles.extend(spliced);
        for mut cycle in cycles {
            cycle.sort_unstable();
            let out = cycle.iter().flat_map(|&u| chosen.at(u));
            solver.require(out.filter(|(v, _)| cycle.binary_search(v).is_err()).map(|arc| arc.1));
        }
        if !solver.solve().map_err(late)? {
            return Ok(None);
        }
        let is_chosen = |arc: &(usize, usize, Wire)| solver.value(arc.2);
        for (u, v, _) in chosen.edges().filter(is_chosen) {
            next[u] = v;
        }
    }
}

fn cycles_of(next: &[usize]) -> Vec<Vec<usize>> {
    let mut is_seen = vec![false; next.len()];
    let mut cycles = Vec::new();
    for mut v in 0..next.len() {
        let mut cycle = Vec::new();
        while !is_seen[v] {
            is_seen[v] = true;
            cycle.push(v);
            v = next[v];
        }
        cycles.extend((!cycle.is_empty()).then_some(cycle));
    }
    cycles
}

/// Joins two cycles wherever a vertex of each can take the other's successor.
fn splice(graph: &Graph, next: &mut [usize], clock: &Clock) -> Result<(), Unsolved> {
    let mut cycles = petgraph::unionfind::UnionFind::new(next.len());
    let mut before = vec![0; next.len()];
    for (u, &v) in next.iter().enumerate() {
        before[v] = u;
        cycles.union(u, v);
    }
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        clock.spend(graph.edge_count())?;
        for (u, v) in graph.edges() {
            let other = before[v];
            if graph.has_edge(other, next[u]) && cycles.union(u, v) {
                before.swap(v, next[u]);
                next.swap(u, other);
                has_changed = true;
            }
        }
    }
    Ok(())
}
