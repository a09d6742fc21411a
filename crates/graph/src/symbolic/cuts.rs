//! The weights of cuts in the union of all edges, as clauses.

use std::ops::ControlFlow::{Break, Continue};

use lowbound_logic::{Bound, GaveUp, Solver, Sum, Wire};

use super::Union;
use super::connection::choose_side;
use crate::Graph;
use crate::splits::Splits;

/// Steps that may go into listing the cuts that can be heavy.
const LISTING_STEPS: u64 = 1 << 24;
/// Cuts that such a list may hold.
const LISTED_CUTS: usize = 5_000;
/// So many graphs are few.
const FEW_GRAPHS: u64 = 4_000;

/// The weight of the edges or arcs that leave `side`.
pub(crate) fn weight(solver: &mut Solver, union: &Union, side: &[Wire]) -> Result<Sum, GaveUp> {
    let before = solver.circuit.node_count();
    let mut parts = Vec::new();
    for (u, v, _) in union.edges() {
        let leaves = match union.graph.is_directed() {
            true => solver.circuit.all([side[u], !side[v]]),
            false => solver.circuit.differ(side[u], side[v]),
        };
        if leaves != Wire::FALSE {
            for (wire, amount) in union.weight(u, v).parts() {
                parts.push((solver.circuit.all([leaves, wire]), amount));
            }
        }
    }
    solver.reserve(solver.circuit.node_count() - before + union.graph.edge_count() / 8)?;
    Ok(Sum::new(parts))
}

/// Demands that the cut at `side` is within `bound`.
pub(crate) fn require_at(
    solver: &mut Solver,
    union: &Union,
    side: &[usize],
    bound: Bound,
) -> Result<(), GaveUp> {
    let weight = weight(solver, union, &union.constant_set(side))?;
    solver.require_sum(&weight, bound)
}

/// Demands a cut of an undirected union that weighs `least` or more, or leaves that to refinement.
///
/// The solver is poor at adding, so it chooses the cut only as a last resort. Where heavy fixed
/// edges leave few cuts that could be heavy enough, these are listed. Where there are few graphs,
/// the oracle is quicker on each.
pub(crate) fn require_heavy(solver: &mut Solver, union: &Union, least: u64) -> Result<(), GaveUp> {
    let bound = Bound::AtLeast(least);
    let Some(candidates) = candidates(solver, union, least)? else {
        let weights: Vec<Sum> = union.edges().map(|(u, v, _)| union.weight(u, v)).collect();
        let wires: Vec<Wire> = weights.iter().flat_map(Sum::terms).map(|term| term.0).collect();
        return match solver.leaves_few(&wires, FEW_GRAPHS)? {
            true => Ok(()),
            false => require_chosen(solver, union, bound),
        };
    };
    let mut ways = Vec::new();
    for weight in candidates {
        ways.push(solver.build(|circuit| circuit.within(&weight, bound))?);
    }
    solver.require(ways);
    Ok(())
}

/// Demands some but not all vertices, whose cut is within `bound`.
pub(crate) fn require_chosen(
    solver: &mut Solver,
    union: &Union,
    bound: Bound,
) -> Result<(), GaveUp> {
    let side = choose_side(solver, union);
    let weight = weight(solver, union, &side)?;
    solver.require_guided(&weight, bound, Vec::new())
}

/// The weight of each cut that reaches `least` with every edge at its heaviest, unless too many do.
fn candidates(solver: &mut Solver, union: &Union, least: u64) -> Result<Option<Vec<Sum>>, GaveUp> {
    let at_heaviest = union.edges().map(|(u, v, _)| (u, v, union.weight(u, v).most() as u64));
    let heaviest = Graph::weighted(union.vertex_count(), false, at_heaviest);
    let total: u64 = heaviest.weighted_edges().map(|edge| edge.2).sum();
    let mut sides: Vec<Vec<Wire>> = Vec::new();
    let mut splits = Splits::below(&heaviest, (total + 1).saturating_sub(least));
    let is_complete = splits.visit(LISTING_STEPS, |side| {
        sides.push(side.iter().map(|&inside| Wire::TRUE.is(inside)).collect());
        if sides.len() > LISTED_CUTS { Break(()) } else { Continue(()) }
    });
    if !is_complete {
        return Ok(None);
    }
    sides.iter().map(|side| weight(solver, union, side).map(Some)).collect()
}
