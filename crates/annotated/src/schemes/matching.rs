//! The size of a largest matching (Theorem 6).
//!
//! The prover lists a matching M of k edges, a set U, and a partition of the other vertices with
//! 2k = |U| + n − (the number of odd parts). By the Tutte–Berge formula that settles it, given four
//! sums that the verifier cannot afford to work out alone:
//!
//! 1. no edge of M is missing from the graph (the subset scheme);
//! 2. the ends of M have second frequency moment 2k, so they are distinct;
//! 3. U and the parts have second frequency moment n, so they list every vertex once;
//! 4. no edge joins two parts, which is a sum of the same shape as the count of triangles.
//!
//! The parts need not be connected for the bound to hold, so no spanning trees are sent.

use lowbound_graph::format::Update;
use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Problem, Solution, Witness};
use lowbound_protocol::BitWriter;

use super::{no_wrong_answer, tutte_berge};
use crate::blocks::{Blocks, extend};
use crate::design::{Design, Estimate};
use crate::error::demand;
use crate::field::Field;
use crate::memory::{Layout, Memory, sketch_arc, sketch_vertex};
use crate::proof::{Draft, Reading, forge};
use crate::public::{Arc, Public};
use crate::stream::Multigraph;
use crate::{Accepted, Error, Rejection};

pub(crate) struct Matching {
    /// The largest multiplicity that an edge is left with.
    pub(crate) multiplicity: usize,
}

/// The s × s arrays, at the points for two vertices and a part: the graph, M, and which part each
/// of the two vertices is in.
const GRAPH: usize = 0;
const MATCHED: usize = 1;
const PARTS: [usize; 2] = [2, 3];
/// The arrays of s: the ends of M, all that is listed, and the vertices outside U.
const ENDS: usize = 4;
const LISTED: usize = 5;
const OUTSIDE: usize = 6;

/// The lists of a proof.
pub(crate) struct Certificate {
    matching: Vec<(usize, usize)>,
    barrier: Vec<usize>,
    parts: Vec<Vec<usize>>,
}

impl Certificate {
    pub(crate) fn of(graph: &Graph) -> Self {
        let witness = Problem::Matching.solve(graph).witness;
        let matching = witness.map_or(Vec::new(), |witness| witness.edges(&Problem::Matching));
        let barrier = tutte_berge::barrier(graph, &matching);
        let outside: Vec<_> =
            graph.vertices().filter(|v| barrier.binary_search(v).is_err()).collect();
        let renamed = |part: Vec<usize>| part.into_iter().map(|v| outside[v]).collect();
        let parts = components(&graph.induced(&outside)).into_iter().map(renamed).collect();
        Certificate { matching, barrier, parts }
    }

    /// Lists for one edge fewer, or for one edge in an empty graph: a large part and single vertices.
    fn falsified(mut self, n: usize) -> Self {
        let large = match self.matching.pop() {
            Some(_) => 2 * self.matching.len() + 1,
            None => {
                self.matching.push((0, 1));
                2
            }
        };
        let parts = [(0..large).collect()].into_iter().chain((large..n).map(|v| vec![v]));
        Certificate { barrier: Vec::new(), parts: parts.collect(), ..self }
    }

    fn write(&self, n: usize) -> BitWriter {
        let mut out = BitWriter::new();
        out.below(self.matching.len(), n / 2 + 1);
        for &(u, v) in &self.matching {
            out.below(u, n);
            out.below(v, n);
        }
        out.below(self.barrier.len(), n + 1);
        for &v in self.barrier.iter() {
            out.below(v, n);
        }
        for part in &self.parts {
            for (&v, place) in part.iter().zip(1..) {
                out.below(v, n);
                out.bit(place == part.len());
            }
        }
        out
    }

    /// Σ L(c, u)·A(u, v)·(outside(v) − L(c, v)) at every triple of nodes for u, v and the part c.
    pub(crate) fn crossing(&self, public: &Public, arcs: &[Arc], outside: &[usize]) -> Vec<u64> {
        let field = public.field;
        let degree = public.degree(2);
        let members =
            self.parts.iter().zip(0..).flat_map(|(part, c)| part.iter().map(move |&v| (v, c, 1)));
        let parts = Blocks::new(public, degree, &members.collect::<Vec<_>>());
        let graph = Blocks::new(public, degree, arcs);
        let outside = frequencies(public, outside.iter().copied());
        let ones = vec![1; public.s];
        let mut values = graph.triangles(&parts, false);
        let mut next = values.iter_mut();
        for u in 0..=degree {
            let in_part: Vec<_> = (0..=degree).map(|c| parts.apply(u, c, &ones)).collect();
            for (v, outside) in outside.iter().enumerate() {
                let leaving = graph.apply(u, v, outside);
                for (in_part, value) in in_part.iter().zip(next.by_ref()) {
                    *value = field.sub(field.dot(in_part, &leaving), *value);
                }
            }
        }
        values
    }

