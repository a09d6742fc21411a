//! What a case asks of the rules, as clauses.
//!
//! A case's graph is a union whose edges are wires over the rules. So each problem's own encoding
//! serves here, as it serves a proof, in which the wires are over the input.

use std::sync::Arc;

use lowbound_graph::symbolic::{Query, Union};
use lowbound_graph::{Demand, Graph, Problem, Property};
use lowbound_logic::{Bound, GaveUp, Solver, Wire};
use lowbound_reductions::Side;

use super::case::Case;
use super::puzzle::Puzzle;
use super::slot::Choice;

/// A condition that the clauses may not say in full at first.
enum Need {
    Value(Problem, Bound),
    /// A class without an encoding. It holds every induced subgraph of its members.
    Class(Property),
}

/// A need of what is left of a case's graph once some vertices are deleted.
struct Part {
    need: Need,
    deleted: Vec<usize>,
    union: Union,
}

/// A case that the solver has been told of.
pub(super) struct Posed {
    pub(super) case: Arc<Case>,
    parts: Vec<Part>,
}

impl Posed {
    pub(super) fn new(
        puzzle: &mut Puzzle,
        case: Arc<Case>,
        problem: &Problem,
        side: Side,
    ) -> Result<Posed, GaveUp> {
        let mut posed = Posed { case: Arc::clone(&case), parts: Vec::new() };
        posed.demand(puzzle, &[], Demand::Value(problem.clone(), side.min..=side.max))?;
        for claim in &case.claims {
            let deleted = claim.deleted();
            if let Some(demands) = claim.demands(case.count, case.is_directed) {
                demands.into_iter().try_for_each(|demand| posed.demand(puzzle, deleted, demand))?;
            } else if let Some(property) = claim.property() {
                let union = posed.union(puzzle, deleted, false);
                let need = Need::Class(property.clone());
                posed.parts.push(Part { need, deleted: deleted.to_vec(), union });
            }
        }
        Ok(posed)
    }

    fn demand(
        &mut self,
        puzzle: &mut Puzzle,
        deleted: &[usize],
        demand: Demand,
    ) -> Result<(), GaveUp> {
        let Demand::Value(problem, levels) = demand else {
            let union = self.union(puzzle, deleted, false);
            for fault in demand.faults(&mut puzzle.solver, &union)? {
                puzzle.solver.require([!fault]);
            }
            return Ok(());
        };
        let top = if problem.is_numeric() { u64::MAX } else { 1 };
        let (least, most) = levels.into_inner();
        let bounds = [(least > 0, Bound::AtLeast(least)), (most < top, Bound::AtMost(most))];
        for (_, bound) in bounds.into_iter().filter(|bound| bound.0) {
            let along_arcs = self.case.is_directed && problem.minds_directions();
            let union = self.union(puzzle, deleted, along_arcs);
            Query { problem: &problem, union: &union, bound }.pose(&mut puzzle.solver)?;
            let need = Need::Value(problem.clone(), bound);
            self.parts.push(Part { need, deleted: deleted.to_vec(), union });
        }
        Ok(())
    }

    fn union(&self, puzzle: &mut Puzzle, deleted: &[usize], is_directed: bool) -> Union {
        let Puzzle { solver: Solver { circuit, .. }, guards, .. } = puzzle;
        let kept = Vec::from_iter((0..self.case.count).filter(|v| !deleted.contains(v)));
        let place = |v: usize| kept.binary_search(&v).ok();
        let mut edges = Vec::new();
        for edge in &self.case.edges {
            let all = guards[edge.slot].iter().enumerate();
            let holding = all.filter(|(k, _)| edge.holding >> k & 1 == 1).map(|entry| *entry.1);
            let ends = place(edge.ends.0).zip(place(edge.ends.1));
            edges.extend(ends.map(|ends| (ends, circuit.any(holding))));
        }
        let mut union = Union::new(kept.len(), is_directed, &edges, circuit);
        for &(mark, v) in &self.case.marks {
            if let Some(v) = place(v) {
                union.add_mark(mark, v, Wire::TRUE, circuit);
            }
        }
        union
    }

    /// Adds clauses against each need that `choice` misses, and says whether there was one.
    pub(super) fn refine(&self, solver: &mut Solver, choice: &Choice) -> Result<bool, GaveUp> {
        let whole = self.case.graph(choice);
        let mut has_missed = false;
        for Part { need, deleted, union } in &self.parts {
            let rest = (!deleted.is_empty()).then(|| whole.without(deleted));
            let graph = rest.as_ref().unwrap_or(&whole);
            solver.allowance().spend((graph.vertex_count() + graph.edge_count()) as u64)?;
            match *need {
                Need::Value(ref problem, bound) => {
                    let solution = problem.solve(graph);
                    let is_met = match bound {
                        Bound::AtLeast(least) => solution.value.level() >= least,
                        Bound::AtMost(most) => solution.value.level() <= most,
                    };
                    if !is_met {
                        let query = Query { problem, union, bound };
                        query.refine(solver, graph, solution.witness.as_ref())?;
                        has_missed = true;
                    }
                }
                Need::Class(ref property) if !property.holds(graph) => {
                    forbid_an_obstacle(solver, union, &graph.underlying(), property)?;
                    has_missed = true;
                }
                Need::Class(_) => {}
            }
        }
        Ok(has_missed)
    }
}

/// Rules out a least induced subgraph of `graph` that is outside the class.
fn forbid_an_obstacle(
    solver: &mut Solver,
    union: &Union,
    graph: &Graph,
    property: &Property,
) -> Result<(), GaveUp> {
    let mut obstacle: Vec<usize> = graph.vertices().collect();
    for v in graph.vertices().rev() {
        let fewer = Vec::from_iter(obstacle.iter().copied().filter(|&u| u != v));
        if !property.holds(&graph.induced(&fewer)) {
            obstacle = fewer;
        }
    }
    let mut differences = Vec::new();
    for (k, &v) in obstacle.iter().enumerate() {
        differences
            .extend(obstacle[..k].iter().map(|&u| union.wire(u, v).is(!graph.has_edge(u, v))));
    }
    solver.require(differences);
    solver.allowance().spend(10 * graph.vertex_count().pow(2) as u64)
}
