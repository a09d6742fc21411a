//! A series on the page, and how it shows where others tie with it.

use super::look::Look;
use super::series::{Role, Series};
use crate::picture::palette::{ASH, Colour, INK, MIST, SHADE, SLATE};
use crate::picture::{Pen, Picture, Rect, Xy, xy};

/// Lines that are closer than this would hide each other.
const TIE: f64 = 3.0;
const MOST_TIES: usize = 3;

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
        self.look.map_or(INK, |look| look.hue().text)
    }

    pub(super) fn colour(&self) -> Colour {
        self.look.map_or(ASH, |look| look.hue().line)
    }

    pub(super) fn segments(&self) -> impl Iterator<Item = [Xy; 2]> {
        let lone = self.points.first().map(|&point| [point, point]);
        self.points.windows(2).map(|pair| [pair[0], pair[1]]).chain(lone)
    }

    fn passes_through(&self, point: Xy) -> bool {
        self.segments().any(|[a, b]| point.distance_to_segment(a, b) < TIE)
    }

    fn covers(&self, points: &[Xy]) -> bool {
        self.look.is_some() && points.iter().all(|&point| self.passes_through(point))
    }

    /// The share of this measured line's stretches along which `other` runs.
    pub(super) fn overlap(&self, other: &Trace<'_>) -> f64 {
        let stretches = self.points.windows(2);
        let covered = stretches.clone().filter(|ends| self.look.is_some() && other.covers(ends));
        covered.count() as f64 / stretches.len().max(1) as f64
    }

    /// How many of the traces painted `above` it would cover all these points.
    fn ties(above: &[Trace<'_>], points: &[Xy]) -> f64 {
        above.iter().filter(|other| other.covers(points)).count().min(MOST_TIES) as f64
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
