//! Any orientation of a forest, in as many passes as its radius (Shih et al., Proposition 36).
//!
//! Root each tree at its centre. Pass j learns, for every vertex u and every subtree of height j − 1,
//! the ways to hang that subtree on u. Where the paper tracks colour sets under the colourings of its
//! Lemma 14, this keeps representative copies, which is deterministic too and saves the r passes that
//! trace a copy back.

use std::cell::OnceCell;

use lowbound_graph::Item;
use lowbound_graph::limits::check;
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::rooted_forest::{Node, PROBLEM, asks_for_forest, rooted_at_centres, ways_to_hang};
use crate::limits::SEARCHED_PATTERN_VERTICES;
use crate::parts::{Representatives, check_table, copy_found, pattern};

pub(super) fn declaration() -> Declaration {
    Declaration::of::<OrientedForest>(
        "oriented-forest",
        "Assembles the forest from its leaves upwards",
    )
    .solves(PROBLEM, asks_for_forest)
    .passes("r, the largest radius of a tree")
    .space("Õ(n)")
    .source(Paper::Shih.at("Proposition 36"))
}

pub(super) struct OrientedForest {
    nodes: Vec<Node>,
    /// For each node and vertex u, copies of the node's subtree that can hang on u.
    hanging: Vec<Vec<Representatives>>,
    /// For each node, the length of the encoding of its table in `hanging`.
    bits: Vec<u64>,
    /// What [`Self::copies`] has worked out from `hanging`.
    worked_out: Vec<Vec<OnceCell<Representatives>>>,
}

impl OrientedForest {
    /// Copies of the subtree of `x` with `x` at `v`, once the tables of its children are complete.
    fn copies(&self, x: usize, v: usize) -> &Representatives {
        self.worked_out[x][v].get_or_init(|| {
            self.nodes[x].children.iter().fold(Representatives::only(vec![v]), |copies, &child| {
                copies.joined_with(&self.hanging[child][v], self.nodes.len())
            })
        })
    }

    /// Whether the table of `x` has been begun and is still needed in this pass.
    fn is_live(&self, x: usize, pass: usize) -> bool {
        let needed = |y: usize| self.nodes[y].parent.is_none() || pass <= self.nodes[y].height + 1;
        self.nodes[x].height < pass && self.nodes[x].parent.is_some_and(needed)
    }

    fn whole_copy(&self, n: usize) -> Option<Vec<usize>> {
        let size = self.nodes.len();
        let mut forest = Representatives::only(Vec::new());
        let mut listed = Vec::new();
        for root in (0..size).filter(|&x| self.nodes[x].parent.is_none()) {
            let mut trees = Representatives::default();
            for copy in (0..n).flat_map(|v| self.copies(root, v).members()) {
                trees.offer(copy, size - copy.len());
            }
            forest = forest.joined_with(&trees, size);
            listed.extend_from_slice(&self.nodes[root].listed);
        }
        let mut image = vec![0; size];
        for (&x, &v) in listed.iter().zip(forest.members().next()?) {
            image[x] = v;
        }
        Some(image)
    }
}

impl Algorithm for OrientedForest {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let n = public.vertices;
        let size = pattern(public).vertex_count();
        check("forest vertices", size as u64, SEARCHED_PATTERN_VERTICES, "use store-all")?;
        check_table(n * size, 2 * 8 * size_of::<Representatives>(), "use a smaller graph")?;
        Ok(OrientedForest {
            nodes: rooted_at_centres(pattern(public)),
            hanging: vec![vec![Representatives::default(); n]; size],
            bits: vec![n as u64; size],
            worked_out: vec![vec![OnceCell::new(); n]; size],
        })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(tail, head) = item else { return Ok(()) };
        let h = pattern(public);
        let size = self.nodes.len();
        for x in 0..size {
            let Some(y) = self.nodes[x].parent.filter(|_| self.nodes[x].height + 1 == public.pass)
            else {
                continue;
            };
            for (v, u) in ways_to_hang(h, (x, y), (tail, head)) {
                let mut table = std::mem::take(&mut self.hanging[x][u]);
                self.bits[x] -= table.bits(public.vertices);
                for copy in self.copies(x, v).members().filter(|copy| !copy.contains(&u)) {
                    table.offer(copy, size - copy.len() - 1);
                }
                self.bits[x] += table.bits(public.vertices);
                self.hanging[x][u] = table;
            }
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        if self.nodes.iter().any(|node| node.height > public.pass) {
            return Ok(Next::Pass);
        }
        copy_found(self.whole_copy(public.vertices))
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        for x in (0..self.nodes.len()).filter(|&x| self.is_live(x, public.pass)) {
            out.block(self.bits[x], |out| {
                for cell in &self.hanging[x] {
                    cell.encode(out, public.vertices);
                }
            });
        }
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        for x in 0..self.nodes.len() {
            if !self.is_live(x, public.pass) {
                continue;
            }
            for cell in &mut self.hanging[x] {
                cell.decode(message, public.vertices, self.nodes[x].listed.len())?;
            }
            self.bits[x] = self.hanging[x].iter().map(|cell| cell.bits(public.vertices)).sum();
        }
        Ok(())
    }
}
