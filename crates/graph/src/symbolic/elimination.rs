//! Exact circuits for components and cycles, by deleting one vertex after another and joining its
//! neighbours in its place. A vertex of degree d costs about d² gates, so the union must be sparse
//! or small.

use std::collections::{BTreeSet, HashMap};

use lowbound_logic::{Circuit, GaveUp, Solver, Wire};

use super::Union;

/// Gates for each vertex and edge that are worth it even where there is another way.
const CHEAP_GATES: usize = 8;
/// Gates that are worth it where the other way is much worse.
const DEAR_GATES: usize = 1_000_000;

/// The vertices in the order of their deletion, each with the neighbours that it may have by then.
pub(crate) struct Elimination {
    steps: Vec<(usize, Vec<usize>)>,
    pub(crate) gates: usize,
}

/// When each arc is there. An edge is an arc each way.
struct Arcs(HashMap<(usize, usize), Wire>);

impl Arcs {
    fn of(union: &Union) -> Arcs {
        let from = |u| union.at(u).map(move |(v, present)| ((u, v), present));
        Arcs(union.graph.vertices().flat_map(from).collect())
    }

    fn get(&self, u: usize, v: usize) -> Wire {
        self.0.get(&(u, v)).copied().unwrap_or(Wire::FALSE)
    }

    fn add(&mut self, circuit: &mut Circuit, u: usize, v: usize, when: Wire) {
        let either = circuit.any([self.get(u, v), when]);
        self.0.insert((u, v), either);
    }
}

fn ordered_pairs(list: &[usize]) -> impl Iterator<Item = (usize, usize)> + '_ {
    list.iter().flat_map(|&a| list.iter().map(move |&b| (a, b))).filter(|(a, b)| a != b)
}

impl Elimination {
    /// An order that serves `union` and any part of it, if it takes few gates.
    pub(crate) fn if_cheap(solver: &mut Solver, union: &Union) -> Result<Option<Self>, GaveUp> {
        Self::within(solver, union, CHEAP_GATES * (union.vertex_count() + union.graph.edge_count()))
    }

    /// The same, unless it takes very many.
    pub(crate) fn if_possible(solver: &mut Solver, union: &Union) -> Result<Option<Self>, GaveUp> {
        Self::within(solver, union, DEAR_GATES)
    }

    /// Always deletes a vertex of least degree.
    fn within(solver: &mut Solver, union: &Union, allowed: usize) -> Result<Option<Self>, GaveUp> {
        let graph = union.graph.underlying();
        let mut around: Vec<BTreeSet<usize>> =
            graph.vertices().map(|v| graph.neighbours(v).collect()).collect();
        let mut queue: BTreeSet<(usize, usize)> =
            around.iter().map(BTreeSet::len).zip(0..).collect();
        let mut plan = Elimination { steps: Vec::new(), gates: 0 };
        while let Some((degree, v)) = queue.pop_first() {
            plan.gates += degree * degree;
            if plan.gates > allowed {
                return Ok(None);
            }
            let later = Vec::from_iter(std::mem::take(&mut around[v]));
            for &a in &later {
                queue.remove(&(around[a].len(), a));
                around[a].remove(&v);
                around[a].extend(later.iter().filter(|&&b| b != a));
                queue.insert((around[a].len(), a));
            }
            plan.steps.push((v, later));
        }
        solver.reserve(plan.gates)?;
        Ok(Some(plan))
    }

    /// The arcs, and one for each path whose inner vertices are deleted before its ends.
    fn closure(&self, circuit: &mut Circuit, union: &Union) -> Arcs {
        let mut arcs = Arcs::of(union);
        for (v, later) in &self.steps {
            for (a, b) in ordered_pairs(later) {
                let through = circuit.all([arcs.get(a, *v), arcs.get(*v, b)]);
                arcs.add(circuit, a, b, through);
            }
        }
        arcs
    }

    /// For each vertex in turn, when it lacks a path to or from any later one. The last always
    /// does. Without directions, exactly one vertex of each component does.
    pub(crate) fn dead_ends(&self, circuit: &mut Circuit, union: &Union) -> Vec<Wire> {
        let arcs = self.closure(circuit, union);
        let mut dead_ends = Vec::new();
        for (v, later) in &self.steps {
            let has_exit = circuit.any(later.iter().map(|&a| arcs.get(*v, a)));
            let has_entry = circuit.any(later.iter().map(|&a| arcs.get(a, *v)));
            dead_ends.push(!circuit.all([has_exit, has_entry]));
        }
        dead_ends
    }

    /// There is a path from every vertex to every other.
    pub(crate) fn is_connected(&self, circuit: &mut Circuit, union: &Union) -> Wire {
        let mut dead_ends = self.dead_ends(circuit, union);
        dead_ends.pop();
        !circuit.any(dead_ends)
    }

    /// There is a cycle, along arcs if there are any.
    pub(crate) fn has_cycle(&self, circuit: &mut Circuit, union: &Union) -> Wire {
        let mut cycles = Vec::new();
        if union.graph.is_directed() {
            let arcs = self.closure(circuit, union);
            for (v, later) in &self.steps {
                cycles
                    .extend(later.iter().map(|&a| circuit.all([arcs.get(*v, a), arcs.get(a, *v)])));
            }
            return circuit.any(cycles);
        }
        // Each vertex is merged into its first neighbour, and a cycle ends up as a double edge.
        let mut edges = Arcs::of(union);
        for (v, later) in &self.steps {
            let mut has_earlier = Wire::FALSE;
            for (i, &a) in later.iter().enumerate() {
                let is_first = circuit.all([edges.get(*v, a), !has_earlier]);
                has_earlier = circuit.any([has_earlier, edges.get(*v, a)]);
                for &b in &later[i + 1..] {
                    let moved = circuit.all([is_first, edges.get(*v, b)]);
                    cycles.push(circuit.all([moved, edges.get(a, b)]));
                    edges.add(circuit, a, b, moved);
                    edges.add(circuit, b, a, moved);
                }
            }
        }
        circuit.any(cycles)
    }

    /// Some two vertices of an undirected union are joined by walks of both parities.
    pub(crate) fn has_odd_cycle(&self, circuit: &mut Circuit, union: &Union) -> Wire {
        let mut walks = [Arcs(HashMap::new()), Arcs::of(union)];
        let mut cycles = Vec::new();
        for (v, later) in &self.steps {
            for &a in later {
                cycles.push(circuit.all([walks[0].get(*v, a), walks[1].get(*v, a)]));
            }
            for (a, b) in ordered_pairs(later) {
                for parity in 0..2 {
                    let way =
                        |first: usize| [walks[first].get(a, *v), walks[first ^ parity].get(*v, b)];
                    let ways = [circuit.all(way(0)), circuit.all(way(1))];
                    let through = circuit.any(ways);
                    walks[parity].add(circuit, a, b, through);
                }
            }
        }
        circuit.any(cycles)
    }
}
