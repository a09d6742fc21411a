//! The rows that make one measured line.

use std::collections::HashMap;

use lowbound_graph::text::{counted, grouped, joined};
use lowbound_protocol::Declaration;
use lowbound_protocol::sweep::{Row, Trend};

use super::axes::{Against, Measure, columns};
use super::words::{listed, manner, shortened, subject};
use crate::chart::{Sample, Series};

/// One setting of a row in words, or nothing.
type Setting = fn(&Row) -> String;

#[derive(Clone, Debug)]
pub(super) struct Line<'a> {
    pub(super) name: String,
    /// The settings in which it differs from other lines.
    pub(super) settings: String,
    pub(super) rows: Vec<&'a Row>,
}

/// The settings that differ among these rows, and are not on the axis.
fn varying(rows: &[&Row], against: Against, measure: Measure) -> Vec<Setting> {
    let mut settings: Vec<Setting> = vec![subject, manner];
    if !against.is_size() {
        settings.push(|row| format!("n = {}", grouped(row.n as u64)));
    }
    if against != Against::Passes {
        settings.push(|row| joined(row.passes.map(|p| format!("p = {p}")), ""));
    }
    if against != Against::Budget {
        settings.push(|row| joined(row.budget.map(|bits| counted(bits, "bit") + " allowed"), ""));
    }
    // A run that did not fit may not record the model that it was offered.
    if measure != Measure::Success {
        settings.push(|row| format!("{} algorithm", row.model));
    }
    settings.retain(|of| rows.iter().any(|row| of(row) != of(rows[0])));
    settings
}

impl<'a> Line<'a> {
    /// A line for each algorithm and setting, in the order in which the rows first show them.
    pub(super) fn all(rows: &[&'a Row], against: Against, measure: Measure) -> Vec<Line<'a>> {
        let varying = varying(rows, against, measure);
        let mut lines = Vec::new();
        let mut places = HashMap::new();
        for &row in rows {
            let settings = listed(varying.iter().map(|of| of(row)));
            let key = (&row.algorithm, row.game.is_some(), settings.clone());
            let place = *places.entry(key).or_insert(lines.len());
            if place == lines.len() {
                lines.push(Line { name: shortened(&row.algorithm), settings, rows: Vec::new() });
            }
            lines[place].rows.push(row);
        }
        lines
    }

    /// Its algorithm, if that is a built-in one.
    fn algorithm(&self) -> Option<&'static Declaration> {
        let name = self.name.split(':').next()?;
        lowbound_streaming::all().iter().find(|known| known.name == name)
    }

    pub(super) fn most_passes(&self) -> usize {
        self.rows.iter().map(|row| row.most_passes()).max().unwrap_or(1)
    }

    /// The vertex set that its algorithm is given, if any.
    fn gift(&self) -> Option<&'static str> {
        let declared = self.algorithm().and_then(|algorithm| algorithm.hint);
        declared.map(|hint| hint.meaning).or(self.has_hint_bits().then_some("set"))
    }

    fn has_hint_bits(&self) -> bool {
        self.rows.iter().any(|row| row.hint_bits > 0)
    }

    /// What the caption must say of it beside its settings.
    pub(super) fn remark(&self, against: Against, measure: Measure) -> Option<String> {
        let mut facts = Vec::new();
        let own = self.rows.iter().filter(|row| row.passes.is_none()).map(|row| row.most_passes());
        match (own.clone().min(), own.max()) {
            _ if against == Against::Passes => {}
            (Some(least), Some(most)) if least < most => {
                facts.push(format!("makes {least} to {most} passes"));
            }
            (_, Some(most)) if most > 1 => facts.push(format!("makes {most} passes")),
            _ => {}
        }
        if self.algorithm().is_some_and(|algorithm| algorithm.one_family) {
            facts
                .push("is told which edges hold the input, so it suits no other graphs".to_owned());
        }
        let promise = self.algorithm().and_then(|algorithm| algorithm.promise.as_ref());
        match (self.gift(), promise) {
            (Some(set), _) => facts.push(format!("is given a {set} for free")),
            (None, Some(promise)) => facts.push(format!("is promised that {promise}")),
            (None, None) => {}
        }
        if measure == Measure::State && self.rows.iter().any(|row| !row.peak_exact) {
            facts.push("uses at least this much, since its peak was sampled".to_owned());
        }
        (!facts.is_empty()).then(|| format!("{} {}.", self.name, facts.join(", and ")))
    }

    pub(super) fn trend(&self, against: Against, measure: Measure) -> Option<Trend> {
        match measure {
            Measure::State => Trend::of_memory(&self.rows, against.along()?, self.algorithm()),
            Measure::Transcript if against.is_size() => {
                Trend::of_transcript(&self.rows, against.along()?, self.algorithm())
            }
            Measure::Transcript | Measure::Success => None,
        }
    }

    /// The measurements, without a label's small print.
    pub(super) fn series(&self, against: Against, measure: Measure) -> Series {
        Series::measured(&self.name, self.samples(against, measure, false))
    }

    pub(super) fn points(&self, against: Against, measure: Measure) -> Vec<(f64, f64)> {
        self.series(against, measure).points()
    }

    /// The same with the bits of the set that its algorithm was given for free, if there is one.
    pub(super) fn charged(&self, against: Against, measure: Measure) -> Option<Series> {
        let set = self.gift().filter(|_| self.has_hint_bits() && measure != Measure::Success)?;
        let series = Series::measured(&self.name, self.samples(against, measure, true));
        Some(series.detail(&format!("plus the bits of the {set}")))
    }

    /// A floor is for the worst input, so a figure in bits is the largest among the trials.
    fn samples(&self, against: Against, measure: Measure, with_hint: bool) -> Vec<Sample> {
        let hint = |row: &Row| if with_hint { row.hint_bits } else { 0 };
        let sample = |(x, runs): (u64, Vec<&Row>)| {
            let bits = match measure {
                Measure::State => |row: &Row| row.peak_state_bits,
                Measure::Transcript => |row: &Row| row.transcript_bits,
                Measure::Success => {
                    let correct = runs.iter().filter(|row| row.correct).count();
                    return Sample::share(x as f64, correct, runs.len());
                }
            };
            let values = runs.iter().map(|row| bits(row) as f64 + hint(row) as f64);
            let least = values.clone().fold(f64::INFINITY, f64::min);
            let most = values.fold(0.0, f64::max);
            // A run that meets its answer early sends little, which says nothing of the algorithm.
            let low = if measure == Measure::State { least } else { most };
            Sample::new(x as f64, most, (low, most))
        };
        columns(&self.rows, against).into_iter().map(sample).collect()
    }
}
