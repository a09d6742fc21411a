//! The small picture of the pattern, with its vertices numbered as the gadget's labels number them.

use std::f64::consts::{PI, TAU};

use lowbound_graph::Graph;
use lowbound_graph::traversal::two_colouring;
use lowbound_reductions::ALICE;

use super::arrange::Node;
use super::curve::Curve;
use crate::picture::{Rect, Text, Xy, xy};

pub(super) const NAME_SIZE: f64 = 16.0;
pub(super) const NUMBER_SIZE: f64 = 13.0;
const RADIUS: f64 = 9.0;
const STEP: f64 = 42.0;
/// A larger pattern would dwarf the caption.
const MOST_VERTICES: usize = 12;
const LONGEST_NAME: f64 = 110.0;

#[derive(Clone, Debug)]
pub(super) struct Inset {
    /// Such as "H =", with the middle of its left side.
    pub(super) name: (Text, Xy),
    pub(super) nodes: Vec<Node>,
    pub(super) edges: Vec<((usize, usize), Curve)>,
    pub(super) directed: bool,
}

impl Inset {
    pub(super) fn new(name: Text, pattern: &Graph) -> Option<Inset> {
        if !(1..=MOST_VERTICES).contains(&pattern.vertex_count()) {
            return None;
        }
        let name = if name.width(NAME_SIZE) > LONGEST_NAME { Text::formula("H") } else { name };
        let node = |(v, centre): (usize, Xy)| Node {
            label: Text::plain(&(v + 1).to_string()),
            owner: ALICE,
            rect: Rect { centre, half: xy(RADIUS, RADIUS) },
            is_dot: false,
        };
        let nodes = places(&pattern.underlying()).into_iter().enumerate().map(node).collect();
        let straight =
            Curve { start: Xy::default(), controls: None, end: Xy::default(), shifted: [false; 2] };
        Some(Inset {
            name: (name.and(Text::plain(" =")), Xy::default()),
            nodes,
            edges: pattern.edges().map(|ends| (ends, straight)).collect(),
            directed: pattern.is_directed(),
        })
    }

    fn drawing(&self) -> Rect {
        Rect::around(self.nodes.iter().map(Node::centre)).grown(RADIUS + 1.0)
    }

    pub(super) fn size(&self) -> Xy {
        self.drawing().half * 2.0 + xy(self.name.0.width(NAME_SIZE) + 8.0, 0.0)
    }

    /// With the middle of its left side here.
    pub(super) fn placed(mut self, left: Xy) -> Inset {
        let drawing = self.drawing();
        let shift = left + xy(self.size().x - drawing.half.x, 0.0) - drawing.centre;
        self.name.1 = left;
        for node in &mut self.nodes {
            node.rect.centre = node.centre() + shift;
        }
        let pairs = Vec::from_iter(self.edges.iter().map(|edge| edge.0));
        for (ends, curve) in &mut self.edges {
            let has_twin = pairs.contains(&(ends.1, ends.0));
            *curve = Curve::route(&self.nodes, *ends, has_twin, drawing.centre + shift).0;
        }
        self
    }
}

/// Short paths in a row, a dense bipartite graph in two rows, and any other round a circle.
fn places(graph: &Graph) -> Vec<Xy> {
    let n = graph.vertex_count();
    let order = walk(graph);
    let rank = |v: usize| order.iter().position(|&u| u == v).unwrap_or(0) as f64;
    if n <= 4 && graph.edges().all(|(u, v)| (rank(u) - rank(v)).abs() == 1.0) {
        let step = if graph.edge_count() == 0 { 26.0 } else { STEP };
        return graph.vertices().map(|v| xy(step * rank(v), 0.0)).collect();
    }
    if let Some(side) = two_colouring(graph).filter(|_| graph.edge_count() > n) {
        let place = |v: usize| {
            let row = Vec::from_iter(graph.vertices().filter(|&u| side[u] == side[v]));
            let along = row.partition_point(|&u| u < v) as f64 - (row.len() - 1) as f64 / 2.0;
            xy(1.25 * STEP * along, if side[v] == side[0] { 0.0 } else { 1.55 * STEP })
        };
        return graph.vertices().map(place).collect();
    }
    let radius = STEP / 2.0 / (PI / n as f64).sin();
    let place = |v: usize| {
        let (sin, cos) = (TAU * (rank(v) - 0.5 * ((n + 1) % 2) as f64) / n as f64).sin_cos();
        xy(radius * sin, -radius * cos)
    };
    graph.vertices().map(place).collect()
}

/// The vertices in the order of a depth-first search that takes low degrees first, which follows a
/// path or a cycle from end to end.
fn walk(graph: &Graph) -> Vec<usize> {
    let by_degree = |mut vertices: Vec<usize>| {
        vertices.sort_by_key(|&v| std::cmp::Reverse((graph.degree(v), v)));
        vertices
    };
    let mut stack = by_degree(graph.vertices().collect());
    let mut order = Vec::new();
    while let Some(v) = stack.pop() {
        if !order.contains(&v) {
            order.push(v);
            stack.extend(by_degree(graph.neighbours(v).collect()));
        }
    }
    order
}
