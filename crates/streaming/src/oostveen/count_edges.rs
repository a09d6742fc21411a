//! Connectivity by counting (Oostveen and van Leeuwen, Table 3).
//!
//! A graph with c components has n − c + k edges, where k is the fewest edges whose deletion leaves a
//! forest. So if k is known exactly, the count of edges gives c. An upper bound on k is not enough;
//! see the erratum `feedback-edge-count`.

use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Item, Problem, Property};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use crate::parts::answer;

pub(super) fn declarations() -> Vec<Declaration> {
    let counting = |name, title| {
        Declaration::of::<CountEdges>(name, title)
            .solves("connectivity", |problem| *problem == Problem::Connectivity)
            .space("O(log n)")
            .counts_edges()
            .source(Paper::Oostveen.at("Table 3"))
    };
    vec![
        counting("count-edges", "Counts the edges").promise("the graph is a forest", |graph, _| {
            Property::Forest.holds(graph).then_some(()).ok_or("it is not a forest".into())
        }),
        counting(
            "feedback-edge-connectivity",
            "Counts the edges, less those of a feedback edge set",
        )
        .promise("a least feedback edge set has exactly k edges", has_k_feedback_edges)
        .parameter("k", "the fewest edges whose deletion leaves a forest; by default 0"),
    ]
}

fn has_k_feedback_edges(graph: &Graph, public: &Public) -> Result<(), String> {
    let k = public.number("k").map_err(|error| error.to_string())?.unwrap_or(0);
    let graph = graph.underlying();
    let least = graph.edge_count() + components(&graph).len() - graph.vertex_count();
    if least == k {
        return Ok(());
    }
    Err(format!("a least feedback edge set has k = {least} edges, not {k}"))
}

struct CountEdges {
    count: usize,
    /// One more than a connected graph has. Counting stops there.
    most: usize,
}

impl Algorithm for CountEdges {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        Ok(CountEdges { count: 0, most: public.vertices + public.number("k")?.unwrap_or(0) })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        self.count = self.most.min(self.count + usize::from(matches!(item, Item::Edge(..))));
        Ok(())
    }

    fn end_pass(&mut self, _: &Public) -> Result<Next, Error> {
        answer(self.count + 1 >= self.most)
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        out.below(self.count, self.most + 1);
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.count = message.below(self.most + 1)?;
        Ok(())
    }
}
