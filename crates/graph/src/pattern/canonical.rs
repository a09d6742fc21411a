//! Canonical forms of graphs of at most 32 vertices, directed or not.
//!
//! An ordered partition of the vertices is refined by degrees into its cells, a vertex is singled
//! out wherever that stalls, and the largest adjacency matrix over all outcomes is kept.

/// Bit v of row u is the arc u→v; an edge is an arc each way.
pub(super) type Rows = Vec<u32>;

/// The same rows for two graphs exactly when they are isomorphic.
pub(super) fn canonical(rows: &[u32]) -> Rows {
    let n = rows.len();
    let column = |v: usize| (0..n).fold(0, |column, u| column | (rows[u] >> v & 1) << u);
    let mut search = Search { rows, columns: (0..n).map(column).collect(), best: Vec::new() };
    if n > 0 {
        search.explore(vec![u32::MAX >> (32 - n)]);
    }
    search.best
}

/// The set bits, in increasing order.
pub(super) fn members(set: u32) -> impl Iterator<Item = usize> {
    let rests = std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}

struct Search<'a> {
    rows: &'a [u32],
    columns: Vec<u32>,
    best: Rows,
}

impl Search<'_> {
    fn explore(&mut self, mut cells: Vec<u32>) {
        self.refine(&mut cells);
        let Some(at) = cells.iter().position(|cell| !cell.is_power_of_two()) else {
            let renamed = |cell: &u32| {
                let row = self.rows[cell.trailing_zeros() as usize];
                cells.iter().rev().fold(0, |bits, cell| bits << 1 | u32::from(row & cell != 0))
            };
            let rows: Rows = cells.iter().map(renamed).collect();
            self.best = rows.max(std::mem::take(&mut self.best));
            return;
        };
        for v in members(cells[at]) {
            if !members(cells[at]).take_while(|&u| u < v).any(|u| self.are_twins(u, v)) {
                let split = [1 << v, cells[at] & !(1 << v)];
                self.explore([&cells[..at], &split, &cells[at + 1..]].concat());
            }
        }
    }

    /// Splits cells until the vertices of each have the same degrees into every cell.
    fn refine(&self, cells: &mut Vec<u32>) {
        let mut next = 0;
        while let Some(&splitter) = cells.get(next) {
            let key = |v: usize| {
                [self.rows[v], self.columns[v]].map(|arcs| (arcs & splitter).count_ones())
            };
            let before = cells.len();
            let mut at = 0;
            while let Some(&cell) = cells.get(at) {
                let least = members(cell).map(key).min();
                let low = members(cell).filter(|&v| Some(key(v)) == least).map(|v| 1 << v).sum();
                if low != cell {
                    cells[at] = low;
                    cells.insert(at + 1, cell & !low);
                }
                at += 1;
            }
            next = if cells.len() == before { next + 1 } else { 0 };
        }
    }

    /// Whether swapping the two vertices is a symmetry, so that only one need be singled out.
    fn are_twins(&self, u: usize, v: usize) -> bool {
        let differ = (self.rows[u] ^ self.rows[v]) | (self.columns[u] ^ self.columns[v]);
        differ & !(1 << u | 1 << v) == 0 && self.rows[u] >> v & 1 == self.rows[v] >> u & 1
    }
}
