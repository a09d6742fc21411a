//! A smallest feedback vertex set. The SAT solver finds a smallest set that meets the cycles known
//! so far, and the cycles that this misses are added, until there are none.

use lowbound_logic::{Cheapest, Circuit, Sum};

use super::cycles::Remainder;
use crate::solution::{Clock, late};
use crate::{Graph, Solution, Unsolved, Witness};

pub(crate) fn feedback_set(graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
    let whole = Remainder::new(graph);
    let mut solver = clock.solver(graph.vertex_count());
    let mut cheapest = Cheapest::new(Sum::count(graph.vertices().map(Circuit::input)));
    let mut set: Vec<usize> = Vec::new();
    loop {
        clock.spend(graph.vertex_count() + graph.edge_count())?;
        let mut rest = Remainder::new(graph);
        for &v in &set {
            rest.remove(v);
        }
        let mut cycles = Vec::new();
        for v in graph.vertices() {
            cycles.extend(rest.cycle_near(v, usize::MAX, clock)?);
            rest.remove(v);
        }
        if cycles.is_empty() {
            let order = rest.order();
            return Ok(Solution::new(set.len(), Some(Witness::FeedbackSet { set, order })));
        }
        let mut demands = Vec::new();
        for mut cycle in cycles {
            // A vertex in the middle of a path meets no cycle that the path's end misses.
            if cycle.iter().any(|&v| whole.degree(v) > 2) {
                cycle.retain(|&v| whole.degree(v) > 2);
            }
            let demand: Vec<_> = cycle.into_iter().map(Circuit::input).collect();
            solver.require(demand.iter().copied());
            demands.push(demand);
        }
        cheapest.suggest(demands);
        cheapest.search(&mut solver, u64::MAX).map_err(late)?;
        set = graph.vertices().filter(|&v| solver.value(Circuit::input(v))).collect();
    }
}
