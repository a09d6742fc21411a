//! Charts that keep measurements, proved bounds and asymptotic shapes apart.
//!
//! A [`Chart`] is plain data. plotters maps it to the page and draws the axes and the lines, onto
//! the same surface as the figures, which sets the text.

mod axis;
mod backend;
mod key;
mod paint;

pub use axis::Axis;

use crate::{Error, Format};

/// Series on a pair of axes, in the proportions of a slide.
#[derive(Clone, Debug)]
#[must_use]
pub struct Chart {
    pub(crate) title: String,
    subtitle: String,
    footnote: String,
    x: Axis,
    y: Axis,
    pub(crate) series: Vec<Series>,
}

/// What a series is evidence of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    Measured,
    Proved,
    Shape,
}

/// A value at `x`, with its spread or its confidence interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    x: f64,
    y: f64,
    low: f64,
    high: f64,
}

impl Sample {
    /// `y` at `x`, with a bar from `low` to `high`.
    pub fn new(x: f64, y: f64, (low, high): (f64, f64)) -> Self {
        Sample { x, y, low, high }
    }

    /// The share of `trials` that succeeded, with its 95% Wilson interval.
    pub fn share(x: f64, successes: usize, trials: usize) -> Self {
        const Z: f64 = 1.959_964;
        let (share, weight) = (successes as f64 / trials as f64, Z * Z / trials as f64);
        let middle = (share + weight / 2.0) / (1.0 + weight);
        let reach =
            (weight * share * (1.0 - share) + weight * weight / 4.0).sqrt() / (1.0 + weight);
        Sample::new(x, share, ((middle - reach).max(0.0), (middle + reach).min(1.0)))
    }
}

impl From<(f64, f64)> for Sample {
    fn from((x, y): (f64, f64)) -> Self {
        Sample::new(x, y, (y, y))
    }
}

/// One line of a chart.
#[derive(Clone, Debug)]
#[must_use]
pub struct Series {
    pub(crate) role: Role,
    name: String,
    detail: String,
    samples: Vec<Sample>,
}

impl Series {
    fn new(role: Role, name: &str, samples: impl IntoIterator<Item: Into<Sample>>) -> Self {
        let samples = samples.into_iter().map(Into::into).collect();
        Series { role, name: name.to_owned(), detail: String::new(), samples }
    }

    /// Measurements: coloured, with markers and bars, and on log-log axes a fitted exponent.
    pub fn measured(name: &str, samples: impl IntoIterator<Item: Into<Sample>>) -> Self {
        Series::new(Role::Measured, name, samples)
    }

    /// A bound with real constants: solid and dark.
    pub fn proved(name: &str, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Series::new(Role::Proved, name, points)
    }

    /// A growth rate whose height means nothing: dashed, and marked "shape only".
    pub fn shape(name: &str, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Series::new(Role::Shape, name, points)
    }

    /// Adds small print under the name, such as the model and the error that a bound holds for.
    pub fn detail(self, detail: &str) -> Self {
        Series { detail: detail.to_owned(), ..self }
    }

    /// The least-squares slope of log y against log x, given three or more points.
    fn exponent(&self) -> Option<f64> {
        let logs: Vec<_> = self.samples.iter().map(|s| (s.x.ln(), s.y.ln())).collect();
        let mean = |term: &dyn Fn(&(f64, f64)) -> f64| {
            logs.iter().map(term).sum::<f64>() / logs.len() as f64
        };
        let (x, y) = (mean(&|p| p.0), mean(&|p| p.1));
        let slope = mean(&|p| (p.0 - x) * (p.1 - y)) / mean(&|p| (p.0 - x).powi(2));
        (logs.len() > 2 && slope.is_finite()).then_some(slope)
    }
}

impl Chart {
    /// A chart with no series yet.
    pub fn new(title: &str, x: Axis, y: Axis) -> Self {
        let (subtitle, footnote) = Default::default();
        Chart { title: title.to_owned(), subtitle, footnote, x, y, series: Vec::new() }
    }

    /// Adds a line under the title: the settings.
    pub fn subtitle(self, subtitle: &str) -> Self {
        Chart { subtitle: subtitle.to_owned(), ..self }
    }

    /// Adds small print at the bottom: what the bars mean and what is not counted.
    pub fn footnote(self, footnote: &str) -> Self {
        Chart { footnote: footnote.to_owned(), ..self }
    }

    /// Adds a series, without the points that the axes cannot show, such as 0 on a log axis.
    pub fn with(mut self, mut series: Series) -> Self {
        series.samples.retain(|sample| self.x.shows(sample.x) && self.y.shows(sample.y));
        if !series.samples.is_empty() {
            self.series.insert(self.series.partition_point(|s| s.role <= series.role), series);
        }
        self
    }

    /// The bytes of the chart's file.
    pub fn render(&self, format: Format) -> Result<Vec<u8>, Error> {
        if self.series.is_empty() {
            return Err(Error::Unsuitable("there is no point that these axes can show".to_owned()));
        }
        paint::picture(self)?.render(format)
    }

    /// The points as CSV, for a chart that has no data file of its own.
    pub fn csv(&self) -> Vec<u8> {
        let mut table = csv::Writer::from_writer(Vec::new());
        // Writing to memory cannot fail.
        let _ = table.write_record(["series", "kind", &self.x.label, &self.y.label, "low", "high"]);
        for series in &self.series {
            let kind = ["measured", "proved", "shape only"][series.role as usize];
            for Sample { x, y, low, high } in &series.samples {
                let _ = table.serialize((&series.name, kind, x, y, low, high));
            }
        }
        table.into_inner().unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn at_each_end_of_a_wilson_interval_the_share_is_z_deviations_away() {
        let Sample { y, low, high, .. } = Sample::share(0.0, 81, 263);
        for (end, z) in [(low, 1.96), (high, -1.96)] {
            assert!(((y - end) / (end * (1.0 - end) / 263.0).sqrt() - z).abs() < 1e-3, "{end}");
        }
    }

    #[test]
    fn the_fitted_exponent_of_a_power_law_is_its_power() {
        let law =
            |sizes: &[f64]| Series::measured("", sizes.iter().map(|&n| (n, 7.0 * n.powf(1.5))));
        assert!((law(&[4.0, 8.0, 100.0]).exponent().unwrap() - 1.5).abs() < 1e-9);
        assert_eq!(law(&[4.0, 8.0]).exponent(), None);
    }
}
