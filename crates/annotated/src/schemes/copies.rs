//! Counting triangles (Theorem 4) and copies of any pattern (Theorem 5).
//!
//! The copies are a sum, over all maps of the pattern's k vertices, of a product with a factor for
//! each pair: A on the pattern's edges, and elsewhere B, which says that two vertices differ. The
//! verifier sums over the columns at its k points, and the prover's polynomial sums over the rows.
//! An edge needs no B, since the graph has no loops.

use lowbound_graph::format::Update;
use lowbound_graph::limits::check;
use lowbound_graph::{Graph, Value};
use rayon::prelude::*;

use crate::blocks::Blocks;
use crate::design::{Design, Estimate};
use crate::error::{demand, refuse};
use crate::lagrange::basis_at_nodes;
use crate::memory::{Layout, Memory, fold_arc};
use crate::proof::{Draft, Reading, forge, off_by_one};
use crate::public::{Arc, Public};
use crate::stream::Multigraph;
use crate::{Accepted, Error, Rejection, limits};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Matrix {
    Adjacent,
    Transposed,
    Distinct,
}

/// A matrix read at two of the pattern's vertices, the earlier one first.
pub(crate) type Factor = (usize, usize, Matrix);

pub(crate) struct Copies {
    vertices: usize,
    /// In the order of their later vertices.
    factors: Vec<Factor>,
    automorphisms: u64,
}

impl Copies {
    pub(crate) fn new(pattern: &Graph) -> Result<Self, Error> {
        let vertices = pattern.vertex_count();
        let advice = "choose a smaller pattern";
        check("pattern vertices", vertices as u64, limits::PATTERN_VERTICES, advice)?;
        if vertices < 2 {
            return refuse("the pattern needs two vertices; the number of vertices is public");
        }
        let mut factors = Vec::new();
        for (i, j) in pattern.vertices().flat_map(|j| (0..j).map(move |i| (i, j))) {
            let forwards = pattern.has_edge(i, j);
            let backwards = pattern.is_directed() && pattern.has_edge(j, i);
            factors.extend(forwards.then_some((i, j, Matrix::Adjacent)));
            factors.extend(backwards.then_some((i, j, Matrix::Transposed)));
            factors.extend((!forwards && !backwards).then_some((i, j, Matrix::Distinct)));
        }
        Ok(Copies { vertices, factors, automorphisms: automorphisms(pattern, &mut Vec::new()) })
    }

    /// The same count as a product of other factors.
    pub(crate) fn with_factors(self, mut factors: Vec<Factor>) -> Self {
        factors.sort_by_key(|factor| factor.1);
        Copies { factors, ..self }
    }

    fn is_triangle(&self, public: &Public) -> bool {
        let all_edges = self.factors.iter().all(|factor| factor.2 == Matrix::Adjacent);
        !public.directed && self.vertices == 3 && self.factors.len() == 3 && all_edges
    }

    fn degrees(&self, public: &Public) -> Vec<usize> {
        let factors_at = |v| self.factors.iter().filter(|&&(i, j, _)| i == v || j == v).count();
        (0..self.vertices).map(|v| public.degree(factors_at(v))).collect()
    }

    /// Σ ∏ over the columns of the vertices after `columns`, given each factor's s × s block with
    /// its cells `stride` apart.
    fn sum_over_columns(
        &self,
        public: &Public,
        blocks: &[&[u64]],
        stride: usize,
        columns: &mut Vec<usize>,
    ) -> u64 {
        let field = public.field;
        let next = columns.len();
        let rows: Vec<&[u64]> = (self.factors.iter().zip(blocks))
            .filter(|(factor, _)| factor.1 == next)
            .map(|(factor, block)| &block[columns[factor.0] * public.s * stride..])
            .collect();
        let mut total = 0;
        for y in 0..public.s {
            let mut product = rows.first().map_or(1, |row| row[y * stride]);
            for row in rows.iter().skip(1) {
                product = field.mul(product, row[y * stride]);
            }
            if product != 0 && next + 1 < self.vertices {
                columns.push(y);
                product =
                    field.mul(product, self.sum_over_columns(public, blocks, stride, columns));
                columns.pop();
            }
            total = field.add(total, product);
        }
        total
    }

