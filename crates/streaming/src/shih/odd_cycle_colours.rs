//! A cycle of length k = 2ℓ + 1 by colour coding, as Shih et al. print it (Proposition 15).
//!
//! The vertices are cut into blocks of anchors. For each anchor, colouring and vertex, a table holds
//! the colour sets of the colourful paths between the two. Each of 2ℓ passes makes the paths one edge
//! longer, and one more looks for an edge back to the anchor. Up to 2ℓ − 1 passes then trace the
//! cycle. There are as many blocks as really fit the passes; see the erratum `odd-cycle-passes`.

use std::ops::Range;

use lowbound_graph::Item;
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::colour_family::Colourings;
use super::colour_sets::ColourSets;
use super::odd_cycle::{cycle_found, is_odd_cycle};
use crate::parts::{check_table, copy_found, pattern};

pub(super) fn declaration() -> Declaration {
    let title =
        "Grows colourful paths from one block of anchors at a time, under Lemma 14's colourings";
    Declaration::of::<OddCycleColours>("odd-cycle-colours", title)
        .solves("an odd cycle as a subgraph", is_odd_cycle)
        .trades_passes()
        .passes("p ≥ 4ℓ, for a cycle of length 2ℓ + 1")
        .space("Õ(n²/p)")
        .slow()
        .source(Paper::Shih.at("Lemma 14 and Proposition 15"))
}

struct OddCycleColours {
    k: usize,
    colourings: Colourings,
    block_size: usize,
    anchors: Range<usize>,
    /// The paper's D, by vertex, anchor and colouring.
    paths: Vec<ColourSets>,
    /// The length of the encoding of `paths`.
    bits: u64,
    /// For each number of colours, all sets of that many.
    of_size: Vec<ColourSets>,
    trace: Option<Trace>,
}

/// A colourful cycle, as far as it is known.
struct Trace {
    colouring: usize,
    /// The anchor, then the cycle from its far end backwards.
    vertices: Vec<usize>,
}

impl OddCycleColours {
    fn begin_block(&mut self, n: usize, block: usize) {
        self.anchors = n.min(block * self.block_size)..n.min((block + 1) * self.block_size);
        self.paths = vec![ColourSets::default(); n * self.anchors.len() * self.colourings.count()];
        self.bits = 0;
        for anchor in self.anchors.clone() {
            let first = self.cell(anchor, anchor);
            for (c, &colour) in self.colourings.of(anchor).iter().enumerate() {
                self.paths[first + c] = ColourSets::only(1 << colour);
            }
            for v in 0..n {
                let pairs = self.colourings.of(v).iter().zip(self.colourings.of(anchor));
                self.bits += (pairs.filter(|(a, b)| a != b).count() as u64) << (self.k - 2);
            }
        }
    }

    /// The place in `paths` for the first colouring.
    fn cell(&self, v: usize, anchor: usize) -> usize {
        (v * self.anchors.len() + anchor - self.anchors.start) * self.colourings.count()
    }

    /// Each cell whose two ends differ in colour, with the sets that have both. No other is written.
    fn written_cells(&self, n: usize) -> Vec<(usize, ColourSets)> {
        let all = ColourSets::all_such_that(self.k, |_| true);
        let mut cells = Vec::new();
        for v in 0..n {
            for anchor in self.anchors.clone() {
                let pairs = self.colourings.of(v).iter().zip(self.colourings.of(anchor));
                for (c, (&a, &b)) in pairs.enumerate().filter(|(_, (a, b))| a != b) {
                    cells.push((self.cell(v, anchor) + c, all.adding(a).adding(b)));
                }
            }
        }
        cells
    }

    /// Extends the paths of `size` vertices that end at `from`.
    fn extend(&mut self, size: usize, from: usize, to: usize) {
        for anchor in self.anchors.clone() {
            let source = self.cell(from, anchor);
            let target = self.cell(to, anchor);
            for (c, &colour) in self.colourings.of(to).iter().enumerate() {
                let longer = (self.paths[source + c] & self.of_size[size]).adding(colour);
                self.paths[target + c] |= longer;
            }
        }
    }

