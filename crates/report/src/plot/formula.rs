//! Counts that grow with the horizontal axis, as short formulas in n.

use lowbound_graph::text::grouped;
use lowbound_protocol::sweep::{Along, Row, in_words};
use lowbound_reductions::Growth;

use super::words::subject;

/// The multiple of `growth` that meets the last point: `n²`, `n/5` or `≈ 0.82 n log n`. It has no
/// `≈` only if it meets them all.
pub(super) fn scaled(growth: Growth, points: &[(f64, f64)]) -> String {
    let Some(&(n, value)) = points.last() else { return String::new() };
    let term = in_words(growth);
    let factor = value / growth.at(n);
    let times = factor.round();
    let divisor = factor.recip().round();
    let is_near = |simple: f64| (factor / simple - 1.0).abs() < 0.03;
    let (text, factor) = if is_near(1.0) {
        (term, 1.0)
    } else if is_near(times) {
        (format!("{}{term}", grouped(times as u64)), times)
    } else if is_near(divisor.recip()) && growth.logs == 0.0 {
        (format!("{term}/{}", grouped(divisor as u64)), divisor.recip())
    } else {
        let decimals = (1.0 - factor.log10().floor()).max(0.0) as usize;
        (format!("{factor:.decimals$} {term}"), f64::NAN)
    };
    let is_exact =
        points.iter().all(|&(n, value)| (factor * growth.at(n) / value - 1.0).abs() < 1e-9);
    if is_exact { text } else { format!("≈ {text}") }
}

/// The name of the axis n, which says how many vertices that is.
pub(super) fn size_in_words(rows: &[&Row]) -> String {
    if rows.iter().all(|row| row.n == row.vertices) {
        return "vertices n".to_owned();
    }
    if rows.iter().any(|row| subject(row) != subject(rows[0])) {
        return "size n".to_owned();
    }
    let mut points = Vec::from_iter(rows.iter().map(|row| (row.n as f64, row.vertices as f64)));
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    let vertices = match Along::N.growth_of(rows, |row| row.vertices) {
        Some(growth) => scaled(growth, &points).replace('≈', "about"),
        None => {
            let ends = [points[0], points[points.len() - 1]];
            let [least, most] = ends.map(|(_, vertices)| grouped(vertices as u64));
            if least == most { least } else { format!("{least} to {most}") }
        }
    };
    format!("size n ({vertices} vertices)")
}

#[cfg(test)]
#[test]
fn a_formula_is_marked_as_rough_unless_it_meets_every_point() {
    let written = |power, count: fn(f64) -> f64| {
        scaled(Growth { power, logs: 0.0 }, &[64.0, 128.0, 256.0].map(|n| (n, count(n))))
    };
    assert_eq!(written(2.0, |n| n * n), "n²");
    assert_eq!(written(2.0, |n| n * n / 3.0), "n²/3");
    assert_eq!(written(2.0, |n| n * (n - 1.0) / 2.0), "≈ n²/2");
    assert_eq!(written(1.0, |n| 5.0 * n + 6.0), "≈ 5n");
    assert_eq!(written(1.0, |n| 0.082 * 5.0 * n), "≈ 0.41 n");
}
