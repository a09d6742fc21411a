//! Connectivity of forests (Oostveen and van Leeuwen, Table 3): a forest is a tree exactly when it
//! has n − 1 edges.

use lowbound_graph::{Item, Problem, Property};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use crate::parts::answer;

pub(super) fn declaration() -> Declaration {
    Declaration::of::<CountEdges>("count-edges", "Counts the edges")
        .solves("connectivity", |problem| *problem == Problem::Connectivity)
        .promise("the graph is a forest", |graph, _| {
            Property::Forest.holds(graph).then_some(()).ok_or("it is not a forest".into())
        })
        .space("O(log n)")
        .source(Paper::Oostveen.at("Table 3"))
}

struct CountEdges(usize);

impl Algorithm for CountEdges {
    const RUNNING_SIZE: bool = true;

    fn start(_: &Public) -> Result<Self, Error> {
        Ok(CountEdges(0))
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        self.0 = public.vertices.min(self.0 + usize::from(matches!(item, Item::Edge(..))));
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        answer(self.0 + 1 >= public.vertices)
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        out.below(self.0, public.vertices + 1);
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.0 = message.below(public.vertices + 1)?;
        Ok(())
    }
}
