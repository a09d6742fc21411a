//! How hard a drawing is to read. The search asks this thousands of times, so the cheap terms come
//! first and the loops work on plain numbers.

use lowbound_reductions::Gadget;

use super::family;
use super::plan::{Cast, Plan};
use crate::picture::Xy;

/// So many edges stand for all.
const MOST_WIRES: usize = 240;
/// An edge that comes nearer to a vertex would have to bend.
const CLEARANCE: f64 = 0.5;
/// The sine of the angle below which two edges are hard to tell apart.
const NARROW: f64 = 0.26;

#[derive(Clone, Copy, Debug)]
pub(super) struct Wire {
    pub(super) ends: (usize, usize),
    pub(super) is_labelled: bool,
}

/// A wire in a drawing.
#[derive(Clone, Copy, Default)]
struct Segment {
    from: Xy,
    /// A unit vector.
    heading: Xy,
    length: f64,
}

pub(super) struct Judge<'a> {
    cast: &'a Cast,
    wires: Vec<Wire>,
    /// The side of the axis on which each vertex belongs, and what it costs to be elsewhere.
    sides: Vec<(f64, f64)>,
    pub(super) points: Vec<Xy>,
    segments: Vec<Segment>,
    /// Whether each wire is in a clique, whose shaded region should be small.
    in_clique: Vec<bool>,
}

impl<'a> Judge<'a> {
    pub(super) fn new(gadget: &Gadget, cast: &'a Cast, wires: &[Wire]) -> Self {
        let family_of = family::numbers(&cast.families);
        let cliques_of = |(u, v): (usize, usize)| {
            gadget.cliques().iter().filter(move |clique| clique.contains(&u) && clique.contains(&v))
        };
        // A shaded row stands for the edges of its clique.
        let is_shaded = |&ends: &(usize, usize)| {
            let is_row =
                |clique: &Vec<usize>| clique.iter().all(|&w| family_of[w] == family_of[ends.0]);
            cliques_of(ends).any(|clique| clique.len() > 2 && is_row(clique))
        };
        let wires = Vec::from_iter(wires.iter().copied().filter(|wire| !is_shaded(&wire.ends)));
        let stride = wires.len().div_ceil(MOST_WIRES).max(1);
        let wires = Vec::from_iter(wires.into_iter().step_by(stride));
        let keeps_sides = cast.mirror.as_ref().is_none_or(|mirror| mirror.swaps_players);
        let side = |&f: &usize| match cast.partner(f) != f {
            true => (cast.side(f), 15.0),
            false => (cast.side(f), if keeps_sides { 1.5 } else { 0.0 }),
        };
        Judge {
            cast,
            sides: family_of.iter().map(side).collect(),
            points: vec![Xy::default(); family_of.len()],
            segments: vec![Segment::default(); wires.len()],
            in_clique: wires.iter().map(|wire| cliques_of(wire.ends).next().is_some()).collect(),
            wires,
        }
    }

    /// About how many pairs of things one verdict looks at.
    pub(super) fn work(&self) -> usize {
        (self.points.len() + self.wires.len()).pow(2) / 2 + 50
    }

    /// The cost of a plan, or some number above `limit` if it is more.
    pub(super) fn cost(&mut self, plan: &Plan, limit: f64) -> f64 {
        self.cast.draw(plan, &mut self.points);
        let mut cost = self.disorder(plan) + self.lengths() + self.extent();
        for term in [Self::collisions, Self::grazes, Self::crossings] {
            if cost <= limit {
                cost += term(self, limit - cost);
            }
        }
        cost
    }

    /// Families out of step with the blocks, off their side, or off the axis where they belong.
    fn disorder(&self, plan: &Plan) -> f64 {
        let mut cost = 0.0;
        for &f in &self.cast.leaders {
            let place = plan.places[f];
            let size = self.cast.families[f].len() as f64;
            let is_slanted = place.step.is_some_and(|step| step.x != 0.0 && step.y != 0.0);
            if place.step.is_some() {
                cost += size * if is_slanted { 1.2 } else { 0.12 };
            }
            if self.cast.is_axial(f) && (place.centre.x != 0.0 || is_slanted) {
                cost += 5.0 + size;
            }
            if place.bow != 0.0 {
                cost += size;
            }
            if self.cast.below(f) != f {
                // The first of two halves is the upper one.
                let heights = self.cast.families[f].members.iter().map(|&v| self.points[v].y);
                cost += 8.0 * heights.filter(|&y| y > -0.5).count() as f64;
            } else if place.centre.y != 0.0 {
                let price = if self.cast.flip.is_some() { 5.0 } else { 0.3 };
                cost += price + 0.02 * place.centre.y.abs();
            }
        }
        for (point, &(side, price)) in self.points.iter().zip(&self.sides) {
            if side != 0.0 && side * point.x < 0.5 {
                cost += price;
            }
        }
        cost
    }

