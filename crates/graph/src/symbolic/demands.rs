//! The clauses about a union that many problems share.

use std::collections::BTreeSet;

use lowbound_logic::{Bound, Circuit, GaveUp, Solver, Sum, Wire};

use super::Union;
use crate::{Graph, Mark, check};

/// The most values that the weight of one edge may take, where a proof spells them out.
const WEIGHT_VALUES: usize = 4096;

impl Union {
    /// The union that is `graph` on every input, without its weights and marks.
    pub(crate) fn always(graph: &Graph) -> Union {
        let edges: Vec<_> = graph.edges().map(|ends| (ends, Wire::TRUE)).collect();
        Union::new(graph.vertex_count(), graph.is_directed(), &edges, &mut Circuit::new(0))
    }

    /// The union in which an edge also needs the wire that `when` gives for its ends. It has
    /// neither weights nor marks.
    pub(crate) fn keeping(
        &self,
        circuit: &mut Circuit,
        mut when: impl FnMut(&mut Circuit, usize, usize) -> Wire,
    ) -> Union {
        let mut edges = Vec::new();
        for (u, v, present) in self.edges() {
            let is_kept = when(circuit, u, v);
            edges.push(((u, v), circuit.all([present, is_kept])));
        }
        edges.retain(|edge| edge.1 != Wire::FALSE);
        Union::new(self.vertex_count(), self.graph.is_directed(), &edges, circuit)
    }

    /// Each weight up to `most` that the edge may have, in increasing order, and when it is present
    /// and no heavier.
    pub(crate) fn weights_up_to(
        &self,
        solver: &mut Solver,
        u: usize,
        v: usize,
        most: u64,
    ) -> Result<Vec<(u64, Wire)>, GaveUp> {
        let weight = self.weight(u, v);
        let most = i64::try_from(most).unwrap_or(i64::MAX);
        let mut values = BTreeSet::from([weight.least()]);
        for &(_, amount) in weight.terms() {
            let raised: Vec<i64> = values.iter().map(|value| value + amount as i64).collect();
            values.extend(raised.into_iter().filter(|&value| value <= most));
            if values.len() > WEIGHT_VALUES {
                return Err(GaveUp::Because(
                    "an edge has too many possible weights; lower --n".into(),
                ));
            }
        }
        solver.build(|circuit| {
            let mut options = Vec::new();
            for value in values.into_iter().filter(|value| (1..=most).contains(value)) {
                let is_heavier = circuit.at_least(&weight, value + 1);
                options.push((value as u64, circuit.all([self.wire(u, v), !is_heavier])));
            }
            options
        })
    }

    /// For each vertex, the constant that says whether it is in `set`.
    pub(crate) fn constant_set(&self, set: &[usize]) -> Vec<Wire> {
        check::members(&self.graph, set).into_iter().map(|is_in| Wire::TRUE.is(is_in)).collect()
    }

    /// At least `count` present edges or arcs lead from `v` into `set`.
    pub(crate) fn has_neighbours(
        &self,
        solver: &mut Solver,
        v: usize,
        set: &[Wire],
        count: u64,
    ) -> Result<Wire, GaveUp> {
        solver.build(|circuit| {
            let inside = Sum::count(self.at(v).map(|(w, present)| circuit.all([present, set[w]])));
            circuit.within(&inside, Bound::AtLeast(count))
        })
    }

    /// Demands some vertices that each have `degree` neighbours or successors among them.
    pub(crate) fn require_core(&self, solver: &mut Solver, degree: u64) -> Result<(), GaveUp> {
        let core = self.choose_vertices(solver);
        solver.require(core.iter().copied());
        for v in self.graph.vertices() {
            let has_enough = self.has_neighbours(solver, v, &core, degree)?;
            solver.require([!core[v], has_enough]);
        }
        Ok(())
    }

    /// Demands that `side` holds every vertex marked s and none marked t.
    pub(crate) fn require_between_terminals(&self, solver: &mut Solver, side: &[Wire]) {
        for (v, &inside) in side.iter().enumerate() {
            solver.require([!self.mark(Mark::Source, v), inside]);
            solver.require([!self.mark(Mark::Target, v), !inside]);
        }
    }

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
