//! Outlines, and the pens that draw them.

use super::palette::Colour;
use super::{Rect, Xy, xy};

/// One step along an outline.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    Move(Xy),
    Line(Xy),
    /// A cubic Bézier curve: two controls and the end.
    Curve([Xy; 3]),
    Close,
}

#[derive(Clone, Debug)]
pub(super) enum Shape {
    Path(Vec<Step>),
    /// A box and the radius of its corners.
    Rounded(Rect, f64),
}

impl Shape {
    pub(super) fn through(points: &[Xy], closed: bool) -> Shape {
        let step = |(i, &point)| if i == 0 { Step::Move(point) } else { Step::Line(point) };
        Shape::Path(
            points.iter().enumerate().map(step).chain(closed.then_some(Step::Close)).collect(),
        )
    }

    pub(super) fn steps(&self) -> Vec<Step> {
        /// How far towards the corner the controls of a quarter circle lie.
        const ROUND: f64 = 0.552_284_75;
        let (rect, radius) = match self {
            Shape::Path(steps) => return steps.clone(),
            Shape::Rounded(rect, radius) => (rect, *radius),
        };
        let (mut steps, mut heading) = (Vec::new(), xy(1.0, 0.0));
        for (right, down) in [(1.0, -1.0), (1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0)] {
            let corner = rect.centre + xy(right * rect.half.x, down * rect.half.y);
            let from = corner - heading * radius;
            heading = heading.normal() * -1.0;
            let to = corner + heading * radius;
            steps.push(if steps.is_empty() { Step::Move(from) } else { Step::Line(from) });
            steps.push(Step::Curve([from.towards(corner, ROUND), to.towards(corner, ROUND), to]));
        }
        steps.push(Step::Close);
        steps
    }
}

/// How a line is drawn. Its ends and corners are round.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pen {
    pub(super) colour: Colour,
    pub(super) width: f64,
    /// The length of a dash and of a gap, if it is dashed.
    pub(super) dash: Option<f64>,
}

impl Pen {
    pub(crate) fn new(colour: Colour, width: f64) -> Pen {
        Pen { colour, width, dash: None }
    }

    pub(crate) fn dashed(self, dashed: bool) -> Pen {
        Pen { dash: dashed.then_some(2.4 * self.width), ..self }
    }
}
