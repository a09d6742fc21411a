//! Subgraph search by backtracking: induced or not, directed or not, connected or not.
//!
//! The pattern's [plan](crate::pattern::plan) fixes the order of its vertices and breaks its
//! symmetries. A pattern of k vertices takes O(n^k) time at worst.

use std::iter::successors;

use crate::solution::Clock;
use crate::{Graph, Step, Unsolved};

/// Hosts up to this size get bit matrices, in which a step sifts 64 candidates at a time.
const MATRIX_VERTICES: usize = 4096;

/// Each vertex's successors and predecessors, as bits side by side.
struct Matrix {
    words: usize,
    rows: Vec<[u64; 2]>,
}

impl Matrix {
    fn new(host: &Graph) -> Self {
        let words = host.vertex_count().div_ceil(64);
        let mut rows = vec![[0; 2]; host.vertex_count() * words];
        for u in host.vertices() {
            for v in host.neighbours(u) {
                rows[u * words + v / 64][0] |= 1 << (v % 64);
            }
            for v in host.predecessors(u) {
                rows[u * words + v / 64][1] |= 1 << (v % 64);
            }
        }
        Matrix { words, rows }
    }
}

pub(super) struct Backtrack<'a> {
    steps: &'a [Step],
    host: &'a Graph,
    matrix: Option<Matrix>,
    induced: bool,
    pub(super) pinned: &'a [usize],
    image: Vec<usize>,
    clock: &'a Clock,
    is_late: bool,
    /// The partial copies that it may still try.
    pub(super) tries: u64,
    /// It stops at this many copies.
    pub(super) wanted: u64,
    pub(super) found: u64,
    /// The image of each step in the first copy.
    pub(super) first: Option<Vec<usize>>,
}

impl<'a> Backtrack<'a> {
    /// A search for one copy.
    pub(super) fn new(steps: &'a [Step], host: &'a Graph, induced: bool, clock: &'a Clock) -> Self {
        Backtrack {
            steps,
            host,
            matrix: (host.vertex_count() <= MATRIX_VERTICES).then(|| Matrix::new(host)),
            induced,
            pinned: &[],
            image: Vec::new(),
            clock,
            is_late: false,
            tries: u64::MAX,
            wanted: 1,
            found: 0,
            first: None,
        }
    }

    /// Searches, and says whether its tries were enough.
    pub(super) fn run(&mut self) -> Result<bool, Unsolved> {
        self.extend();
        if self.is_late { Err(Unsolved::OutOfTime) } else { Ok(self.tries > 0) }
    }

    /// Whether the search is to stop.
    fn extend(&mut self) -> bool {
        self.tries -= 1;
        self.is_late = self.clock.spend(64).is_err();
        if self.is_late || self.tries == 0 {
            return true;
        }
        let host = self.host;
        let n = self.host.vertex_count();
        let Some(step) = self.steps.get(self.image.len()) else {
            self.first.get_or_insert_with(|| self.image.clone());
            self.found += 1;
            return self.found == self.wanted;
        };
        if let Some(&v) = self.pinned.get(self.image.len()) {
            return self.is_joined(step, v) && self.place(step, v);
        }
        let least = step.above.iter().map(|&i| self.image[i] + 1).max().unwrap_or(0);
        let lists = step.links.iter().zip(&self.image).filter_map(|(link, &u)| match link {
            _ if link.from => Some(host.successor_list(u)),
            _ if link.to => Some(host.predecessor_list(u)),
            _ => None,
        });
        let shortest = lists.min_by_key(|list| list.len());
        match (shortest, self.matrix.as_ref().map(|matrix| matrix.words)) {
            (_, Some(words)) if shortest.is_none_or(|list| list.len() >= words) => {
                (least / 64..words).any(|word| {
                    let bits = successors(Some(self.joined_in(step, word)), |&bits| {
                        Some(bits & bits.wrapping_sub(1))
                    });
                    let members = bits
                        .take_while(|&bits| bits != 0)
                        .map(|bits| 64 * word + bits.trailing_zeros() as usize);
                    members.filter(|v| (least..n).contains(v)).any(|v| self.place(step, v))
                })
            }
            (Some(list), _) => {
                let list = list[list.partition_point(|&v| (v as usize) < least)..].iter();
                list.map(|&v| v as usize).any(|v| self.is_joined(step, v) && self.place(step, v))
            }
            (None, _) => (least..n).any(|v| self.is_joined(step, v) && self.place(step, v)),
        }
    }

    /// Which of the 64 vertices of `word` are joined to the image as `step` asks. Without the
    /// matrix, all are left in.
    fn joined_in(&self, step: &Step, word: usize) -> u64 {
        let Some(Matrix { words, rows }) = &self.matrix else { return u64::MAX };
        let allowed = |wanted, row: u64| {
            if wanted {
                row
            } else if self.induced {
                !row
            } else {
                u64::MAX
            }
        };
        step.links.iter().zip(&self.image).fold(u64::MAX, |bits, (link, &u)| {
            let [from, to] = rows[u * words + word];
            bits & allowed(link.from, from) & allowed(link.to, to)
        })
    }

    /// Whether `v` is joined to the image as `step` asks.
    fn is_joined(&self, step: &Step, v: usize) -> bool {
        if self.matrix.is_some() {
            return self.joined_in(step, v / 64) >> (v % 64) & 1 == 1;
        }
        let agrees =
            |wanted: bool, a, b| !wanted && !self.induced || wanted == self.host.has_edge(a, b);
        step.links
            .iter()
            .zip(&self.image)
            .all(|(link, &u)| agrees(link.from, u, v) && agrees(link.to, v, u))
    }

    /// Tries to complete the copy with `v` as the image of `step`.
    fn place(&mut self, step: &Step, v: usize) -> bool {
        let fits = self.host.successor_list(v).len() >= step.out_degree
            && self.host.predecessor_list(v).len() >= step.in_degree
            && !self.image.contains(&v);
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
}