    fn close(&mut self, anchor: usize, end: usize) {
        if self.anchors.contains(&anchor) {
            let cells = &self.paths[self.cell(end, anchor)..][..self.colourings.count()];
            let colouring = cells.iter().position(|sets| sets.contains((1 << self.k) - 1));
            self.trace =
                colouring.map(|colouring| Trace { colouring, vertices: vec![anchor, end] });
        }
    }

    /// Whether a path from the anchor to `to` has exactly the colours that the trace has not used.
    fn continues(&self, trace: &Trace, from: usize, to: usize) -> bool {
        let mut unused = (1 << self.k) - 1;
        for &v in &trace.vertices[1..] {
            unused ^= 1 << self.colourings.of(v)[trace.colouring];
        }
        trace.vertices.len() < self.k
            && trace.vertices.last() == Some(&from)
            && self.paths[self.cell(to, trace.vertices[0]) + trace.colouring].contains(unused)
    }
}

impl Algorithm for OddCycleColours {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let n = public.vertices;
        let k = pattern(public).vertex_count();
        let blocks = public.passes.map_or(1, |passes| passes.saturating_sub(k - 2) / k);
        if blocks == 0 {
            return Err(Error::OutOfPasses(format!("needs at least {} passes", 2 * k - 2)));
        }
        let colourings = Colourings::perfect(n, k)?;
        let block_size = n.div_ceil(blocks).max(1);
        // A cell takes 128 bits, and twice that while the table is listed for writing.
        check_table(
            n * block_size,
            384 * colourings.count(),
            "allow more passes, or use odd-cycle",
        )?;
        let of_size = |size| ColourSets::all_such_that(k, |set| set.count_ones() == size);
        let mut memory = OddCycleColours {
            k,
            colourings,
            block_size,
            anchors: 0..0,
            paths: Vec::new(),
            bits: 0,
            of_size: (0..k as u32).map(of_size).collect(),
            trace: None,
        };
        memory.begin_block(n, (public.pass - 1) / k);
        Ok(memory)
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(x, y) = item else { return Ok(()) };
        let size = public.pass % self.k;
        for (from, to) in [(x, y), (y, x)] {
            match self.trace.take() {
                Some(mut trace) => {
                    if self.continues(&trace, from, to) {
                        trace.vertices.push(to);
                    }
                    self.trace = Some(trace);
                }
                None if size == 0 => self.close(from, to),
                None => self.extend(size, from, to),
            }
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        match &self.trace {
            Some(trace) if trace.vertices.len() == self.k => {
                return cycle_found(public, &trace.vertices);
            }
            None if public.pass.is_multiple_of(self.k) => {
                if self.anchors.end == public.vertices {
                    return copy_found(None);
                }
                self.begin_block(public.vertices, public.pass / self.k);
            }
            _ => {}
        }
        Ok(Next::Pass)
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        out.option(self.trace.as_ref(), |out, trace| {
            out.below(trace.colouring, self.colourings.count());
            out.list_below(&trace.vertices, public.vertices);
        });
        out.block(self.bits, |out| {
            for (cell, possible) in self.written_cells(public.vertices) {
                self.paths[cell].encode(possible, out);
            }
        });
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        if message.bit()? {
            let colouring = message.below(self.colourings.count())?;
            let vertices = message.list_below(public.vertices)?;
            // Tracing stays in the block of its anchor, whatever the pass.
            self.begin_block(public.vertices, vertices[0] / self.block_size);
            self.trace = Some(Trace { colouring, vertices });
        }
        for (cell, possible) in self.written_cells(public.vertices) {
            self.paths[cell] = ColourSets::decode(possible, message)?;
        }
        Ok(())
    }
}
