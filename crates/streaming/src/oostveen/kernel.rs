//! Kernels for vertex cover whose output is a stream (Oostveen and van Leeuwen, Theorems 40 and 45).
//!
//! Buss's rule leaves O(k²) edges. The theorem of Nemhauser and Trotter then leaves 2k vertices. A
//! last pass writes out the edges that are left, so the kernel is never held in memory.

use lowbound_graph::{Item, Model, Problem};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::buss::Buss;
use super::nemhauser_trotter::DoubleMatching;
use crate::parts::answer;

pub(super) fn declarations() -> Vec<Declaration> {
    let solves = |algorithm: Declaration| {
        let is_cover = |problem: &Problem| matches!(problem, Problem::VertexCover(_));
        algorithm
            .solves("vertex cover of size k, as a kernel", is_cover)
            .space("O(k log n)")
            .counts_edges()
    };
    let buss = |name| {
        solves(Declaration::of::<Kernel<false>>(name, "Writes out a kernel of O(k²) edges"))
            .source(Paper::Oostveen.at("Theorem 40"))
    };
    let small = |name| {
        solves(Declaration::of::<Kernel<true>>(name, "Writes out a kernel of at most 2k vertices"))
            .passes("O(k²)")
            .source(Paper::Oostveen.at("Theorems 43 and 45"))
    };
    vec![
        buss("buss-kernel").model(Model::AdjacencyList).passes("2"),
        buss("buss-kernel-edges").passes("4"),
        small("nt-kernel").model(Model::AdjacencyList),
        small("nt-kernel-edges"),
    ]
}

/// With `SMALL`, Nemhauser and Trotter's rule follows Buss's.
struct Kernel<const SMALL: bool> {
    buss: Buss,
    matching: DoubleMatching,
    writing: bool,
}

impl<const SMALL: bool> Algorithm for Kernel<SMALL> {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let Problem::VertexCover(k) = public.problem else {
            unreachable!("declared for vertex cover")
        };
        Ok(Kernel { buss: Buss::new(k), matching: DoubleMatching::default(), writing: false })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        if self.writing || self.buss.rejected {
            return Ok(());
        }
        if public.pass <= Buss::passes(public) {
            self.buss.take(public, item);
        } else {
            for edge in self.buss.edges_left(item) {
                self.matching.take(edge);
            }
            // A cover of the graph, taken twice, covers its double. The paper gives no threshold.
            self.buss.rejected = self.matching.len().div_ceil(2) > self.buss.remaining();
        }
        Ok(())
    }

    fn output(&self, _: &Public, item: Item<'_>) -> Vec<(usize, usize)> {
        let mut edges = if self.writing { self.buss.edges_left(item) } else { Vec::new() };
        edges.retain(|&(u, v)| {
            !SMALL || [u, v].map(|end| self.matching.copies_in_cover(end)) == [1, 1]
        });
        edges
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        if self.writing {
            return Ok(Next::Kernel(self.buss.taken().chain(self.matching.taken()).collect()));
        }
        if public.pass <= Buss::passes(public) {
            self.buss.end_pass(public);
            self.writing = !SMALL && public.pass == Buss::passes(public);
        } else {
            self.writing = self.matching.is_settled();
        }
        if self.buss.rejected { answer(false) } else { Ok(Next::Pass) }
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        self.buss.encode(public, out);
        if SMALL {
            self.matching.encode(public.vertices, out);
        }
        out.bit(self.writing);
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.buss.decode(public, message)?;
        if SMALL {
            self.matching.decode(public.vertices, message)?;
        }
        self.writing = message.bit()?;
        Ok(())
    }
}
