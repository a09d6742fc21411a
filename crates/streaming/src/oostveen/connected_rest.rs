//! Connectivity k vertices away from a path or a tree (Oostveen and van Leeuwen, Table 3).
//!
//! What is left once the given set X is deleted is connected, so it can stand as one vertex. Disjoint
//! sets over X and that vertex then decide, under edge arrival. The depth of the tree plays no part.

use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Item, Problem, Property};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Hint, Next, Public};
use lowbound_reductions::Paper;

use super::hints::vertex_cover;
use crate::parts::{Partition, answer};

pub(super) fn declarations() -> Vec<Declaration> {
    let around = |shape: &str| {
        let title =
            format!("Keeps the components of a deletion set, with the {shape} as one vertex");
        Declaration::of::<ConnectedRest>(&format!("{shape}-connectivity"), &title)
            .solves("connectivity", |problem| *problem == Problem::Connectivity)
            .space("O(k log n)")
            .source(Paper::Oostveen.at("Table 3"))
    };
    vec![
        around("path")
            .hint(Hint::new("deleted", "deletion set to a path", |certain, possible| {
                deletion_set(certain, possible, 2)
            }))
            .promise("deleting the k given vertices leaves one path", |graph, public| {
                leaves(graph, public, &Property::Path)
            }),
        around("tree")
            .hint(Hint::new("deleted", "deletion set to a tree", |certain, possible| {
                deletion_set(certain, possible, usize::MAX)
            }))
            .promise(
                "deleting the k given vertices leaves one tree, of any depth",
                |graph, public| leaves(graph, public, &Property::Tree),
            ),
    ]
}

fn leaves(graph: &Graph, public: &Public, shape: &Property) -> Result<(), String> {
    let kept = Vec::from_iter(graph.vertices().filter(|v| public.hint.binary_search(v).is_err()));
    if kept.is_empty() || shape.holds(&graph.induced(&kept)) {
        return Ok(());
    }
    Err(format!("once the set is deleted, what is left is not {shape}"))
}

/// A set that covers `possible` and whose deletion leaves `certain` a tree with no degree above `most`.
/// An induced forest is grown from the vertices of least degree, and its largest tree is kept.
fn deletion_set(certain: &Graph, possible: &Graph, most: usize) -> Vec<usize> {
    let n = certain.vertex_count();
    let mut covering = vertex_cover(possible, &Graph::undirected(n, []));
    covering.sort_unstable();
    let mut order = Vec::from_iter((0..n).filter(|v| covering.binary_search(v).is_err()));
    order.sort_by_key(|&v| certain.degree(v));
    let mut degree: Vec<Option<usize>> = vec![None; n];
    let mut trees = Partition::singletons(n);
    for v in order {
        let neighbours = Vec::from_iter(certain.neighbours(v).filter(|&w| degree[w].is_some()));
        let mut touched = Vec::from_iter(neighbours.iter().map(|&w| trees.find(w)));
        touched.sort_unstable();
        let closes_cycle = touched.windows(2).any(|pair| pair[0] == pair[1]);
        let is_crowded =
            neighbours.len() > most || neighbours.iter().any(|&w| degree[w] == Some(most));
        if closes_cycle || is_crowded {
            continue;
        }
        degree[v] = Some(neighbours.len());
        for w in neighbours {
            degree[w] = degree[w].map(|degree| degree + 1);
            trees.union(v, w);
        }
    }
    let forest = Vec::from_iter((0..n).filter(|&v| degree[v].is_some()));
    let largest = components(&certain.induced(&forest)).into_iter().max_by_key(Vec::len);
    let mut is_deleted = vec![true; n];
    for place in largest.unwrap_or_default() {
        is_deleted[forest[place]] = false;
    }
    (0..n).filter(|&v| is_deleted[v]).collect()
}

/// The components of X, and after its last place the rest, unless nothing is left.
struct ConnectedRest(Partition);

impl Algorithm for ConnectedRest {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        Ok(ConnectedRest(Partition::singletons(public.vertices.min(public.hint.len() + 1))))
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        if let Item::Edge(u, v) = item {
            let place = |v: usize| public.hint.binary_search(&v).unwrap_or(public.hint.len());
            self.0.union(place(u), place(v));
        }
        Ok(())
    }

    fn end_pass(&mut self, _: &Public) -> Result<Next, Error> {
        answer(self.0.part_count() <= 1)
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.0.encode(out);
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        Ok(self.0.decode(message)?)
    }
}
