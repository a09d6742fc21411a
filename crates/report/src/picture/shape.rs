//! Outlines, and the pens that draw them.

use super::palette::Colour;
use super::{Rect, Xy, px, xy};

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
    pub(super) dash: Option<Dash>,
}

/// The lengths of a dash and of a gap, and how far into the two a line begins.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Dash {
    pub(super) lengths: [f64; 2],
    pub(super) phase: f64,
}

impl Pen {
    pub(crate) fn new(colour: Colour, width: f64) -> Pen {
        Pen { colour, width, dash: None }
    }

    pub(crate) fn dashed(self, dashed: bool) -> Pen {
        self.taking_turns(0, 1, dashed)
    }

    /// The pen as number `turn`, from 0, of so many `pens` that draw one line dash by dash.
    pub(crate) fn taking_turns(self, turn: usize, pens: usize, with_gaps: bool) -> Pen {
        let stride = 2.0 * px(2.4 * self.width);
        let length = if with_gaps { stride / 2.0 } else { stride };
        let dash = Dash {
            lengths: [length, stride * pens as f64 - length],
            phase: stride * ((pens - turn) % pens) as f64,
        };
        Pen { dash: (with_gaps || pens > 1).then_some(dash), ..self }
    }
}
