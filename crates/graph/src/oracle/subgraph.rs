//! Subgraph search by backtracking: induced or not, directed or not, connected or not.
//!
//! The pattern's [plan](crate::pattern::plan) fixes the order of its vertices and breaks its
//! symmetries. A pattern of k vertices takes O(n^k) time at worst.

use fixedbitset::FixedBitSet;

use crate::{Graph, Pattern, Step};

/// Hosts up to this size get a bit matrix, which is faster than searching their lists.
const MATRIX_VERTICES: usize = 4096;

/// The image of each pattern vertex in some copy.
pub(crate) fn find_copy(pattern: &Pattern, host: &Graph, induced: bool) -> Option<Vec<usize>> {
    if pattern.vertex_count() > host.vertex_count() {
        return None;
    }
    let underlying = (!pattern.is_directed()).then(|| host.underlying());
    let host = underlying.as_deref().unwrap_or(host);
    // Without this, a missing component would be looked for again beside every copy of the others.
    if pattern.parts().iter().any(|part| embed(part.plan(), host, induced, &[]).is_none()) {
        return None;
    }
    let found = embed(pattern.plan(), host, induced, &[])?;
    let mut image = vec![0; found.len()];
    pattern.plan().iter().zip(found).for_each(|(step, v)| image[step.vertex] = v);
    Some(image)
}

/// An image for each step, in which the first steps take the images `pinned`.
pub(crate) fn embed(
    steps: &[Step],
    host: &Graph,
    induced: bool,
    pinned: &[usize],
) -> Option<Vec<usize>> {
    let n = host.vertex_count();
    let matrix = (n <= MATRIX_VERTICES).then(|| {
        let mut matrix = FixedBitSet::with_capacity(n * n);
        host.vertices().for_each(|u| host.neighbours(u).for_each(|v| matrix.insert(u * n + v)));
        matrix
    });
    let mut search = Backtrack { steps, host, matrix, induced, pinned, image: Vec::new() };
    search.extend().then_some(search.image)
}

struct Backtrack<'a> {
    steps: &'a [Step],
    host: &'a Graph,
    matrix: Option<FixedBitSet>,
    induced: bool,
    pinned: &'a [usize],
    image: Vec<usize>,
}

impl Backtrack<'_> {
    fn extend(&mut self) -> bool {
        let host = self.host;
        let Some(step) = self.steps.get(self.image.len()) else { return true };
        if let Some(&v) = self.pinned.get(self.image.len()) {
            return self.place(step, v);
        }
        let least = step.above.iter().map(|&i| self.image[i] + 1).max().unwrap_or(0);
        let lists = step.links.iter().zip(&self.image).filter_map(|(link, &u)| match link {
            _ if link.from => Some(host.successor_list(u)),
            _ if link.to => Some(host.predecessor_list(u)),
            _ => None,
        });
        match lists.min_by_key(|list| list.len()) {
            Some(list) => {
                let start = list.partition_point(|&v| (v as usize) < least);
                list[start..].iter().any(|&v| self.place(step, v as usize))
            }
            None => (least..host.vertex_count()).any(|v| self.place(step, v)),
        }
    }

    fn place(&mut self, step: &Step, v: usize) -> bool {
        let agrees = |wanted: bool, a, b| match wanted {
            true => self.has_edge(a, b),
            false => !self.induced || !self.has_edge(a, b),
        };
        let fits = self.host.successor_list(v).len() >= step.out_degree
            && self.host.predecessor_list(v).len() >= step.in_degree
            && step
                .links
                .iter()
                .zip(&self.image)
                .all(|(link, &u)| u != v && agrees(link.from, u, v) && agrees(link.to, v, u));
        if !fits {
            return false;
        }
        self.image.push(v);
        let found = self.extend();
        if !found {
            self.image.pop();
        }
        found
    }

    fn has_edge(&self, u: usize, v: usize) -> bool {
        match &self.matrix {
            Some(matrix) => matrix.contains(u * self.host.vertex_count() + v),
            None => self.host.has_edge(u, v),
        }
    }
}
