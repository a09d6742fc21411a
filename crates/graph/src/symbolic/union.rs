//! The union of all a gadget's edges, each with the wire that says when it is present.

use std::collections::BTreeMap;

use lowbound_logic::{Circuit, Sum, Wire};

use crate::{Graph, Mark};

/// Every graph of a family at once.
#[derive(Clone, Debug)]
pub struct Union {
    /// Every edge that may be present, without weights or marks.
    pub graph: Graph,
    /// Each vertex's neighbours in increasing order, with the wires of the edges to them.
    lists: Vec<Vec<(u32, Wire)>>,
    marks: BTreeMap<(Mark, usize), Wire>,
    weights: Option<BTreeMap<(usize, usize), Sum>>,
}

impl Union {
    /// A pair that is listed several times is joined when any of its wires is true.
    pub fn new(
        n: usize,
        directed: bool,
        edges: &[((usize, usize), Wire)],
        circuit: &mut Circuit,
    ) -> Union {
        let mut lists = vec![Vec::new(); n];
        for &((u, v), wire) in edges {
            lists[u].push((v as u32, wire));
            lists[v].extend((!directed).then_some((u as u32, wire)));
        }
        for list in &mut lists {
            list.sort_unstable();
            list.dedup_by(|later, kept| {
                let is_same = later.0 == kept.0;
                if is_same {
                    kept.1 = circuit.any([kept.1, later.1]);
                }
                is_same
            });
        }
        let graph = Graph::new(n, directed, edges.iter().map(|edge| edge.0));
        Union { graph, lists, marks: BTreeMap::new(), weights: None }
    }

    /// Gives `v` the mark whenever `when` is true.
    pub fn add_mark(&mut self, mark: Mark, v: usize, when: Wire, circuit: &mut Circuit) {
        let either = circuit.any([self.mark(mark, v), when]);
        self.marks.insert((mark, v), either);
    }

    /// Gives the edge or arc its weight, which must be positive whenever the edge is present.
    pub fn set_weight(&mut self, u: usize, v: usize, weight: Sum) {
        let ends = self.ends(u, v);
        self.weights.get_or_insert_default().insert(ends, weight);
    }

    /// The number of vertices.
    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.lists.len()
    }

    /// The edges at `v`, or the arcs out of it.
    #[inline(always)]
    pub fn at(&self, v: usize) -> impl Iterator<Item = (usize, Wire)> + Clone + '_ {
        self.lists[v].iter().map(|&(w, wire)| (w as usize, wire))
    }

    /// Every arc, or every edge once.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize, Wire)> + '_ {
        let arcs =
            self.graph.vertices().flat_map(|u| self.at(u).map(move |(v, wire)| (u, v, wire)));
        arcs.filter(|&(u, v, _)| self.graph.is_directed() || u < v)
    }

    /// When the edge or arc from `u` to `v` is present.
    #[inline]
    pub fn wire(&self, u: usize, v: usize) -> Wire {
        let list = &self.lists[u];
        list.binary_search_by_key(&(v as u32), |entry| entry.0).map_or(Wire::FALSE, |i| list[i].1)
    }

    /// When `v` carries `mark`.
    pub fn mark(&self, mark: Mark, v: usize) -> Wire {
        self.marks.get(&(mark, v)).copied().unwrap_or(Wire::FALSE)
    }

    /// Whether any edge has a weight of its own.
    pub fn is_weighted(&self) -> bool {
        self.weights.is_some()
    }

    /// The weight of the edge or arc from `u` to `v`, which is 0 exactly when it is absent.
    pub fn weight(&self, u: usize, v: usize) -> Sum {
        let own = self.weights.as_ref().and_then(|weights| weights.get(&self.ends(u, v)));
        own.cloned().unwrap_or_else(|| Sum::count([self.wire(u, v)]))
    }

    fn ends(&self, u: usize, v: usize) -> (usize, usize) {
        if self.graph.is_directed() { (u, v) } else { (u.min(v), u.max(v)) }
    }
}
