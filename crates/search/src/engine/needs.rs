//! What a case asks of the rules, as clauses.
//!
//! A case's graph is a union whose edges are wires over the rules. So each problem's own encoding
//! serves here, as it serves a proof, in which the wires are over the input.

use std::borrow::Cow;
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
        let gap = Demand::Value(problem.clone(), side.min..=side.max);
        posed.demand(puzzle, &[], gap, problem.minds_directions())?;
        for claim in &case.claims {
            let deleted = claim.deleted();
            if let Some(demands) = claim.demands(case.count, case.is_directed) {
                for demand in demands {
                    let follows_arcs = demand.follows_arcs();
                    posed.demand(puzzle, deleted, demand, follows_arcs)?;
                }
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
        follows_arcs: bool,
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
            let union = self.union(puzzle, deleted, self.case.is_directed && follows_arcs);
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
            let rest = rest.as_ref().unwrap_or(&whole);
            let graph =
                &*if union.graph.is_directed() { Cow::Borrowed(rest) } else { rest.underlying() };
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
                    forbid_an_obstacle(solver, union, graph, property)?;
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

#[cfg(test)]
mod tests {
    use lowbound_graph::{Model, seed};
    use lowbound_logic::Allowance;
    use lowbound_reductions::ALICE;
    use lowbound_rules::blueprint::{Line, Sides};
    use rand::Rng;

    use super::*;
    use crate::{Family, Shape, Wanted};

    const PROBLEMS: [&str; 6] =
        ["acyclic", "girth", "reachability", "diameter", "connectivity", "bipartite"];
    const CLAIMS: [&str; 11] = [
        "forest",
        "tree",
        "path",
        "connected",
        "bipartite",
        "split",
        "interval",
        "max-degree 2",
        "regular 1",
        "max-diameter 2",
        "induced-free P3",
    ];

    /// Whether a random choice meets a case, by the oracles and by the clauses.
    fn verdicts(wanted: &Wanted, seed: u64) -> (bool, bool) {
        let mut random = seed::random(seed, 0);
        let space = Shape { family: Family::HubsAndBlocks, hubs: 2, block: 2 }.space(wanted);
        let pick = |slot: &crate::engine::Slot| {
            random.random_ratio(2, 5).then(|| random.random_range(0..slot.guards.len()))
        };
        let choice =
            Choice { guards: space.slots.iter().map(pick).collect(), owners: vec![ALICE; 4] };
        let case = space.cases(1).nth(seed as usize % 4).unwrap();
        let level = wanted.problem().solve(&case.graph(&choice)).value.level();
        let sides = Sides([[Line::flat(level); 2]; 2]);

        let mut puzzle = Puzzle::new(&space, Allowance { deadline: None, steps: u64::MAX });
        let side = sides.at(case.answer, 1);
        let posed = Posed::new(&mut puzzle, Arc::clone(case), wanted.problem(), side).unwrap();
        for (slot, &guard) in choice.guards.iter().enumerate() {
            let wire = puzzle.has(slot, guard);
            puzzle.solver.require([wire]);
        }
        let is_allowed =
            puzzle.solver.solve().unwrap() && !posed.refine(&mut puzzle.solver, &choice).unwrap();
        (case.is_met(&choice, wanted.problem(), sides), is_allowed)
    }

    #[test]
    fn the_clauses_of_a_case_allow_just_the_choices_that_meet_it() {
        let mut met = 0;
        for (problem, claim) in PROBLEMS.into_iter().flat_map(|it| CLAIMS.map(|claim| (it, claim)))
        {
            let problem = Problem::named(problem, None, false, None).unwrap();
            let wanted = Wanted::new(problem, Model::EdgeArrival).claim(claim.parse().unwrap());
            for wanted in [wanted.clone(), wanted.directed()] {
                for seed in 0..25 {
                    let (is_met, is_allowed) = verdicts(&wanted, seed);
                    assert_eq!(is_met, is_allowed, "{}, seed {seed}", wanted.command());
                    met += usize::from(is_met);
                }
            }
        }
        assert!((500..2_500).contains(&met), "{met}");
    }
}
