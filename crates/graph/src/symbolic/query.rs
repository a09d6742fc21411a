//! "The problem's value is at least k" and "at most k", as clauses.
//!
//! Where a witness shows it, the solver chooses the witness along with the input. The opposite
//! bound says that there is no witness, and goes by refinement: the solver offers an input, the
//! plain oracle finds a witness there, and a clause rules that witness out for every input.

use lowbound_logic::{Bound, GATES, GaveUp, Solver, Sum, Wire};

use super::Union;
use super::copies::{Host, Listing, Shape};
use super::distance::{require_connected, require_cut, require_far_pair, within};
use crate::traversal::components;
use crate::{Graph, Mark, Problem, Witness};

/// A bound on the [level](crate::Value::level) of a problem's value. "At least" is never 0.
pub struct Query<'a> {
    pub problem: &'a Problem,
    pub union: &'a Union,
    pub bound: Bound,
}

impl Query<'_> {
    /// Adds clauses that every input within the bound can meet.
    pub fn pose(&self, solver: &mut Solver) -> Result<(), GaveUp> {
        let (union, n) = (self.union, self.union.vertex_count() as u64);
        let marked = |solver: &mut Solver, from, to| -> Vec<Wire> {
            let arcs = union
                .graph
                .vertices()
                .flat_map(|u| union.at(u).map(move |(w, present)| (u, w, present)));
            arcs.map(|(u, w, present)| {
                solver.circuit.all([present, union.mark(from, u), union.mark(to, w)])
            })
            .collect()
        };
        match (self.problem, self.bound) {
            (Problem::Diameter, Bound::AtLeast(k)) if k < n => {
                require_far_pair(solver, union, k as usize - 1)?
            }
            (Problem::Diameter, Bound::AtLeast(_)) | (Problem::Connectivity, Bound::AtMost(_)) => {
                require_cut(solver, union)
            }
            (Problem::Connectivity, Bound::AtLeast(_)) => require_connected(solver, union)?,
            (Problem::Bipartite, Bound::AtLeast(_)) => self.require_colouring(solver),
            (Problem::Clique | Problem::Matching, Bound::AtLeast(k)) if k > n => solver.require([]),
            (Problem::Clique, Bound::AtLeast(k)) => {
                self.require_copy(solver, &Shape::clique(k as usize))?
            }
            (Problem::Matching, Bound::AtLeast(_)) => self.require_matching(solver)?,
            (Problem::Subgraph(pattern) | Problem::InducedSubgraph(pattern), Bound::AtLeast(_)) => {
                self.require_copy(solver, &Shape::of(pattern, self.problem.is_induced()))?;
            }
            (Problem::VertexCover(k), Bound::AtLeast(_)) => self.require_cover(solver, *k)?,
            (Problem::Triangles, _) => {
                let mut triangles = Vec::new();
                for (u, v, present) in union.edges() {
                    solver.reserve(union.graph.degree(v))?;
                    let apexes = union.at(v).filter(|&(w, _)| w > v && union.graph.has_edge(u, w));
                    triangles
                        .extend(apexes.map(|(w, side)| {
                            solver.circuit.all([present, side, union.wire(u, w)])
                        }));
                }
                require_count(solver, triangles, self.bound)?;
            }
            (Problem::CrossEdges, _) => {
                let edges = marked(solver, Mark::U, Mark::W);
                require_count(solver, edges, self.bound)?;
            }
            (Problem::IndependentSet, _) => {
                let inside = marked(solver, Mark::U, Mark::U);
                let independent = !solver.circuit.any(inside);
                require_count(solver, vec![independent], self.bound)?;
            }
            (Problem::ShortPath(edges), _) => {
                let reached = within(solver, union, |v| union.mark(Mark::Source, v), None, *edges)?;
                let ends = reached.iter().enumerate().map(|(v, &reached)| {
                    solver.circuit.all([reached, union.mark(Mark::Target, v)])
                });
                let ends = ends.collect();
                require_count(solver, ends, self.bound)?;
            }
            _ => {}
        }
        Ok(())
    }

    /// Rules out `witness`, which shows that `graph` is not within the bound, for every input.
    pub fn refine(
        &self,
        solver: &mut Solver,
        graph: &Graph,
        witness: &Witness,
    ) -> Result<(), GaveUp> {
        let union = self.union;
        let absent = |(u, v)| !union.wire(u, v);
        match (witness, self.bound) {
            (Witness::Component(_), _) => {
                for part in components(graph) {
                    let edges = part.iter().flat_map(|&u| union.at(u));
                    solver.require(
                        edges.filter(|(v, _)| part.binary_search(v).is_err()).map(|edge| edge.1),
                    );
                }
            }
            (Witness::FarPair { path, .. }, Bound::AtMost(k)) => {
                let (source, target) = (path[0], path[path.len() - 1]);
                let start = |v| if v == source { Wire::TRUE } else { Wire::FALSE };
                let near = within(solver, union, start, Some(target), k as usize)?[target];
                solver.require([near]);
            }
            (Witness::Clique(vertices), Bound::AtMost(k)) => {
                let smaller =
                    Witness::Clique(vertices.iter().copied().take(k as usize + 1).collect());
                solver.require(smaller.edges(self.problem).into_iter().map(absent));
            }
            (Witness::Copy(image), Bound::AtMost(_)) => {
                let Some(pattern) = self.problem.pattern() else { return Ok(()) };
                let pairs =
                    pattern.vertices().flat_map(|a| pattern.vertices().map(move |b| (a, b)));
                solver.require(pairs.filter_map(|(a, b)| match absent((image[a], image[b])) {
                    absent if pattern.has_edge(a, b) => Some(absent),
                    absent => self.problem.is_induced().then_some(!absent),
                }));
            }
            (Witness::Edges(edges), Bound::AtMost(k)) if self.problem == &Problem::Matching => {
                solver.require(edges.iter().copied().take(k as usize + 1).map(absent));
            }
            (Witness::Cover(cover), Bound::AtMost(_)) => {
                let is_outside = |v| !cover.contains(&v);
                solver.require(
                    union
                        .edges()
                        .filter(|&(u, v, _)| is_outside(u) && is_outside(v))
                        .map(|edge| edge.2),
                );
            }
            (Witness::Side(side), Bound::AtMost(_)) => {
                let on_side = |v| side.binary_search(&v).is_ok();
                solver.require(
                    union.edges().filter(|&(u, v, _)| on_side(u) == on_side(v)).map(|edge| edge.2),
                );
            }
            _ => {
                return Err(GaveUp::Because(
                    "the solver and the oracle disagree; this is a bug in lowbound".into(),
                ));
            }
        }
        Ok(())
    }

    fn require_copy(&self, solver: &mut Solver, shape: &Shape) -> Result<(), GaveUp> {
        let copies = self.list(solver, shape)?;
        solver.reserve(copies.len())?;
        let copies: Vec<Wire> = copies.into_iter().map(|wires| solver.circuit.all(wires)).collect();
        solver.require(copies);
        Ok(())
    }

    fn list(&self, solver: &mut Solver, shape: &Shape) -> Result<Listing, GaveUp> {
        const STRIDE: u64 = 1024;
        let (mut steps, mut spent) = (0u64, Ok(()));
        let listing = Host::new(self.union)?.list(shape, |wires| {
            steps += 1;
            if steps.is_multiple_of(STRIDE) {
                spent = solver.allowance().spend(STRIDE);
            }
            spent.is_ok() && wires as u64 <= 4 * GATES
        });
        spent?;
        listing.ok_or_else(|| {
            GaveUp::Because("the pattern has too many possible copies to list; lower --n".into())
        })
    }

    fn require_colouring(&self, solver: &mut Solver) {
        let colour: Vec<Wire> =
            self.union.graph.vertices().map(|_| solver.circuit.free()).collect();
        for (u, v, present) in self.union.edges() {
            solver.require([!present, colour[u], colour[v]]);
            solver.require([!present, !colour[u], !colour[v]]);
        }
    }

    fn require_cover(&self, solver: &mut Solver, k: usize) -> Result<(), GaveUp> {
        let taken: Vec<Wire> = self.union.graph.vertices().map(|_| solver.circuit.free()).collect();
        self.union
            .edges()
            .for_each(|(u, v, present)| solver.require([!present, taken[u], taken[v]]));
        require_count(solver, taken, Bound::AtMost(k.min(self.union.vertex_count()) as u64))
    }

    fn require_matching(&self, solver: &mut Solver) -> Result<(), GaveUp> {
        let mut at = vec![Vec::new(); self.union.vertex_count()];
        let mut led = at.clone();
        for (u, v, present) in self.union.edges() {
            let chosen = solver.circuit.free();
            solver.require([!chosen, present]);
            at[u].push(chosen);
            at[v].push(chosen);
            led[u].push(chosen);
        }
        at.iter().for_each(|edges| solver.at_most_one(edges));
        // Each chosen edge is counted at its first end.
        let leaders = led.into_iter().map(|edges| solver.circuit.any(edges)).collect();
        require_count(solver, leaders, self.bound)
    }
}

/// Holds the number of true wires to the bound.
fn require_count(solver: &mut Solver, wires: Vec<Wire>, bound: Bound) -> Result<(), GaveUp> {
    solver.require_sum(&Sum::count(wires), bound)
}