    /// The polynomial at every node of its grid, by the verifier's own sum.
    fn polynomial(&self, public: &Public, graph: &Multigraph) -> Vec<u64> {
        let (degrees, arcs) = (self.degrees(public), graph.arcs(public));
        let bases =
            basis_at_nodes(public.field, public.t, degrees.iter().copied().fold(0, usize::max));
        let block = |matrix, first: &[u64], second: &[u64]| {
            let mut block = vec![0; public.s * public.s];
            match matrix {
                Matrix::Distinct => fill_distinct(public, &mut block, 1, [first, second]),
                Matrix::Adjacent | Matrix::Transposed => {
                    for &arc in &arcs {
                        add_arc(public, &mut block, 1, matrix, [first, second], arc);
                    }
                }
            }
            block
        };
        let tables = [Matrix::Adjacent, Matrix::Transposed, Matrix::Distinct].map(|matrix| {
            let is_used = self.factors.iter().any(|factor| factor.2 == matrix);
            let pairs =
                bases.iter().filter(|_| is_used).flat_map(|a| bases.iter().map(move |b| (a, b)));
            pairs.map(|(first, second)| block(matrix, first, second)).collect::<Vec<_>>()
        });
        let value_at = |mut index: usize| {
            let mut nodes = vec![0; self.vertices];
            for (node, degree) in nodes.iter_mut().zip(&degrees).rev() {
                *node = index % (degree + 1);
                index /= degree + 1;
            }
            let blocks: Vec<&[u64]> = (self.factors.iter())
                .map(|&(i, j, matrix)| {
                    &tables[matrix as usize][nodes[i] * bases.len() + nodes[j]][..]
                })
                .collect();
            self.sum_over_columns(public, &blocks, 1, &mut Vec::new())
        };
        (0..degrees.iter().map(|degree| degree + 1).product())
            .into_par_iter()
            .map(value_at)
            .collect()
    }

    /// A bound on the maps of the pattern into the graph, with multiplicities.
    fn largest_sum(&self, public: &Public, graph: &Multigraph) -> f64 {
        let choices = |v: usize| {
            let is_edge_back = |factor: &&Factor| factor.1 == v && factor.2 != Matrix::Distinct;
            let edges = self.factors.iter().filter(is_edge_back).count();
            let unused = public.n.saturating_sub(v);
            let among_neighbours =
                if edges > 0 { graph.degree / graph.multiplicity } else { f64::MAX };
            among_neighbours.min(unused as f64) * graph.multiplicity.powi(edges as i32)
        };
        (0..self.vertices).map(choices).product::<f64>().ceil().max(self.automorphisms as f64)
    }
}

fn automorphisms(pattern: &Graph, images: &mut Vec<usize>) -> u64 {
    let v = images.len();
    let mut count = 0;
    for image in pattern.vertices() {
        let keeps = |(u, &other): (usize, &usize)| {
            other != image
                && pattern.has_edge(u, v) == pattern.has_edge(other, image)
                && pattern.has_edge(v, u) == pattern.has_edge(image, other)
        };
        if v < pattern.vertex_count() && images.iter().enumerate().all(keeps) {
            images.push(image);
            count += automorphisms(pattern, images);
            images.pop();
        }
    }
    count + u64::from(v == pattern.vertex_count())
}

/// Adds an entry of A to a block whose cells are `stride` apart.
#[inline]
fn add_arc(
    public: &Public,
    block: &mut [u64],
    stride: usize,
    matrix: Matrix,
    bases: [&[u64]; 2],
    (u, v, change): Arc,
) {
    let arc = match matrix {
        Matrix::Adjacent => (u, v, change),
        Matrix::Transposed => (v, u, change),
        Matrix::Distinct => return,
    };
    let (row, column, change) = fold_arc(public, bases, arc);
    let cell = &mut block[(row * public.s + column) * stride];
    *cell = public.field.add(*cell, change);
}

