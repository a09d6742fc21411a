//! The colour and the marker of each measured series.

use std::f64::consts::TAU;

use crate::picture::palette::{HUES, Hue, PAPER};
use crate::picture::{Pen, Picture, Rect, Xy, xy};

/// The hue of each look. Those of Alice and Bob come last, since figures give them that meaning.
const HUE_ORDER: [usize; 8] = [6, 4, 2, 7, 5, 3, 1, 0];
/// No other series takes the first two looks, which are those of the baselines.
const RESERVED: usize = 2;
/// The algorithms that the report draws in varying company, each with its one look.
const USUAL: [(&str, Look); 8] = [
    ("gadget-optimal", Look(0)),
    ("store-all", Look(1)),
    ("union-find", Look(2)),
    ("c4", Look(2)),
    ("triangles", Look(2)),
    ("isolated-vertex", Look(3)),
    ("greedy-cover-connectivity", Look(3)),
    ("cross-edges", Look(3)),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Look(usize);

impl Look {
    /// A different look for each of these names: its usual one if that is free, or else the first
    /// that is.
    pub(super) fn for_each(names: &[String]) -> Vec<Look> {
        let mut looks = Vec::new();
        for name in names {
            let usual = USUAL.iter().find(|known| known.0 == name).map(|known| known.1);
            looks.push(usual.filter(|&look| !looks.contains(&Some(look))));
        }
        let mut free = (RESERVED..).map(Look).filter(|&look| !looks.contains(&Some(look)));
        looks.iter().filter_map(|look| look.or_else(|| free.next())).collect()
    }

    pub(super) fn hue(self) -> Hue {
        HUES[HUE_ORDER[self.0 % HUE_ORDER.len()]]
    }

    /// A marker. Their shapes differ, so that colour is not needed.
    pub(super) fn mark(self, picture: &mut Picture, centre: Xy, scale: f64) {
        let colour = self.hue().line;
        let rim = Some(Pen::new(PAPER, 1.2));
        let (sides, turn, radius) = match self.0 % 5 {
            0 => {
                let half = xy(7.0, 7.0) * scale;
                return picture.rounded(Rect { centre, half }, half.x, colour, rim);
            }
            1 => (4, 0.125, 8.6),
            2 => (4, 0.0, 9.0),
            3 => (3, 0.75, 10.0),
            _ => (3, 0.25, 10.0),
        };
        let angles = (0..sides).map(|k| TAU * (turn + f64::from(k) / f64::from(sides)));
        let corners = angles.map(|a| centre + xy(a.cos(), a.sin()) * (radius * scale));
        picture.polygon(&Vec::from_iter(corners), colour, rim);
    }
}
