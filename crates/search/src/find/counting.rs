//! Gaps that the number of edges gives away.
//!
//! The players can add up their edges in O(log n) bits, and DISJ needs n. So no shape works at every
//! n with such a gap. A solver would take very long to see that, since it is bad at counting.

use std::ops::RangeInclusive;

use lowbound_graph::{Demand, Problem};
use lowbound_reductions::{Answer, Side};
use lowbound_rules::blueprint::Sides;

use super::wanted::Wanted;

/// Any size will do. Two sides that lie apart at one do so at all.
const N: usize = 1_000;
const FINITE: u64 = u64::MAX - 1;

impl Wanted {
    /// Whether every hit has more edges than every miss, or fewer.
    pub(super) fn is_settled_by_counting(&self, sides: Sides) -> bool {
        let [hit, miss] = Answer::BOTH.map(|answer| self.surplus(sides.at(answer, N)));
        !self.is_directed && (hit.end() < miss.start() || miss.end() < hit.start())
    }

    /// The edges less the vertices, which is the independent cycles less the components.
    fn surplus(&self, side: Side) -> RangeInclusive<i128> {
        let claims = self.claims.iter().filter_map(|claim| claim.demands(N, false)).flatten();
        let own = Demand::Value(self.problem.clone(), side.min..=side.max);
        let (mut parts, mut cycles) = ([1, u64::MAX], [0, u64::MAX]);
        for demand in claims.chain([own]) {
            let Demand::Value(problem, levels) = demand else { continue };
            match (problem, levels.into_inner()) {
                (Problem::Acyclic, (1, _)) | (Problem::Girth, (u64::MAX, _)) => cycles[1] = 0,
                (Problem::Acyclic | Problem::Girth, (_, ..=FINITE)) => cycles[0] = 1,
                (Problem::Connectivity, (1, _)) | (Problem::Diameter, (_, ..=FINITE)) => {
                    parts[1] = 1
                }
                (Problem::Connectivity, (_, 0)) | (Problem::Diameter, (u64::MAX, _)) => {
                    parts[0] = parts[0].max(2);
                }
                (Problem::Components, (min, max)) => parts = [parts[0].max(min), parts[1].min(max)],
                _ => {}
            }
        }
        let (parts, cycles) = (parts.map(i128::from), cycles.map(i128::from));
        cycles[0] - parts[1]..=cycles[1] - parts[0]
    }
}