/// The extension of B at two points: all pairs of real vertices, less the equal ones. The padding
/// is left out, or an isolated vertex of the pattern could land on it.
fn fill_distinct(public: &Public, block: &mut [u64], stride: usize, bases: [&[u64]; 2]) {
    let field = public.field;
    let real = |basis: &[u64], y: usize| {
        (y..public.n).step_by(public.s).zip(basis).fold(0, |sum, (_, &at)| field.add(sum, at))
    };
    for (y, row) in block.chunks_mut(public.s * stride).enumerate() {
        let first = real(bases[0], y);
        for (column, cell) in row.iter_mut().step_by(stride).enumerate() {
            *cell = field.mul(first, real(bases[1], column));
        }
    }
    for v in 0..public.n {
        add_arc(public, block, stride, Matrix::Adjacent, bases, (v, v, field.of(-1)));
    }
}

impl Design for Copies {
    fn estimate(&self, public: &Public, graph: &Multigraph) -> Estimate {
        let degrees = self.degrees(public);
        let coefficients: f64 = degrees.iter().map(|&degree| degree as f64 + 1.0).product();
        let nodes = degrees.iter().copied().fold(0, usize::max) as f64 + 1.0;
        let s = public.s as f64;
        let t = public.t as f64;
        let arcs = graph.arc_count();
        let (prover_elements, steps) = if self.is_triangle(public) {
            let cells = Blocks::cells_of(public, arcs);
            let triples = nodes * (nodes + 1.0) * (nodes + 2.0) / 6.0;
            let sums = cells * (triples * s.min(t * graph.degree) + 2.0 * s);
            (nodes * nodes * cells, Blocks::steps(public, nodes, arcs) + sums)
        } else {
            let sum = s.powi(self.vertices as i32) * self.vertices as f64;
            let tables = 3.0 * nodes * nodes * s * s;
            (tables, (coefficients + 1.0) * sum + tables * t + nodes * nodes * 4.0 * arcs)
        };
        let count = self.largest_sum(public, graph);
        let degree = degrees.iter().sum::<usize>() as f64;
        Estimate { coefficients, prover_elements, steps, count, degree }
    }

    fn prove(&self, public: &Public, graph: &Multigraph, lie: bool) -> Result<Draft, Error> {
        let mut polynomial = if self.is_triangle(public) {
            let blocks = Blocks::new(public, public.degree(2), &graph.arcs(public));
            blocks.triangles(&blocks, true)
        } else {
            self.polynomial(public, graph)
        };
        if lie {
            forge(public, &self.degrees(public), &mut polynomial, off_by_one(self.automorphisms));
        }
        Ok(Draft::of(polynomial))
    }

    /// The factors' blocks are interleaved, so that an update touches few lines of the cache.
    fn layout(&self, public: &Public) -> Layout {
        Layout { points: self.vertices, arrays: vec![public.s * public.s * self.factors.len()] }
    }

    fn take(&self, public: &Public, memory: &mut Memory, _: usize, update: Update) {
        for (&(i, j, matrix), first) in self.factors.iter().zip(0..) {
            let block = &mut memory.arrays[0][first..];
            let stride = self.factors.len();
            let bases = [&memory.bases[i][..], &memory.bases[j]];
            public.arcs(update, |arc| add_arc(public, block, stride, matrix, bases, arc));
        }
    }

    fn conclude(
        &self,
        public: &Public,
        memory: &mut Memory,
        proof: &mut Reading<'_, '_>,
    ) -> Result<Accepted, Rejection> {
        let cells = &mut memory.arrays[0];
        let stride = self.factors.len();
        for (&(i, j, matrix), first) in self.factors.iter().zip(0..) {
            if matrix == Matrix::Distinct {
                fill_distinct(
                    public,
                    &mut cells[first..],
                    stride,
                    [&memory.bases[i], &memory.bases[j]],
                );
            }
        }
        // The sum over the columns ends before the proof starts, and needs no more registers.
        let blocks: Vec<&[u64]> = (0..stride).map(|first| &cells[first..]).collect();
        let expected = self.sum_over_columns(public, &blocks, stride, &mut Vec::new());
        let maps = proof.sum("the count", &self.degrees(public), &memory.points, expected)?;
        demand(maps.is_multiple_of(self.automorphisms), "the count is a whole number")?;
        Ok(Accepted::of(Value::Number(maps / self.automorphisms)))
    }
}
