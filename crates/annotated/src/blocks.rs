//! The prover's view of a matrix: its extension ã(X, y, X', y') at every pair of nodes.

use rayon::prelude::*;

use crate::field::{Field, LAZY_PRODUCTS};
use crate::lagrange::basis_at_nodes;
use crate::public::{Arc, Public};

/// An s × s block for each pair of nodes. All blocks are zero outside the same cells, so a sparse
/// graph costs the prover less than a dense one.
pub(crate) struct Blocks {
    field: Field,
    nodes: usize,
    /// The cells (y, y') that an entry falls in, in increasing order.
    cells: Vec<(usize, usize)>,
    /// Where each y starts among the cells.
    starts: Vec<usize>,
    values: Vec<u64>,
}

impl Blocks {
    /// The extension of the matrix with these entries, at the nodes 0, …, `degree`.
    pub(crate) fn new(public: &Public, degree: usize, entries: &[Arc]) -> Self {
        let (field, nodes) = (public.field, degree + 1);
        let bases = basis_at_nodes(field, public.t, degree);
        let place = |&(u, v, value): &Arc| {
            let ((xu, yu), (xv, yv)) = (public.place(u), public.place(v));
            ((yu, yv), xu, xv, value)
        };
        let mut placed: Vec<_> = entries.iter().map(place).collect();
        placed.sort_unstable();
        let by_cell = placed.chunk_by(|a, b| a.0 == b.0);
        let cells: Vec<_> = by_cell.clone().map(|entries| entries[0].0).collect();
        let mut values = vec![0; nodes * nodes * cells.len()];
        for (cell, entries) in by_cell.enumerate() {
            for row in entries.chunk_by(|a, b| a.1 == b.1) {
                for (second, basis) in bases.iter().enumerate() {
                    let mut extended = 0;
                    for e in row.iter() {
                        field.add_product(&mut extended, basis[e.2], e.3);
                    }
                    for (first, basis) in bases.iter().enumerate() {
                        let value = &mut values[(first * nodes + second) * cells.len() + cell];
                        field.add_product(value, basis[row[0].1], extended);
                    }
                }
            }
        }
        let starts = (0..=public.s).map(|y| cells.partition_point(|cell| cell.0 < y)).collect();
        Blocks { field, nodes, cells, starts, values }
    }

    /// At least the number of cells that this many entries fall in.
    pub(crate) fn cells_of(public: &Public, entries: f64) -> f64 {
        entries.min((public.s as f64).powi(2))
    }

    /// At least the multiplications of [`Blocks::new`].
    pub(crate) fn steps(public: &Public, nodes: f64, entries: f64) -> f64 {
        let rows = entries.min(Self::cells_of(public, entries) * public.t as f64);
        nodes * (entries + rows * nodes)
    }

    /// The values in the cells of one block.
    pub(crate) fn block(&self, first: usize, second: usize) -> &[u64] {
        &self.values[(first * self.nodes + second) * self.cells.len()..][..self.cells.len()]
    }

    /// One block times a vector.
    pub(crate) fn apply(&self, first: usize, second: usize, vector: &[u64]) -> Vec<u64> {
        let mut product = vec![0; vector.len()];
        for (&(row, column), &value) in self.cells.iter().zip(self.block(first, second)) {
            self.field.add_product(&mut product[row], value, vector[column]);
        }
        product
    }

    /// Σ ã(b, y_b, a, y_a) · m̃(a, y_a, c, y_c) · m̃(b, y_b, c, y_c) over the columns, at every triple
    /// (a, b, c) of nodes, where ã is `self` and m̃ is `other`. If they are one symmetric matrix, a
    /// sixth of the triples is enough.
    pub(crate) fn triangles(&self, other: &Blocks, is_symmetric: bool) -> Vec<u64> {
        let nodes = self.nodes;
        let mut sums = vec![0; nodes.pow(3)];
        sums.par_chunks_mut(nodes * nodes).with_max_len(1).enumerate().for_each(|(a, sums)| {
            let mut common = Vec::new();
            for (cell, &(yb, ya)) in self.cells.iter().enumerate() {
                other.common_columns(ya, yb, &mut common);
                for b in if is_symmetric { a } else { 0 }..nodes {
                    let side = if common.is_empty() { break } else { self.block(b, a)[cell] };
                    for c in (if is_symmetric { b } else { 0 }..nodes).filter(|_| side != 0) {
                        let wedges = self.dot(other.block(a, c), other.block(b, c), &common);
                        self.field.add_product(&mut sums[b * nodes + c], side, wedges);
                    }
                }
            }
        });
        for index in (0..sums.len()).filter(|_| is_symmetric) {
            let mut triple = [index / nodes / nodes, index / nodes % nodes, index % nodes];
            triple.sort_unstable();
            sums[index] = sums[(triple[0] * nodes + triple[1]) * nodes + triple[2]];
        }
        sums
    }

    /// The pairs of cells, one in each of two rows, that share a column.
    fn common_columns(&self, first: usize, second: usize, common: &mut Vec<(u32, u32)>) {
        common.clear();
        let (mut i, mut j) = (self.starts[first], self.starts[second]);
        while i < self.starts[first + 1] && j < self.starts[second + 1] {
            let (left, right) = (self.cells[i].1, self.cells[j].1);
            if left == right {
                common.push((i as u32, j as u32));
            }
            (i, j) = (i + usize::from(left <= right), j + usize::from(right <= left));
        }
    }

    #[inline]
    fn dot(&self, left: &[u64], right: &[u64], pairs: &[(u32, u32)]) -> u64 {
        let mut total = 0;
        for chunk in pairs.chunks(LAZY_PRODUCTS) {
            let mut wide = 0u128;
            for &(i, j) in chunk {
                let product = u128::from(left[i as usize]).wrapping_mul(right[j as usize].into());
                wide = wide.wrapping_add(product);
            }
            total = self.field.add(total, self.field.reduce(wide));
        }
        total
    }
}

/// The extension f̃(X, y) of a vector with these entries, as s values for each node 0, …, `degree`.
pub(crate) fn extend(public: &Public, degree: usize, entries: &[(usize, u64)]) -> Vec<Vec<u64>> {
    let at_node = |basis: &Vec<u64>| {
        let mut values = vec![0; public.s];
        for &(v, value) in entries {
            crate::memory::sketch_vertex(public, &mut values, basis, v, value);
        }
        values
    };
    basis_at_nodes(public.field, public.t, degree).iter().map(at_node).collect()
}
