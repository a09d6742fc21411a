//! Connectivity of a stream with deletions, from ℓ₀-sketches (after Ahn, Guha and McGregor, 2012).
//!
//! Each vertex keeps linear sketches of its edges. An edge is in the sketches of both its ends, so
//! adding up those of a vertex set leaves just the edges that leave it. Borůvka's algorithm then runs
//! on the sketches alone, with a fresh one in each round.
//!
//! In a sketch an edge goes to level j with probability 2^−(j + 1). A cell is the exclusive or of its
//! edges, each with a fingerprint, so inserting and deleting are the same, and a cell that holds one
//! edge shows it. Some cell does with probability at least 0.65.

use lowbound_graph::{Extras, Item, Problem};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public, width};

use crate::parts::{Partition, answer, check_table};

const FINGERPRINT_BITS: u32 = 32;
/// A round is expected to leave at most this share of the parts that could still merge.
const LEFT_BY_A_ROUND: f64 = 1.0 - 0.65 / 2.0;
/// The chance of calling a connected graph disconnected.
const ERROR: f64 = 0.01;

pub(super) fn declaration() -> Declaration {
    let mut takes = Extras::default();
    takes.deletions = true;
    let title = "Keeps ℓ₀-sketches of each vertex's edges, and so can take deletions";
    Declaration::of::<Sketches>("sketch-connectivity", title)
        .solves("connectivity", |problem| *problem == Problem::Connectivity)
        .space("O(n log³ n)")
        .randomised()
        .takes(takes)
}

struct Sketches {
    vertices: usize,
    rounds: usize,
    levels: usize,
    /// By round, then by vertex, then by level.
    cells: Vec<u64>,
    /// How many of them are not 0.
    used: u64,
}

impl Sketches {
    fn edge_bits(&self) -> u32 {
        width((self.vertices * self.vertices) as u64)
    }

    /// An edge's number, under its fingerprint.
    fn word(&self, public: &Public, edge: u64) -> u64 {
        let fingerprint = public.random_word(&[edge]) >> (64 - FINGERPRINT_BITS);
        (fingerprint | 1) << self.edge_bits() | edge
    }

    /// The ends of the edge in `cell`, if it holds just one.
    fn lone_edge(&self, public: &Public, cell: u64) -> Option<(usize, usize)> {
        let edge = cell & ((1 << self.edge_bits()) - 1);
        let ends = (edge as usize / self.vertices, edge as usize % self.vertices);
        (cell == self.word(public, edge) && ends.0 < self.vertices).then_some(ends)
    }
}

impl Algorithm for Sketches {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let n = public.vertices;
        if public.directed {
            return Err(Error::NotApplicable(
                "takes no arcs, since two opposite ones would cancel".into(),
            ));
        }
        let rounds = ((ERROR / n.max(1) as f64).ln() / LEFT_BY_A_ROUND.ln()).ceil() as usize;
        // No more than n²/4 edges leave a set.
        let levels = width((n * n / 4) as u64) as usize + 2;
        lowbound_graph::limits::check("vertices in a sketch", n as u64, 1 << 16, "use union-find")?;
        check_table(n * rounds * levels, 64, "choose a smaller graph")?;
        Ok(Sketches { vertices: n, rounds, levels, cells: vec![0; n * rounds * levels], used: 0 })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let (Item::Edge(u, v) | Item::Change(u, v, _)) = item else { return Ok(()) };
        let edge = (u.min(v) * self.vertices + u.max(v)) as u64;
        let word = self.word(public, edge);
        for round in 0..self.rounds {
            let level = public.random_word(&[edge, round as u64]).trailing_zeros() as usize;
            for end in [u, v] {
                let first = (round * self.vertices + end) * self.levels;
                let cell = &mut self.cells[first + level.min(self.levels - 1)];
                self.used -= u64::from(*cell != 0);
                *cell ^= word;
                self.used += u64::from(*cell != 0);
            }
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let mut parts = Partition::singletons(self.vertices);
        for round in self.cells.chunks((self.vertices * self.levels).max(1)) {
            let mut sums = vec![0; round.len()];
            for (v, sketch) in round.chunks(self.levels).enumerate() {
                let sum = &mut sums[parts.find(v) * self.levels..][..self.levels];
                for (total, cell) in sum.iter_mut().zip(sketch) {
                    *total ^= cell;
                }
            }
            for (u, v) in sums
                .iter()
                .filter(|&&cell| cell != 0)
                .filter_map(|&cell| self.lone_edge(public, cell))
            {
                parts.union(u, v);
            }
            if parts.part_count() <= 1 {
                break;
            }
        }
        answer(parts.part_count() <= 1)
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        let bits = self.edge_bits() + FINGERPRINT_BITS;
        out.block(self.cells.len() as u64 + self.used * u64::from(bits), |out| {
            for &cell in &self.cells {
                out.option(Some(cell).filter(|&cell| cell != 0), |out, cell| out.fixed(cell, bits));
            }
        });
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        let bits = self.edge_bits() + FINGERPRINT_BITS;
        for cell in &mut self.cells {
            *cell = message.option(|message| message.fixed(bits))?.unwrap_or(0);
            self.used += u64::from(*cell != 0);
        }
        Ok(())
    }
}
