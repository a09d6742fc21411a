//! Charts that keep measurements, proved bounds and asymptotic shapes apart.
//!
//! A [`Chart`] is plain data: a title that states its lesson, a sentence on what to look at, panels
//! on the same axes, and a caption. It is painted onto the same surface as the figures.

mod axis;
mod backend;
mod labels;
mod look;
mod paint;
mod series;
mod trace;

pub use axis::Axis;
pub use series::{Sample, Series};

use crate::{Error, Format};
use series::Role;

/// Series on a pair of axes, in the proportions of a slide.
#[derive(Clone, Debug)]
#[must_use]
pub struct Chart {
    pub(crate) title: String,
    subtitle: String,
    footnote: String,
    x: Axis,
    y: Axis,
    panels: Vec<Panel>,
}

/// Series that share a frame. All the panels of a chart have the same scales.
#[derive(Clone, Debug, Default)]
struct Panel {
    heading: String,
    series: Vec<Series>,
}

impl Chart {
    /// A chart with no series yet.
    pub fn new(title: &str, x: Axis, y: Axis) -> Self {
        Chart {
            title: title.to_owned(),
            subtitle: String::new(),
            footnote: String::new(),
            x,
            y,
            panels: Vec::new(),
        }
    }

    /// Adds a sentence under the title: what to look at.
    pub fn subtitle(self, subtitle: &str) -> Self {
        Chart { subtitle: subtitle.to_owned(), ..self }
    }

    /// Adds the caption: the settings, what the bars mean and what is not counted.
    pub fn footnote(self, footnote: &str) -> Self {
        Chart { footnote: footnote.to_owned(), ..self }
    }

    /// Starts a panel, which takes the series that follow.
    pub fn panel(mut self, heading: &str) -> Self {
        self.panels.push(Panel { heading: heading.to_owned(), series: Vec::new() });
        self
    }

    /// Adds a series, without the points that the axes cannot show, such as 0 on a log axis.
    pub fn with(mut self, mut series: Series) -> Self {
        series.samples.retain(|sample| self.x.shows(sample.x) && self.y.shows(sample.y));
        if self.panels.is_empty() {
            self.panels.push(Panel::default());
        }
        if let Some(panel) = self.panels.last_mut().filter(|_| !series.samples.is_empty()) {
            panel.series.push(series);
        }
        self
    }

    fn series(&self) -> impl Iterator<Item = &Series> {
        self.panels.iter().flat_map(|panel| &panel.series)
    }

    /// The bytes of the chart's file.
    pub fn render(&self, format: Format) -> Result<Vec<u8>, Error> {
        if self.series().next().is_none() {
            return Err(Error::Unsuitable("there is no point that these axes can show".to_owned()));
        }
        paint::picture(self)?.render(format)
    }

    /// The points as CSV, for a chart that has no data file of its own.
    pub fn csv(&self) -> Vec<u8> {
        let mut table = csv::Writer::from_writer(Vec::new());
        // Writing to memory cannot fail.
        let _ = table.write_record(["series", "kind", &self.x.label, &self.y.label, "low", "high"]);
        for series in self.series() {
            let kind = match series.role {
                Role::Measured => "measured",
                Role::Floor | Role::Ceiling => "proved",
                Role::Shape => "shape only",
            };
            for Sample { x, y, low, high } in &series.samples {
                let _ = table.serialize((&series.name, kind, x, y, low, high));
            }
        }
        table.into_inner().unwrap_or_default()
    }
}
