//! A heaviest cut, one component at a time.
//!
//! Branching is quick where the graph is small or a few heavy edges decide the rest, and the SAT
//! solver where it is sparse. They take turns, with ever more steps, until one has finished.

use std::ops::ControlFlow::Continue;

use lowbound_logic::{Cheapest, Circuit, Descent, Sum};

use super::min_cut::cut_at;
use crate::solution::{Clock, late};
use crate::splits::Splits;
use crate::traversal::{component_graphs, two_colouring};
use crate::{Graph, Solution, Unsolved};

/// The steps of branching in the first turn.
const FIRST_TURN: u64 = 1 << 20;
/// A conflict of the solver takes about as long as so many steps of branching.
const STEPS_PER_CONFLICT: u64 = 1 << 12;

pub(crate) fn max_cut(graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
    let mut is_inside = vec![false; graph.vertex_count()];
    for (names, part) in component_graphs(graph) {
        let sides = two_colouring(&part).map_or_else(|| in_component(&part, clock), Ok)?;
        for (v, side) in names.into_iter().zip(sides) {
            is_inside[v] = side;
        }
    }
    Ok(cut_at(graph, &is_inside))
}

fn in_component(graph: &Graph, clock: &Clock) -> Result<Vec<bool>, Unsolved> {
    let mut best = Vec::new();
    let mut splits = Splits::best(graph);
    let mut by_solver = None;
    let mut steps = FIRST_TURN;
    loop {
        for _ in 0..steps / FIRST_TURN {
            clock.spend(FIRST_TURN as usize)?;
            let keep = |sides: &[bool]| {
                best = sides.to_vec();
                Continue(())
            };
            if splits.visit(FIRST_TURN, keep) {
                return Ok(best);
            }
        }
        let (solver, cheapest) = by_solver.get_or_insert_with(|| {
            let mut solver = clock.solver(graph.vertex_count());
            solver.require([Circuit::input(0)]);
            let mut uncut = Vec::new();
            for (u, v, weight) in graph.weighted_edges() {
                let is_cut = solver.circuit.differ(Circuit::input(u), Circuit::input(v));
                uncut.push((!is_cut, weight as i64));
            }
            (solver, Cheapest::new(Sum::new(uncut)))
        });
        if cheapest.search(solver, steps / STEPS_PER_CONFLICT).map_err(late)? == Descent::Found {
            return Ok(graph.vertices().map(|v| solver.value(Circuit::input(v))).collect());
        }
        steps *= 2;
    }
}
