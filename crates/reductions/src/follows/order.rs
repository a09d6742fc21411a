//! Orders of growth: comparing, combining and writing them.

use super::formula;
use crate::{Growth, Settings};

/// Powers that differ by less are taken to be the same.
const TOLERANCE: f64 = 1e-6;

impl Growth {
    pub(super) const CONSTANT: Growth = Growth { power: 0.0, logs: 0.0 };
    pub(super) const LOG: Growth = Growth { power: 0.0, logs: 1.0 };

    /// What the brackets at the start of `text` hold, as in `(n log n)` or `(n²/p)`: its growth in
    /// n, and its power of p. Any other letter must be a parameter in `settings`.
    pub fn read(text: &str, settings: &Settings) -> Option<(Growth, f64)> {
        let product = formula::read(text, settings)?;
        let growth = Growth { power: product.vertices, logs: product.logs };
        (product.edges == 0.0 && product.unknowns == 0.0).then_some((growth, product.passes))
    }

    /// Its value at `n`, with logarithms to base 2.
    pub fn at(self, n: f64) -> f64 {
        n.powf(self.power) * n.max(2.0).log2().powf(self.logs)
    }

    pub(super) fn times(self, other: Growth) -> Growth {
        Growth { power: self.power + other.power, logs: self.logs + other.logs }
    }

    pub(super) fn over(self, other: Growth) -> Growth {
        self.times(other.to_the(-1.0))
    }

    pub(super) fn to_the(self, exponent: f64) -> Growth {
        Growth { power: self.power * exponent, logs: self.logs * exponent }
    }

    /// This function of a quantity that grows like `inner`, which is a positive power.
    pub fn of(self, inner: Growth) -> Growth {
        inner.to_the(self.power).times(Growth::LOG.to_the(self.logs))
    }

    /// The same growth as a function of `unit`, which is a positive power.
    pub(super) fn in_terms_of(self, unit: Growth) -> Growth {
        let power = self.power / unit.power;
        Growth { power, logs: self.logs - power * unit.logs }
    }

    /// Whether it outgrows `other` by more than a constant factor.
    pub(super) fn exceeds(self, other: Growth) -> bool {
        let Growth { power, logs } = self.over(other);
        power > TOLERANCE || power > -TOLERANCE && logs > TOLERANCE
    }

    /// `n²/p`, `n log n` or `n^(2/3)/log² n`, with any further `divisor`.
    pub fn written(self, letter: &str, divisor: Option<&str>) -> String {
        let mut above = Vec::new();
        let mut below = Vec::from_iter(divisor.map(str::to_owned));
        for (exponent, is_log) in [(self.power, false), (self.logs, true)] {
            let factor = match raised(exponent.abs()) {
                _ if exponent.abs() < TOLERANCE => continue,
                raised if is_log => format!("log{raised} {letter}"),
                raised if raised == "^(1/2)" => format!("√{letter}"),
                raised => format!("{letter}{raised}"),
            };
            if exponent > 0.0 { &mut above } else { &mut below }.push(factor);
        }
        let above = if above.is_empty() { "1".to_owned() } else { above.join(" ") };
        match below.len() {
            0 => above,
            1 => format!("{above}/{}", below[0]),
            _ => format!("{above}/({})", below.join(" ")),
        }
    }
}

fn raised(exponent: f64) -> String {
    let is_whole = |below: &u32| {
        let above = exponent * f64::from(*below);
        (above - above.round()).abs() < TOLERANCE
    };
    let Some(below) = (1..=60).find(is_whole) else { return format!("^{exponent:.3}") };
    match ((exponent * f64::from(below)).round() as u32, below) {
        (1, 1) => String::new(),
        (2, 1) => "²".to_owned(),
        (3, 1) => "³".to_owned(),
        (above, 1) => format!("^{above}"),
        (above, below) => format!("^({above}/{below})"),
    }
}
