//! The components of the complement, or an induced co-path (Shih et al., Lemma 25).
//!
//! After round i a vertex's label is the least vertex within i steps in the complement. A round
//! sorts the vertices by label, and every vertex finds its first non-neighbour by binary search, one
//! halving a pass. After k rounds either the labels are the components, or two non-adjacent vertices
//! have different labels, which gives a shortest path of k + 1 steps in the complement.

use lowbound_protocol::{BitReader, BitWriter, DecodeError};

use crate::parts::{Column, sizes};

pub(super) enum Progress {
    Unfinished,
    /// The least vertex of each vertex's component in the complement of its part.
    Components(Vec<usize>),
    /// The k + 2 vertices of an induced path in the complement, in order.
    CoPath(Vec<usize>),
}

/// The routine, run on every part of a partition at once. The caller keeps the partition.
pub(super) struct CoComponents {
    rounds: usize,
    /// For each finished round, the non-neighbour (or the vertex itself) that gave each label.
    via: Vec<Column>,
    /// Each vertex's search interval: its start in `order`, and the number of places after that.
    low: Column,
    span: Column,
    count: Column,
    /// After the last round, a vertex that has a non-neighbour with another label.
    deficient: Option<usize>,
    // These follow from the parts and `via`.
    label: Vec<usize>,
    order: Vec<usize>,
    place: Vec<usize>,
}

impl CoComponents {
    /// `part` names each vertex's part by one of its vertices.
    pub(super) fn new(part: &[usize], rounds: usize) -> Self {
        let n = part.len();
        let mut routine = CoComponents {
            rounds,
            via: Vec::new(),
            low: Column::zeros(n),
            span: Column::zeros(n),
            count: Column::zeros(n),
            deficient: None,
            label: Vec::new(),
            order: Vec::new(),
            place: vec![0; n],
        };
        routine.begin_round(part);
        routine
    }

    fn begin_round(&mut self, part: &[usize]) {
        let n = part.len();
        self.label = (0..n).map(|v| self.via.iter().rev().fold(v, |v, via| via[v])).collect();
        self.order = (0..n).collect();
        self.order.sort_by_key(|&v| (part[v], self.label[v]));
        self.low.reset();
        self.span.reset();
        let mut first = 0;
        for (place, &v) in self.order.iter().enumerate() {
            if part[v] != part[self.order[first]] {
                first = place;
            }
            self.place[v] = place;
            // A vertex is its own non-neighbour, so its search ends at its own place at the latest.
            if self.via.len() < self.rounds {
                self.low.raise(v, first);
                self.span.raise(v, place - first);
            }
        }
    }

    pub(super) fn take(&mut self, part: &[usize], a: usize, b: usize) {
        for (v, w) in [(a, b), (b, a)] {
            let counts = match self.deficient {
                _ if self.via.len() < self.rounds => {
                    (self.low[v]..=self.low[v] + self.span[v] / 2).contains(&self.place[w])
                }
                None => part[v] == part[w] && self.label[v] != self.label[w],
                Some(watched) => w == watched,
            };
            self.count.add(v, usize::from(counts));
        }
    }

    pub(super) fn end_pass(&mut self, part: &[usize]) -> Progress {
        let count = self.count.reset();
        if self.via.len() < self.rounds {
            self.halve(part, &count);
            return Progress::Unfinished;
        }
        let label = &self.label;
        let mut vertices = 0..part.len();
        let Some(u) = self.deficient else {
            let (in_part, in_block) = (sizes(part), sizes(label));
            self.deficient = vertices.find(|&v| count[v] + in_block[label[v]] < in_part[part[v]]);
            return self
                .deficient
                .map_or(Progress::Components(label.clone()), |_| Progress::Unfinished);
        };
        let v = vertices.find(|&v| count[v] == 0 && part[v] == part[u] && label[v] != label[u]);
        let v = v.expect("a deficient vertex has a non-neighbour");
        let mut path = if label[u] < label[v] { vec![v, u] } else { vec![u, v] };
        for via in self.via.iter().rev() {
            path.push(via[path[path.len() - 1]]);
        }
        Progress::CoPath(path)
    }

    fn halve(&mut self, part: &[usize], count: &[usize]) {
        for (v, span) in self.span.reset().into_iter().enumerate() {
            let half = span / 2 + 1;
            if count[v] == half {
                self.low.add(v, half);
                self.span.raise(v, span - half);
            } else {
                self.span.raise(v, half - 1);
            }
        }
        if self.span.iter().all(|&span| span == 0) {
            self.via.push(Vec::from_iter(self.low.iter().map(|&place| self.order[place])).into());
            self.begin_round(part);
        }
    }

    pub(super) fn encode(&self, out: &mut BitWriter) {
        out.number(self.via.len());
        for column in self.via.iter().chain([&self.low, &self.span, &self.count]) {
            column.encode(out);
        }
        out.option(self.deficient, |out, v| out.below(v, self.low.len()));
    }

    pub(super) fn decode(
        &mut self,
        part: &[usize],
        message: &mut BitReader<'_>,
    ) -> Result<(), DecodeError> {
        self.via = vec![Column::zeros(part.len()); message.number()?];
        for column in &mut self.via {
            column.decode(message)?;
        }
        self.begin_round(part);
        for column in [&mut self.low, &mut self.span, &mut self.count] {
            column.decode(message)?;
        }
        self.deficient = message.option(|message| message.below(part.len()))?;
        Ok(())
    }
}
