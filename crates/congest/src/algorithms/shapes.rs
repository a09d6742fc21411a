//! The search of Algorithm 2: each node gathers a few copies of each subtree, from the leaves up.
//!
//! A node keeps only a representative family of the copies rooted at it: if any copy avoids the
//! vertices that the rest of the tree needs, so does one that is kept. Children are attached one at a
//! time and the family is pruned after each, so no tuples of neighbours are enumerated.

use lowbound_graph::limits::check;
use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Pattern};
use lowbound_protocol::representatives::Representatives;
use lowbound_protocol::{BitReader, BitWriter, DecodeError};

use super::{id_bits, read_id, write_id};
use crate::error::{Error, refuse};
use crate::limits;

pub(super) fn is_tree(graph: &Graph) -> bool {
    graph.edge_count() + 1 == graph.vertex_count() && components(graph).len() == 1
}

pub(super) fn check_tree(pattern: &Pattern) -> Result<(), Error> {
    if pattern.is_directed() || !is_tree(pattern) {
        return refuse(format!(
            "{pattern} is not an undirected tree; tester takes a tree plus an edge, and c4 a 4-cycle"
        ));
    }
    check_tree_size(pattern.vertex_count())
}

pub(super) fn check_tree_size(vertices: usize) -> Result<(), Error> {
    Ok(check(
        "vertices in the tree",
        vertices as u64,
        limits::TREE_VERTICES,
        "choose a smaller pattern",
    )?)
}

/// The subtree under one vertex of a rooted tree.
pub(super) struct Shape {
    /// The pattern's vertex.
    pub(super) vertex: usize,
    pub(super) height: usize,
    children: Vec<usize>,
    size: usize,
    /// The most copies that a node keeps.
    most: usize,
}

/// A rooted tree as its shapes in preorder, which is also the order of a copy's vertices.
pub(super) struct Shapes {
    pub(super) all: Vec<Shape>,
    n: usize,
}

impl Shapes {
    /// The tree that `pattern` has on the vertices `kept`, for a network of n nodes.
    pub(super) fn new(pattern: &Graph, kept: &[usize], root: usize, n: usize) -> Self {
        let mut shapes = Shapes { all: Vec::new(), n };
        shapes.add(pattern, kept, root);
        shapes
    }

    fn add(&mut self, pattern: &Graph, kept: &[usize], vertex: usize) -> usize {
        let place = self.all.len();
        self.all.push(Shape { vertex, height: 0, children: Vec::new(), size: 0, most: 0 });
        for next in pattern.neighbours(vertex).filter(|next| kept.contains(next)) {
            if self.all.iter().all(|shape| shape.vertex != next) {
                let child = self.add(pattern, kept, next);
                self.all[place].height = self.all[place].height.max(self.all[child].height + 1);
                self.all[place].children.push(child);
            }
        }
        // All copies share their root, which saves one from the lemma's C(k, p): C(k − 1, p − 1).
        let size = self.all.len() - place;
        self.all[place].size = size;
        self.all[place].most = (1..size).fold(1, |ways, i| ways * (kept.len() - i) / i);
        place
    }

    pub(super) fn height(&self) -> usize {
        self.all[0].height
    }

    fn at_height(&self, height: usize) -> impl Iterator<Item = (usize, &Shape)> {
        self.all.iter().enumerate().filter(move |(_, shape)| shape.height == height)
    }

    /// The longest message that [`Gathered::write`] gives for this height.
    pub(super) fn longest(&self, height: usize) -> u64 {
        let bits = |shape: &Shape| {
            id_bits(shape.most + 1) + (shape.most * (shape.size - 1)) as u64 * id_bits(self.n)
        };
        self.at_height(height).map(|(_, shape)| bits(shape)).sum()
    }

    /// Puts a copy of the whole tree in the places of the pattern's vertices.
    pub(super) fn place(&self, copy: &[usize], images: &mut [usize]) {
        for (shape, &image) in self.all.iter().zip(copy) {
            images[shape.vertex] = image;
        }
    }
}

/// What one node has heard: for each shape, copies that hang from a neighbour and avoid the node.
pub(super) struct Gathered<'p> {
    shapes: &'p Shapes,
    id: usize,
    hanging: Vec<Representatives>,
    /// As bits, the shapes whose families need no more copies. In a dense network that is soon.
    complete: u32,
}

impl<'p> Gathered<'p> {
    pub(super) fn new(shapes: &'p Shapes, id: usize) -> Self {
        Gathered {
            shapes,
            id,
            hanging: vec![Representatives::default(); shapes.all.len()],
            complete: 0,
        }
    }

    /// Takes a neighbour as a copy of every leaf.
    pub(super) fn add_leaf(&mut self, neighbour: usize) {
        for (leaf, _) in self.shapes.at_height(0) {
            self.offer(leaf, &[neighbour]);
        }
    }

    fn offer(&mut self, shape: usize, copy: &[usize]) {
        if self.complete >> shape & 1 == 1 || copy.contains(&self.id) {
            return;
        }
        // The node itself is one of the rest, and is avoided already.
        let rest = (self.shapes.all.len() - copy.len()).saturating_sub(1);
        let family = &mut self.hanging[shape];
        let kept = family.members().count();
        family.offer(copy, rest);
        if family.members().count() > kept && family.is_complete(rest) {
            self.complete |= 1 << shape;
        }
    }

    fn copies(&self, shape: &Shape) -> Representatives {
        let attach = |copies: Representatives, &child: &usize| {
            copies.joined_with(&self.hanging[child], self.shapes.all.len())
        };
        shape.children.iter().fold(Representatives::only(vec![self.id]), attach)
    }

    /// A copy of the whole tree that is rooted at this node.
    pub(super) fn whole(&self) -> Option<Vec<usize>> {
        self.copies(&self.shapes.all[0]).members().next().map(<[usize]>::to_vec)
    }

    /// Writes the node's copies of the shapes of this height that it `may_root`, after `heading`.
    /// If it has none, it writes nothing.
    pub(super) fn write(
        &self,
        height: usize,
        may_root: &dyn Fn(&Shape) -> bool,
        heading: &[usize],
        out: &mut BitWriter,
    ) {
        let family =
            |shape| if may_root(shape) { self.copies(shape) } else { Representatives::default() };
        let families: Vec<_> =
            self.shapes.at_height(height).map(|(_, shape)| (shape, family(shape))).collect();
        if families.iter().all(|(_, family)| family.members().next().is_none()) {
            return;
        }
        for &id in heading.iter() {
            write_id(out, id, self.shapes.n);
        }
        for (shape, family) in families {
            out.below(family.members().count(), shape.most + 1);
            // The first vertex of each copy is the sender, which the receiver knows.
            for &id in family.members().flat_map(|copy| &copy[1..]) {
                write_id(out, id, self.shapes.n);
            }
        }
    }

    /// Reads what `sender` wrote after the heading, and keeps it if it `is_wanted`.
    pub(super) fn read(
        &mut self,
        height: usize,
        sender: usize,
        is_wanted: bool,
        message: &mut BitReader<'_>,
    ) -> Result<(), DecodeError> {
        let mut copy = [sender; limits::TREE_VERTICES as usize];
        for (place, shape) in self.shapes.at_height(height) {
            for _ in 0..message.below(shape.most + 1)? {
                for id in &mut copy[1..shape.size] {
                    *id = read_id(message, self.shapes.n)?;
                }
                if is_wanted {
                    self.offer(place, &copy[..shape.size]);
                }
            }
        }
        Ok(())
    }
}
