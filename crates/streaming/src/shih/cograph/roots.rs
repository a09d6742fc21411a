//! Choosing a root in each part, so that the classes around it are a constant share smaller.

use crate::parts::{Column, sizes};

/// The pass that counts each vertex's neighbours of high degree.
pub(super) struct RootSearch {
    /// The degree of each vertex within its part.
    pub(super) degree: Column,
    pub(super) high_neighbours: Column,
    /// The size of each part, which follows from the parts and so is not sent.
    sizes: Vec<usize>,
}

impl RootSearch {
    pub(super) fn new(part: &[usize], degree: Column, high_neighbours: Column) -> Self {
        RootSearch { degree, high_neighbours, sizes: sizes(part) }
    }

    /// Takes the edge from `v` to `w`, which share a part.
    pub(super) fn take(&mut self, part: &[usize], v: usize, w: usize) {
        if self.is_high(part, w) {
            self.high_neighbours.add(v, 1);
        }
    }

    fn is_high(&self, part: &[usize], v: usize) -> bool {
        4 * self.degree[v] > 3 * self.sizes[part[v]]
    }

    fn is_low(&self, part: &[usize], v: usize) -> bool {
        4 * self.degree[v] < self.sizes[part[v]]
    }

    /// The root of each vertex's part: a vertex of middle degree, else one of low degree with most
    /// high neighbours, else any.
    pub(super) fn roots(&self, part: &[usize]) -> Vec<usize> {
        let merit = |v: usize| {
            if self.is_low(part, v) {
                1 + self.high_neighbours[v]
            } else if self.is_high(part, v) {
                0
            } else {
                usize::MAX
            }
        };
        let mut best: Vec<usize> = (0..part.len()).collect();
        for (v, &label) in part.iter().enumerate() {
            if merit(v) > merit(best[label]) {
                best[label] = v;
            }
        }
        part.iter().map(|&label| best[label]).collect()
    }
}
