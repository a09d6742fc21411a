//! The clauses about a union that many problems share.

use lowbound_logic::{Circuit, GaveUp, Solver, Wire};

use super::Union;
use crate::{Graph, Mark};

impl Union {
    /// The edges that are always present.
    pub(crate) fn fixed_graph(&self) -> Graph {
        let fixed = self.edges().filter(|edge| edge.2 == Wire::TRUE).map(|(u, v, _)| (u, v));
        Graph::new(self.vertex_count(), self.graph.is_directed(), fixed)
    }

    /// A set of vertices of the solver's choice.
    pub(crate) fn choose_vertices(&self, solver: &mut Solver) -> Vec<Wire> {
        self.graph.vertices().map(|_| solver.circuit.free()).collect()
    }

    /// For each vertex, when it carries `mark`.
    pub(crate) fn marked(&self, mark: Mark) -> Vec<Wire> {
        self.graph.vertices().map(|v| self.mark(mark, v)).collect()
    }

    /// Some vertex of `set` carries `mark`.
    pub(crate) fn any_marked(&self, circuit: &mut Circuit, mark: Mark, set: &[Wire]) -> Wire {
        let mut both = Vec::new();
        for (v, &is_member) in set.iter().enumerate() {
            both.push(circuit.all([is_member, self.mark(mark, v)]));
        }
        circuit.any(both)
    }

    /// For each ordered pair, when it is an edge from a vertex with one mark to one with the other.
    pub(crate) fn edges_between(&self, circuit: &mut Circuit, from: Mark, to: Mark) -> Vec<Wire> {
        let mut edges = Vec::new();
        for u in self.graph.vertices() {
            for (v, present) in self.at(u) {
                edges.push(circuit.all([present, self.mark(from, u), self.mark(to, v)]));
            }
        }
        edges
    }

    /// Demands that one of `edges` is absent.
    pub(crate) fn forbid(
        &self,
        solver: &mut Solver,
        edges: impl IntoIterator<Item = (usize, usize)>,
    ) {
        solver.require(edges.into_iter().map(|(u, v)| !self.wire(u, v)));
    }

    /// Demands an edge or arc whose ends are wanted. An edge is offered both ways round.
    pub(crate) fn require_edge(&self, solver: &mut Solver, wanted: impl Fn(usize, usize) -> bool) {
        let mut edges = Vec::new();
        for u in self.graph.vertices() {
            edges.extend(self.at(u).filter(|&(v, _)| wanted(u, v)).map(|edge| edge.1));
        }
        solver.require(edges);
    }

    /// Demands a graph that differs from `graph` in an edge or a mark, or if asked, in a weight.
    pub(crate) fn exclude(
        &self,
        solver: &mut Solver,
        graph: &Graph,
        minds_weights: bool,
    ) -> Result<(), GaveUp> {
        let before = solver.circuit.node_count();
        let mut differences = Vec::new();
        for (u, v, present) in self.edges() {
            differences.push(present.is(!graph.has_edge(u, v)));
            if let Some(weight) = graph.weight(u, v).filter(|_| minds_weights && self.is_weighted())
            {
                let sum = self.weight(u, v);
                differences.push(!solver.circuit.at_least(&sum, weight as i64));
                differences.push(solver.circuit.at_least(&sum, weight as i64 + 1));
            }
        }
        for &mark in Mark::ALL {
            let differs = |v| self.mark(mark, v).is(!graph.has_mark(mark, v));
            differences.extend(graph.vertices().map(differs));
        }
        differences.retain(|&wire| wire != Wire::FALSE);
        solver.require(differences);
        solver.reserve(solver.circuit.node_count() - before)
    }
}
