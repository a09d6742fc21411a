//! A smallest dominating set, by the SAT solver, one component at a time.

use lowbound_logic::{Cheapest, Circuit, Sum, Wire};

use crate::solution::{Clock, late};
use crate::traversal::component_graphs;
use crate::{Graph, Unsolved};

/// Its vertices, in increasing order.
pub(crate) fn dominating_set(graph: &Graph, clock: &Clock) -> Result<Vec<usize>, Unsolved> {
    let mut set = Vec::new();
    for (names, part) in component_graphs(graph) {
        set.extend(in_component(&part, clock)?.into_iter().map(|v| names[v]));
    }
    set.sort_unstable();
    Ok(set)
}

fn in_component(graph: &Graph, clock: &Clock) -> Result<Vec<usize>, Unsolved> {
    if let Some(hub) = graph.vertices().find(|&v| graph.degree(v) + 1 == graph.vertex_count()) {
        return Ok(vec![hub]);
    }
    let mut solver = clock.solver(graph.vertex_count());
    let mut demands = Vec::new();
    for v in graph.vertices() {
        let demand: Vec<Wire> = graph.neighbours(v).chain([v]).map(Circuit::input).collect();
        solver.require(demand.iter().copied());
        demands.push(demand);
    }
    let mut cheapest = Cheapest::new(Sum::count(graph.vertices().map(Circuit::input)));
    cheapest.suggest(demands);
    cheapest.search(&mut solver, u64::MAX).map_err(late)?;
    Ok(graph.vertices().filter(|&v| solver.value(Circuit::input(v))).collect())
}
