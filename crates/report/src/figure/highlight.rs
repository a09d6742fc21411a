//! What a figure highlights in an instance: the oracle's witness, or what shows the gadget's point
//! better.

use lowbound_graph::traversal::Search;
use lowbound_graph::{Graph, Problem, Witness, seed};
use lowbound_reductions::{Answer, Gadget};

use super::names::brief;

pub(crate) struct Highlight {
    /// What it shows.
    pub(crate) name: String,
    pub(crate) vertices: Vec<usize>,
    pub(crate) edges: Vec<(usize, usize)>,
}

pub(crate) struct Highlighter<'a> {
    problem: &'a Problem,
    /// Two hubs that a miss leaves farthest apart, and their distance then.
    hubs: Option<(usize, usize, u32)>,
}

impl<'a> Highlighter<'a> {
    pub(crate) fn new(gadget: &'a Gadget) -> Self {
        Highlighter { problem: gadget.problem(), hubs: far_hubs(gadget) }
    }

    pub(crate) fn highlight(&self, graph: &Graph, witness: &Witness) -> Highlight {
        if let Some(shortcut) = self.shortcut(graph, witness) {
            return shortcut;
        }
        let mut vertices = witness.highlight();
        let mut edges = witness.edges(self.problem);
        match witness {
            Witness::Component(part) => {
                edges =
                    graph.edges().filter(|(u, v)| part.contains(u) && part.contains(v)).collect();
            }
            // A highlight on every vertex would single out none.
            Witness::SpanningTree(tree) if !tree.is_empty() => vertices.clear(),
            _ => {}
        }
        Highlight { name: witness_name(witness, self.problem), vertices, edges }
    }

    /// Where a hit brings the hubs together, its farthest pair or spanning tree is beside the
    /// point, and the path between the hubs is what the players have made.
    fn shortcut(&self, graph: &Graph, witness: &Witness) -> Option<Highlight> {
        let (from, to, on_a_miss) = self.hubs?;
        let is_small = match witness {
            Witness::FarPair { path, .. } => path.len() <= on_a_miss as usize,
            _ => matches!(witness, Witness::SpanningTree(_)),
        };
        let distance = Search::from_source(graph, to).distance;
        if !is_small || distance[from] >= on_a_miss {
            return None;
        }
        let nearer = |&v: &usize| graph.neighbours(v).find(|&u| distance[u] < distance[v]);
        let vertices: Vec<usize> = std::iter::successors(Some(from), nearer).collect();
        let edges = vertices.windows(2).map(|step| (step[0], step[1])).collect();
        Some(Highlight { name: "the shortcut that this input opens".to_owned(), vertices, edges })
    }
}

/// The two vertices without subscripts, of different players, that realise the diameter of a
/// typical miss, which may be infinite.
fn far_hubs(gadget: &Gadget) -> Option<(usize, usize, u32)> {
    let is_plain = !gadget.is_directed() && !gadget.extras().any();
    if !is_plain || !matches!(gadget.problem(), Problem::Diameter | Problem::Connectivity) {
        return None;
    }
    let miss = gadget.instance(&gadget.game().typical(Answer::Miss, seed::DEFAULT));
    let is_hub = |v: usize| gadget.label(v).subscripts().is_empty();
    let mut farthest = (0, false, 0, 0);
    for u in miss.vertices() {
        let distances = Search::from_source(&miss, u).distance;
        for (v, &distance) in distances.iter().enumerate().skip(u) {
            let are_hubs = is_hub(u) && is_hub(v) && gadget.owner(u) != gadget.owner(v);
            if (distance, are_hubs) > (farthest.0, farthest.1) {
                farthest = (distance, are_hubs, u, v);
            }
        }
    }
    let (distance, are_hubs, u, v) = farthest;
    are_hubs.then_some((u, v, distance))
}

/// What the highlight of a witness shows.
fn witness_name(witness: &Witness, problem: &Problem) -> String {
    brief(witness.legend(problem), problem)
}
