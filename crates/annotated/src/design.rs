//! What makes a scheme: a prover who sees the whole graph, and a verifier who sees only its memory.

use lowbound_graph::format::Update;

use crate::field::Field;
use crate::memory::{Layout, Memory};
use crate::proof::{Draft, Reading};
use crate::stream::Multigraph;
use crate::{Accepted, Error, Rejection};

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

/// Bounds from above, which serve to choose t and to refuse. What is reported is measured instead.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Estimate {
    pub(crate) coefficients: f64,
    pub(crate) prover_elements: f64,
    pub(crate) steps: f64,
    /// The largest integer that must survive in the field.
    pub(crate) count: f64,
    /// The largest total degree of a polynomial in the proof.
    pub(crate) degree: f64,
}

/// A scheme. The verifier's methods keep nothing but the [`Memory`].
pub(crate) trait Design: Send + Sync {
    fn estimate(&self, public: &Public, graph: &Multigraph) -> Estimate;

    /// The honest proof, or if `lie` the nearest well-formed proof of a wrong value.
    fn prove(&self, public: &Public, graph: &Multigraph, lie: bool) -> Result<Draft, Error>;

    fn layout(&self, public: &Public) -> Layout;

    fn passes(&self) -> usize {
        1
    }

    /// Takes one update. Passes count from 0.
    fn take(&self, public: &Public, memory: &mut Memory, pass: usize, update: Update);

    fn end_pass(&self, _public: &Public, _memory: &mut Memory, _pass: usize) {}

    fn conclude(
        &self,
        public: &Public,
        memory: &mut Memory,
        proof: &mut Reading<'_, '_>,
    ) -> Result<Accepted, Rejection>;
}
