//! Growing a graph edge by edge while it stays free of a pattern.

use super::{Pattern, plan};
use crate::{Graph, Step, oracle};

impl Pattern {
    /// The undirected graph on `n` vertices that takes each of the distinct `pairs` in turn, unless
    /// it would complete a copy of the pattern. Only copies through the new edge are searched for.
    #[doc(hidden)]
    pub fn saturate(&self, n: usize, pairs: &[(usize, usize)]) -> Graph {
        let plans = if self.vertex_count() <= n { self.plans_less_one_edge() } else { Vec::new() };
        pairs.iter().fold(Graph::undirected(n, []), |graph, &(u, v)| {
            let completes =
                |steps: &Vec<Step>| oracle::embed(steps, &graph, false, &[u, v]).is_some();
            match plans.iter().any(completes) {
                true => graph,
                false => Graph::undirected(n, graph.edges().chain([(u, v)])),
            }
        })
    }

    /// For each edge, in each direction and up to symmetry, a search for the rest that starts at
    /// its ends.
    fn plans_less_one_edge(&self) -> Vec<Vec<Step>> {
        let mut kinds = Vec::<Vec<Step>>::new();
        let mut plans = Vec::new();
        for ends in self.edges().flat_map(|(u, v)| [[u, v], [v, u]]) {
            if !kinds.iter().any(|steps| oracle::embed(steps, self, true, &ends).is_some()) {
                kinds.push(plan::plan(self, &ends));
                let others = self.edges().filter(|(u, v)| !ends.contains(u) || !ends.contains(v));
                plans.push(plan::plan(&Graph::undirected(self.vertex_count(), others), &ends));
            }
        }
        plans
    }
}
