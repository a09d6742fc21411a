//! Placing the small labels: guards along their edges, and marks beside their vertices.

use std::f64::consts::TAU;

use lowbound_reductions::Player;

use super::arrange::{Node, corner};
use super::curve::Curve;
use crate::picture::{Rect, Text, Xy, xy};

pub(super) const TAG_SIZE: f64 = 16.0;

/// A small label in its place.
#[derive(Clone, Debug)]
pub(super) struct Tag {
    pub(super) text: Text,
    /// The player whose colour it takes, if any.
    pub(super) owner: Option<Player>,
    pub(super) rect: Rect,
    /// How far along its edge a guard stands.
    pub(super) along: f64,
}

/// What is on the page so far.
pub(super) struct Placer<'a> {
    nodes: &'a [Node],
    /// Each visible edge's number, bounds and course.
    lines: Vec<(usize, Rect, Vec<Xy>)>,
    taken: Vec<Rect>,
    middle: Xy,
    /// How hard the tags are to assign, in all: 0 if each sits alone on its own edge.
    pub(super) doubt: f64,
}

/// A possible place, with how little it is liked.
struct Spot {
    centre: Xy,
    along: f64,
    dislike: f64,
    /// Whether it is off the edge or the vertex that it belongs to.
    is_beside: bool,
}

impl<'a> Placer<'a> {
    pub(super) fn new(nodes: &'a [Node], curves: impl Iterator<Item = (usize, Curve)>) -> Self {
        let lines = curves.map(|(edge, curve)| {
            let points = curve.points();
            (edge, Rect::around(points.iter().copied()), points)
        });
        let middle = Rect::around(nodes.iter().map(Node::centre)).centre;
        Placer { nodes, lines: lines.collect(), taken: Vec::new(), middle, doubt: 0.0 }
    }

    /// A guard on edge number `edge` if enough of the edge stays visible, or else beside it.
    pub(super) fn guard(
        &mut self,
        text: Text,
        owner: Option<Player>,
        edge: usize,
        curve: &Curve,
    ) -> Option<Tag> {
        let half = half_size(&text);
        let length = (curve.end - curve.start).length();
        let mut spots = Vec::new();
        for step in -11..=11 {
            let along = 0.5 + 0.035 * f64::from(step);
            let centre = curve.at(along);
            let direction = curve.direction(along);
            // Ties go upwards and then outwards, so that repeated and mirrored parts look alike.
            let outwards = self.middle.y - centre.y + 0.05 * (centre.x - self.middle.x).abs();
            let off_centre = 2.0 * (along - 0.5).abs() - 1e-5 * outwards;
            let covered = (half.x / direction.x.abs()).min(half.y / direction.y.abs());
            if length * along.min(1.0 - along) - covered > 15.0 {
                spots.push(Spot { centre, along, dislike: off_centre, is_beside: false });
            }
            let across = direction.normal();
            let aside = across * (half.x * across.x.abs() + half.y * across.y.abs() + 2.0);
            for centre in [centre + aside, centre - aside].into_iter().filter(|_| step % 2 == 0) {
                let dislike = 1.2 + 2.0 * off_centre - 1e-5 * (centre - self.middle).length();
                spots.push(Spot { centre, along, dislike, is_beside: true });
            }
        }
        self.place(text, owner, Some(edge), spots)
    }

    /// A mark beside vertex `v`, on the side away from the middle of the figure if there is room.
    /// If the vertices of its `kind` form a row, that is above or below.
    pub(super) fn mark(
        &mut self,
        text: Text,
        owner: Option<Player>,
        v: usize,
        kind: &[usize],
    ) -> Option<Tag> {
        let (node, half) = (&self.nodes[v], half_size(&text));
        let spread = Rect::around(kind.iter().map(|&u| self.nodes[u].centre())).half;
        let away = node.centre() - self.middle;
        let is_upright = if kind.len() > 1 { spread.y < 1.0 } else { away.x.abs() < 1.0 };
        let outwards = match is_upright {
            true => xy(0.0, (away.y - 1.0).signum()),
            false => xy((away.x + 1.0).signum(), 0.0),
        };
        let spots = (0..32).map(|step| {
            let turn = f64::from(step % 16) / 16.0;
            let ring = f64::from(step / 16);
            let out = outwards * (TAU * turn).cos() + outwards.normal() * (TAU * turn).sin();
            let reach = node.rect.grown(7.0 + 12.0 * ring).half + half;
            let centre = node.centre() + out * (reach.x / out.x.abs()).min(reach.y / out.y.abs());
            Spot { centre, along: 0.0, dislike: turn.min(1.0 - turn) + ring, is_beside: step > 0 }
        });
        self.place(text, owner, None, spots.collect())
    }

    /// The best of the spots that covers no vertex and no other tag.
    fn place(
        &mut self,
        text: Text,
        owner: Option<Player>,
        edge: Option<usize>,
        mut spots: Vec<Spot>,
    ) -> Option<Tag> {
        let half = half_size(&text);
        spots.sort_by(|a, b| a.dislike.total_cmp(&b.dislike));
        let mut best: Option<(f64, f64, Rect, f64)> = None;
        for spot in spots {
            if best.is_some_and(|best| best.0 <= spot.dislike) {
                break;
            }
            let rect = Rect { centre: spot.centre, half };
            if !self.is_free(rect) {
                continue;
            }
            let doubt = self.doubt_of(rect, edge, spot.is_beside);
            if best.is_none_or(|best| spot.dislike + doubt < best.0) {
                best = Some((spot.dislike + doubt, doubt, rect, spot.along));
            }
        }
        let (_, doubt, rect, along) = best?;
        self.doubt += doubt;
        self.taken.push(rect);
        Some(Tag { text, owner, rect, along })
    }

    /// How easily a tag could be taken for another edge's, or read as one with another tag.
    fn doubt_of(&self, rect: Rect, own: Option<usize>, is_beside: bool) -> f64 {
        let (around, near) =
            if is_beside { (rect.grown(10.0), 1.5) } else { (rect.grown(6.0), 0.6) };
        let mut doubt = if is_beside { 0.5 } else { 0.0 };
        for (edge, bounds, points) in &self.lines {
            let meets = |rect: Rect| points.windows(2).any(|step| rect.meets(step[0], step[1]));
            if Some(*edge) != own && bounds.overlaps(around) && meets(around) {
                doubt += if meets(rect) { 4.0 } else { near };
            }
        }
        let space = if own.is_some() { 8.0 } else { 18.0 };
        doubt + 0.5 * self.taken.iter().filter(|tag| tag.grown(space).overlaps(rect)).count() as f64
    }

    fn is_free(&self, rect: Rect) -> bool {
        let covers = |node: &Node| {
            let reach = Rect { half: node.rect.half + rect.half, ..node.rect };
            node.rect.grown(3.0).overlaps(rect)
                && reach.distance(rect.centre, corner(node.owner, node.rect)) < 3.0
        };
        !self.nodes.iter().any(covers)
            && !self.taken.iter().any(|tag| tag.grown(1.5).overlaps(rect))
    }
}

fn half_size(text: &Text) -> Xy {
    xy(text.width(TAG_SIZE) / 2.0 + 2.0, 0.6 * TAG_SIZE)
}
