//! A largest independent set, by branching on bit sets. Each step drops dominated vertices, bounds
//! the rest by a greedy partition into cliques, and solves components apart.

use fixedbitset::FixedBitSet;

use super::clique::large_clique;
use super::hitting::hitting_set;
use crate::cliques::partition;
use crate::solution::Clock;
use crate::{Graph, Unsolved};

/// Larger graphs go to the SAT solver, which needs neither a matrix nor a deep stack.
const MATRIX_VERTICES: usize = 4096;
/// The steps of the clique search in its first turn.
const FIRST_TURN: u64 = 1 << 24;
/// Only vertices with at most so many neighbours are tried as a reason to drop one of them.
const FEW_NEIGHBOURS: usize = 4;

/// A largest independent set, if it has at least `needed` vertices, or any that has `enough`.
pub(super) fn largest_independent(
    graph: &Graph,
    needed: usize,
    enough: usize,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    let n = graph.vertex_count();
    if n > MATRIX_VERTICES {
        return Ok(Some(by_solver(graph, clock)?).filter(|set| set.len() >= needed));
    }
    if 16 * graph.edge_count() < n * n {
        return by_branching(graph, needed, enough, clock);
    }
    // On a dense graph the clique search has much cheaper steps, but it can miss what branching
    // sees at once. They take turns.
    let complement = graph.complement();
    let mut steps = FIRST_TURN;
    loop {
        let as_clique = |clock: &Clock| large_clique(&complement, needed, enough, clock);
        if let Some(found) = clock.attempt(steps, as_clique)? {
            return Ok(found);
        }
        let directly = |clock: &Clock| by_branching(graph, needed, enough, clock);
        if let Some(found) = clock.attempt(steps / 8, directly)? {
            return Ok(found);
        }
        steps = steps.saturating_mul(8);
    }
}

fn by_branching(
    graph: &Graph,
    needed: usize,
    enough: usize,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    // The quick partition at each step follows the numbering, and so stays close to this one.
    let brancher = Brancher::new(graph, partition(graph).concat(), clock);
    let found = brancher.largest(graph.vertices().collect(), needed, enough)?;
    Ok(found.map(|set| set.into_iter().map(|v| brancher.names[v]).collect()))
}

fn by_solver(graph: &Graph, clock: &Clock) -> Result<Vec<usize>, Unsolved> {
    let is_left_out = hitting_set(graph.vertex_count(), graph.edges().map(|(u, v)| [u, v]), clock)?;
    Ok(graph.vertices().filter(|&v| !is_left_out[v]).collect())
}

struct Brancher<'a> {
    /// The graph's own number for each vertex.
    names: Vec<usize>,
    /// Each vertex's neighbours.
    rows: Vec<FixedBitSet>,
    clock: &'a Clock,
}

impl<'a> Brancher<'a> {
    fn new(graph: &Graph, names: Vec<usize>, clock: &'a Clock) -> Self {
        let mut place = vec![0; names.len()];
        for (i, &v) in names.iter().enumerate() {
            place[v] = i;
        }
        let mut rows = vec![FixedBitSet::with_capacity(names.len()); names.len()];
        for (row, &v) in rows.iter_mut().zip(&names) {
            row.extend(graph.neighbours(v).map(|w| place[w]));
        }
        Brancher { names, rows, clock }
    }

    /// [`largest_independent`] within `left`.
    fn largest(
        &self,
        mut left: FixedBitSet,
        mut needed: usize,
        enough: usize,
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
                let least = lacking.saturating_sub(self.cliques(&left));
                let found = self.largest(part, least, usize::MAX)?;
                let Some(found) = found else { return Ok(best) };
                taken.extend(found);
                continue;
            }
            // The busiest vertex is in the set here, and out of it in the next round.
            left.remove(busiest);
            part.remove(busiest);
            part.difference_with(&self.rows[busiest]);
            let to_spare = enough.saturating_sub(taken.len() + 1);
            if let Some(mut found) = self.largest(part, lacking.saturating_sub(1), to_spare)? {
                found.push(busiest);
                found.extend(&taken);
                if found.len() >= enough {
                    return Ok(Some(found));
                }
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
