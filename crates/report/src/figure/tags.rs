//! Placing the small labels: guards along their edges, and marks beside their vertices.

use std::f64::consts::TAU;

use lowbound_reductions::Player;

use super::arrange::{Node, corner};
use super::curve::Curve;
use crate::picture::{Rect, Text, Xy, xy};

pub(super) const TAG_SIZE: f64 = 15.0;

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
    /// How many tags lie across an edge that is not their own.
    pub(super) crossed: usize,
}

/// A possible place, with how little it is liked.
struct Spot {
    centre: Xy,
    along: f64,
    dislike: f64,
}

impl<'a> Placer<'a> {
    pub(super) fn new(nodes: &'a [Node], curves: impl Iterator<Item = (usize, Curve)>) -> Self {
        let lines = curves.map(|(edge, curve)| {
            let points = curve.points();
            (edge, Rect::around(points.iter().copied()), points)
        });
        Placer { nodes, lines: lines.collect(), taken: Vec::new(), crossed: 0 }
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
            let (centre, direction) = (curve.at(along), curve.direction(along));
            let off_centre = 2.0 * (along - 0.5).abs();
            let covered = (half.x / direction.x.abs()).min(half.y / direction.y.abs());
            if length * along.min(1.0 - along) - covered > 17.0 {
                spots.push(Spot { centre, along, dislike: off_centre });
            }
            let across = direction.normal();
            let aside = across * (half.x * across.x.abs() + half.y * across.y.abs() + 2.0);
            for centre in [centre + aside, centre - aside] {
                spots.push(Spot { centre, along, dislike: 1.2 + 2.0 * off_centre });
            }
        }
        self.place(text, owner, Some(edge), spots)
    }

    /// A mark beside vertex `v`, on the side away from the middle of the figure if there is room.
    pub(super) fn mark(&mut self, text: Text, owner: Option<Player>, v: usize) -> Option<Tag> {
        let (node, half) = (&self.nodes[v], half_size(&text));
        let middle = Rect::around(self.nodes.iter().map(Node::centre)).centre;
        let outwards = (node.centre().x - middle.x + 1.0).signum();
        let spots = (0..32).map(|step| {
            let (turn, ring) = (f64::from(step % 16) / 16.0, f64::from(step / 16));
            let out = xy(outwards * (TAU * turn).cos(), -(TAU * turn).sin());
            let reach = node.rect.grown(7.0 + 12.0 * ring).half + half;
            let centre = node.centre() + out * (reach.x / out.x.abs()).min(reach.y / out.y.abs());
            Spot { centre, along: 0.0, dislike: turn.min(1.0 - turn) + ring }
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
        let mut best: Option<(f64, usize, Rect, f64)> = None;
        for Spot { centre, along, dislike } in spots {
            let rect = Rect { centre, half };
            if best.is_some_and(|best| best.0 <= dislike) || !self.is_free(rect) {
                continue;
            }
            let crossings = self.crossings(rect, edge);
            let near = self.crossings(rect.grown(5.0), edge);
            let cost = dislike + 3.0 * crossings as f64 + 0.7 * near as f64;
            if best.is_none_or(|best| cost < best.0) {
                best = Some((cost, crossings, rect, along));
            }
        }
        let (_, crossings, rect, along) = best?;
        self.crossed += usize::from(crossings > 0);
        self.taken.push(rect);
        Some(Tag { text, owner, rect, along })
    }

    fn is_free(&self, rect: Rect) -> bool {
        let covers = |node: &Node| {
            let reach = Rect { half: node.rect.half + rect.half, ..node.rect };
            reach.distance(rect.centre, corner(node.owner, node.rect)) < 2.0
        };
        !self.nodes.iter().any(covers)
            && !self.taken.iter().any(|tag| tag.grown(1.5).overlaps(rect))
    }

    fn crossings(&self, rect: Rect, own: Option<usize>) -> usize {
        let lines = self.lines.iter().filter(|line| Some(line.0) != own && line.1.overlaps(rect));
        lines.filter(|line| line.2.windows(2).any(|step| rect.meets(step[0], step[1]))).count()
    }
}

fn half_size(text: &Text) -> Xy {
    xy(text.width(TAG_SIZE) / 2.0 + 2.0, 0.58 * TAG_SIZE)
}
