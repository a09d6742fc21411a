//! Plots of a sweep's rows.

mod floors;
mod traits;

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use lowbound_graph::limits::check;
use lowbound_graph::text::{counted, excerpt, shell_word};
use lowbound_protocol::sweep::{Outcome, Row};
use lowbound_protocol::{Declaration, FREE};

use crate::chart::{Axis, Chart, Sample, Series};
use crate::{Error, Format, limits};
use traits::{Traits, listed};

/// What a plot has along its horizontal axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Against {
    /// The paper's n.
    N,
    /// The number of vertices, which compares different constructions fairly.
    Vertices,
    /// The passes allowed, or else those made.
    Passes,
    /// The bits of memory allowed.
    Budget,
}

/// What a plot has along its vertical axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    /// The largest size of the encoded memory.
    State,
    /// The length of all messages together.
    Transcript,
    /// The share of correct answers.
    Success,
}

/// Gives each variant its word on the command line.
macro_rules! words {
    ($kind:ident: $($variant:ident $word:literal),*) => {
        impl fmt::Display for $kind {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self { $($kind::$variant => $word,)* })
            }
        }

        impl FromStr for $kind {
            type Err = Error;

            fn from_str(word: &str) -> Result<Self, Error> {
                match word {
                    $($word => Ok($kind::$variant),)*
                    _ => Err(Error::Unsuitable(format!(
                        "cannot plot `{}` there; choose one of {}",
                        excerpt(word),
                        [$($word),*].join(", ")
                    ))),
                }
            }
        }
    };
}

words!(Against: N "n", Vertices "vertices", Passes "passes", Budget "budget");
words!(Measure: State "state", Transcript "transcript", Success "success");

impl Against {
    fn of(self, row: &Row) -> Option<u64> {
        match self {
            Against::N => Some(row.n as u64),
            Against::Vertices => Some(row.vertices as u64),
            Against::Passes => Some(passes(row) as u64),
            Against::Budget => row.budget,
        }
    }
}

/// The passes that a run was allowed, or else those that it made.
fn passes(row: &Row) -> usize {
    row.passes.unwrap_or(row.passes_used).max(1)
}

/// A plot of a sweep: a line for each algorithm and setting, beside the game's floor or shape.
#[derive(Clone, Debug)]
#[must_use]
pub struct Plot<'a> {
    rows: &'a [Row],
    against: Option<Against>,
    measure: Option<Measure>,
    title: Option<String>,
}

/// The rows that make one measured line.
struct Line<'a> {
    name: String,
    detail: String,
    rows: Vec<&'a Row>,
}

impl Line<'_> {
    /// Its algorithm, if that is a built-in one.
    fn algorithm(&self) -> Option<&'static Declaration> {
        let name = self.name.split(':').next()?;
        lowbound_streaming::all().iter().find(|known| known.name == name)
    }

    /// The measurements, and above them the same with the bits of a set that was given for free.
    fn series(&self, against: Against, measure: Measure) -> Vec<Series> {
        let mut detail = self.detail.clone();
        if measure == Measure::State && self.rows.iter().any(|row| !row.peak_exact) {
            detail = listed([detail, "at least: the peak was sampled".to_owned()]);
        }
        let alone = Series::measured(&self.name, samples(&self.rows, against, measure, false));
        let is_recorded = self.rows.iter().any(|row| row.hint_bits > 0);
        let hint = self.algorithm().and_then(|algorithm| algorithm.hint);
        let Some(set) = hint.map(|hint| hint.meaning).or(is_recorded.then_some("set")) else {
            return vec![alone.detail(&detail)];
        };
        let mut series =
            vec![alone.detail(&listed([detail.clone(), format!("given a {set} for free")]))];
        if is_recorded && measure != Measure::Success {
            let charged = Series::measured(&self.name, samples(&self.rows, against, measure, true));
            series.push(charged.detail(&listed([detail, format!("plus the bits of the {set}")])));
        }
        series
    }
}

impl<'a> Plot<'a> {
    /// Success against the budget if that varies, and otherwise memory against n or the passes.
    pub fn new(rows: &'a [Row]) -> Self {
        Plot { rows, against: None, measure: None, title: None }
    }

    /// Chooses the horizontal axis.
    pub fn against(self, against: impl Into<Option<Against>>) -> Self {
        Plot { against: against.into(), ..self }
    }

    /// Chooses the vertical axis.
    pub fn measure(self, measure: impl Into<Option<Measure>>) -> Self {
        Plot { measure: measure.into(), ..self }
    }

    /// Replaces the title.
    pub fn title(self, title: &str) -> Self {
        Plot { title: Some(title.to_owned()), ..self }
    }

    /// The bytes of the plot's file.
    pub fn render(&self, format: Format) -> Result<Vec<u8>, Error> {
        self.chart()?.render(format)
    }

    /// The flags of `lowbound plot` that ask for this plot.
    pub(crate) fn flags(&self) -> String {
        let (against, measure) = self.axes();
        let title = self.title.as_ref().map(|title| format!(" --title {}", shell_word(title)));
        format!("--x {against} --y {measure}{}", title.unwrap_or_default())
    }

    fn axes(&self) -> (Against, Measure) {
        let varies =
            |differ: fn(&Row, &Row) -> bool| self.rows.iter().any(|row| differ(row, &self.rows[0]));
        let against = self.against.unwrap_or(match varies(|a, b| a.n != b.n) {
            _ if varies(|a, b| a.budget != b.budget) => Against::Budget,
            true if varies(|a, b| a.reduction != b.reduction) => Against::Vertices,
            false if varies(|a, b| a.passes != b.passes) => Against::Passes,
            _ => Against::N,
        });
        let budgeted = self.rows.iter().any(|row| row.budget.is_some());
        (against, self.measure.unwrap_or(if budgeted { Measure::Success } else { Measure::State }))
    }