    /// Edges that are long, slanted, or too short for their labels.
    fn lengths(&mut self) -> f64 {
        let mut cost = 0.0;
        for (i, segment) in self.segments.iter_mut().enumerate() {
            let wire = self.wires[i];
            let from = self.points[wire.ends.0];
            let to = self.points[wire.ends.1];
            let (x, y) = (to.x - from.x, to.y - from.y);
            let length = (x * x + y * y + 1e-12).sqrt();
            *segment = Segment { from, heading: Xy { x: x / length, y: y / length }, length };
            cost += length * (if self.in_clique[i] { 0.5 } else { 0.14 } + 0.015 * length);
            if x != 0.0 && y != 0.0 {
                cost += if wire.is_labelled { 0.1 } else { 0.25 };
                // An edge that is nearly level looks like a slip.
                if x * x < 0.1 || y * y < 0.1 {
                    cost += 0.4;
                }
            }
            if wire.is_labelled && length < 1.8 {
                cost += 2.5 * (1.8 - length);
            }
        }
        cost
    }

    /// A drawing so large that a page would shrink its letters.
    fn extent(&self) -> f64 {
        let (mut min, mut max) = (self.points[0], self.points[0]);
        for point in &self.points {
            (min.x, min.y) = (min.x.min(point.x), min.y.min(point.y));
            (max.x, max.y) = (max.x.max(point.x), max.y.max(point.y));
        }
        let (width, height) = (max.x - min.x, max.y - min.y);
        let excess = (width.max(height) - 12.0).max(0.0) + (width.min(height) - 8.0).max(0.0);
        0.1 * width + 0.2 * height + 1.5 * excess
    }

    fn collisions(&self, limit: f64) -> f64 {
        let mut cost = 0.0;
        for (v, p) in self.points.iter().enumerate() {
            for q in &self.points[..v] {
                let square = (p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y);
                if square < 0.99 {
                    cost += 30.0 - 15.0 * square;
                }
            }
            if cost > limit {
                break;
            }
        }
        cost
    }

    /// Edges that run through a vertex, or close by one.
    fn grazes(&self, limit: f64) -> f64 {
        let mut cost = 0.0;
        for &Segment { from, heading, length } in &self.segments {
            for point in &self.points {
                let (x, y) = (point.x - from.x, point.y - from.y);
                let aside = x * heading.y - y * heading.x;
                if aside * aside < CLEARANCE * CLEARANCE {
                    let along = x * heading.x + y * heading.y;
                    if along > 0.01 && along < length - 0.01 {
                        cost += 2.0 + 4.0 * (1.0 - aside.abs() / CLEARANCE);
                    }
                }
            }
            if cost > limit {
                break;
            }
        }
        cost
    }

    /// Edges that cross, or that leave one vertex in nearly one direction.
    fn crossings(&self, limit: f64) -> f64 {
        let mut cost = 0.0;
        for (i, a) in self.segments.iter().enumerate() {
            let first = self.wires[i];
            let mut j = 0;
            while j < i {
                let (b, second) = (&self.segments[j], &self.wires[j]);
                j += 1;
                let sine = a.heading.x * b.heading.y - a.heading.y * b.heading.x;
                let size = if sine < 0.0 { -sine } else { sine };
                let narrowness = if size < NARROW { 1.0 - size / NARROW } else { 0.0 };
                let labels = (first.is_labelled as u8 + second.is_labelled as u8) as f64;
                let ((s, t), (u, v)) = (first.ends, second.ends);
                if s == u || t == v || s == v || t == u {
                    let cosine = a.heading.x * b.heading.x + a.heading.y * b.heading.y;
                    if (cosine > 0.0) == (s == u || t == v) {
                        cost += narrowness * (0.8 + 0.8 * labels);
                    }
                } else if size > 1e-9 {
                    let (x, y) = (b.from.x - a.from.x, b.from.y - a.from.y);
                    let on_a = (x * b.heading.y - y * b.heading.x) / sine;
                    let on_b = (x * a.heading.y - y * a.heading.x) / sine;
                    if on_a > 0.0 && on_a < a.length && on_b > 0.0 && on_b < b.length {
                        let shade =
                            if self.in_clique[i] != self.in_clique[j - 1] { 0.6 } else { 0.0 };
                        cost += 0.6 + 0.25 * labels + shade + 2.0 * narrowness;
                    }
                }
            }
            if cost > limit {
                break;
            }
        }
        cost
    }
}
