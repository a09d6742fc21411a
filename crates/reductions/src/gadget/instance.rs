//! Reading the guards as true or false for a whole input.

use lowbound_graph::{Graph, Weighting};

use super::Gadget;
use crate::Input;

impl Gadget {
    /// The graph for `input`, in time linear in the size of the gadget.
    ///
    /// # Panics
    /// If `input` belongs to another game.
    pub fn instance(&self, input: &Input) -> Graph {
        assert_eq!(input.game(), self.game(), "the input belongs to another game");
        let graph =
            if self.has_weighted_instances() { self.weighed(input) } else { self.plain(input) };
        let marks = self.marks.iter().filter(|mark| mark.2.holds_on(input));
        graph.with_marks(marks.map(|&(mark, v, _)| (mark, v)))
    }

    /// Whether its graphs have weights: its own, or for a cut the numbers of parallel edges.
    pub fn has_weighted_instances(&self) -> bool {
        self.extras.weights
            || self.extras.parallel_edges && self.problem().weighting() == Weighting::Capacities
    }

    fn plain(&self, input: &Input) -> Graph {
        let present =
            self.edges.list.iter().filter(|edge| self.edges.decode(edge.1).holds_on(input));
        let perm = input.perm();
        let edges = present.map(|edge| self.edges.resolve(edge.0, perm));
        let graph = Graph::new(self.vertex_count(), self.is_directed(), edges);
        if self.padding.is_none() {
            return graph;
        }
        let edges = graph.edges().chain(self.padding(graph.edge_count()));
        Graph::new(self.vertex_count(), self.is_directed(), edges)
    }

    fn weighed(&self, input: &Input) -> Graph {
        let edges = self.changes().map(|changes| {
            let made = changes.iter().filter(|change| change.guard.holds_on(input));
            let total: i64 = made.map(|change| change.amount).sum();
            (changes[0].ends.0, changes[0].ends.1, total.max(0) as u64)
        });
        Graph::weighted(self.vertex_count(), self.is_directed(), edges)
    }
}
