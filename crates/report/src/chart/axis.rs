//! Axes, and ticks that people can read.

use std::ops::Range;

use lowbound_graph::text::grouped;
use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};

/// What an axis measures, and on which scale.
#[derive(Clone, Debug)]
pub struct Axis {
    pub(super) label: String,
    scale: Scale,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Scale {
    Log,
    Linear,
    Share,
}

impl Axis {
    /// A logarithmic axis.
    pub fn log(label: &str) -> Self {
        Axis { label: label.to_owned(), scale: Scale::Log }
    }

    /// A linear axis that starts at 0.
    pub fn linear(label: &str) -> Self {
        Axis { label: label.to_owned(), scale: Scale::Linear }
    }

    /// An axis for values from 0 to 1, shown as percentages.
    pub fn share(label: &str) -> Self {
        Axis { label: label.to_owned(), scale: Scale::Share }
    }

    pub(super) fn is_share(&self) -> bool {
        self.scale == Scale::Share
    }

    fn is_log(&self) -> bool {
        self.scale == Scale::Log
    }

    /// What is written along it.
    pub(super) fn name(&self) -> String {
        if self.is_log() { format!("{}, log scale", self.label) } else { self.label.clone() }
    }

    pub(super) fn shows(&self, value: f64) -> bool {
        value.is_finite() && (value > 0.0 || !self.is_log())
    }

    /// The stretch of the axis that holds `values`, with at most so many ticks. On a log scale its
    /// ends are at least a factor of `least_span` apart.
    pub(super) fn ruler(
        &self,
        values: impl Iterator<Item = f64>,
        most_ticks: usize,
        least_span: f64,
    ) -> Ruler {
        let values: Vec<f64> = values.filter(|&value| self.shows(value)).collect();
        let least = values.iter().copied().fold(f64::INFINITY, f64::min);
        let most = values.iter().copied().fold(least, f64::max);
        let (range, ticks) = match self.scale {
            Scale::Log => {
                let span = most / least;
                let margin = span.powf(0.05).max((least_span / span).sqrt());
                let range = least / margin..most * margin;
                let doubling = values.iter().all(|value| value.log2().fract() == 0.0);
                (range.clone(), log_ticks(&range, doubling, most_ticks))
            }
            Scale::Linear => {
                let range = least.min(0.0)..if most > 0.0 { 1.04 * most } else { 1.0 };
                (range.clone(), even_ticks(&range, most_ticks))
            }
            Scale::Share => {
                let bottom = (least.min(0.4) * 10.0).floor() / 10.0;
                let top = if most < 0.9 { (most * 10.0).ceil().max(1.0) / 10.0 } else { 1.0 };
                let range = if top < 1.0 { 0.0..top } else { bottom - 0.02..1.03 };
                (range.clone(), even_ticks(&range, most_ticks))
            }
        };
        Ruler { scale: self.scale, range, ticks }
    }
}

fn log_ticks(range: &Range<f64>, doubling: bool, most_ticks: usize) -> Vec<f64> {
    let ladder = |base: f64, steps: &[f64]| -> Vec<f64> {
        let powers = range.start.log(base).floor() as i32..=range.end.log(base).ceil() as i32;
        let all = powers.flat_map(|power| steps.iter().map(move |step| step * base.powi(power)));
        all.filter(|tick| range.contains(tick)).collect()
    };
    let thinned = |ticks: Vec<f64>| {
        ticks.iter().copied().step_by(ticks.len().div_ceil(most_ticks).max(1)).collect()
    };
    if doubling {
        return thinned(ladder(2.0, &[1.0]));
    }
    let [fine, medium, coarse] =
        [&[1.0, 2.0, 5.0][..], &[1.0, 3.0], &[1.0]].map(|s| ladder(10.0, s));
    // Labels of five digits would touch at the narrow steps of the finest ladder.
    let most_fine = if range.end < 1e4 { most_ticks } else { most_ticks.min(6) };
    match fine.len() {
        0..3 => even_ticks(range, most_ticks),
        count if count <= most_fine => fine,
        _ if coarse.len() < 3 && medium.len() <= most_ticks => medium,
        _ => thinned(coarse),
    }
}

fn even_ticks(range: &Range<f64>, most_ticks: usize) -> Vec<f64> {
    let least_step = (range.end - range.start) / most_ticks.min(7) as f64;
    let decade = 10f64.powf(least_step.log10().floor());
    let steps = [1.0, 2.0, 5.0].map(|step| step * decade);
    let step = steps.into_iter().find(|&step| step >= least_step).unwrap_or(10.0 * decade);
    let multiples = (range.start / step).ceil() as i64..=(range.end / step).floor() as i64;
    multiples.map(|k| k as f64 * step).collect()
}

/// An axis fitted to its data, as a coordinate of plotters.
#[derive(Clone, Debug)]
pub(super) struct Ruler {
    scale: Scale,
    range: Range<f64>,
    pub(super) ticks: Vec<f64>,
}

impl Ruler {
    /// How far along the axis `value` lies, from 0 to 1.
    pub(super) fn share(&self, value: f64) -> f64 {
        let even = |value: f64| if self.scale == Scale::Log { value.ln() } else { value };
        let (start, end) = (even(self.range.start), even(self.range.end));
        (even(value.clamp(self.range.start, self.range.end)) - start) / (end - start)
    }

