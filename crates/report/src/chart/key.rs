//! How each series looks, and the key that says so.

use std::f64::consts::TAU;

use super::{Chart, Role, Series};
use crate::picture::palette::{ASH, Colour, HUES, INK, MIST, PAPER, SLATE};
use crate::picture::{Font, Lettering, Pen, Picture, Rect, Text, Xy, xy};

const SWATCH: f64 = 34.0;
const GREYS: [Colour; 3] = [INK, ASH, MIST];

/// The look of a series, which is the `rank`th in its role.
#[derive(Clone, Copy)]
pub(super) struct Look {
    role: Role,
    rank: usize,
}

impl Look {
    pub(super) fn all(chart: &Chart) -> impl DoubleEndedIterator<Item = (&Series, Look)> {
        chart.series.iter().enumerate().map(|(i, series)| {
            let first = chart.series.partition_point(|other| other.role < series.role);
            (series, Look { role: series.role, rank: i - first })
        })
    }

    pub(super) fn colour(self) -> Colour {
        match self.role {
            Role::Measured => HUES[self.rank % HUES.len()].line,
            Role::Proved => GREYS[self.rank % GREYS.len()],
            Role::Shape => [SLATE, MIST, INK][self.rank % 3],
        }
    }

    pub(super) fn width(self) -> f64 {
        if self.role == Role::Proved { 4.5 } else { 2.5 }
    }

    pub(super) fn pen(self) -> Pen {
        Pen::new(self.colour(), self.width()).dashed(self.role == Role::Shape)
    }

    /// A measurement's marker. Their shapes differ, so that colour is not needed.
    pub(super) fn mark(self, picture: &mut Picture, centre: Xy) {
        let rim = Pen::new(PAPER, 1.0);
        let (sides, turn, radius) = match self.rank % 5 {
            0 => {
                return picture.rounded(
                    Rect { centre, half: xy(6.0, 6.0) },
                    6.0,
                    self.colour(),
                    Some(rim),
                );
            }
            1 => (4, 0.125, 7.2),
            2 => (3, 0.75, 8.0),
            3 => (4, 0.0, 7.2),
            _ => (3, 0.25, 8.0),
        };
        let angles = (0..sides).map(|k| TAU * (turn + f64::from(k) / f64::from(sides)));
        let corners: Vec<Xy> = angles.map(|a| centre + xy(a.cos(), a.sin()) * radius).collect();
        picture.polygon(&corners, self.colour(), Some(rim));
    }
}

/// Paints the key in a column of this width, and returns the height at which it ends.
pub(super) fn paint(picture: &mut Picture, chart: &Chart, corner: Xy, width: f64) -> f64 {
    let mut y = corner.y - 18.0;
    for (series, look) in Look::all(chart) {
        if look.rank == 0 {
            let heading = ["MEASURED", "PROVED", "SHAPE ONLY"][series.role as usize];
            let style = Lettering::left(13.0, SLATE);
            picture.text(&Text::new(heading, Font::Bold), xy(corner.x, y + 24.0), style);
            y += 28.0;
        }
        let swatch = xy(corner.x, y + 21.0);
        picture.line(&[swatch, swatch + xy(SWATCH, 0.0)], look.pen());
        if series.role == Role::Measured {
            look.mark(picture, swatch + xy(SWATCH / 2.0, 0.0));
        }
        let fitted = series.role == Role::Measured && chart.x.is_log() && chart.y.is_log();
        let fit = series.exponent().filter(|_| fitted).map(|slope| {
            format!("fitted exponent {:.2}", (slope * 100.0).round() / 100.0 + 0.0)
                .replace('-', "−")
        });
        let texts = [
            (&series.name, 18.0, INK),
            (&series.detail, 15.0, SLATE),
            (&fit.unwrap_or_default(), 15.0, SLATE),
        ];
        for (text, size, colour) in texts {
            for line in Text::wrapped(text, Font::Regular, size, width - SWATCH - 10.0) {
                y += size + 3.0;
                picture.text(&line, xy(corner.x + SWATCH + 10.0, y), Lettering::left(size, colour));
            }
        }
        y += 6.0;
    }
    y
}
