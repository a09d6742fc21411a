//! A cycle of length 2ℓ + 1 in p passes (Shih et al., Proposition 15).
//!
//! The vertices are cut into blocks of anchors. For one block, pass d finds the paths of d edges from
//! each anchor to each vertex, and pass ℓ + 1 looks for an edge between the ends of two disjoint
//! paths of ℓ edges. Where the paper tracks colour sets under the colourings of its Lemma 14, this
//! keeps representative paths, which is deterministic too and needs no passes to trace back. An anchor
//! looks only for the cycles whose least vertex it is, which halves the tables.

use std::ops::Range;

use lowbound_graph::limits::check;
use lowbound_graph::{Graph, Item, Problem, Property};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use crate::limits::SEARCHED_PATTERN_VERTICES;
use crate::parts::{
    Representatives, are_disjoint, check_table, copy_among, copy_found, pattern, plain_pattern,
};

pub(super) fn declaration() -> Declaration {
    Declaration::of::<OddCycle>("odd-cycle", "Grows paths from one block of anchors at a time")
        .solves("an odd cycle as a subgraph", is_odd_cycle)
        .trades_passes()
        .passes("p > ℓ, for a cycle of length 2ℓ + 1")
        .space("Õ(n²/p)")
        .source(Paper::Shih.at("Proposition 15"))
}

pub(super) fn is_odd_cycle(problem: &Problem) -> bool {
    plain_pattern(problem).is_some_and(|h| {
        let is_cycle = Property::Regular(2).holds(h) && Property::Connected.holds(h);
        is_cycle && !h.is_directed() && h.vertex_count() % 2 == 1
    })
}

/// The answer yes, with the vertices of a cycle in order.
pub(super) fn cycle_found(public: &Public, cycle: &[usize]) -> Result<Next, Error> {
    let k = cycle.len();
    let shape = Graph::undirected(k, (0..k).map(|i| (i, (i + 1) % k)));
    copy_found(copy_among(public, cycle, &shape))
}

/// Block number `block` of at most `blocks`. An anchor has a cell for each later vertex, and the
/// blocks have about equally many cells.
fn block_of_anchors(n: usize, blocks: usize, block: usize) -> Range<usize> {
    let share = (n * n.saturating_sub(1) / 2).div_ceil(blocks);
    let mut anchors = 0..0;
    for _ in 0..=block {
        anchors.start = anchors.end;
        let mut cells = 0;
        // The last vertex has no cells, so it joins the block before it.
        while anchors.end < n && (cells < share || anchors.end + 1 == n) {
            anchors.end += 1;
            cells += n - anchors.end;
        }
    }
    anchors
}

/// The number of cells of the vertices before `v`, each of which has one for every earlier anchor.
fn first_cell(anchors: &Range<usize>, v: usize) -> usize {
    let inside = v.clamp(anchors.start, anchors.end) - anchors.start;
    inside * inside.saturating_sub(1) / 2 + v.saturating_sub(anchors.end) * anchors.len()
}

struct OddCycle {
    /// ℓ.
    half: usize,
    anchors: Range<usize>,
    /// The length of the paths in `known`.
    length: usize,
    /// For each vertex and each anchor before it, the inner vertices of paths between them.
    known: Vec<Representatives>,
    /// The same for paths that are one edge longer.
    growing: Vec<Representatives>,
    /// The length of the encoding of both tables.
    bits: u64,
    cycle: Option<Vec<usize>>,
}

impl OddCycle {
    /// The empty tables of this pass.
    fn for_pass(public: &Public, pass: usize) -> Result<Self, Error> {
        let n = public.vertices;
        let half = pattern(public).vertex_count() / 2;
        let blocks = public.passes.map_or(1, |passes| passes / (half + 1));
        if blocks == 0 {
            return Err(Error::OutOfPasses(format!("needs at least {} passes", half + 1)));
        }
        let anchors = block_of_anchors(n, blocks, (pass - 1) / (half + 1));
        let length = (pass - 1) % (half + 1);
        let cells = first_cell(&anchors, n);
        check_table(cells, 2 * 8 * size_of::<Representatives>(), "allow more passes")?;
        let table = |used: bool| vec![Representatives::default(); usize::from(used) * cells];
        let known = table(length > 0);
        let growing = table(length < half);
        let bits = (known.len() + growing.len()) as u64;
        Ok(OddCycle { half, anchors, length, known, growing, bits, cycle: None })
    }

