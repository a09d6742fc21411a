//! The course of an edge: straight, or bent just enough to pass the vertices in its way.

use super::arrange::Node;
use crate::picture::{Rect, Step, Xy};

/// The space that an edge keeps from a vertex that it passes.
const CLEARANCE: f64 = 7.0;

/// A line or a cubic Bézier curve from one outline to another.
#[derive(Clone, Copy, Debug)]
pub(super) struct Curve {
    pub(super) start: Xy,
    pub(super) controls: Option<[Xy; 2]>,
    pub(super) end: Xy,
    /// Whether the start, and the end, were moved along the outline to make room for arrowheads.
    pub(super) shifted: [bool; 2],
}

impl Curve {
    /// The least bent curve from `u` to `v` that clears the other vertices, on the side away from
    /// `middle` if either will do, and how far it falls short of clearing them. An arc that has a
    /// `twin` in the other direction keeps left.
    pub(super) fn route(
        nodes: &[Node],
        (u, v): (usize, usize),
        twin: bool,
        middle: Xy,
    ) -> (Curve, f64) {
        let (from, to) = (nodes[u].centre(), nodes[v].centre());
        let most = (0.55 * (to - from).length()).clamp(20.0, 220.0);
        let near: Vec<&Node> = (nodes.iter().enumerate())
            .filter(|&(w, _)| w != u && w != v)
            .map(|(_, node)| node)
            .filter(|node| node.centre().distance_to_segment(from, to) < most + node.rect.half.x)
            .collect();
        let outwards = (from.towards(to, 0.5) - middle).dot((to - from).normal().unit()) > -1.0;
        let sides: &[f64] = match (twin, outwards) {
            (true, _) => &[1.0],
            (false, true) => &[1.0, -1.0],
            (false, false) => &[-1.0, 1.0],
        };
        let heights = (1..).map(|step| 10.0 * f64::from(step)).take_while(|&height| height <= most);
        let bends = heights.flat_map(|height| sides.iter().map(move |side| side * height));
        let mut best = (f64::INFINITY, Curve::bent(&nodes[u], &nodes[v], 0.0), 0.0);
        for bend in (!twin).then_some(0.0).into_iter().chain(bends) {
            let curve = Curve::bent(&nodes[u], &nodes[v], bend);
            let intrusion = curve.intrusion(&near);
            let cost = intrusion + 0.02 * bend.abs();
            if cost < best.0 {
                best = (cost, curve, intrusion);
            }
            if intrusion == 0.0 {
                break;
            }
        }
        (best.1, best.2)
    }

    fn bent(from: &Node, to: &Node, bend: f64) -> Curve {
        let (a, b) = (from.centre(), to.centre());
        let aside = (b - a).normal().unit() * bend;
        let controls = (bend != 0.0).then(|| [0.28, 0.72].map(|share| a.towards(b, share) + aside));
        let [first, last] = controls.unwrap_or([b, a]);
        Curve { start: from.border(first), controls, end: to.border(last), shifted: [false; 2] }
    }

    /// How deep the curve cuts into the space that these vertices need, summed over them.
    fn intrusion(&self, nodes: &[&Node]) -> f64 {
        let points = self.points();
        let reach = Rect::around(points.iter().copied()).grown(CLEARANCE);
        let is_near = |node: &&&Node| {
            let within = node.rect.half.length() + CLEARANCE;
            node.rect.overlaps(reach)
                && points
                    .windows(2)
                    .any(|at| node.centre().distance_to_segment(at[0], at[1]) < within)
        };
        let depth = |node: &&Node| {
            let nearest = points.windows(2).flat_map(|step| {
                let along = step[1] - step[0];
                let ends =
                    [-1.0, 0.0, 1.0].map(|side| side * (node.rect.half.x - node.rect.half.y));
                ends.map(|shift| {
                    let to_node = Xy { x: node.centre().x + shift, ..node.centre() } - step[0];
                    let share = to_node.dot(along) / along.dot(along).max(1e-9);
                    node.distance(step[0] + along * share.clamp(0.0, 1.0))
                })
            });
            (CLEARANCE - nearest.fold(f64::INFINITY, f64::min)).max(0.0)
        };
        nodes.iter().filter(is_near).map(depth).sum()
    }

    pub(super) fn at(&self, t: f64) -> Xy {
        let Some([first, second]) = self.controls else { return self.start.towards(self.end, t) };
        let between = first.towards(second, t);
        let early = self.start.towards(first, t).towards(between, t);
        early.towards(between.towards(second.towards(self.end, t), t), t)
    }

    pub(super) fn direction(&self, t: f64) -> Xy {
        (self.at((t + 0.02).min(1.0)) - self.at((t - 0.02).max(0.0))).unit()
    }

    /// The corners of a polygonal line that follows the curve.
    pub(super) fn points(&self) -> Vec<Xy> {
        let steps = if self.controls.is_some() { 10 } else { 1 };
        (0..=steps).map(|step| self.at(f64::from(step) / f64::from(steps))).collect()
    }

    /// The curve for a pen, stopping this far short of the end.
    pub(super) fn steps(&self, short: f64) -> Vec<Step> {
        let end = self.end - self.direction(1.0) * short;
        let course = self
            .controls
            .map_or(Step::Line(end), |[first, second]| Step::Curve([first, second, end]));
        vec![Step::Move(self.start), course]
    }
}
