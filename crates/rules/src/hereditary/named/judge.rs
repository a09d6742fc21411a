//! Proposing candidates from one graph, and asking the solver whether they serve a whole case.

use std::collections::{BTreeMap, BTreeSet};

use lowbound_graph::symbolic::{Query, Union};
use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Mark, Problem};
use lowbound_logic::{Bound, GaveUp, Sum, Wire};

use super::candidate::Candidate;
use super::inputs::{Case, Inputs};
use super::names::{Name, Namer, is_one_vertex};
use crate::hereditary::method::Certificate;

pub(super) struct Judge<'a> {
    pub(super) inputs: Inputs<'a>,
    pub(super) namer: Namer,
    pub(super) union: Union,
    /// Where among the indices the core may lie.
    pub(super) placements: Vec<Vec<i32>>,
}

impl Judge<'_> {
    fn length(&self, graph: &Graph, u: usize, v: usize) -> u64 {
        let graph = if self.union.graph.is_directed() {
            graph.clone()
        } else {
            graph.underlying().into_owned()
        };
        Problem::Distance
            .solve(&graph.with_marks([(Mark::Source, u), (Mark::Target, v)]))
            .value
            .level()
    }

    /// The certificates that are right on `graph`, with the core in its first place.
    pub(super) fn candidates(
        &self,
        certificate: Certificate,
        centre: Option<Name>,
        graph: &Graph,
    ) -> Vec<Candidate> {
        let names = self.namer.names(&self.placements[0]);
        let named = || graph.vertices().filter(|&v| is_one_vertex(&names[v]));
        match certificate {
            Certificate::FarPair(least) | Certificate::NoCentre(least) => {
                let starts = named().filter(|&u| centre.is_none_or(|centre| names[u] == centre));
                let pairs = starts.flat_map(|u| named().map(move |v| (u, v)));
                let pairs = pairs
                    .filter(|(u, v)| u < v || centre.is_some() || self.union.graph.is_directed());
                let far = pairs.filter(|&(u, v)| self.length(graph, u, v) >= least);
                far.map(|(u, v)| Candidate::Apart(names[u], names[v], least)).collect()
            }
            Certificate::Centre(most) => {
                let is_central =
                    |&u: &usize| graph.vertices().all(|v| self.length(graph, u, v) <= most);
                named().filter(is_central).map(|u| Candidate::Centre(names[u], most)).collect()
            }
            Certificate::Cut(most) => {
                let mut sets = components(graph);
                sets.extend(
                    self.inputs
                        .gadget
                        .problem()
                        .solve(graph)
                        .witness
                        .map(|witness| witness.vertices()),
                );
                sets.extend(named().map(|v| vec![v]));
                sets.sort_by_key(Vec::len);
                let sets = sets
                    .into_iter()
                    .map(|set| BTreeSet::from_iter(set.into_iter().map(|v| names[v])));
                // Both sides must have a vertex at every size.
                let splits = |set: &BTreeSet<Name>| {
                    [true, false]
                        .iter()
                        .all(|&side| named().any(|v| set.contains(&names[v]) == side))
                };
                sets.filter(splits).map(|set| Candidate::Cut(set, most)).collect()
            }
        }
    }

    /// The first candidate that is right on every input of `case`, wherever the core lies.
    pub(super) fn first_sound(
        &self,
        candidates: &[Candidate],
        case: &Case<'_>,
    ) -> Result<Option<Candidate>, GaveUp> {
        'candidates: for candidate in candidates {
            for place in &self.placements {
                if self.can_fail(candidate, case, place)? {
                    continue 'candidates;
                }
            }
            return Ok(Some(candidate.clone()));
        }
        Ok(None)
    }

    /// Whether the solver cannot rule out an input of `case` on which `candidate` is wrong.
    fn can_fail(
        &self,
        candidate: &Candidate,
        case: &Case<'_>,
        place: &[i32],
    ) -> Result<bool, GaveUp> {
        let names = self.namer.names(place);
        let vertices: BTreeMap<Name, usize> = names.iter().copied().zip(0..).collect();
        let has_distance = |u: &Name, v: usize, bound| {
            let mut solver = self.inputs.solver(case, place)?;
            let mut union = self.union.clone();
            union.add_mark(Mark::Source, vertices[u], Wire::TRUE, &mut solver.circuit);
            union.add_mark(Mark::Target, v, Wire::TRUE, &mut solver.circuit);
            Query { problem: &Problem::Distance, union: &union, bound }.pose(&mut solver)?;
            solver.solve()
        };
        match candidate {
            Candidate::Apart(u, v, least) => has_distance(u, vertices[v], Bound::AtMost(least - 1)),
            Candidate::Centre(u, most) => (0..names.len()).try_fold(false, |fails, v| {
                Ok(fails || has_distance(u, v, Bound::AtLeast(most + 1))?)
            }),
            Candidate::Cut(set, most) => {
                let mut terms = Vec::new();
                for (u, v, _) in self.union.edges() {
                    if set.contains(&names[u]) != set.contains(&names[v]) {
                        terms.extend(self.union.weight(u, v).parts());
                    }
                }
                let mut solver = self.inputs.solver(case, place)?;
                solver.require_sum(&Sum::new(terms), Bound::AtLeast(most + 1))?;
                solver.solve()
            }
        }
    }
}
