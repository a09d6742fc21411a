//! A class of graphs as conditions that a solver can be asked about.

use std::ops::RangeInclusive;

use lowbound_logic::{GaveUp, Solver, Sum, Wire};

use crate::symbolic::Union;
use crate::symbolic::distance::within_edges;
use crate::{Pattern, Problem, Property};

/// One condition on a graph.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Demand {
    /// The [level](crate::Value::level) of the problem's value is in the range.
    Value(Problem, RangeInclusive<u64>),
    /// Every degree is in the range.
    Degrees(RangeInclusive<usize>),
    /// Every vertex is at most so many edges from one of these.
    Near(Vec<usize>, usize),
}

impl Demand {
    /// Whether a claim that makes this demand minds directions. Only one about a pattern of arcs does.
    pub fn follows_arcs(&self) -> bool {
        matches!(self, Demand::Value(problem, _) if problem.pattern().is_some_and(|h| h.is_directed()))
    }

    /// Wires of which one is true on every graph of `union` that breaks the demand. For degrees and
    /// distances they are true on no other.
    pub fn faults(&self, solver: &mut Solver, union: &Union) -> Result<Vec<Wire>, GaveUp> {
        let n = union.vertex_count();
        match self {
            Demand::Value(..) => Ok(vec![Wire::TRUE]),
            Demand::Degrees(allowed) => {
                let [least, most] =
                    [allowed.start(), allowed.end()].map(|&degree| degree.min(n) as i64);
                let mut faults = Vec::new();
                for v in 0..n {
                    let degree = Sum::count(union.at(v).map(|edge| edge.1));
                    faults.extend(solver.out_of_range(&degree, least, most)?);
                }
                Ok(faults)
            }
            Demand::Near(sources, distance) => {
                let reached =
                    within_edges(solver, union, union.constant_set(sources), None, *distance)?;
                Ok(reached.into_iter().map(|is_reached| !is_reached).collect())
            }
        }
    }
}

impl Property {
    /// Conditions that together say that a graph on `n` vertices is in the class, or `None` if
    /// there is no practical list of them.
    #[doc(hidden)]
    pub fn demands(&self, n: usize, is_directed: bool) -> Option<Vec<Demand>> {
        let yes = |problem| Demand::Value(problem, 1..=1);
        let no = |problem| Demand::Value(problem, 0..=0);
        let acyclic = Demand::Value(Problem::Girth, u64::MAX..=u64::MAX);
        let pattern = |text: &str| text.parse::<Pattern>().expect("a valid pattern");
        Some(match self {
            // Such a graph is the same on every input, so the sample has settled the matter.
            _ if n < 2 => Vec::new(),
            Property::Connected => vec![yes(Problem::Connectivity)],
            Property::Forest => vec![acyclic],
            Property::Tree => vec![yes(Problem::Connectivity), acyclic],
            Property::Path => vec![Demand::Degrees(1..=2), yes(Problem::Connectivity), acyclic],
            Property::Bipartite => vec![yes(Problem::Bipartite)],
            // Földes and Hammer's characterisation.
            Property::Split => {
                ["2K2", "C4", "C5"].map(|h| no(Problem::InducedSubgraph(pattern(h)))).into()
            }
            Property::Complete => vec![Demand::Degrees(n - 1..=n - 1)],
            Property::Edgeless => vec![Demand::Degrees(0..=0)],
            Property::MaxDegree(most) => vec![Demand::Degrees(0..=*most)],
            Property::Regular(degree) => vec![Demand::Degrees(*degree..=*degree)],
            Property::Diameter(most) => {
                vec![Demand::Value(Problem::Diameter, 0..=(*most as u64).min(u32::MAX.into()))]
            }
            Property::Free(h) | Property::InducedFree(h) if h.is_directed() && !is_directed => {
                return None;
            }
            Property::Free(h) => vec![no(Problem::Subgraph(h.clone()))],
            Property::InducedFree(h) => vec![no(Problem::InducedSubgraph(h.clone()))],
            Property::Interval | Property::CyclesOfLength(_) => return None,
        })
    }
}
