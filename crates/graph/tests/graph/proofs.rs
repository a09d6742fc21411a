//! The solver against exhaustion, on random unions.

use std::collections::BTreeSet;

use lowbound_graph::symbolic::{Query, Union};
use lowbound_graph::{Graph, Mark, Problem, Weighting};
use lowbound_logic::{Allowance, Bound, Circuit, Solver, Sum, Wire};
use rand::Rng;

const BITS: usize = 4;

/// A graph for each input of [`BITS`] bits.
struct Family {
    circuit: Circuit,
    union: Union,
    graphs: Vec<Graph>,
}

impl Family {
    fn random(seed: u64, n: usize, density: f64, directed: bool, weighted: bool) -> Family {
        let mut random = lowbound_graph::seed::random(seed, 0);
        let mut circuit = Circuit::new(BITS);
        let mut guards = vec![Wire::TRUE; 4];
        for bit in (0..BITS).map(Circuit::input) {
            let other = Circuit::input(random.random_range(0..BITS));
            guards.extend([bit, !bit, circuit.all([bit, !other]), circuit.all([!bit, other])]);
        }
        let mut edges = Vec::new();
        let mut weights = Vec::new();
        for (u, v) in (0..n).flat_map(|u| (0..n).map(move |v| (u, v))) {
            if u != v && (directed || u < v) && random.random_bool(density) {
                let mut part =
                    || (guards[random.random_range(0..guards.len())], random.random_range(1..6));
                let parts = if weighted { vec![part(), part()] } else { vec![part()] };
                edges.extend(parts.iter().map(|part| ((u, v), part.0)));
                weights.push((u, v, Sum::new(parts)));
            }
        }
        let mut union = Union::new(n, directed, &edges, &mut circuit);
        for (u, v, weight) in weights.into_iter().filter(|_| weighted) {
            union.set_weight(u, v, weight);
        }
        for &mark in Mark::ALL.iter().chain(Mark::ALL) {
            let when = guards[random.random_range(0..guards.len())];
            union.add_mark(mark, random.random_range(0..n), when, &mut circuit);
        }
        let graph = |input: usize| {
            let values = circuit.evaluate(|bit| input >> (bit.node() - 1) & 1 == 1);
            let is_set = |wire: Wire| values[wire.slot()];
            let present = union.edges().filter(|edge| is_set(edge.2)).map(|(u, v, _)| (u, v));
            let weigh = |(u, v)| (u, v, union.weight(u, v).value(is_set) as u64);
            let graph = match weighted {
                true => Graph::weighted(n, directed, present.map(weigh)),
                false => Graph::new(n, directed, present),
            };
            let marks = Mark::ALL.iter().flat_map(|&mark| (0..n).map(move |v| (mark, v)));
            graph.with_marks(marks.filter(|&(mark, v)| is_set(union.mark(mark, v))))
        };
        let graphs = (0..1 << BITS).map(graph).collect();
        Family { circuit, union, graphs }
    }

    /// Checks that the solver finds exactly the inputs within each bound that is near a value, and
    /// is never offered one twice. Without `poses` all the work is left to refinement.
    fn check(&self, problem: &Problem, poses: bool) {
        let solutions: Vec<_> = self.graphs.iter().map(|graph| problem.solve(graph)).collect();
        let levels: Vec<u64> = solutions.iter().map(|solution| solution.value.level()).collect();
        let top = if problem.is_numeric() { u64::MAX } else { 1 };
        let ends = [levels.iter().min().unwrap(), &levels[5], levels.iter().max().unwrap()];
        let mut steps: BTreeSet<u64> =
            ends.iter().flat_map(|&&k| [k, k.saturating_add(1)]).collect();
        steps.retain(|k| (1..=top).contains(k));
        for bound in steps.into_iter().flat_map(|k| [Bound::AtLeast(k), Bound::AtMost(k - 1)]) {
            let is_within = |input: usize| match bound {
                Bound::AtLeast(k) => levels[input] >= k,
                Bound::AtMost(k) => levels[input] <= k,
            };
            let query = Query { problem, union: &self.union, bound };
            let mut solver = Solver::new(self.circuit.clone(), Allowance::UNLIMITED);
            if poses {
                query.pose(&mut solver).unwrap();
            }
            let mut offered = BTreeSet::new();
            while solver.solve().unwrap() {
                let bits: Vec<bool> = (0..BITS).map(|i| solver.value(Circuit::input(i))).collect();
                let input: usize = (0..BITS).map(|i| usize::from(bits[i]) << i).sum();
                assert!(
                    offered.insert(input),
                    "{problem}, {bound:?}: {:?} again",
                    self.graphs[input]
                );
                if is_within(input) {
                    solver.require((0..BITS).map(|i| Circuit::input(i).is(!bits[i])));
                } else {
                    let witness = solutions[input].witness.as_ref();
                    query.refine(&mut solver, &self.graphs[input], witness).unwrap();
                }
            }
            let lost = (0..1 << BITS).find(|input| is_within(*input) && !offered.contains(input));
            assert_eq!(lost.map(|input| &self.graphs[input]), None, "{problem}, {bound:?}");
        }
    }
}

