//! What makes a scheme: a prover who sees the whole graph, and a verifier who sees only its memory.

use lowbound_graph::format::Update;

use crate::memory::{Layout, Memory};
use crate::proof::{Draft, Reading};
use crate::public::Public;
use crate::stream::Multigraph;
use crate::{Accepted, Error, Rejection};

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
