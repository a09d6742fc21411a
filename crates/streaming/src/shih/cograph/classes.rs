//! Lemma 28's partition of each part around its root, and the P4 that shows where it is broken.
//!
//! A holds the root's neighbours and B the rest. A class is the vertices of one side that have the
//! same number of neighbours across. In a cograph the neighbourhoods across are nested, B has no edge
//! between two of its classes, and A no non-edge.

use std::cmp::Reverse;
use std::collections::HashMap;

use lowbound_graph::Graph;
use lowbound_protocol::Public;

use crate::parts::{Column, copy_among, sizes};

#[derive(Clone, Copy)]
enum Role {
    /// In A. A vertex without a role is in B.
    Near = 1,
    Root = 2,
}

pub(super) struct Classes {
    /// The [`Role`] of each vertex, or 0.
    pub(super) role: Column,
    /// The number of neighbours on the other side.
    pub(super) across: Column,
    /// A root and the vertices that break its partition.
    pub(super) suspects: Vec<usize>,
}

/// The pass that checks the partition.
pub(super) struct Check {
    /// For a vertex of A, its neighbours in the other classes of A.
    pub(super) joined: Column,
    /// Its place in A by falling number of neighbours across, which need not be sent.
    rank: Vec<usize>,
}

impl Classes {
    /// No roots yet, among `n` vertices.
    pub(super) fn new(n: usize) -> Self {
        Classes { role: Column::zeros(n), across: Column::zeros(n), suspects: Vec::new() }
    }

    fn vertices(&self) -> std::ops::Range<usize> {
        0..self.role.len()
    }

    fn is_near(&self, v: usize) -> bool {
        self.role[v] == Role::Near as usize
    }

    fn is_root(&self, v: usize) -> bool {
        self.role[v] == Role::Root as usize
    }

    pub(super) fn set_roots(&mut self, roots: &[usize]) {
        for &root in roots {
            self.role.raise(root, Role::Root as usize);
        }
    }

    /// Puts `v` in A if its neighbour `w` is the root.
    pub(super) fn find_side(&mut self, v: usize, w: usize) {
        if self.is_root(w) {
            self.role.raise(v, Role::Near as usize);
        }
    }

    pub(super) fn count_across(&mut self, v: usize, w: usize) {
        if self.is_near(v) != self.is_near(w) {
            self.across.add(v, 1);
        }
    }

    /// The check once the neighbours across are counted, with what it has `joined` so far.
    pub(super) fn start_check(&self, part: &[usize], joined: Column) -> Check {
        let mut near: Vec<usize> = self.vertices().filter(|&v| self.is_near(v)).collect();
        near.sort_by_key(|&v| (part[v], Reverse(self.across[v])));
        let mut rank = vec![0; part.len()];
        for members in near.chunk_by(|&u, &v| part[u] == part[v]) {
            for (place, &v) in members.iter().enumerate() {
                rank[v] = place;
            }
        }
        Check { joined, rank }
    }

    pub(super) fn check(&mut self, check: &mut Check, part: &[usize], v: usize, w: usize) {
        let differ = self.across[v] != self.across[w];
        match (self.is_near(v), self.is_near(w)) {
            // If the neighbourhoods are nested, those of v are the first in A.
            (false, true) if check.rank[w] >= self.across[v] => self.suspect(part, &[v, w]),
            (false, false) if differ => self.suspect(part, &[v, w]),
            // A non-edge never arrives, so the edges are counted and compared at the end.
            (true, true) if differ => check.joined.add(v, 1),
            _ => {}
        }
    }

    /// The least vertex of each vertex's class, or nothing if there are suspects.
    pub(super) fn end_check(&mut self, check: &Check, part: &[usize]) -> Option<Vec<usize>> {
        let mut least = HashMap::new();
        let class = |v| *least.entry((part[v], self.is_near(v), self.across[v])).or_insert(v);
        let classes: Vec<usize> = self.vertices().map(class).collect();
        let in_class = sizes(&classes);
        let mut in_a = vec![0; part.len()];
        for v in self.vertices().filter(|&v| self.is_near(v)) {
            in_a[part[v]] += 1;
        }
        let lacks_an_edge =
            |v| self.is_near(v) && check.joined[v] + in_class[classes[v]] < in_a[part[v]];
        if let Some(v) = self.vertices().find(|&v| lacks_an_edge(v)) {
            self.suspect(part, &[v]);
        }
        self.suspects.is_empty().then_some(classes)
    }

    /// Only the first fault is kept.
    fn suspect(&mut self, part: &[usize], vertices: &[usize]) {
        if self.suspects.is_empty() {
            let root = self.vertices().filter(|&v| self.is_root(v) && part[v] == part[vertices[0]]);
            self.suspects = root.chain(vertices.iter().copied()).collect();
        }
    }

    /// Sets bit i of `adjacent[v]` if `w` is suspect i.
    pub(super) fn watch_suspects(&self, adjacent: &mut Column, v: usize, w: usize) {
        if let Some(i) = self.suspects.iter().position(|&suspect| suspect == w) {
            adjacent.raise(v, adjacent[v] | 1 << i);
        }
    }

    /// An induced P4 among the suspects and one more vertex.
    pub(super) fn witness(&self, public: &Public, adjacent: &[usize]) -> Option<Vec<usize>> {
        self.vertices().filter(|v| !self.suspects.contains(v)).find_map(|other| {
            let vertices = [&self.suspects[..], &[other]].concat();
            let pairs = (0..vertices.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
            let edges = pairs.filter(|&(i, j)| adjacent[vertices[j]] >> i & 1 == 1);
            copy_among(public, &vertices, &Graph::undirected(vertices.len(), edges))
        })
    }

    /// Adds the vertex of A that the first suspect after the root should be adjacent to and is not.
    pub(super) fn add_accomplice(&mut self, part: &[usize], adjacent: &[usize]) {
        let v = self.suspects[1];
        let missed = self.vertices().filter(|&x| {
            let is_in_other_class = !self.is_near(v) || self.across[x] != self.across[v];
            let is_adjacent = adjacent[x] >> 1 & 1 == 1;
            self.is_near(x) && part[x] == part[v] && is_in_other_class && !is_adjacent
        });
        let accomplice = missed.max_by_key(|&x| self.across[x]);
        self.suspects.push(accomplice.expect("a broken partition shows a P4"));
    }
}
