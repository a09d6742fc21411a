//! What theory predicts of a sweep's rows: the growth of the floor, and of each algorithm's claim.

use std::collections::BTreeMap;

use lowbound_graph::Pattern;
use lowbound_graph::traversal::components;
use lowbound_reductions::{Growth, Settings};

use super::row::{Outcome, Row};
use super::trend::{Fit, Trend};
use crate::Declaration;

/// A count follows a power of n if its exponent is this close to a whole number or a half.
const TOLERANCE: f64 = 0.04;
/// An algorithm whose exponent is this far under that of its claim has met easy graphs.
const SLACK: f64 = 0.05;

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

    /// How `count` grows with this variable in the rows of one construction, if it is regular.
    pub fn growth_of(self, rows: &[&Row], count: fn(&Row) -> usize) -> Option<Growth> {
        let in_n = |count: fn(&Row) -> usize| {
            let points = Along::N.points(rows, |row| count(row) as f64);
            as_power(&points).or_else(|| as_power_times_log(&points))
        };
        match self {
            Along::N => in_n(count),
            Along::Vertices => {
                let vertices = in_n(|row| row.vertices).filter(|growth| growth.logs == 0.0)?;
                Some(in_n(count)?.of(Growth { power: vertices.power.recip(), logs: 0.0 }))
            }
            Along::Passes => None,
        }
    }

    /// How the floor of these rows of one construction grows, if their game has a regular size.
    pub fn floor_growth(self, rows: &[&Row]) -> Option<Growth> {
        let universe = self.growth_of(rows, |row| row.universe)?;
        let last = rows.iter().max_by_key(|row| row.n)?;
        let whole = last.transcript_floor()?;
        let messages = last.players * last.most_passes() - 1;
        // Bits that the players announce may take most of the floor, and its growth with it.
        let left = last.state_floor()?.bits * messages as f64;
        (2.0 * left >= whole.bits).then(|| whole.growth.of(universe))
    }
}

/// The whole or half power that the last points follow. A count that grows in jumps could fit one
/// by chance, so no single step may stray far from it.
fn as_power(points: &[(f64, f64)]) -> Option<Growth> {
    const STRAY: f64 = 0.2;
    let trend = Trend::of(points)?;
    let growth = Growth { power: (2.0 * trend.exponent).round() / 2.0, logs: 0.0 };
    let is_regular = last_steps_along(points, growth, STRAY) + 1 >= trend.over.len();
    let fits = growth.power > 0.0 && (trend.exponent - growth.power).abs() < TOLERANCE;
    (fits && is_regular).then_some(growth)
}

/// n log n, n² log n and so on. A logarithm is a small effect, so it takes more steps to show one.
fn as_power_times_log(points: &[(f64, f64)]) -> Option<Growth> {
    const STEPS: usize = 4;
    let growth = Growth { power: Trend::of(points)?.exponent.floor(), logs: 1.0 };
    (growth.power > 0.0 && last_steps_along(points, growth, TOLERANCE) >= STEPS).then_some(growth)
}

/// How many of the last steps from point to point have the exponent of `growth`, within `error`.
fn last_steps_along(points: &[(f64, f64)], growth: Growth, error: f64) -> usize {
    let follows = |step: &&[(f64, f64)]| {
        let [before, after] = [step[0], step[1]].map(|(n, count)| count / growth.at(n));
        (after / before).log(step[1].0 / step[0].0).abs() < error
    };
    points.windows(2).rev().take_while(follows).count()
}

impl Trend {
    /// How the peak memory of one algorithm grows on one construction or family, beside what the
    /// algorithm claims. Each place counts with its largest trial.
    pub fn of_memory(
        rows: &[&Row],
        along: Along,
        algorithm: Option<&Declaration>,
    ) -> Option<Trend> {
        Trend::of_figure(rows, along, algorithm, |row| row.peak_state_bits)
    }

    /// The same for all messages together, which grow as the memory does while the passes stay fixed.
    pub fn of_transcript(
        rows: &[&Row],
        along: Along,
        algorithm: Option<&Declaration>,
    ) -> Option<Trend> {
        let is_steady = rows.iter().all(|row| row.most_passes() == rows[0].most_passes());
        Trend::of_figure(rows, along, algorithm.filter(|_| is_steady), |row| row.transcript_bits)
    }

    fn of_figure(
        rows: &[&Row],
        along: Along,
        algorithm: Option<&Declaration>,
        figure: fn(&Row) -> u64,
    ) -> Option<Trend> {
        let rows = Vec::from_iter(rows.iter().copied().filter(|r| r.outcome == Outcome::Answered));
        let trend = Trend::of(&along.points(&rows, |row| figure(row) as f64))?;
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
            return self.beside(&in_words(growth), Fit::Close, |n| growth.at(n));
        }
        let floor = along.points(rows, |row| row.transcript_floor().map_or(0.0, |it| it.bits));
        self.beside("the floor", Fit::Close, |x| value_at(&floor, x))
    }

    fn beside_the_claim(self, rows: &[&Row], along: Along, space: &str) -> Trend {
        if along == Along::Passes {
            let trades = space.contains("/p");
            return if trades { self.beside("1/p", Fit::Close, f64::recip) } else { self };
        }
        let Some((growth, fit)) = claim(space, rows[0]) else { return self };
        // A claim is in the number of vertices.
        let vertices = along.points(rows, |row| row.vertices as f64);
        let law = along.growth_of(rows, |row| row.vertices).map(|vertices| growth.of(vertices));
        let claimed = |x| growth.at(value_at(&vertices, x));
        if fit == Fit::Close {
            // A claim is an upper bound, which predicts nothing where the graphs are easy.
            let is_loose = self.exponent_of(claimed).is_some_and(|it| self.exponent < it - SLACK);
            return match law.map(in_words) {
                Some(law) if is_loose => self.beside(&law, Fit::AtMost, claimed),
                Some(law) => self.beside(&format!("O({law})"), fit, claimed),
                None => self.beside("", fit, claimed),
            };
        }
        // These say less, so the nearest power will do where lower terms still bend the vertices.
        let rough = Trend::of(&vertices).map_or(1.0, |trend| trend.exponent.round().max(1.0));
        let law = law.unwrap_or(growth.of(Growth { power: rough, logs: 0.0 }));
        self.beside(&in_words(law), fit, |n| law.at(n))
    }
}

/// A growth in n, short enough for a label: `n log n`, `n√n`.
pub fn in_words(growth: Growth) -> String {
    growth.written("n", None).replace("n^(3/2)", "n√n")
}

fn value_at(points: &[(f64, f64)], x: f64) -> f64 {
    points.iter().find(|point| point.0 == x).map_or(f64::NAN, |point| point.1)
}

/// The growth in the vertices of a [claim](Declaration::space), if it is one
/// product for this row's pattern and parameters.
fn claim(space: &str, row: &Row) -> Option<(Growth, Fit)> {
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
    let (growth, _) = Growth::read(&inside, &settings).filter(|_| inside.ends_with(')'))?;
    Some((growth, fit))
}

#[cfg(test)]
#[test]
fn a_count_that_fits_a_power_only_by_jumping_has_none() {
    let power = |middle| as_power(&[(8.0, 64.0), (16.0, middle), (32.0, 1024.0)]);
    assert_eq!(power(250.0), Some(Growth { power: 2.0, logs: 0.0 }));
    assert_eq!(power(100.0), None);
}
