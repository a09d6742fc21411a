//! An induced path on three vertices (Shih et al., Proposition 24).
//!
//! There is none exactly when every component is a clique, which a spanning forest and the degrees
//! show. For a witness, a second pass reads the neighbours of a vertex v of deficient degree: some
//! edge of the forest leads from one of them to a vertex that is not adjacent to v.

use lowbound_graph::Item;
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use crate::parts::{
    Column, Partition, Store, answer, copy_among, copy_found, is_induced, path, sizes,
};

pub(super) fn declaration() -> Declaration {
    Declaration::of::<InducedP3>("induced-p3", "Checks that every component is a clique")
        .solves("induced P3", |problem| is_induced(problem, &path(3)))
        .passes("1, and 1 more for a witness if it is allowed")
        .space("Õ(n)")
        .counts_edges()
        .source(Paper::Shih.at("Proposition 24"))
}

struct InducedP3 {
    forest: Store,
    /// The forest's trees.
    components: Partition,
    deficient: Option<usize>,
    /// Each vertex's degree, and in the second pass whether it is adjacent to the deficient one.
    counts: Column,
}

impl Algorithm for InducedP3 {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let components = Partition::singletons(public.vertices);
        let counts = Column::zeros(public.vertices);
        Ok(InducedP3 { forest: Store::new(public), components, deficient: None, counts })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(a, b) = item else { return Ok(()) };
        if self.components.union(a, b) {
            self.forest.insert(item);
        }
        for (v, other) in [(a, b), (b, a)] {
            self.counts.add(v, usize::from(self.deficient.is_none_or(|watched| watched == other)));
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        if let Some(v) = self.deficient {
            let mut steps = self.forest.edges().flat_map(|(a, b)| [(a, b), (b, a)]);
            let leaving =
                steps.find(|&(a, b)| self.counts[a] == 1 && self.counts[b] == 0 && b != v);
            return copy_found(leaving.and_then(|(a, b)| copy_among(public, &[v, a, b], &path(3))));
        }
        let labels = self.components.labels();
        let sizes = sizes(&labels);
        self.deficient = (0..public.vertices).find(|&v| self.counts[v] + 1 < sizes[labels[v]]);
        if self.deficient.is_none() || public.passes == Some(1) {
            return answer(self.deficient.is_some());
        }
        self.counts.reset();
        Ok(Next::Pass)
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        self.forest.encode(out);
        out.option(self.deficient, |out, v| out.below(v, public.vertices));
        self.counts.encode(out);
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.forest.decode(message)?;
        for (a, b) in self.forest.edges() {
            self.components.union(a, b);
        }
        self.deficient = message.option(|message| message.below(public.vertices))?;
        Ok(self.counts.decode(message)?)
    }
}
