//! From a layout's positions to vertices that are large enough for their labels and do not touch.

use lowbound_graph::seed;
use lowbound_reductions::{Answer, Gadget, Player, Point};

use super::names;
use crate::picture::{Rect, Text, Xy, xy};

pub(super) const LABEL_SIZE: f64 = 17.0;
/// The least space between two vertices.
const GAP: f64 = 14.0;
const DOT: f64 = 5.0;

/// A vertex in its place.
#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) label: Text,
    pub(super) owner: Player,
    pub(super) rect: Rect,
    /// Whether it is drawn small and without its label.
    pub(super) is_dot: bool,
}

/// Whether the player's vertices are round. Round and square take turns, which tells the players
/// apart without colour.
pub(super) fn is_round(player: Player) -> bool {
    player.index().is_multiple_of(2)
}

/// The radius of the corners of a vertex of this player.
pub(super) fn corner(player: Player, rect: Rect) -> f64 {
    rect.half.y * if is_round(player) { 1.0 } else { 0.4 }
}

impl Node {
    pub(super) fn centre(&self) -> Xy {
        self.rect.centre
    }

    /// The distance of `point` from the outline; negative inside.
    pub(super) fn distance(&self, point: Xy) -> f64 {
        self.rect.distance(point, corner(self.owner, self.rect))
    }

    /// Where a line from the centre towards `target` crosses the outline.
    pub(super) fn border(&self, target: Xy) -> Xy {
        let direction = (target - self.centre()).unit();
        let outside = self.centre() + direction * self.rect.half.length();
        (0..6).fold(outside, |point, _| point - direction * self.distance(point))
    }
}

/// The vertices at `positions`, as close together as they may be.
pub(super) fn nodes(gadget: &Gadget, positions: &[Point], dots: &[usize]) -> Vec<Node> {
    let labels: Vec<Text> = (0..positions.len()).map(|v| names::label(gadget.label(v))).collect();
    let reaches: Vec<f64> = (labels.iter().enumerate())
        .map(|(v, label)| if dots.contains(&v) { 0.0 } else { label.width(LABEL_SIZE) / 2.0 + 4.5 })
        .collect();
    let radius = reaches.iter().copied().filter(|&reach| reach <= 23.0).fold(15.0, f64::max);
    let mut nodes: Vec<Node> = (labels.into_iter().zip(normalised(positions)).enumerate())
        .map(|(v, (label, centre))| {
            let owner = gadget.owner(v);
            let is_dot = dots.contains(&v);
            let height = match is_round(owner) {
                _ if is_dot => DOT,
                true => radius,
                false => radius - 1.5,
            };
            let width = if reaches[v] > radius { reaches[v] + 2.0 } else { height };
            Node { label, owner, rect: Rect { centre, half: xy(width, height) }, is_dot }
        })
        .collect();
    let needed = pairs(nodes.len()).map(|(u, v)| {
        let apart = (nodes[u].centre() - nodes[v].centre()).length();
        if apart > 0.2 { room(&nodes[u], &nodes[v]) / apart } else { 0.0 }
    });
    let scale = needed.fold(radius + DOT + GAP, f64::max).min(3.0 * (2.0 * radius + GAP));
    nodes = stretched(&nodes, xy(scale, scale));
    separate(&mut nodes);
    nodes
}

/// The vertices so many times as far apart, across and down.
pub(super) fn stretched(nodes: &[Node], by: Xy) -> Vec<Node> {
    let mut nodes = nodes.to_vec();
    for node in &mut nodes {
        node.rect.centre = xy(by.x * node.centre().x, by.y * node.centre().y);
    }
    nodes
}

/// The midpoints of a gadget in which every edge is subdivided: many vertices of one name that have
/// two edges each and meet every edge once. Papers draw them as dots.
pub(super) fn midpoints(gadget: &Gadget, edges: &[(usize, usize)]) -> Vec<usize> {
    const FEWEST: usize = 12;
    let name = |v: usize| gadget.label(v).name();
    let Some(&(u, v)) = edges.first() else { return Vec::new() };
    let halves_every_edge =
        |of: &&str| edges.iter().all(|&(u, v)| (name(u) == *of) != (name(v) == *of));
    let members = |of: &str| Vec::from_iter((0..gadget.vertex_count()).filter(|&v| name(v) == of));
    let have_two_edges = |members: &[usize], answer| {
        let graph = gadget.instance(&gadget.game().typical(answer, seed::DEFAULT));
        members.iter().all(|&v| graph.degree(v) == 2)
    };
    let mut candidates = [name(u), name(v)].into_iter().filter(halves_every_edge).map(members);
    let found = candidates.find(|members| {
        members.len() >= FEWEST && Answer::BOTH.iter().all(|&side| have_two_edges(members, side))
    });
    found.unwrap_or_default()
}

fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(|v| (0..v).map(move |u| (u, v)))
}

/// The positions with y down, in units of the usual distance from a vertex to the nearest other.
/// A stray position is brought near enough for the rest to stay visible.
fn normalised(positions: &[Point]) -> Vec<Xy> {
    const FARTHEST: f64 = 500.0;
    let finite = |value: f64| if value.is_nan() { 0.0 } else { value.clamp(-1e100, 1e100) };
    let points: Vec<Xy> = positions.iter().map(|&(x, y)| xy(finite(x), -finite(y))).collect();
    let median = |mut values: Vec<f64>| {
        values.sort_by(f64::total_cmp);
        values.get(values.len() / 2).copied()
    };
    let nearest = points.iter().filter_map(|&p| {
        points.iter().map(|&q| (p - q).length()).filter(|&d| d > 1e-9).min_by(f64::total_cmp)
    });
    let unit = median(nearest.collect()).unwrap_or(1.0);
    let middle = |part: fn(&Xy) -> f64| median(points.iter().map(part).collect()).unwrap_or(0.0);
    let middle = xy(middle(|p| p.x), middle(|p| p.y));
    let near = |length: f64| (length / unit).clamp(-FARTHEST, FARTHEST);
    points.iter().map(|&p| xy(near(p.x - middle.x), near(p.y - middle.y))).collect()
}

/// How far apart the centres of two vertices must be, in the direction in which they lie.
fn room(a: &Node, b: &Node) -> f64 {
    let direction = (a.centre() - b.centre()).unit();
    let stretch = a.rect.half.x - a.rect.half.y + b.rect.half.x - b.rect.half.y;
    let round = a.rect.half.y + b.rect.half.y + GAP;
    (round + stretch * direction.x.abs()).min(round / direction.y.abs().max(1e-9))
}

/// Pushes apart the vertices that scaling has left too close, such as two in one place.
fn separate(nodes: &mut [Node]) {
    for _ in 0..200 {
        let mut moved = false;
        for (u, v) in pairs(nodes.len()) {
            let apart = nodes[v].centre() - nodes[u].centre();
            let lack = room(&nodes[u], &nodes[v]) - apart.length();
            if lack > 1.0 {
                let tie_break = xy((v % 3) as f64 - 1.0, (v % 5) as f64 - 1.5) * 0.01;
                let push = (apart + tie_break).unit() * (0.6 * lack);
                nodes[u].rect.centre = nodes[u].centre() - push;
                nodes[v].rect.centre = nodes[v].centre() + push;
                moved = true;
            }
        }
        if !moved {
            return;
        }
    }
}