    pub(crate) fn chart(&self) -> Result<Chart, Error> {
        let (against, measure) = self.axes();
        let rows = self.usable(against, measure)?;
        let traits = Traits::of(&rows, against, measure);
        let lines = traits.lines(&rows);
        let advice = "sweep fewer algorithms, passes or budgets, or choose another --x";
        check("lines", lines.len() as u64, limits::PLOT_LINES, advice)?;

        let (x, across) = match against {
            Against::N => ("n", "n"),
            Against::Vertices => ("vertices", "size"),
            Against::Passes => ("passes p", "passes"),
            Against::Budget => ("memory allowed (bits)", "memory allowed"),
        };
        let (y, what) = match measure {
            Measure::State => (Axis::log("peak memory (bits)"), "Memory"),
            Measure::Transcript => (Axis::log("transcript (bits)"), "Communication"),
            Measure::Success => (Axis::share("correct answers"), "Success"),
        };
        let title = self.title.clone().unwrap_or_else(|| format!("{what} against {across}"));
        let has_zero = rows.iter().any(|row| against.of(row) == Some(0));
        let x = if has_zero { Axis::linear(x) } else { Axis::log(x) };
        let chart = Chart::new(&title, x, y).subtitle(&traits.shared());
        let measured = lines.iter().flat_map(|line| line.series(against, measure));
        let bounds = floors::beside(&lines, against, measure);
        let footnote = self.footnote(&rows, measure, !bounds.is_empty());
        Ok(measured.chain(bounds).fold(chart.footnote(&footnote), Chart::with))
    }

    /// The rows that have a place on these axes.
    fn usable(&self, against: Against, measure: Measure) -> Result<Vec<&'a Row>, Error> {
        type Need<'f> = (&'f dyn Fn(&Row) -> bool, &'f str);
        let needs: [Need<'_>; 4] = [
            (&|_| true, "there are no rows to plot"),
            (
                &|row| against.of(row).is_some(),
                "no run had a budget; sweep with --budget, or choose another --x",
            ),
            (
                &|row| measure == Measure::Success || row.outcome == Outcome::Answered,
                "every run ran out of memory or passes, so only --y success can be plotted",
            ),
            (
                &|row| measure != Measure::Transcript || row.game.is_some(),
                "these runs had no players and so no transcript; choose --y state",
            ),
        ];
        let mut rows: Vec<&Row> = self.rows.iter().collect();
        for (need, otherwise) in needs {
            rows.retain(|row| need(row));
            if rows.is_empty() {
                return Err(Error::Unsuitable(otherwise.to_owned()));
            }
        }
        Ok(rows)
    }

    fn footnote(&self, shown: &[&Row], measure: Measure, has_bounds: bool) -> String {
        let mut note = match measure {
            Measure::Success => {
                "Bars: 95% Wilson intervals. A run that does not fit counts as wrong."
            }
            _ => "Markers: the mean over seeded inputs; bars: the least and the most.",
        }
        .to_owned();
        if has_bounds {
            note += " Bounds come from theory and are for the worst input; N is the size of the universe.";
        }
        let left_out = self.rows.len() - shown.len();
        if left_out > 0 {
            note += &format!(" Left out: {} without this figure.", counted(left_out as u64, "run"));
        }
        let wrong = shown.iter().filter(|row| !row.correct).count();
        if wrong > 0 && measure != Measure::Success {
            note +=
                &format!(" {} of {} answered wrongly.", counted(wrong as u64, "run"), shown.len());
        }
        format!("{note} {FREE}")
    }
}

/// The rows at each place on the horizontal axis. An algorithm that chooses its own number of
/// passes stands at the most that it made.
fn columns<'a>(rows: &[&'a Row], against: Against) -> BTreeMap<u64, Vec<&'a Row>> {
    let own_passes =
        rows.iter().filter(|row| row.passes.is_none()).map(|row| passes(row) as u64).max();
    let mut columns: BTreeMap<u64, Vec<&Row>> = BTreeMap::new();
    for &row in rows {
        let x = if against == Against::Passes && row.passes.is_none() {
            own_passes
        } else {
            against.of(row)
        };
        columns.entry(x.unwrap_or(0)).or_default().push(row);
    }
    columns
}

fn samples(rows: &[&Row], against: Against, measure: Measure, with_hint: bool) -> Vec<Sample> {
    let hint = |row: &Row| if with_hint { row.hint_bits as f64 } else { 0.0 };
    let sample = |(x, runs): (u64, Vec<&Row>)| {
        let values = runs.iter().map(|row| match measure {
            Measure::State => row.peak_state_bits as f64 + hint(row),
            Measure::Transcript => row.transcript_bits as f64 + hint(row),
            Measure::Success => f64::from(row.correct),
        });
        if measure == Measure::Success {
            return Sample::share(x as f64, values.sum::<f64>() as usize, runs.len());
        }
        let spread =
            values.clone().fold((f64::INFINITY, 0.0), |(low, high), v| (v.min(low), v.max(high)));
        Sample::new(x as f64, values.sum::<f64>() / runs.len() as f64, spread)
    };
    columns(rows, against).into_iter().map(sample).collect()
}