    pub(crate) fn outside(&self) -> Vec<usize> {
        self.parts.concat()
    }
}

/// The extension of how often each vertex is listed, at the nodes of a polynomial of two factors.
fn frequencies(public: &Public, listed: impl Iterator<Item = usize>) -> Vec<Vec<u64>> {
    extend(public, public.degree(2), &listed.map(|v| (v, 1)).collect::<Vec<_>>())
}

/// The proof of the frequency-moment scheme: Σ f̃(X, y)² over the columns.
fn second_moment(public: &Public, listed: impl Iterator<Item = usize>) -> Vec<u64> {
    frequencies(public, listed).iter().map(|values| public.field.dot(values, values)).collect()
}

impl Matching {
    /// Σ M·(1 − A)(2 − A) ⋯ (ℓ − A) over some cells. On the grid, only an edge of M with none of the
    /// multiplicities 1 to ℓ adds to it.
    fn missing_among(&self, field: Field, matched: &[u64], graph: &[u64]) -> u64 {
        let term = |(&matched, &copies): (&u64, &u64)| {
            let factors = (1..=self.multiplicity as u64).map(|count| field.sub(count, copies));
            factors.fold(matched, |product, factor| field.mul(product, factor))
        };
        let cells = matched.iter().zip(graph).filter(|cell| *cell.0 != 0);
        cells.map(term).fold(0, |sum, term| field.add(sum, term))
    }

    fn subset_degrees(&self, public: &Public) -> [usize; 2] {
        [public.degree(self.multiplicity + 1); 2]
    }

    /// The proof of the subset scheme. Only the cells that M falls in matter.
    fn missing(&self, public: &Public, matching: &[(usize, usize)], arcs: &[Arc]) -> Vec<u64> {
        let cell = |u: usize, v: usize| (u % public.s, v % public.s);
        let mut cells: Vec<_> = matching.iter().map(|&(u, v)| cell(u, v)).collect();
        cells.sort_unstable();
        let marked = |value| matching.iter().map(move |&(u, v)| (u, v, value));
        let nearby =
            arcs.iter().copied().filter(|arc| cells.binary_search(&cell(arc.0, arc.1)).is_ok());
        let [degree, _] = self.subset_degrees(public);
        let matched = Blocks::new(public, degree, &marked(1).collect::<Vec<_>>());
        let graph = Blocks::new(public, degree, &nearby.chain(marked(0)).collect::<Vec<_>>());
        let nodes = (0..=degree).flat_map(|u| (0..=degree).map(move |v| (u, v)));
        nodes
            .map(|(u, v)| self.missing_among(public.field, matched.block(u, v), graph.block(u, v)))
            .collect()
    }
}

/// Sketches the lists as they pass, and gives the matching, which is output and not held.
fn read_lists(
    public: &Public,
    memory: &mut Memory,
    proof: &mut Reading<'_, '_>,
) -> Result<Vec<(usize, usize)>, Rejection> {
    let (Memory { bases, arrays, .. }, n) = (memory, public.n);
    let edges = proof.bits.below(n / 2 + 1)?;
    let mut matching = Vec::new();
    for _ in 0..edges {
        let (u, v) = (proof.vertex()?, proof.vertex()?);
        sketch_arc(public, &mut arrays[MATCHED], [&bases[0], &bases[1]], (u, v, 1));
        for end in [u, v] {
            sketch_vertex(public, &mut arrays[ENDS], &bases[0], end, 1);
        }
        matching.push((u, v));
    }
    let barrier = proof.bits.below(n + 1)?;
    let mut part = 0;
    let mut odd_parts = 0;
    // The last part so far: whether its size is odd, and whether its end has been marked.
    let mut is_odd = false;
    let mut is_closed = true;
    for place in 0..n {
        let v = proof.vertex()?;
        sketch_vertex(public, &mut arrays[LISTED], &bases[0], v, 1);
        if place >= barrier {
            sketch_vertex(public, &mut arrays[OUTSIDE], &bases[1], v, 1);
            for (array, basis) in PARTS.into_iter().zip(bases.iter()) {
                sketch_arc(public, &mut arrays[array], [basis, &bases[2]], (v, part, 1));
            }
            is_odd = !is_odd;
            is_closed = proof.bits.bit()?;
            if is_closed {
                part += 1;
                odd_parts += usize::from(std::mem::take(&mut is_odd));
            }
        }
    }
    proof.hold(|out| {
        for counter in [edges, barrier, part, odd_parts, n] {
            out.below(counter, n + 1);
        }
        for flag in [is_odd, is_closed] {
            out.bit(flag);
        }
    });
    let is_tight = is_closed && 2 * edges + odd_parts == barrier + n;
    demand(is_tight, "its matching meets the Tutte–Berge bound")?;
    Ok(matching)
}

