//! The shape that the three proofs share: one group of vertices for each element.

use crate::catalogue::layout::radius;
use crate::catalogue::prelude::*;

/// The vertices v_{i,1} to v_{i,size} of group `i`, with the owner of each place from 0.
pub(super) fn group(
    g: &mut Builder,
    i: usize,
    size: usize,
    owner: impl Fn(usize) -> Player,
) -> Vec<Vertex> {
    (0..size).map(|j| g.vertex(owner(j), ("v", i, j + 1))).collect()
}

/// The pairs of places in a group.
pub(super) fn pairs(size: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
    (0..size).flat_map(|b| (0..b).map(move |a| (a, b)))
}

/// The number of those pairs in `n` groups.
pub(super) fn pair_count(n: usize, size: usize) -> usize {
    (size * (size - 1) / 2).saturating_mul(n)
}

/// The groups as circles in a row, and below them two rows of padding.
pub(super) fn layout(g: &mut Builder, size: usize) {
    const STEP: f64 = 2.6;
    let radius = radius(size, STEP);
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("v", &[i, j]) => {
            shifted(on_circle(j, size, STEP), (2.0 * radius + 1.0) * (i - 1) as f64, 0.0)
        }
        _ => (1.2 * subscripts[0] as f64 - radius, -radius - if name == "p" { 1.2 } else { 4.2 }),
    });
}

/// The parameter r, and s if it is given, with 2 ≤ s < r.
pub(super) fn clique_sizes(settings: &Settings) -> Result<(usize, Option<usize>), Error> {
    let r = settings.number("r")?;
    let s = settings.params.contains_key("s").then(|| settings.number("s")).transpose()?;
    match s.unwrap_or(2) {
        least if (2..r).contains(&least) => Ok((r, s)),
        least => {
            refuse(format!("the clique sizes must have 2 ≤ s < r, not r = {r} and s = {least}"))
        }
    }
}
