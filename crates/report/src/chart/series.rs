//! The lines of a chart, and their points.

use lowbound_protocol::sweep::{Fit, Trend};

/// What a series is evidence of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Measured,
    /// A proved lower bound.
    Floor,
    /// A proved upper bound.
    Ceiling,
    Shape,
}

/// A value at `x`, with its spread or its confidence interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    pub(super) x: f64,
    pub(super) y: f64,
    pub(super) low: f64,
    pub(super) high: f64,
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
    pub(super) role: Role,
    pub(super) name: String,
    /// The small print under its name.
    pub(super) notes: Vec<String>,
    pub(super) samples: Vec<Sample>,
    trend: Option<Trend>,
    /// The small print under its exponents.
    afterwords: Vec<String>,
    /// Whether the side of a bound on which nothing can lie is shaded.
    pub(super) is_shaded: bool,
}

impl Series {
    fn new(role: Role, name: &str, samples: impl IntoIterator<Item: Into<Sample>>) -> Self {
        Series {
            role,
            name: name.to_owned(),
            notes: Vec::new(),
            samples: samples.into_iter().map(Into::into).collect(),
            trend: None,
            afterwords: Vec::new(),
            is_shaded: false,
        }
    }

    /// Measurements: coloured, with markers and bars.
    pub fn measured(name: &str, samples: impl IntoIterator<Item: Into<Sample>>) -> Self {
        Series::new(Role::Measured, name, samples)
    }

    /// A lower bound with real constants: a broad grey line.
    pub fn proved(name: &str, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Series::new(Role::Floor, name, points)
    }

    /// An upper bound with real constants: a thin dark line, named as such above its `detail`.
    pub fn upper_bound(detail: &str, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Series::new(Role::Ceiling, "upper bound", points).detail(detail)
    }

    /// An upper bound on something else than the measured lines, which may therefore cross it.
    pub fn rival(name: &str, formula: &str, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Series::new(Role::Ceiling, name, points).detail(&format!("upper bound {formula}"))
    }

    /// A growth rate whose height means nothing: dashed, and marked "shape only".
    pub fn shape(name: &str, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Series::new(Role::Shape, name, points).detail("shape only")
    }

    /// Adds a line of small print under the name.
    pub fn detail(mut self, detail: &str) -> Self {
        self.notes.extend((!detail.is_empty()).then(|| detail.to_owned()));
        self
    }

    /// Adds a line of small print under the exponents.
    pub(crate) fn afterword(mut self, words: String) -> Self {
        self.afterwords.push(words);
        self
    }

    /// Shades the side of this bound that it rules out for every line of its panel.
    pub fn shaded(self) -> Self {
        Series { is_shaded: self.role != Role::Shape, ..self }
    }

    /// Gives it a fitted exponent, and any predicted one.
    pub fn trend(self, trend: Option<Trend>) -> Self {
        Series { trend, ..self }
    }

    /// Fits an exponent to its last points, beside that of `formula`, whose value is `law(x)`.
    pub fn predicted(self, formula: &str, law: impl Fn(f64) -> f64) -> Self {
        let trend = Trend::of(&self.points()).map(|trend| trend.beside(formula, Fit::Close, law));
        self.trend(trend)
    }

    /// Its places and values.
    pub fn points(&self) -> Vec<(f64, f64)> {
        self.samples.iter().map(|sample| (sample.x, sample.y)).collect()
    }

    /// The lines under its name.
    pub(super) fn small_print(&self) -> Vec<String> {
        let mut lines = self.notes.clone();
        if let Some(trend) = &self.trend {
            lines.push(trend.to_string());
            lines.extend(trend.predicted.as_ref().map(ToString::to_string));
        }
        lines.extend_from_slice(&self.afterwords);
        lines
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
}
