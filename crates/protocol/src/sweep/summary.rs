//! The trials of each combination, taken together.

use std::collections::BTreeMap;

use super::Sweep;
use super::laws::Along;
use super::row::{Outcome, Row};
use super::trend::Trend;
use crate::Declaration;

/// The trials of one combination of size, algorithm, passes and budget. Each figure is the largest
/// among them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary<'a> {
    /// The first trial, which has the settings of all.
    pub first: &'a Row,
    /// The number of trials.
    pub trials: usize,
    /// How many were answered rightly.
    pub correct: usize,
    /// How many ended without an answer, under the name of each [`Outcome`].
    pub unanswered: BTreeMap<String, usize>,
    /// The passes made.
    pub passes_used: usize,
    /// The size of the memory.
    pub peak_state_bits: u64,
    /// Whether every trial that answered has an exact peak.
    pub peak_exact: bool,
    /// The length of the vertex set that the algorithm was given for free.
    pub hint_bits: u64,
    /// The length of all messages together.
    pub transcript_bits: u64,
}

/// A summary for each combination among the rows of one sweep, which has this many `trials`.
pub fn summarise(rows: &[Row], trials: usize) -> Vec<Summary<'_>> {
    let combination = |row: &Row| row.job.saturating_sub(1) / trials.max(1);
    rows.chunk_by(|a, b| combination(a) == combination(b)).map(Summary::of).collect()
}

impl<'a> Summary<'a> {
    fn of(runs: &'a [Row]) -> Self {
        let most = |figure: fn(&Row) -> u64| runs.iter().map(figure).max().unwrap_or(0);
        let mut unanswered = BTreeMap::new();
        let mut peak_exact = true;
        for row in runs {
            if row.outcome == Outcome::Answered {
                peak_exact &= row.peak_exact;
            } else {
                *unanswered.entry(row.outcome.to_string()).or_insert(0) += 1;
            }
        }
        Summary {
            first: &runs[0],
            trials: runs.len(),
            correct: runs.iter().filter(|row| row.correct).count(),
            unanswered,
            passes_used: most(|row| row.passes_used as u64) as usize,
            peak_state_bits: most(|row| row.peak_state_bits),
            peak_exact,
            hint_bits: most(|row| row.hint_bits),
            transcript_bits: most(|row| row.transcript_bits),
        }
    }
}

/// The runs of one algorithm in which only n varies, or only the passes, and how its memory grows.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Series<'a> {
    /// The runs.
    pub rows: Vec<&'a Row>,
    /// What varies.
    pub along: Along,
    /// The fitted and the predicted exponent.
    pub trend: Trend,
}

/// Each series among the rows of `sweep` that is long enough to fit: along n, or along the passes
/// if there is one size. A memory that a budget holds down is not fitted.
pub fn trends<'a>(sweep: &Sweep, rows: &'a [Row]) -> Vec<Series<'a>> {
    let along = if sweep.sizes.len() > 1 { Along::N } else { Along::Passes };
    let fitted = |(algorithm, passes): (&Declaration, Option<usize>)| {
        let name = algorithm.to_string();
        let is_own = |row: &&Row| {
            row.algorithm == name
                && row.budget.is_none()
                && (along != Along::N || row.passes == passes)
        };
        let rows = Vec::from_iter(rows.iter().filter(is_own));
        let trend = Trend::of_memory(&rows, along, Some(algorithm))?;
        Some(Series { rows, along, trend })
    };
    let has_series =
        |(algorithm, _): &(&Declaration, _)| along == Along::N || algorithm.trades_passes;
    let mut all = Vec::from_iter(sweep.contenders().filter(has_series).filter_map(fitted));
    all.dedup();
    all
}
