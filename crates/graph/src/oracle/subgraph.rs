//! Subgraph search by backtracking: induced or not, directed or not, connected or not.
//!
//! The pattern's [plan](crate::pattern::plan) fixes the order of its vertices and breaks its
//! symmetries. A pattern of k vertices takes O(n^k) time at worst.

use std::iter::successors;

use crate::solution::Clock;
use crate::{Graph, Pattern, Step, Unsolved};

/// Hosts up to this size get bit matrices, in which a step sifts 64 candidates at a time.
const MATRIX_VERTICES: usize = 4096;

/// The image of each pattern vertex in some copy.
pub(crate) fn find_copy(
    pattern: &Pattern,
    host: &Graph,
    induced: bool,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    let underlying = (!pattern.is_directed()).then(|| host.underlying());
    let host = underlying.as_deref().unwrap_or(host);
    if pattern.vertex_count() > host.vertex_count() {
        return Ok(None);
    }
    // Without this, a missing component would be looked for again beside every copy of the others.
    for part in pattern.parts() {
        if Backtrack::new(part.plan(), host, induced, clock).first()?.is_none() {
            return Ok(None);
        }
    }
    let found = Backtrack::new(pattern.plan(), host, induced, clock).first()?;
    Ok(found.map(|found| in_pattern_order(pattern, &found)))
}

fn in_pattern_order(pattern: &Pattern, by_step: &[usize]) -> Vec<usize> {
    let mut image = vec![0; by_step.len()];
    for (step, &v) in pattern.plan().iter().zip(by_step) {
        image[step.vertex] = v;
    }
    image
}

/// An image for each step, in which the first steps take the images `pinned`.
pub(crate) fn embed(
    steps: &[Step],
    host: &Graph,
    induced: bool,
    pinned: &[usize],
) -> Option<Vec<usize>> {
    Clock::unlimited(|clock| {
        Backtrack { pinned, ..Backtrack::new(steps, host, induced, clock) }.first()
    })
}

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
            host.neighbours(u).for_each(|v| rows[u * words + v / 64][0] |= 1 << (v % 64));
            host.predecessors(u).for_each(|v| rows[u * words + v / 64][1] |= 1 << (v % 64));
        }
        Matrix { words, rows }
    }
}

struct Backtrack<'a> {
    steps: &'a [Step],
    host: &'a Graph,
    matrix: Option<Matrix>,
    induced: bool,
    pinned: &'a [usize],
    image: Vec<usize>,
    clock: &'a Clock,
    is_late: bool,
}

impl<'a> Backtrack<'a> {
    fn new(steps: &'a [Step], host: &'a Graph, induced: bool, clock: &'a Clock) -> Self {
        let matrix = (host.vertex_count() <= MATRIX_VERTICES).then(|| Matrix::new(host));
        let image = Vec::new();
        Backtrack { steps, host, matrix, induced, pinned: &[], image, clock, is_late: false }
    }

    /// The image of each step in the first copy.
    fn first(mut self) -> Result<Option<Vec<usize>>, Unsolved> {
        let has_stopped = self.extend();
        if self.is_late { Err(Unsolved::OutOfTime) } else { Ok(has_stopped.then_some(self.image)) }
    }

    /// Whether the search is to stop, at a copy or for lack of time.
    fn extend(&mut self) -> bool {
        if self.clock.spend(64).is_err() {
            self.is_late = true;
            return true;
        }
        let (host, n) = (self.host, self.host.vertex_count());
        let Some(step) = self.steps.get(self.image.len()) else { return true };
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
