//! Triangle detection in p passes: each pass stores the edges at its own block of vertices.
//!
//! One edge of a triangle arrives last. In the pass whose block holds the opposite corner, the other
//! two edges are stored by then.

use std::ops::Range;

use fixedbitset::FixedBitSet;
use lowbound_graph::Item;
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};

use crate::parts::{check_table, copy_found, is_triangle};

pub(super) fn declaration() -> Declaration {
    Declaration::of::<TriangleBlocks>(
        "triangle-blocks",
        "Stores the edges at one block of vertices a pass",
    )
    .solves("triangle detection", is_triangle)
    .trades_passes()
    .space("O(n²/p)")
}

struct TriangleBlocks {
    block: Range<usize>,
    /// Each vertex's neighbours in the block.
    neighbours: Vec<FixedBitSet>,
    /// The same edges, each as its other end times the block's size plus its place in the block.
    stored: Vec<usize>,
    triangle: Option<Vec<usize>>,
}

impl TriangleBlocks {
    fn store(&mut self, inside: usize, other: usize) {
        self.stored.push(other * self.block.len() + inside - self.block.start);
        self.neighbours[other].insert(inside - self.block.start);
        if self.block.contains(&other) {
            self.neighbours[inside].insert(other - self.block.start);
        }
    }
}

impl Algorithm for TriangleBlocks {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let block = public.share_of(public.vertices);
        check_table(public.vertices, block.len(), "allow more passes")?;
        let neighbours = vec![FixedBitSet::with_capacity(block.len()); public.vertices];
        Ok(TriangleBlocks { block, neighbours, stored: Vec::new(), triangle: None })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        let (Item::Edge(u, v), None) = (item, &self.triangle) else { return Ok(()) };
        if !self.neighbours[u].is_disjoint(&self.neighbours[v]) {
            let corner = self.neighbours[u].intersection(&self.neighbours[v]).next();
            self.triangle = corner.map(|place| vec![self.block.start + place, u, v]);
        } else if self.block.contains(&u) {
            self.store(u, v);
        } else if self.block.contains(&v) {
            self.store(v, u);
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        if self.triangle.is_some() || self.block.end == public.vertices {
            return copy_found(self.triangle.take());
        }
        self.stored.clear();
        Ok(Next::Pass)
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        out.option(self.triangle.as_ref(), |out, corners| out.list_below(corners, public.vertices));
        if self.triangle.is_none() {
            out.set(&self.stored, public.vertices * public.share_of(public.vertices).len());
        }
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.triangle = message.option(|message| message.list_below(public.vertices))?;
        if self.triangle.is_none() {
            for edge in message.set(public.vertices * self.block.len())? {
                self.store(self.block.start + edge % self.block.len(), edge / self.block.len());
            }
        }
        Ok(())
    }
}
