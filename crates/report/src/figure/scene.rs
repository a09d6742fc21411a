//! A figure with everything in its place.

use lowbound_graph::text::joined;
use lowbound_graph::{Graph, Mark};
use lowbound_reductions::Player;

use super::arrange::Node;
use super::curve::Curve;
use super::legend::Legend;
use super::permutation::Order;
use super::region::Region;
use super::tags::Tag;
use crate::picture::Rect;

#[derive(Clone, Debug)]
pub(super) struct Edge {
    pub(super) ends: (usize, usize),
    pub(super) curve: Curve,
    /// The players on whose inputs it depends; none if it is fixed.
    pub(super) owners: Vec<Player>,
    pub(super) dashed: bool,
    /// Whether a clique's region stands for it.
    pub(super) shaded: bool,
    pub(super) order: Order,
    /// Whether it belongs to the witness.
    pub(super) lit: bool,
    pub(super) tag: Option<Tag>,
}

impl Edge {
    /// Whether a still figure draws it. A live one has them all.
    pub(super) fn is_drawn(&self) -> bool {
        self.lit || !self.shaded && self.order != Order::Other
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Scene {
    /// The gadget and the input, as the command line names them.
    pub(crate) arguments: String,
    pub(super) directed: bool,
    pub(super) nodes: Vec<Node>,
    pub(super) edges: Vec<Edge>,
    pub(super) regions: Vec<Region>,
    /// The marks beside their vertices.
    pub(super) marks: Vec<(Mark, usize, Tag)>,
    /// The witness's colour or place for each vertex, where there was room for it.
    pub(super) numbers: Vec<(usize, Tag)>,
    /// The vertices of the witness.
    pub(super) lit: Vec<usize>,
    /// The guards for which there was no room.
    pub(super) unlabelled: usize,
    pub(super) legend: Legend,
}

impl Scene {
    /// The numbers of the edges that join these pairs, in their direction if there is a choice.
    pub(crate) fn edges_along(&self, pairs: &[(usize, usize)]) -> Vec<usize> {
        let find = |ends| self.edges.iter().position(|edge| edge.ends == ends);
        pairs.iter().filter_map(|&(u, v)| find((u, v)).or_else(|| find((v, u)))).collect()
    }

    /// For each edge and then each mark, whether `graph` has it.
    pub(crate) fn presence<'a>(&'a self, graph: &'a Graph) -> impl Iterator<Item = bool> + 'a {
        let edges = self.edges.iter().map(|edge| graph.has_edge(edge.ends.0, edge.ends.1));
        edges.chain(self.marks.iter().map(|&(mark, v, _)| graph.has_mark(mark, v)))
    }

    /// The numbers of these marks, which follow those of the edges.
    pub(crate) fn marks_among(&self, marks: &[(Mark, usize)]) -> Vec<usize> {
        let numbered = self.marks.iter().zip(self.edges.len()..);
        numbered.filter(|((mark, v, _), _)| marks.contains(&(*mark, *v))).map(|(_, i)| i).collect()
    }

    pub(super) fn tags(&self) -> impl Iterator<Item = &Tag> {
        let guards = self.edges.iter().filter_map(|edge| edge.tag.as_ref());
        let numbers = self.numbers.iter().map(|(_, tag)| tag);
        guards.chain(self.marks.iter().map(|(.., tag)| tag)).chain(numbers)
    }

    /// The box around the graph.
    pub(super) fn bounds(&self) -> Rect {
        let boxes = self.nodes.iter().map(|node| node.rect.grown(10.0));
        let corners = boxes.chain(self.tags().map(|tag| tag.rect)).flat_map(Rect::corners);
        let drawn = self.edges.iter().filter(|edge| edge.is_drawn());
        Rect::around(corners.chain(drawn.flat_map(|edge| edge.curve.points())))
    }

    /// The box around the graph and its legend.
    pub(super) fn frame(&self) -> Rect {
        let boxes = [self.bounds()].into_iter().chain(self.legend.bounds);
        Rect::around(boxes.flat_map(Rect::corners)).grown(12.0)
    }

    /// What the figure shows, in a line.
    pub(crate) fn title(&self) -> String {
        joined([&self.arguments].into_iter().chain(&self.legend.caption), ". ")
    }
}
