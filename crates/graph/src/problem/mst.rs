//! The weight of a lightest spanning tree.

use std::collections::{BTreeMap, BTreeSet};

use lowbound_logic::GATES;

use super::prelude::*;
use crate::symbolic::connection;
use crate::symbolic::elimination::Elimination;

pub(super) struct Mst;

impl<'a> Definition<'a> for Mst {
    fn about(&self) -> About<'a> {
        About {
            weighting: Weighting::Lengths,
            always_has_witness: true,
            ..About::number("mst", "MST weight")
        }
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        let forest = oracle::spanning_forest(graph);
        if forest.len() + 1 < graph.vertex_count() {
            return Ok(Solution::new(Value::Infinite, oracle::smallest_component(graph)));
        }
        let weight = Value::Number(weight_of(graph, &forest));
        Ok(Solution::new(weight, Some(Witness::SpanningTree(forest))))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        match witness {
            Witness::SpanningTree(tree) => {
                check::is_spanning_tree(graph, tree) && level == weight_of(graph, tree)
            }
            Witness::Component(part) => level == u64::MAX && check::is_cut_off(graph, part),
            _ => false,
        }
    }

    fn meaning(&self, witness: &Witness) -> &'static str {
        match witness {
            Witness::SpanningTree(_) => "a lightest spanning tree",
            _ => witness.noun(),
        }
    }

    /// The tree has as many edges heavier than w as the edges up to w leave components, less one.
    /// Summing that over all w gives its weight.
    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let Some(plan) = Elimination::if_possible(solver, union)? else { return Ok(()) };
        let mut weights = BTreeMap::new();
        for (u, v, _) in union.edges() {
            weights.insert((u, v), union.weights_up_to(solver, u, v, u64::MAX)?);
        }
        let steps: BTreeSet<u64> = weights.values().flatten().map(|option| option.0).collect();
        if (steps.len() * (plan.gates + weights.len())) as u64 > GATES / 4 {
            return Ok(());
        }
        let mut parts = Vec::new();
        let mut below = 0;
        for step in steps {
            solver.reserve(plan.gates)?;
            let lighter = union.keeping(&mut solver.circuit, |_, u, v| {
                let last = weights[&(u, v)].iter().rfind(|option| option.0 < step);
                last.map_or(Wire::FALSE, |option| option.1)
            });
            let mut dead_ends = plan.dead_ends(&mut solver.circuit, &lighter);
            dead_ends.pop();
            parts.extend(dead_ends.into_iter().map(|wire| (wire, (step - below) as i64)));
            below = step;
        }
        let is_connected = plan.is_connected(&mut solver.circuit, union);
        let is_within = solver.circuit.within(&Sum::new(parts), bound);
        match bound {
            AtLeast(_) => solver.require([is_within, !is_connected]),
            AtMost(_) => {
                solver.require([is_within]);
                solver.require([is_connected]);
            }
        }
        Ok(())
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        match (stray.witness, stray.bound) {
            (Witness::Component(part), _) => {
                connection::require_exits(solver, union, stray.graph, part)
            }
            (Witness::SpanningTree(tree), AtLeast(_)) => {
                let weights: Vec<Sum> = tree.iter().map(|&(u, v)| union.weight(u, v)).collect();
                let weight = Sum::new(weights.iter().flat_map(Sum::parts));
                let is_heavy = solver.circuit.within(&weight, stray.bound);
                solver.require(tree.iter().map(|&(u, v)| !union.wire(u, v)).chain([is_heavy]));
            }
            _ => self.exclude(solver, union, stray.graph)?,
        }
        Ok(())
    }
}

fn weight_of(graph: &Graph, edges: &[(usize, usize)]) -> u64 {
    edges.iter().filter_map(|&(u, v)| graph.weight(u, v)).sum()
}