/// The verifier's value of [`Certificate::crossing`].
fn crossing_at_points(public: &Public, arrays: &[Vec<u64>]) -> u64 {
    let (field, mut total) = (public.field, 0);
    let [first, second] = PARTS.map(|array| arrays[array].chunks(public.s));
    for (edges, first) in arrays[GRAPH].chunks(public.s).zip(first) {
        let in_any_part = first.iter().fold(0, |sum, &value| field.add(sum, value));
        for ((&edge, second), &outside) in edges.iter().zip(second.clone()).zip(&arrays[OUTSIDE]) {
            if edge != 0 {
                let apart = field.sub(field.mul(in_any_part, outside), field.dot(first, second));
                field.add_product(&mut total, edge, apart);
            }
        }
    }
    total
}

impl Design for Matching {
    fn estimate(&self, public: &Public, graph: &Multigraph) -> Estimate {
        let n = public.n as f64;
        let s = public.s as f64;
        let arcs = graph.arc_count();
        let nodes = public.nodes(2);
        let subset_nodes = public.nodes(self.multiplicity + 1);
        let [cells, listed] = [arcs, n].map(|entries| Blocks::cells_of(public, entries));
        let subset = subset_nodes.powi(2) * listed;
        let tables = Blocks::steps(public, subset_nodes, arcs + n) * 2.0;
        let sums = nodes.powi(3) * (cells * s.min(public.t as f64) + s) + cells * s * nodes;
        Estimate {
            coefficients: nodes.powi(3) + subset_nodes.powi(2) + 2.0 * nodes,
            prover_elements: subset.max(nodes * nodes * (cells + listed)),
            steps: tables + sums + (subset + listed) * graph.multiplicity,
            count: (n * n).max(n * graph.degree),
            degree: (3.0 * (nodes - 1.0)).max(2.0 * (subset_nodes - 1.0)),
        }
    }

    fn prove(&self, public: &Public, graph: &Multigraph, lie: bool) -> Result<Draft, Error> {
        let mut lists = Certificate::of(&graph.simple);
        let arcs = graph.arcs(public);
        if lie {
            lists = if public.n < 2 { no_wrong_answer()? } else { lists.falsified(public.n) };
        }
        let mut missing = self.missing(public, &lists.matching, &arcs);
        let mut crossing = lists.crossing(public, &arcs, &lists.outside());
        if lie {
            forge(public, &self.subset_degrees(public), &mut missing, |_| 0);
            forge(public, &[public.degree(2); 3], &mut crossing, |_| 0);
        }
        let ends = second_moment(public, lists.matching.iter().flat_map(|&(u, v)| [u, v]));
        let listed = second_moment(public, lists.barrier.iter().copied().chain(lists.outside()));
        Ok(Draft {
            lists: lists.write(public.n),
            coefficients: [ends, listed, missing, crossing].concat(),
        })
    }

    fn layout(&self, public: &Public) -> Layout {
        Layout { points: 3, arrays: [vec![public.s * public.s; 4], vec![public.s; 3]].concat() }
    }

    fn take(&self, public: &Public, memory: &mut Memory, _: usize, update: Update) {
        let bases = [&memory.bases[0][..], &memory.bases[1]];
        public.arcs(update, |arc| sketch_arc(public, &mut memory.arrays[GRAPH], bases, arc));
    }

    fn conclude(
        &self,
        public: &Public,
        memory: &mut Memory,
        proof: &mut Reading<'_, '_>,
    ) -> Result<Accepted, Rejection> {
        let matching = read_lists(public, memory, proof)?;
        let Memory { points, arrays, .. } = memory;
        let field = public.field;
        for (array, length, name, claim) in [
            (ENDS, 2 * matching.len(), "the matched vertices", "its edges share no vertex"),
            (LISTED, public.n, "the listed vertices", "it lists every vertex once"),
        ] {
            let expected = field.dot(&arrays[array], &arrays[array]);
            demand(
                proof.sum(name, &[public.degree(2)], points, expected)? == length as u64,
                claim,
            )?;
        }
        let expected = self.missing_among(field, &arrays[MATCHED], &arrays[GRAPH]);
        let missing =
            proof.sum("the matched edges", &self.subset_degrees(public), points, expected)?;
        demand(missing == 0, "its matching is in the graph")?;
        let expected = crossing_at_points(public, arrays);
        let crossing =
            proof.sum("the edges between parts", &[public.degree(2); 3], points, expected)?;
        demand(crossing == 0, "no edge joins two of its parts")?;
        let solution = Solution::new(matching.len(), Some(Witness::Edges(matching)));
        Ok(Accepted { solution, count: None })
    }
}
