//! Exponents fitted to measurements, beside those that theory predicts.

use std::fmt;

/// A fit takes the points within this factor of the last one, and at least [`LEAST_POINTS`].
const TAIL: f64 = 4.0;
const LEAST_POINTS: usize = 3;

/// How a figure grows at the far end of a sweep. Small sizes are left out, since constant terms
/// hide the growth there.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Trend {
    /// The least-squares slope of log y against log x.
    pub exponent: f64,
    /// The values of x that were fitted, in increasing order.
    pub over: Vec<f64>,
    /// What theory says of the same values of x.
    pub predicted: Option<Prediction>,
}

/// The exponent that a formula has over the sizes of a fit. That of n log n is a little above 1.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Prediction {
    /// The exponent.
    pub exponent: f64,
    /// How closely it should be met.
    pub fit: Fit,
    /// The formula, such as `n log n`, or nothing.
    pub formula: String,
}

/// How a measured exponent should stand to a predicted one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fit {
    /// They should agree.
    Close,
    /// The formula hides logarithms, so the measured one may be somewhat larger.
    UpToLogs,
    /// The formula is for harder graphs than these, so it bounds the figure and predicts no exponent.
    AtMost,
}

impl Trend {
    /// The fit to the last of `points`, which are in increasing order. It needs three.
    pub fn of(points: &[(f64, f64)]) -> Option<Trend> {
        let last = points.last()?.0;
        let first = points.partition_point(|point| point.0 * TAIL < last);
        let tail = &points[first.min(points.len().checked_sub(LEAST_POINTS)?)..];
        let over = tail.iter().map(|point| point.0).collect();
        Some(Trend { exponent: slope(tail)?, over, predicted: None })
    }

    /// The exponent that a formula has over the same values of x, where its value is `law(x)`.
    pub fn exponent_of(&self, law: impl Fn(f64) -> f64) -> Option<f64> {
        slope(&Vec::from_iter(self.over.iter().map(|&x| (x, law(x)))))
    }

    /// The same trend beside a formula, whose value at x is `law(x)`.
    #[must_use]
    pub fn beside(self, formula: &str, fit: Fit, law: impl Fn(f64) -> f64) -> Trend {
        let prediction = |exponent| Prediction { exponent, fit, formula: formula.to_owned() };
        Trend { predicted: self.exponent_of(law).map(prediction), ..self }
    }
}

fn slope(points: &[(f64, f64)]) -> Option<f64> {
    let logs = Vec::from_iter(points.iter().map(|(x, y)| (x.ln(), y.ln())));
    let mean =
        |term: &dyn Fn(&(f64, f64)) -> f64| logs.iter().map(term).sum::<f64>() / logs.len() as f64;
    let x = mean(&|p| p.0);
    let y = mean(&|p| p.1);
    let slope = mean(&|p| (p.0 - x) * (p.1 - y)) / mean(&|p| (p.0 - x).powi(2));
    slope.is_finite().then_some(slope)
}

/// Two decimals, a real minus sign, and no −0.00.
fn decimal(exponent: f64) -> String {
    format!("{:.2}", (exponent * 100.0).round() / 100.0 + 0.0).replace('-', "−")
}

/// `fitted exponent 1.13`.
impl fmt::Display for Trend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "fitted exponent {}", decimal(self.exponent))
    }
}

/// `predicted 1.12: O(n log n)`.
impl fmt::Display for Prediction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let exponent = decimal(self.exponent);
        match self.fit {
            Fit::AtMost => write!(f, "upper bound O({})", self.formula),
            Fit::UpToLogs => write!(f, "predicted {}, plus logs", exponent.trim_end_matches(".00")),
            Fit::Close if self.formula.is_empty() => write!(f, "predicted {exponent}"),
            Fit::Close => write!(f, "predicted {exponent}: {}", self.formula),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_constant_term_at_small_sizes_does_not_bend_the_exponent() {
        let points =
            Vec::from_iter((1..=10).map(|j| f64::from(1 << j)).map(|n| (n, n * n + 900.0)));
        let trend = Trend::of(&points).unwrap();
        assert!((trend.exponent - 2.0).abs() < 0.01 && slope(&points).unwrap() < 1.3, "{trend}");
        assert_eq!(trend.over, [256.0, 512.0, 1024.0]);
        assert_eq!(Trend::of(&points[..2]), None);
    }
}
