//! An induced edge beside a vertex (Shih et al., Corollary 26).
//!
//! There is none exactly when every component of the complement is independent in the graph.

use lowbound_graph::Item;
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::co_components::{CoComponents, Progress};
use crate::parts::{Column, copy_among, copy_found, is_induced, path};

pub(super) fn declaration() -> Declaration {
    Declaration::of::<InducedCoP3>(
        "induced-co-p3",
        "Checks that the complement is a union of cliques",
    )
    .solves("induced co-P3", |problem| is_induced(problem, &path(3).complement()))
    .passes("O(log n)")
    .space("Õ(n)")
    .counts_edges()
    .source(Paper::Shih.at("Corollary 26"))
}

struct InducedCoP3 {
    /// One part until the routine has finished, and then the components of the complement.
    part: Column,
    routine: Option<CoComponents>,
    edge_inside: Option<Vec<usize>>,
}

impl Algorithm for InducedCoP3 {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let part = Column::zeros(public.vertices);
        Ok(InducedCoP3 { routine: Some(CoComponents::new(&part, 1)), part, edge_inside: None })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(a, b) = item else { return Ok(()) };
        match &mut self.routine {
            Some(routine) => routine.take(&self.part, a, b),
            // After one round, a vertex's label is itself or a non-neighbour.
            None if self.part[a] == self.part[b] => {
                self.edge_inside = Some(vec![a, self.part[a], b])
            }
            None => {}
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let co_path = match self.routine.as_mut().map(|routine| routine.end_pass(&self.part)) {
            None => self.edge_inside.take(),
            Some(Progress::CoPath(vertices)) => Some(vertices),
            Some(Progress::Unfinished) => return Ok(Next::Pass),
            Some(Progress::Components(labels)) => {
                (self.part, self.routine) = (labels.into(), None);
                return Ok(Next::Pass);
            }
        };
        copy_found(
            co_path.and_then(|vertices| copy_among(public, &vertices, &path(3).complement())),
        )
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        self.part.encode(out);
        out.option(self.routine.as_ref(), |out, routine| routine.encode(out));
        out.option(self.edge_inside.as_ref(), |out, found| out.list_below(found, public.vertices));
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.part.decode(message)?;
        match (message.bit()?, &mut self.routine) {
            (true, Some(routine)) => routine.decode(&self.part, message)?,
            _ => self.routine = None,
        }
        self.edge_inside = message.option(|message| message.list_below(public.vertices))?;
        Ok(())
    }
}