    /// The anchors that come before both vertices.
    fn anchors_before(&self, x: usize, y: usize) -> Range<usize> {
        self.anchors.start..self.anchors.end.min(x).min(y)
    }

    fn cell(&self, v: usize, anchor: usize) -> usize {
        first_cell(&self.anchors, v) + anchor - self.anchors.start
    }

    fn recount(&mut self, n: usize) {
        self.bits = self.known.iter().chain(&self.growing).map(|cell| cell.bits(n)).sum();
    }

    fn extend(&mut self, n: usize, from: usize, to: usize) {
        if self.length == 0 {
            if self.anchors.contains(&from) && from < to {
                let cell = self.cell(to, from);
                self.growing[cell] = Representatives::only(Vec::new());
            }
            return;
        }
        let still_to_come = 2 * self.half - self.length - 1;
        let mut longer = Vec::new();
        for anchor in self.anchors_before(from, to) {
            let source = self.cell(from, anchor);
            let target = self.cell(to, anchor);
            for inner in self.known[source].members().filter(|inner| !inner.contains(&to)) {
                inner.clone_into(&mut longer);
                longer.push(from);
                self.bits -= self.growing[target].bits(n);
                self.growing[target].offer(&longer, still_to_come);
                self.bits += self.growing[target].bits(n);
            }
        }
    }

    fn closed_by(&self, x: usize, y: usize) -> Option<Vec<usize>> {
        self.anchors_before(x, y).find_map(|anchor| {
            let paths = |end, other| {
                self.known[self.cell(end, anchor)]
                    .members()
                    .filter(move |inner| !inner.contains(&other))
            };
            paths(x, y).find_map(|out| {
                let back = paths(y, x).find(|back| are_disjoint(out, back))?;
                let around = [&[anchor], out, &[x, y]].concat();
                Some(around.into_iter().chain(back.iter().rev().copied()).collect())
            })
        })
    }
}

impl Algorithm for OddCycle {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let size = pattern(public).vertex_count() as u64;
        check("cycle vertices", size, SEARCHED_PATTERN_VERTICES, "use store-all")?;
        Self::for_pass(public, public.pass)
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let (Item::Edge(x, y), None) = (item, &self.cycle) else { return Ok(()) };
        if self.length == self.half {
            self.cycle = self.closed_by(x, y);
        } else {
            self.extend(public.vertices, x, y);
            self.extend(public.vertices, y, x);
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        if let Some(cycle) = &self.cycle {
            return cycle_found(public, cycle);
        }
        if self.length == self.half && self.anchors.end == public.vertices {
            return copy_found(None);
        }
        let known = std::mem::take(&mut self.growing);
        *self = OddCycle { known, ..Self::for_pass(public, public.pass + 1)? };
        self.recount(public.vertices);
        Ok(Next::Pass)
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        out.option(self.cycle.as_ref(), |out, cycle| out.list_below(cycle, public.vertices));
        if self.cycle.is_none() {
            out.block(self.bits, |out| {
                for cell in self.known.iter().chain(&self.growing) {
                    cell.encode(out, public.vertices);
                }
            });
        }
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        let n = public.vertices;
        self.cycle = message.option(|message| message.list_below(n))?;
        if self.cycle.is_none() {
            self.known.iter_mut().try_for_each(|cell| cell.decode(message, n, self.length - 1))?;
            self.growing.iter_mut().try_for_each(|cell| cell.decode(message, n, self.length))?;
            self.recount(n);
        }
        Ok(())
    }
}
