//! A largest independent set, by branching on bit sets. Each step drops dominated vertices, bounds
//! the rest by a greedy partition into cliques, and solves components apart.

use fixedbitset::FixedBitSet;
use lowbound_logic::{Cheapest, Circuit, Sum};

use crate::solution::{Clock, late};
use crate::{Graph, Unsolved};

/// Larger graphs go to the SAT solver, which needs neither a matrix nor a deep stack.
const MATRIX_VERTICES: usize = 4096;
/// Only vertices with at most so many neighbours are tried as a reason to drop one of them.
const FEW_NEIGHBOURS: usize = 4;

/// A largest independent set, if it has at least `needed` vertices.
pub(super) fn largest_independent(
    graph: &Graph,
    needed: usize,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    let n = graph.vertex_count();
    if n > MATRIX_VERTICES {
        return Ok(Some(by_solver(graph, clock)?).filter(|set| set.len() >= needed));
    }
    // The greedy partition is better when vertices of low degree come first.
    let mut order: Vec<usize> = graph.vertices().collect();
    order.sort_by_key(|&v| graph.degree(v));
    let sorted = graph.induced(&order);
    let mut rows = vec![FixedBitSet::with_capacity(n); n];
    for v in sorted.vertices() {
        rows[v].extend(sorted.neighbours(v));
    }
    let found = Brancher { rows, clock }.largest((0..n).collect(), needed)?;
    Ok(found.map(|set| set.into_iter().map(|v| order[v]).collect()))
}

fn by_solver(graph: &Graph, clock: &Clock) -> Result<Vec<usize>, Unsolved> {
    let is_left_out = Circuit::input;
    let mut solver = clock.solver(graph.vertex_count());
    let demands: Vec<_> =
        graph.edges().map(|(u, v)| vec![is_left_out(u), is_left_out(v)]).collect();
    for demand in &demands {
        solver.require(demand.iter().copied());
    }
    let mut cheapest = Cheapest::new(Sum::count(graph.vertices().map(is_left_out)));
    cheapest.suggest(demands);
    cheapest.search(&mut solver, u64::MAX).map_err(late)?;
    Ok(graph.vertices().filter(|&v| !solver.value(is_left_out(v))).collect())
}

struct Brancher<'a> {
    /// Each vertex's neighbours.
    rows: Vec<FixedBitSet>,
    clock: &'a Clock,
}

impl Brancher<'_> {
    /// A largest independent set within `left`, if it has at least `needed` vertices.
    fn largest(
        &self,
        mut left: FixedBitSet,
        mut needed: usize,
    ) -> Result<Option<Vec<usize>>, Unsolved> {
        let mut best = None;
        let mut taken = Vec::new();
        loop {
            self.clock.spend(8 * self.rows.len())?;
            let busiest = self.reduce(&mut left, &mut taken);
            let lacking = needed.saturating_sub(taken.len());
            let Some(busiest) = busiest else {
                return Ok(if lacking == 0 { Some(taken) } else { best });
            };
            if self.cliques(&left) < lacking {
                return Ok(best);
            }
            let mut part = self.component(&left, busiest);
            if part != left {
                left.difference_with(&part);
                if part.count_ones(..) > left.count_ones(..) {
                    std::mem::swap(&mut part, &mut left);
                }
                let found = self.largest(part, lacking.saturating_sub(self.cliques(&left)))?;
                let Some(found) = found else { return Ok(best) };
                taken.extend(found);
                continue;
            }
            // The busiest vertex is in the set here, and out of it in the next round.
            left.remove(busiest);
            part.remove(busiest);
            part.difference_with(&self.rows[busiest]);
            if let Some(mut found) = self.largest(part, lacking.saturating_sub(1))? {
                found.push(busiest);
                found.extend(&taken);
                needed = found.len() + 1;
                best = Some(found);
            }
        }
    }

    /// Takes isolated vertices, and drops each that a neighbour could stand in for. Returns a
    /// vertex of the largest degree that is left.
    fn reduce(&self, left: &mut FixedBitSet, taken: &mut Vec<usize>) -> Option<usize> {
        loop {
            let mut busiest = None;
            let mut has_dropped = false;
            for u in left.clone().ones() {
                if !left.contains(u) {
                    continue;
                }
                let degree = self.rows[u].intersection_count(left);
                if degree == 0 {
                    left.remove(u);
                    taken.push(u);
                    continue;
                }
                if degree <= FEW_NEIGHBOURS {
                    let around = || self.rows[u].intersection(left);
                    let sees_all =
                        |&v: &usize| around().all(|w| w == v || self.rows[v].contains(w));
                    if let Some(v) = around().find(sees_all) {
                        left.remove(v);
                        has_dropped = true;
                    }
                }
                busiest = busiest.max(Some((degree, u)));
            }
            if !has_dropped {
                return busiest.map(|(_, v)| v);
            }
        }
    }

    /// The number of cliques in a greedy partition. Each holds at most one vertex of the set.
    fn cliques(&self, vertices: &FixedBitSet) -> usize {
        let mut free = vertices.clone();
        let mut candidates = vertices.clone();
        let mut count = 0;
        while !free.is_clear() {
            count += 1;
            candidates.clone_from(&free);
            while let Some(v) = candidates.minimum() {
                free.remove(v);
                candidates.intersect_with(&self.rows[v]);
            }
        }
        count
    }

    fn component(&self, left: &FixedBitSet, start: usize) -> FixedBitSet {
        let mut unseen = left.clone();
        unseen.remove(start);
        let mut stack = vec![start];
        while let Some(v) = stack.pop().filter(|_| !unseen.is_clear()) {
            if !self.rows[v].is_disjoint(&unseen) {
                stack.extend(self.rows[v].intersection(&unseen));
                unseen.difference_with(&self.rows[v]);
            }
        }
        unseen.symmetric_difference_with(left);
        unseen
    }
}