/// Every problem but the user's own, with a few choices of its parameter.
fn problems() -> Vec<Problem> {
    let mut problems = Vec::new();
    for kind in Problem::kinds().filter(|&kind| kind != "custom") {
        let before = problems.len();
        problems.extend(
            [None, Some(2)].map(|k| Problem::named(kind, None, false, k)).into_iter().flatten(),
        );
        for (text, induced) in [("C4", false), ("P3", true), ("K2+K1", false), ("1>2,2>3", false)] {
            problems.extend(Problem::named(kind, text.parse().ok(), induced, None));
        }
        assert!(problems.len() > before, "{kind} is left out");
    }
    problems
}

#[test]
fn for_every_problem_the_solver_finds_exactly_the_inputs_that_exhaustion_does() {
    for problem in problems() {
        for seed in 0..28 {
            let directed = problem.minds_directions() && seed % 2 == 1;
            let weighted =
                seed % 4 >= if problem.weighting() == Weighting::Ignored { 3 } else { 2 };
            let n = [1, 2, 4, 5, 6, 7, 8][seed as usize / 4];
            let family =
                Family::random(seed, n, if directed { 0.6 } else { 0.85 }, directed, weighted);
            family.check(&problem, true);
            family.check(&problem, false);
        }
    }
}

#[test]
fn so_it_does_where_the_union_is_too_dense_for_elimination() {
    use Problem::*;
    for problem in [Connectivity, StrongConnectivity, Acyclic, Girth, Bipartite, Planar] {
        for seed in 0..4 {
            let directed = problem.minds_directions() && seed % 2 == 1;
            let mut family = Family::random(seed, 18, 1.0, directed, false);
            // Most pairs stay in the union but never appear, so that the graphs are sparse.
            let is_kept =
                |u: usize, v: usize| (7 * u + 3 * v + u * v).is_multiple_of(2 + seed as usize);
            let wire = |(u, v, wire)| ((u, v), if is_kept(u, v) { wire } else { Wire::FALSE });
            let edges: Vec<_> = family.union.edges().map(wire).collect();
            family.union = Union::new(18, directed, &edges, &mut family.circuit);
            for graph in &mut family.graphs {
                *graph = Graph::new(18, directed, graph.edges().filter(|&(u, v)| is_kept(u, v)));
            }
            family.check(&problem, true);
        }
    }
}

#[test]
fn so_it_does_for_the_heaviest_cut_where_there_are_too_many_cuts_to_list() {
    Family::random(1, 15, 0.5, false, false).check(&Problem::MaxCut, true);
}

#[test]
fn the_solver_chooses_the_heaviest_cut_itself_where_there_are_many_graphs_too() {
    // Each of 14 triangles has one edge or, on its own input bit, all three.
    let mut circuit = Circuit::new(14);
    let mut edges = Vec::new();
    for i in 0..14 {
        let [a, b, c] = [3 * i, 3 * i + 1, 3 * i + 2];
        let bit = Circuit::input(i);
        edges.extend([((a, b), Wire::TRUE), ((b, c), bit), ((a, c), bit)]);
    }
    let union = Union::new(42, false, &edges, &mut circuit);
    for (least, is_met) in [(27, true), (28, false)] {
        let mut solver = Solver::new(circuit.clone(), Allowance::UNLIMITED);
        solver.require([!Circuit::input(0)]);
        let query =
            Query { problem: &Problem::MaxCut, union: &union, bound: Bound::AtLeast(least) };
        query.pose(&mut solver).unwrap();
        assert_eq!(solver.solve(), Ok(is_met));
    }
}
