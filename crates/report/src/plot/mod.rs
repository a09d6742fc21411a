//! Plots of a sweep's rows.
//!
//! The rows become [lines](line), and the lines are dealt into [panels](panel) so that a
//! [floor](floors) stands only beside lines that it binds.

mod axes;
mod caption;
mod drift;
mod floors;
mod formula;
mod lesson;
mod line;
mod panel;
mod walls;
mod words;

use lowbound_graph::limits::check;
use lowbound_graph::text::{counted, joined, shell_word};
use lowbound_protocol::sweep::{Outcome, Row};

use crate::chart::{Axis, Chart};
use crate::{Error, Format, limits};
pub use axes::{Against, Measure};
use lesson::Lesson;
use line::Line;
pub use panel::Panel;

/// A plot of a sweep: a line for each algorithm and setting, beside the floor that binds it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Plot<'a> {
    rows: &'a [Row],
    against: Option<Against>,
    measure: Option<Measure>,
    title: Option<String>,
    subtitle: Option<String>,
    headings: Vec<String>,
}

impl<'a> Plot<'a> {
    /// Success against the budget if that varies, and otherwise memory against n or the passes.
    pub fn new(rows: &'a [Row]) -> Self {
        let headings = Vec::new();
        Plot { rows, against: None, measure: None, title: None, subtitle: None, headings }
    }

    /// Chooses the horizontal axis.
    pub fn against(self, against: impl Into<Option<Against>>) -> Self {
        Plot { against: against.into(), ..self }
    }

    /// Chooses the vertical axis.
    pub fn measure(self, measure: impl Into<Option<Measure>>) -> Self {
        Plot { measure: measure.into(), ..self }
    }

    /// Replaces the title, which states the lesson. The empty one leaves out the sentence too.
    pub fn title(self, title: &str) -> Self {
        Plot { title: Some(title.to_owned()), ..self }
    }

    /// Replaces the sentence under the title, which says what to look at.
    pub fn subtitle(self, subtitle: &str) -> Self {
        Plot { subtitle: Some(subtitle.to_owned()), ..self }
    }

    /// Replaces the heading of the first panel, and at each further call that of the next.
    pub fn heading(mut self, heading: &str) -> Self {
        self.headings.push(heading.to_owned());
        self
    }

    /// The bytes of the plot's file.
    pub fn render(&self, format: Format) -> Result<Vec<u8>, Error> {
        self.chart()?.render(format)
    }

    /// The flags of `lowbound plot` that ask for this plot.
    pub(crate) fn flags(&self) -> String {
        let (against, measure) = self.axes();
        let texts = (self.title.iter().map(|text| ("title", text)))
            .chain(self.subtitle.iter().map(|text| ("subtitle", text)))
            .chain(self.headings.iter().map(|text| ("heading", text)));
        let texts = texts.map(|(flag, text)| format!(" --{flag} {}", shell_word(text)));
        format!("--x {against} --y {measure}{}", joined(texts, ""))
    }

    fn axes(&self) -> (Against, Measure) {
        let varies =
            |differ: fn(&Row, &Row) -> bool| self.rows.iter().any(|row| differ(row, &self.rows[0]));
        let usual = if varies(|a, b| a.budget != b.budget) {
            Against::Budget
        } else if varies(|a, b| a.n != b.n) {
            if varies(|a, b| a.reduction != b.reduction) { Against::Vertices } else { Against::N }
        } else if varies(|a, b| a.passes != b.passes) {
            Against::Passes
        } else {
            Against::N
        };
        let against = self.against.unwrap_or(usual);
        let budgeted = self.rows.iter().any(|row| row.budget.is_some());
        (against, self.measure.unwrap_or(if budgeted { Measure::Success } else { Measure::State }))
    }

    /// The panels that are drawn, from left to right.
    #[doc(hidden)]
    pub fn panels(&self) -> Result<Vec<Panel<'a>>, Error> {
        let (against, measure) = self.axes();
        let rows = self.usable(against, measure)?;
        let lines = Line::all(&rows, against, measure);
        let advice = "sweep fewer algorithms, passes or budgets, or choose another --x";
        check("lines", lines.len() as u64, limits::PLOT_LINES, advice)?;
        Ok(Panel::all(lines, against, measure))
    }

    pub(crate) fn chart(&self) -> Result<Chart, Error> {
        let (against, measure) = self.axes();
        let panels = self.panels()?;
        if self.headings.len() > panels.len() {
            let panels = counted(panels.len() as u64, "panel");
            return Err(Error::Unsuitable(format!(
                "there are more headings than the plot's {panels}"
            )));
        }
        let rows = Vec::from_iter(panels.iter().flat_map(|panel| panel.rows.iter().copied()));
        let y = match measure {
            Measure::State => Axis::log("peak memory (bits)"),
            Measure::Transcript => Axis::log("all messages (bits)"),
            Measure::Success => Axis::share("correct answers"),
        };
        let Lesson { title, sentence } = Lesson::of(&panels, against, measure);
        let title = self.title.as_ref().unwrap_or(&title);
        let sentence = if title.is_empty() { "" } else { &sentence };
        let mut chart = Chart::new(title, horizontal(&rows, against), y)
            .subtitle(self.subtitle.as_deref().unwrap_or(sentence))
            .footnote(&caption::of(&panels, self.rows.len(), against, measure));
        for (place, panel) in panels.iter().enumerate() {
            let own = if panels.len() > 1 { panel.heading() } else { String::new() };
            chart = chart.panel(self.headings.get(place).unwrap_or(&own));
            chart = panel.series().into_iter().fold(chart, Chart::with);
        }
        Ok(chart)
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
}

fn horizontal(rows: &[&Row], against: Against) -> Axis {
    let name = match against {
        Against::N => formula::size_in_words(rows),
        Against::Vertices => "vertices n".to_owned(),
        Against::Passes => "passes p".to_owned(),
        Against::Budget => "memory allowed (bits)".to_owned(),
    };
    let has_zero = rows.iter().any(|row| against.of(row) == Some(0));
    if has_zero { Axis::linear(&name) } else { Axis::log(&name) }
}
