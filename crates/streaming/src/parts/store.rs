//! Stored edges and marks.

use lowbound_graph::{Graph, Item, Mark};
use lowbound_protocol::{BitReader, BitWriter, DecodeError, Public};

/// Items of an edge stream, written as the shorter of an edge list and an adjacency bitmap.
///
/// Every possible item has a number: first the pairs, then the marks if the problem has any.
#[derive(Clone, Debug)]
pub(crate) struct Store {
    n: usize,
    directed: bool,
    marked: bool,
    /// The numbers of the items held, each once.
    pub(crate) held: Vec<usize>,
}

impl Store {
    pub(crate) fn new(public: &Public) -> Self {
        let marked = public.problem.reads_marks();
        Store { n: public.vertices, directed: public.directed, marked, held: Vec::new() }
    }

    fn pairs(&self) -> usize {
        self.n * self.n.saturating_sub(1) / if self.directed { 1 } else { 2 }
    }

    /// The number of possible items.
    pub(crate) fn universe(&self) -> usize {
        self.pairs() + if self.marked { self.n * Mark::ALL.len() } else { 0 }
    }

    /// The number of an item, unless the problem ignores it.
    pub(crate) fn number(&self, item: Item<'_>) -> Option<usize> {
        match item {
            Item::Edge(u, v) if self.directed => Some(u * (self.n - 1) + v - usize::from(v > u)),
            Item::Edge(u, v) => Some(u.max(v) * (u.max(v) - 1) / 2 + u.min(v)),
            Item::Mark(mark, v) if self.marked => {
                Some(self.pairs() + Mark::ALL.iter().position(|&m| m == mark)? * self.n + v)
            }
            _ => None,
        }
    }

    pub(crate) fn insert(&mut self, item: Item<'_>) {
        self.held.extend(self.number(item));
    }

    pub(crate) fn len(&self) -> usize {
        self.held.len()
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        let pairs = self.pairs();
        self.held.iter().filter(move |&&number| number < pairs).map(|&number| {
            if self.directed {
                let (u, v) = (number / (self.n - 1), number % (self.n - 1));
                return (u, v + usize::from(v >= u));
            }
            let v = (8 * number + 1).isqrt().div_ceil(2);
            (number - v * (v - 1) / 2, v)
        })
    }

    pub(crate) fn graph(&self) -> Graph {
        let marks = self.held.iter().filter_map(|number| number.checked_sub(self.pairs()));
        Graph::new(self.n, self.directed, self.edges())
            .with_marks(marks.map(|place| (Mark::ALL[place / self.n], place % self.n)))
    }

    #[inline]
    pub(crate) fn encode(&self, out: &mut BitWriter) {
        out.set(&self.held, self.universe());
    }

    pub(crate) fn decode(&mut self, message: &mut BitReader<'_>) -> Result<(), DecodeError> {
        self.held = message.set(self.universe())?;
        Ok(())
    }

    /// The most items that can be held within `budget` bits.
    pub(crate) fn capacity(&self, budget: u64) -> Result<usize, lowbound_protocol::Error> {
        BitWriter::set_capacity(self.universe(), budget).ok_or_else(|| {
            lowbound_protocol::Error::OverBudget("needs 2 bits even to hold no edge".into())
        })
    }
}
