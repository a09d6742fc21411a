//! Stored edges and marks.

use lowbound_graph::text::joined;
use lowbound_graph::{Graph, Item, Mark};
use lowbound_protocol::{BitReader, BitWriter, DecodeError, Error, Names, Public};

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

    /// The ends of the pair with this number.
    fn pair(&self, number: usize) -> (usize, usize) {
        if self.directed {
            let (u, v) = (number / (self.n - 1), number % (self.n - 1));
            return (u, v + usize::from(v >= u));
        }
        // The pairs whose later end is v start at the triangular number v(v − 1)/2.
        let v = (8 * number + 1).isqrt().div_ceil(2);
        (number - v * (v - 1) / 2, v)
    }

    /// The mark with this number, unless that is a pair's.
    fn mark(&self, number: usize) -> Option<(Mark, usize)> {
        let place = number.checked_sub(self.pairs())?;
        Some((Mark::ALL[place / self.n], place % self.n))
    }

    /// The item with this number.
    pub(crate) fn item(&self, number: usize) -> Item<'static> {
        if let Some((mark, v)) = self.mark(number) {
            return Item::Mark(mark, v);
        }
        let (u, v) = self.pair(number);
        Item::Edge(u, v)
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        let pairs = self.pairs();
        self.held.iter().filter(move |&&number| number < pairs).map(|&number| self.pair(number))
    }

    pub(crate) fn graph(&self) -> Graph {
        let marks = self.held.iter().filter_map(|&number| self.mark(number));
        Graph::new(self.n, self.directed, self.edges()).with_marks(marks)
    }

    /// The items held, in the order of their numbers.
    pub(crate) fn in_words(&self, names: &dyn Names) -> String {
        let mut numbers = self.held.clone();
        numbers.sort_unstable();
        listed(numbers.into_iter().map(|number| self.item(number)), names)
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
    pub(crate) fn capacity(&self, budget: u64) -> Result<usize, Error> {
        BitWriter::set_capacity(self.universe(), budget)
            .ok_or_else(|| Error::OverBudget("needs 2 bits even to hold no edge".into()))
    }
}

/// Stored items in words.
pub(super) fn listed<'a>(items: impl Iterator<Item = Item<'a>>, names: &dyn Names) -> String {
    let words = joined(items.map(|item| names.item(item)), ", ");
    if words.is_empty() { "no edges".to_owned() } else { words }
}
