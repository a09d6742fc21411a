//! The baseline that shows how tight a bound is. It is told which items carry the input, so it
//! solves that one family of graphs and no other.
//!
//! From the first player's items it reads her input, one bit for each element (for PERM, for each
//! index), and it keeps a 1/p share of these bits in each pass. From the second player's it reads
//! either his index or whether he holds a kept element. Under the promise of MULTI-DISJ two players
//! decide. Whatever the budget leaves unexamined is taken for a miss.

mod index_code;
mod key;

use std::ops::Range;

use lowbound_graph::Item;
use lowbound_graph::text::joined;
use lowbound_protocol::{
    Algorithm, BitReader, BitWriter, Carrier, Declaration, Error, Names, Next, Public,
};
use lowbound_reductions::guard::Atom;
use lowbound_reductions::{ALICE, Answer, BOB};

use crate::parts::answer;
use key::Key;

pub(super) fn declaration() -> Declaration {
    let title = "Is told which pairs carry the input, and so solves that family only";
    Declaration::of::<GadgetOptimal>("gadget-optimal", title)
        .solves("one gadget's own graphs", |_| true)
        .trades_passes()
        .lossy()
        .space("N/p + O(log N), or the budget")
        .one_family()
}

struct GadgetOptimal {
    key: Key,
    block: Range<usize>,
    /// For each of Alice's bits in the block, whether it differs from what no items would mean.
    seen: Vec<u64>,
    /// The number of ones in `seen`.
    ones: usize,
    /// The exclusive or of the weights of Bob's items.
    index_sum: u64,
    found: bool,
}

impl GadgetOptimal {
    fn default_bit(&self, fact: usize) -> bool {
        self.key.is_inverted(Atom::Holds(ALICE, fact as u32 + 1))
    }

    /// Alice's bit, if it is in the block.
    fn bit(&self, fact: usize) -> Option<bool> {
        let place = self.block.contains(&fact).then(|| fact - self.block.start)?;
        Some((self.seen[place / 64] >> (place % 64) & 1 == 1) != self.default_bit(fact))
    }

    fn set_bit(&mut self, fact: usize, bit: bool) {
        if self.bit(fact) == Some(!bit) {
            let place = fact - self.block.start;
            self.seen[place / 64] ^= 1 << (place % 64);
            self.ones = if bit == self.default_bit(fact) { self.ones - 1 } else { self.ones + 1 };
        }
    }

    fn learn(&mut self, atom: Atom) {
        let game = self.key.game;
        let truth = !self.key.is_inverted(atom);
        match atom {
            Atom::Holds(ALICE, k) => self.set_bit(k as usize - 1, truth),
            Atom::Holds(BOB, k) if truth => self.found |= self.bit(k as usize - 1) == Some(true),
            Atom::Holds(BOB, k) => self.set_bit(k as usize - 1, false),
            Atom::Maps(i, image) => {
                for gamma in 1..=game.width() {
                    let fact = (i as usize - 1) * game.width() + gamma - 1;
                    self.set_bit(fact, game.bit_of(image as usize, gamma));
                }
            }
            _ => {}
        }
    }

    /// The answer, if this block settles it.
    fn settled(&self) -> Option<bool> {
        if self.key.game.is_one_way() {
            return self.bit(self.key.index_code.index(self.index_sum)?);
        }
        // Bob's silence about an element with an inverted item means that he holds it.
        let is_common = |fact: usize| {
            self.bit(fact) == Some(true) && self.key.is_inverted(Atom::Holds(BOB, fact as u32 + 1))
        };
        (self.found || self.block.clone().any(is_common)).then_some(true)
    }
}

impl Algorithm for GadgetOptimal {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let key = Key::new(public)?;
        let overhead = 2 + u64::from(key.index_code.bits);
        let room = public.budget.unwrap_or(u64::MAX).checked_sub(overhead);
        let room = room.ok_or_else(|| {
            Error::OverBudget(format!("needs {overhead} bits even to keep nothing"))
        })?;
        let facts = key.facts();
        let size = facts.div_ceil(public.passes.unwrap_or(1)).min(room as usize);
        let block = facts.min((public.pass - 1) * size)..facts.min(public.pass * size);
        Ok(GadgetOptimal {
            key,
            block,
            seen: vec![0; size.div_ceil(64)],
            ones: 0,
            index_sum: 0,
            found: false,
        })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let carrier = match item {
            Item::Edge(u, v) if public.directed => Carrier::Pair(u, v),
            Item::Edge(u, v) => Carrier::Pair(u.min(v), u.max(v)),
            Item::Mark(mark, v) => Carrier::Mark(mark, v),
            _ => return Ok(()),
        };
        if let Some(atom) = self.key.fact_shown_by(carrier) {
            self.learn(atom);
        }
        self.index_sum ^= self.key.index_code.weights.get(&carrier).unwrap_or(&0);
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let last = self.block.is_empty()
            || self.block.end == self.key.facts()
            || public.pass == public.passes.unwrap_or(1);
        let Some(hit) = self.settled().or(last.then_some(false)) else {
            self.seen.fill(0);
            self.ones = 0;
            self.index_sum = 0;
            return Ok(Next::Pass);
        };
        let side = public.gap.map(|gap| gap.side(Answer::from_hit(hit)));
        answer(public.problem.value_at(side.map_or(0, |side| side.min)))
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        let seen = (self.ones > 0).then_some(&self.seen);
        out.option(seen, |out, words| out.bitmap(words, self.block.len()));
        let from_bob = (self.found || self.index_sum != 0).then_some(self.index_sum);
        out.option(from_bob, |out, sum| out.fixed(sum, self.key.index_code.bits));
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        if message.bit()? {
            self.seen = message.bitmap(self.block.len())?;
            self.ones = self.seen.iter().map(|word| word.count_ones() as usize).sum();
        }
        if message.bit()? {
            self.found = !self.key.game.is_one_way();
            self.index_sum = message.fixed(self.key.index_code.bits)?;
        }
        Ok(())
    }

    fn in_words(&self, _: &dyn Names) -> Option<String> {
        let facts = 0..self.key.facts();
        if self.key.game.is_one_way() {
            let shown =
                facts.map(|fact| self.bit(fact).map_or('?', |bit| if bit { '1' } else { '0' }));
            let index = if self.index_sum != 0 { "; and Bob’s index" } else { "" };
            return Some(format!("Alice’s bits: {}{index}", joined(shown, " ")));
        }
        let having = |bit| {
            let elements = facts.clone().filter(|&fact| self.bit(fact) == bit).map(|fact| fact + 1);
            joined(elements, ", ")
        };
        let mut words = format!("candidates: {{{}}}", having(Some(true)));
        if self.block.len() < facts.len() {
            words += &format!("; not watched: {{{}}}", having(None));
        }
        if self.found {
            words += "; one is common";
        }
        Some(words)
    }
}
