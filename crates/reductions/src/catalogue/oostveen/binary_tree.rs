//! The binary tree that replaces a windmill's centre, to bring the maximum degree down to 3.

use crate::catalogue::prelude::*;

/// ⌈log₂ n⌉.
pub(super) fn depth(n: usize) -> usize {
    n.next_power_of_two().ilog2() as usize
}

/// The vertices of the complete binary tree of that depth, less all but its first `n` leaves and
/// their ancestors.
pub(super) fn size(n: usize) -> usize {
    (0..=depth(n)).map(|height| n.div_ceil(1 << height)).sum()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    /// Every leaf is at the full depth.
    Level,
    /// The same, and siblings are adjacent.
    SiblingsJoined,
    /// A vertex with one child is left out, so some leaves are higher.
    Uneven,
}

/// Builds the tree above `leaves` and returns its root. Vertex c_{h,k} is the k-th at height h.
pub(super) fn grow(g: &mut Builder, leaves: &[Vertex], shape: Shape) -> Vertex {
    let mut row = leaves.to_vec();
    for height in 1..=depth(leaves.len()) {
        let parent = |(children, k): (&[Vertex], usize)| {
            match (children, shape) {
                (&[only], Shape::Uneven) => return only,
                (&[left, right], Shape::SiblingsJoined) => g.edge(left, right),
                _ => {}
            }
            let parent = g.vertex(g.owner(children[0]), ("c", height, k));
            for &child in children.iter() {
                g.edge(parent, child);
            }
            parent
        };
        row = row.chunks(2).zip(1..).map(parent).collect();
    }
    row[0]
}

/// The number of the leaf, whole or not, midway between those below c_{h,k}.
pub(super) fn middle(n: usize, height: usize, k: usize) -> f64 {
    (((k - 1) << height) + 1 + n.min(k << height)) as f64 / 2.0
}
