//! The rows that make one measured line.

use lowbound_graph::text::counted;
use lowbound_protocol::Declaration;
use lowbound_protocol::sweep::{Row, Trend};

use super::axes::{Against, Measure, columns};
use crate::chart::{Sample, Series};

/// An exponent this far under the floor's is marked as not yet settled.
const UNSETTLED: f64 = 0.05;

#[derive(Clone, Debug)]
pub(super) struct Line<'a> {
    pub(super) name: String,
    /// The settings in which it differs from other lines.
    pub(super) settings: String,
    pub(super) rows: Vec<&'a Row>,
}

impl Line<'_> {
    /// Its algorithm, if that is a built-in one.
    pub(super) fn algorithm(&self) -> Option<&'static Declaration> {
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
    pub(super) fn remarks(&self, against: Against, measure: Measure) -> Vec<String> {
        let mut remarks = Vec::new();
        let own = self.rows.iter().filter(|row| row.passes.is_none()).map(|row| row.most_passes());
        match (own.clone().min(), own.max()) {
            _ if against == Against::Passes => {}
            (Some(least), Some(most)) if least < most => {
                remarks.push(format!("{least} to {most} passes"));
            }
            (_, Some(most)) if most > 1 => remarks.push(counted(most as u64, "pass")),
            _ => {}
        }
        if self.algorithm().is_some_and(|algorithm| algorithm.one_family) {
            remarks.push("told which edges hold the input, so for this gadget only".to_owned());
        }
        remarks.extend(self.gift().map(|set| format!("given a {set} for free")));
        if measure == Measure::State && self.rows.iter().any(|row| !row.peak_exact) {
            remarks.push("at least, since the peak was sampled".to_owned());
        }
        remarks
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

    /// The measurements, and above them the same with the bits of a set that was given for free.
    /// The `detail` tells it from lines of the same name, and the floor grows with `least_power`.
    pub(super) fn series(
        &self,
        detail: &str,
        least_power: Option<f64>,
        (against, measure): (Against, Measure),
    ) -> Vec<Series> {
        let measured = |with_hint| {
            Series::measured(&self.name, self.samples(against, measure, with_hint)).detail(detail)
        };
        let fitted = match (self.trend(against, measure), least_power) {
            // Lower terms can keep a line above the floor and flatter than it, but not for ever.
            (Some(trend), Some(power)) if trend.exponent < power - UNSETTLED => {
                let outlook =
                    format!("must rise to {} at larger n", (power * 100.0).round() / 100.0);
                measured(false).detail(&trend.to_string()).detail(&outlook)
            }
            (trend, _) => measured(false).trend(trend),
        };
        let mut series = vec![fitted];
        let charged = self.gift().filter(|_| self.has_hint_bits() && measure != Measure::Success);
        series.extend(
            charged.map(|set| measured(true).detail(&format!("plus the bits of the {set}"))),
        );
        series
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
            Sample::new(
                x as f64,
                most,
                (if measure == Measure::State { least } else { most }, most),
            )
        };
        columns(&self.rows, against).into_iter().map(sample).collect()
    }
}
