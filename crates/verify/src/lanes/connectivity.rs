//! Connectivity on lanes: fixed edges are contracted once, and each batch sweeps over the rest.

use lowbound_graph::Graph;
use lowbound_graph::symbolic::Union;
use lowbound_graph::traversal::{Search, components};
use lowbound_logic::Wire;

use super::batch::Batch;
use super::word::Lanes;

pub(super) struct Connectivity {
    parts: usize,
    /// The guarded edges between parts, in breadth-first order from part 0.
    edges: Vec<(u32, u32, Wire)>,
}

impl Connectivity {
    pub(super) fn new(union: &Union) -> Self {
        let fixed = union.edges().filter(|edge| edge.2 == Wire::TRUE).map(|(u, v, _)| (u, v));
        let parts = components(&Graph::undirected(union.vertex_count(), fixed));
        let mut part = vec![0; union.vertex_count()];
        for (i, vertices) in parts.iter().enumerate() {
            for &v in vertices {
                part[v] = i;
            }
        }
        let between = || {
            union
                .edges()
                .map(|(u, v, wire)| (part[u], part[v], wire))
                .filter(|edge| edge.0 != edge.1)
        };
        let contracted = Graph::undirected(parts.len(), between().map(|(u, v, _)| (u, v)));
        let mut rank = vec![0; parts.len()];
        for (&v, i) in Search::everywhere(&contracted).order.iter().zip(0..) {
            rank[v as usize] = i;
        }
        let mut edges: Vec<(u32, u32, Wire)> = between()
            .map(|(u, v, wire)| (rank[u].max(rank[v]), rank[u].min(rank[v]), wire))
            .collect();
        edges.sort_unstable();
        edges.dedup();
        Connectivity { parts: parts.len(), edges }
    }

    pub(super) fn connected(&self, batch: &Batch, reached: &mut Vec<Lanes>) -> Lanes {
        reached.clear();
        reached.resize(self.parts, Lanes::NONE);
        reached[0] = batch.live;
        spread(&self.edges, batch, reached)
    }
}

vectorised! {
    /// Sweeps to and fro until nothing more is reached, and returns the lanes that reach everything.
    fn spread(edges: &[(u32, u32, Wire)], batch: &Batch, reached: &mut [Lanes]) -> Lanes {
        for sweep in 0.. {
            let mut changed = Lanes::NONE;
            for i in 0..edges.len() {
                let (u, v, wire) = edges[if sweep % 2 == 0 { i } else { edges.len() - 1 - i }];
                let (a, b) = (reached[u as usize], reached[v as usize]);
                let crossing = (a | b) & !(a & b) & batch[wire];
                (reached[u as usize], reached[v as usize]) = (a | crossing, b | crossing);
                changed |= crossing;
            }
            if !changed.any() {
                break;
            }
        }
        let mut everywhere = Lanes::ALL;
        for &lanes in reached.iter() {
            everywhere &= lanes;
        }
        everywhere
    }
}