    pub(super) fn label(&self, tick: f64) -> String {
        let power = tick.log10().round();
        let is_power_of_ten = (tick / 10f64.powf(power) - 1.0).abs() < 1e-9;
        let decades_only = self.ticks.windows(2).all(|pair| pair[1] > 9.0 * pair[0]);
        let extreme = self.range.end > 2e6 || self.range.start < 1e-4;
        match self.scale {
            Scale::Share => format!("{:.0}%", 100.0 * tick),
            Scale::Log if is_power_of_ten && decades_only && extreme => {
                format!("10{}", raised(power as i32))
            }
            _ if tick >= 1e7 && tick % 1e6 == 0.0 => format!("{}M", grouped((tick / 1e6) as u64)),
            _ if tick >= 100.0 => grouped(tick.round() as u64),
            _ => format!("{tick:.6}").trim_end_matches('0').trim_end_matches('.').to_owned(),
        }
    }
}

fn raised(power: i32) -> String {
    let raise = |c: char| c.to_digit(10).and_then(|d| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(d as usize));
    power.to_string().chars().map(|c| raise(c).unwrap_or('⁻')).collect()
}

impl Ranged for Ruler {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (from, to): (i32, i32)) -> i32 {
        from + (self.share(*value) * f64::from(to - from)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() { Vec::new() } else { self.ticks.clone() }
    }

    fn range(&self) -> Range<f64> {
        self.range.clone()
    }
}

impl ValueFormatter<f64> for Ruler {
    fn format_ext(&self, tick: &f64) -> String {
        self.label(*tick)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_that_hardly_differ_lie_close_together_on_an_axis_with_a_least_span() {
        for most in [1.0, 1.9, 2.1, 3.0] {
            let ruler = Axis::log("").ruler([1.0, most].into_iter(), 9, 10.0);
            assert!((ruler.share(most) - ruler.share(1.0) - most.log10()).abs() < 1e-9, "{most}");
        }
    }

    #[test]
    fn every_range_gets_a_few_distinct_short_labels() {
        for least in [0.001, 1.0, 3.0, 128.0, 999.0, 1e8] {
            for ratio in [1.0, 1.01, 2.0, 4.0, 30.0, 1e3, 1e7] {
                for axis in [Axis::log(""), Axis::linear("")] {
                    let ruler = axis.ruler([least, least * ratio].into_iter(), 9, 2.0);
                    let labels: Vec<_> = ruler.ticks.iter().map(|&t| ruler.label(t)).collect();
                    assert!((1..=9).contains(&labels.len()), "{ruler:?}");
                    assert!(labels.len() > 1 || ratio == 1.0, "{ruler:?}");
                    assert!(labels.windows(2).all(|pair| pair[0] != pair[1]), "{labels:?}");
                    assert!(labels.iter().all(|label| !label.ends_with(".0")), "{labels:?}");
                }
            }
        }
    }
}
