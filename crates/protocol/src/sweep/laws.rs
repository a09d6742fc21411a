//! What theory predicts of a sweep's rows: the growth of the floor, and of each algorithm's claim.

use std::collections::BTreeMap;

use lowbound_graph::Pattern;
use lowbound_graph::traversal::components;
use lowbound_reductions::{Growth, Settings};

use super::row::{Outcome, Row};
use super::trend::{Fit, Trend};
use crate::Declaration;

/// A count follows a power of n if its exponent is this close to a whole number or a half.
const TOLERANCE: f64 = 0.03;

/// The variable in which a trend is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Along {
    /// The construction's own n.
    N,
    /// The number of vertices.
    Vertices,
    /// The passes allowed, or else those made.
    Passes,
}

impl Along {
    fn of(self, row: &Row) -> usize {
        match self {
            Along::N => row.n,
            Along::Vertices => row.vertices,
            Along::Passes => row.most_passes(),
        }
    }

    /// The largest `figure` at each place, in increasing order of the place.
    fn points(self, rows: &[&Row], figure: impl Fn(&Row) -> f64) -> Vec<(f64, f64)> {
        let mut largest = BTreeMap::new();
        for row in rows {
            let known: &mut f64 = largest.entry(self.of(row)).or_default();
            *known = known.max(figure(row));
        }
        largest.into_iter().map(|(x, y)| (x as f64, y)).collect()
    }

    /// The power of this variable that `count` follows in the rows of one construction, if it
    /// follows one.
    pub fn power_of(self, rows: &[&Row], count: fn(&Row) -> usize) -> Option<f64> {
        let in_n = |count: fn(&Row) -> usize| {
            let exponent = Trend::of(&Along::N.points(rows, |row| count(row) as f64))?.exponent;
            let power = (2.0 * exponent).round() / 2.0;
            (power > 0.0 && (exponent - power).abs() < TOLERANCE).then_some(power)
        };
        match self {
            Along::N => in_n(count),
            Along::Vertices => Some(in_n(count)? / in_n(|row| row.vertices)?),
            Along::Passes => None,
        }
    }

    /// How the floor of these rows of one construction grows, if their game has a regular size.
    pub fn floor_growth(self, rows: &[&Row]) -> Option<Growth> {
        let universe = Growth { power: self.power_of(rows, |row| row.universe)?, logs: 0.0 };
        let growth = rows.last()?.transcript_floor()?.growth;
        Some(growth.of(universe))
    }
}

impl Trend {
    /// How the peak memory of one algorithm grows on one construction or family, beside what the
    /// algorithm claims. Each place counts with its largest trial.
    pub fn of_memory(
        rows: &[&Row],
        along: Along,
        algorithm: Option<&Declaration>,
    ) -> Option<Trend> {
        let rows = Vec::from_iter(rows.iter().copied().filter(|r| r.outcome == Outcome::Answered));
        let trend = Trend::of(&along.points(&rows, |row| row.peak_state_bits as f64))?;
        // Under a budget the memory follows the budget.
        Some(match algorithm.filter(|_| rows[0].budget.is_none()) {
            Some(algorithm) if algorithm.one_family => trend.beside_the_game(&rows, along),
            Some(algorithm) => trend.beside_the_claim(&rows, along, &algorithm.space),
            None => trend,
        })
    }

    /// An algorithm that is told where the input is keeps a p-th of that input.
    fn beside_the_game(self, rows: &[&Row], along: Along) -> Trend {
        if along == Along::Passes {
            return self.beside("1/p", Fit::Close, f64::recip);
        } else if let Some(growth) = along.floor_growth(rows) {
            return self.beside(&growth.written("n", None), Fit::Close, |n| growth.at(n));
        }
        let floor = along.points(rows, |row| row.transcript_floor().map_or(0.0, |it| it.bits));
        self.beside("the floor", Fit::Close, |x| value_at(&floor, x))
    }

    fn beside_the_claim(self, rows: &[&Row], along: Along, space: &str) -> Trend {
        let Some((growth, passes, fit)) = claim(space, rows[0]) else { return self };
        if along == Along::Passes {
            let is_inverse = passes == -1.0;
            return if is_inverse { self.beside("1/p", Fit::Close, f64::recip) } else { self };
        }
        // A claim is in the number of vertices.
        let vertices = along.points(rows, |row| row.vertices as f64);
        match along.power_of(rows, |row| row.vertices) {
            Some(power) if fit != Fit::Close => self.beside("", fit, |n| growth.at(n.powf(power))),
            power => {
                let in_n = power.map(|power| growth.of(Growth { power, logs: 0.0 }));
                let formula = in_n.map(|growth| growth.written("n", None)).unwrap_or_default();
                self.beside(&formula, fit, |x| growth.at(value_at(&vertices, x)))
            }
        }
    }
}

fn value_at(points: &[(f64, f64)], x: f64) -> f64 {
    points.iter().find(|point| point.0 == x).map_or(f64::NAN, |point| point.1)
}

/// The growth in the vertices and the power of p in a [claim](Declaration::space), if it is one
/// product for this row's pattern and parameters.
fn claim(space: &str, row: &Row) -> Option<(Growth, f64, Fit)> {
    let pattern = row.pattern.parse::<Pattern>().ok();
    let is_forest = |h: &Pattern| h.edge_count() + components(h).len() == h.vertex_count();
    let mut text = match space.split_once(" for a forest") {
        Some((for_forests, _)) => pattern.as_ref().filter(|h| is_forest(h)).map(|_| for_forests)?,
        None => space,
    }
    .to_owned();
    // A graph without a cycle of 2k edges has O(n^(1 + 1/k)) edges (Bondy and Simonovits).
    let cycle = row.pattern.strip_prefix('C').and_then(|length| length.parse::<u32>().ok());
    if let Some(length) = cycle.filter(|length| length.is_multiple_of(2)) {
        text = text.replace("ex(n, H)", &format!("n^(1 + 2/{length})"));
    }
    let (inside, fit) = match text.strip_prefix("O(min(").and_then(|both| both.split_once(", ")) {
        Some((_, densest)) => (format!("({}", densest.strip_suffix(')')?), Fit::AtMost),
        None if text.starts_with('Õ') => (text.replacen('Õ', "", 1), Fit::UpToLogs),
        None => (text.strip_prefix('O')?.to_owned(), Fit::Close),
    };
    let params = row.params.split(' ').filter_map(|pair| pair.split_once('='));
    let settings =
        params.fold(Settings::new(row.n), |all, (key, value)| all.with_param(key, value));
    let (growth, passes) = Growth::read(&inside, &settings).filter(|_| inside.ends_with(')'))?;
    Some((growth, passes, fit))
}
