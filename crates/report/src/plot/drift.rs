//! Fitted exponents that seem to contradict a bound, and why they do not.
//!
//! A bound limits a line's height, and its slope only in the long run. A line far above its floor
//! may be flatter than the floor for a while, and one far under its upper bound may be steeper.

use lowbound_graph::text::grouped;
use lowbound_protocol::sweep::{Fit, Trend};
use lowbound_reductions::Growth;

use super::axes::{Against, Measure};
use super::line::Line;

/// A fitted exponent this far on the wrong side of a bound's needs a word.
const NOTICEABLE: f64 = 0.05;

#[derive(Clone, Debug)]
pub(super) enum Drift {
    /// Flatter than the floor, because the gadget's vertices still grow more slowly than n.
    FewVertices {
        /// The floor's.
        power: f64,
        /// The line's exponent in the vertices, which is the floor's or more.
        in_vertices: f64,
        /// The first and the last size of the fit, each with its vertices.
        ends: [(usize, usize); 2],
    },
    /// Flatter than the floor's power of n for another reason.
    LowerTerms { power: f64 },
    /// Flatter than the floor, but by less than the floor's logarithm.
    WithinALogarithm,
    /// Steeper than the algorithm's own upper bound.
    Steep { power: f64 },
}

impl Drift {
    /// How `line` drifts, in a panel whose floor has this growth.
    pub(super) fn of(
        line: &Line<'_>,
        floor: Option<Growth>,
        against: Against,
        measure: Measure,
    ) -> Option<Drift> {
        let trend = line.trend(against, measure)?;
        let limit = trend.predicted.as_ref().filter(|it| it.fit == Fit::AtMost);
        if let Some(limit) = limit.filter(|it| trend.exponent > it.exponent + NOTICEABLE) {
            return Some(Drift::Steep { power: limit.exponent });
        }
        let floor = floor?;
        if trend.exponent >= trend.exponent_of(|n| floor.at(n))? - NOTICEABLE {
            return None;
        }
        let power = floor.power;
        if trend.exponent >= power - NOTICEABLE {
            return Some(Drift::WithinALogarithm);
        }
        let by_vertices = line.trend(Against::Vertices, measure).map(|it| it.exponent);
        Some(match by_vertices.filter(|&exponent| exponent >= power - NOTICEABLE) {
            Some(in_vertices) => {
                Drift::FewVertices { power, in_vertices, ends: ends(line, &trend)? }
            }
            None => Drift::LowerTerms { power },
        })
    }

    /// Whether the line's predicted exponent would only confuse, beside the notes.
    pub(super) fn replaces_the_prediction(&self) -> bool {
        matches!(self, Drift::FewVertices { .. } | Drift::LowerTerms { .. })
    }

    /// For the line's label, under the fitted exponent.
    pub(super) fn notes(&self) -> Vec<String> {
        let must = |verb: &str, power: f64| {
            format!("must {verb} to {} at larger n", (power * 100.0).round() / 100.0)
        };
        match *self {
            Drift::FewVertices { power, in_vertices, .. } => {
                vec![format!("but {in_vertices:.2} in the vertices"), must("rise", power)]
            }
            Drift::LowerTerms { power } => vec![must("rise", power)],
            Drift::WithinALogarithm => Vec::new(),
            Drift::Steep { power } => vec![must("fall", power)],
        }
    }

    /// For the caption.
    pub(super) fn remark(&self) -> &'static str {
        match self {
            Drift::Steep { .. } => {
                "A list of edges can grow faster than n² until a table of all pairs is shorter."
            }
            _ => {
                "Lower terms can keep a line flatter than the floor, but only while it is above it."
            }
        }
    }

    /// Why `store-all` is flatter than the floor. Its memory is the graph, so the cause is known.
    pub(super) fn cause(&self) -> Option<String> {
        match *self {
            Drift::FewVertices { ends: [first, last], .. } => {
                let [from, to, few, many] =
                    [first.0, last.0, first.1, last.1].map(|count| grouped(count as u64));
                Some(format!("from n = {from} to {to} the vertices only go from {few} to {many}"))
            }
            Drift::LowerTerms { .. } => {
                Some("it also stores the fixed edges, which still count at small n".to_owned())
            }
            Drift::WithinALogarithm | Drift::Steep { .. } => None,
        }
    }
}

fn ends(line: &Line<'_>, trend: &Trend) -> Option<[(usize, usize); 2]> {
    let at = |n: &f64| {
        let row = line.rows.iter().find(|row| row.n == *n as usize)?;
        Some((row.n, row.vertices))
    };
    Some([at(trend.over.first()?)?, at(trend.over.last()?)?])
}
