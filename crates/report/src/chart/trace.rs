//! A series on the page: its colour, its marker, and how it shows where others tie with it.

use std::f64::consts::TAU;

use super::series::{Role, Series};
use crate::picture::palette::{ASH, Colour, HUES, INK, MIST, PAPER, SHADE, SLATE};
use crate::picture::{Pen, Picture, Rect, Xy, xy};

/// The two baselines have the same look in every chart.
const BASELINES: [(&str, usize); 2] = [("gadget-optimal", 0), ("store-all", 1)];
/// The hue of each look. Those of Alice and Bob come last, since figures give them that meaning.
const HUE_ORDER: [usize; 8] = [6, 4, 2, 7, 5, 3, 1, 0];
/// Lines that are closer than this would hide each other.
const TIE: f64 = 3.0;
const MOST_TIES: usize = 3;

/// The colour and the marker of a measured series.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Look(usize);

impl Look {
    /// The look of the series with this name, among all the `names` in the chart.
    pub(super) fn of(name: &str, names: &[String]) -> Look {
        let baseline = |name: &str| BASELINES.iter().find(|known| known.0 == name).map(|it| it.1);
        let before = names.iter().take_while(|other| *other != name);
        let others = before.filter(|other| baseline(other).is_none()).count();
        Look(baseline(name).unwrap_or(BASELINES.len() + others))
    }

    fn hue(self) -> usize {
        HUE_ORDER[self.0 % HUE_ORDER.len()]
    }

    /// A marker. Their shapes differ, so that colour is not needed.
    pub(super) fn mark(self, picture: &mut Picture, centre: Xy, scale: f64) {
        let (colour, rim) = (HUES[self.hue()].line, Some(Pen::new(PAPER, 1.2)));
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

pub(super) struct Trace<'a> {
    pub(super) series: &'a Series,
    /// Only a measured series has one.
    pub(super) look: Option<Look>,
    pub(super) points: Vec<Xy>,
    /// The ends of each point's bar.
    pub(super) bars: Vec<[Xy; 2]>,
}

impl<'a> Trace<'a> {
    pub(super) fn new(
        series: &'a Series,
        look: Option<Look>,
        place: impl Fn(f64, f64) -> Xy,
    ) -> Self {
        let mut points = Vec::from_iter(series.samples.iter().map(|s| place(s.x, s.y)));
        if let (&[only], None) = (&points[..], look) {
            points = vec![only - xy(14.0, 0.0), only + xy(14.0, 0.0)];
        }
        let spread = series.samples.iter().map(|s| [place(s.x, s.low), place(s.x, s.high)]);
        let bars = spread.filter(|[low, high]| (*low - *high).length() > TIE).collect();
        Trace { series, look, points, bars }
    }

    /// The colour of its name.
    pub(super) fn ink(&self) -> Colour {
        self.look.map_or(INK, |look| HUES[look.hue()].text)
    }

    pub(super) fn colour(&self) -> Colour {
        self.look.map_or(ASH, |look| HUES[look.hue()].line)
    }

    pub(super) fn segments(&self) -> impl Iterator<Item = [Xy; 2]> {
        let lone = self.points.first().map(|&point| [point, point]);
        self.points.windows(2).map(|pair| [pair[0], pair[1]]).chain(lone)
    }

    fn passes_through(&self, point: Xy) -> bool {
        self.segments().any(|[a, b]| point.distance_to_segment(a, b) < TIE)
    }

    /// How many of the traces painted `above` it would cover all these points.
    fn ties(above: &[Trace<'_>], points: &[Xy]) -> f64 {
        let covers = |other: &&Trace<'_>| {
            other.look.is_some() && points.iter().all(|&point| other.passes_through(point))
        };
        above.iter().filter(covers).count().min(MOST_TIES) as f64
    }

    /// Fills the part of `area` that a bound rules out.
    pub(super) fn shade(&self, picture: &mut Picture, area: Rect) {
        let edge = if self.series.role == Role::Floor { area.max().y } else { area.min().y };
        if let (true, [first, .., last]) = (self.series.is_shaded, &self.points[..]) {
            let corners = [&self.points[..], &[xy(last.x, edge), xy(first.x, edge)]].concat();
            picture.polygon(&corners, SHADE, None);
        }
    }

    /// Paints its line. A stretch that a later trace would cover is widened, and shows as a rim.
    pub(super) fn paint_line(&self, picture: &mut Picture, above: &[Trace<'_>]) {
        let pen = match self.series.role {
            // A floor is broad and light, so that a measurement can run along it.
            Role::Floor => Pen::new(MIST, 11.0),
            Role::Ceiling => Pen::new(INK, 3.0),
            Role::Shape => Pen::new(SLATE, 3.0).dashed(true),
            Role::Measured => Pen::new(self.colour(), 3.0),
        };
        picture.line(&self.points, pen);
        for pair in self.points.windows(2) {
            let ties = Trace::ties(above, pair);
            match self.series.role {
                Role::Measured if ties > 0.0 => {
                    picture.line(pair, Pen::new(self.colour(), 3.0 + 6.0 * ties))
                }
                Role::Floor if ties > 1.0 => picture.line(pair, Pen::new(MIST, 5.0 + 6.0 * ties)),
                _ => {}
            }
        }
        for ends in &self.bars {
            let pen = Pen::new(self.colour(), 1.5);
            picture.line(ends, pen);
            for &end in ends {
                picture.line(&[end - xy(6.0, 0.0), end + xy(6.0, 0.0)], pen);
            }
        }
    }

    /// Paints its markers, larger where a later trace would cover them.
    pub(super) fn paint_markers(&self, picture: &mut Picture, above: &[Trace<'_>]) {
        let Some(look) = self.look else { return };
        for &point in &self.points {
            look.mark(picture, point, 1.0 + 0.6 * Trace::ties(above, &[point]));
        }
    }
}
