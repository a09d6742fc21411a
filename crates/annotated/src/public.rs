//! The parameters that prover and verifier share, and how they set out the vertices.

use lowbound_graph::format::Update;

use crate::field::Field;

/// What prover and verifier both know beforehand, and which is not counted.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Public {
    pub(crate) n: usize,
    pub(crate) directed: bool,
    pub(crate) field: Field,
    /// The vertices are set out in `t` rows of `s`, the last of which may be padded.
    pub(crate) t: usize,
    pub(crate) s: usize,
}

impl Public {
    /// The row x and column y of a vertex.
    #[inline]
    pub(crate) fn place(&self, v: usize) -> (usize, usize) {
        (v / self.s, v % self.s)
    }

    /// The entries of the adjacency matrix that an update changes, and by how much.
    #[inline]
    pub(crate) fn arcs(&self, update: Update, mut visit: impl FnMut(Arc)) {
        if let Update::Edge(u, v, change) = update {
            visit((u, v, self.field.of(change)));
            if !self.directed {
                visit((v, u, self.field.of(change)));
            }
        }
    }

    /// The degree, in one variable, of a product of this many extensions.
    pub(crate) fn degree(&self, factors: usize) -> usize {
        factors * (self.t - 1)
    }

    /// The number of values that fix a polynomial of that degree.
    pub(crate) fn nodes(&self, factors: usize) -> f64 {
        factors as f64 * (self.t - 1) as f64 + 1.0
    }
}

/// An entry of a matrix: its row, its column and a field element.
pub(crate) type Arc = (usize, usize, u64);
