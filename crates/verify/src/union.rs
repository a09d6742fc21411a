//! The union of all a gadget's edges, each with the wire that says when it is present.

use std::collections::BTreeMap;

use lowbound_graph::limits::{TooLarge, check};
use lowbound_graph::{Graph, Mark};
use lowbound_reductions::Gadget;

use crate::circuit::{Circuit, Wire};
use crate::limits;

/// It is directed only where the gadget's problem minds directions.
#[derive(Debug)]
pub(crate) struct Union {
    pub(crate) graph: Graph,
    /// Each vertex's neighbours in increasing order, with the wires of the edges to them.
    lists: Vec<Vec<(u32, Wire)>>,
    marks: BTreeMap<(Mark, usize), Wire>,
}

impl Union {
    pub(crate) fn new(gadget: &Gadget) -> Result<(Union, Circuit), TooLarge> {
        let mut circuit = Circuit::new(*gadget.game());
        check("input bits", circuit.node_count() as u64, limits::GATES, "choose a smaller --n")?;
        let mut edges: Vec<((usize, usize), Wire)> = gadget
            .guarded_edges()?
            .iter()
            .map(|edge| (edge.ends, circuit.guard(&edge.guard)))
            .collect();
        if let Some(total) = gadget.padded_to() {
            let wires: Vec<Wire> = edges.iter().map(|edge| edge.1).collect();
            let most = total.min(wires.len());
            check(
                "gates to count edges",
                (2 * most * wires.len()) as u64,
                limits::GATES,
                "pad less",
            )?;
            let at_least = circuit.count(&wires, most);
            // The padding's edge j is needed unless the others already number total − j.
            let needed = |j: usize| !at_least.get(total - j).copied().unwrap_or(Wire::FALSE);
            edges.extend(gadget.padding(0).enumerate().map(|(j, ends)| (ends, needed(j))));
        }
        let directed = gadget.is_directed() && gadget.problem().minds_directions();
        let mut lists = vec![Vec::new(); gadget.vertex_count()];
        for &((u, v), wire) in &edges {
            lists[u].push((v as u32, wire));
            lists[v].extend((!directed).then_some((u as u32, wire)));
        }
        for list in &mut lists {
            list.sort_unstable();
            // Two opposite arcs are one edge once directions are forgotten.
            list.dedup_by(|later, kept| {
                later.0 == kept.0 && {
                    kept.1 = circuit.any([kept.1, later.1]);
                    true
                }
            });
        }
        let mut marks = BTreeMap::new();
        for (mark, v, guard) in gadget.marks() {
            let wires =
                [circuit.guard(guard), marks.get(&(*mark, *v)).copied().unwrap_or(Wire::FALSE)];
            marks.insert((*mark, *v), circuit.any(wires));
        }
        let graph = Graph::new(gadget.vertex_count(), directed, edges.iter().map(|edge| edge.0));
        Ok((Union { graph, lists, marks }, circuit))
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.lists.len()
    }

    /// The edges at `v`, or the arcs out of it.
    #[inline(always)]
    pub(crate) fn at(&self, v: usize) -> impl Iterator<Item = (usize, Wire)> + Clone + '_ {
        self.lists[v].iter().map(|&(w, wire)| (w as usize, wire))
    }

    /// Every arc, or every edge once.
    pub(crate) fn edges(&self) -> impl Iterator<Item = (usize, usize, Wire)> + '_ {
        let arcs =
            self.graph.vertices().flat_map(|u| self.at(u).map(move |(v, wire)| (u, v, wire)));
        arcs.filter(|&(u, v, _)| self.graph.is_directed() || u < v)
    }

    /// When the edge or arc from `u` to `v` is present.
    pub(crate) fn wire(&self, u: usize, v: usize) -> Wire {
        let list = &self.lists[u];
        list.binary_search_by_key(&(v as u32), |entry| entry.0).map_or(Wire::FALSE, |i| list[i].1)
    }

    /// When `v` carries `mark`.
    pub(crate) fn mark(&self, mark: Mark, v: usize) -> Wire {
        self.marks.get(&(mark, v)).copied().unwrap_or(Wire::FALSE)
    }
}
