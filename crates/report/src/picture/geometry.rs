//! Points and boxes, in SVG's pixels: x to the right, y down.

use std::fmt;
use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Xy {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

pub(crate) const fn xy(x: f64, y: f64) -> Xy {
    Xy { x, y }
}

/// A length to a tenth of a pixel, which hides the differences between maths libraries.
pub(crate) fn px(length: f64) -> f64 {
    (length * 10.0).round() / 10.0 + 0.0
}

impl Xy {
    /// The coordinates as a file holds them.
    pub(crate) fn rounded(self) -> [f32; 2] {
        [px(self.x) as f32, px(self.y) as f32]
    }

    pub(crate) fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub(crate) fn dot(self, other: Xy) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub(crate) fn unit(self) -> Xy {
        if self.length() > 0.0 { self * (1.0 / self.length()) } else { xy(1.0, 0.0) }
    }

    /// Turned by a right angle.
    pub(crate) fn normal(self) -> Xy {
        xy(self.y, -self.x)
    }

    pub(crate) fn towards(self, other: Xy, share: f64) -> Xy {
        self + (other - self) * share
    }

    pub(crate) fn distance_to_segment(self, a: Xy, b: Xy) -> f64 {
        let share = (self - a).dot(b - a) / (b - a).dot(b - a).max(1e-9);
        (self - a.towards(b, share.clamp(0.0, 1.0))).length()
    }
}

impl Add for Xy {
    type Output = Xy;

    fn add(self, other: Xy) -> Xy {
        xy(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Xy {
    type Output = Xy;

    fn sub(self, other: Xy) -> Xy {
        xy(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Xy {
    type Output = Xy;

    fn mul(self, factor: f64) -> Xy {
        xy(self.x * factor, self.y * factor)
    }
}

impl fmt::Display for Xy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", px(self.x), px(self.y))
    }
}

/// An upright box.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Rect {
    pub(crate) centre: Xy,
    /// Half the width and half the height.
    pub(crate) half: Xy,
}

impl Rect {
    pub(crate) fn between(min: Xy, max: Xy) -> Rect {
        Rect { centre: min.towards(max, 0.5), half: (max - min) * 0.5 }
    }

    /// The smallest box that holds the points.
    pub(crate) fn around(points: impl IntoIterator<Item = Xy>) -> Rect {
        let corners = points.into_iter().map(|p| (p, p)).reduce(|(min, max), (p, _)| {
            (xy(min.x.min(p.x), min.y.min(p.y)), xy(max.x.max(p.x), max.y.max(p.y)))
        });
        corners.map_or_else(Rect::default, |(min, max)| Rect::between(min, max))
    }

    pub(crate) fn min(self) -> Xy {
        self.centre - self.half
    }

    pub(crate) fn max(self) -> Xy {
        self.centre + self.half
    }

    pub(crate) fn corners(self) -> [Xy; 2] {
        [self.min(), self.max()]
    }

    pub(crate) fn grown(self, margin: f64) -> Rect {
        Rect { half: self.half + xy(margin, margin), ..self }
    }

    pub(crate) fn overlaps(self, other: Rect) -> bool {
        let (apart, reach) = (self.centre - other.centre, self.half + other.half);
        apart.x.abs() < reach.x && apart.y.abs() < reach.y
    }

    /// Whether the segment from `a` to `b` enters the box.
    pub(crate) fn meets(self, a: Xy, b: Xy) -> bool {
        let across = (b - a).normal();
        self.overlaps(Rect::around([a, b]))
            && (self.centre - a).dot(across).abs()
                <= self.half.x * across.x.abs() + self.half.y * across.y.abs()
    }

    /// The distance of `point` from the box with its corners rounded; negative inside.
    pub(crate) fn distance(self, point: Xy, radius: f64) -> f64 {
        let apart = point - self.centre;
        let out = xy(apart.x.abs(), apart.y.abs()) - self.half + xy(radius, radius);
        xy(out.x.max(0.0), out.y.max(0.0)).length() + out.x.max(out.y).min(0.0) - radius
    }
}
