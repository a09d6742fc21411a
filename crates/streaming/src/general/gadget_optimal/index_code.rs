//! Reading Bob's index off his items, in O(log N) bits: each item has a weight, and the exclusive or
//! of the weights streamed tells the indices apart.

use std::collections::{HashMap, HashSet};

use lowbound_protocol::{Carrier, Carriers, Public, width};
use lowbound_reductions::guard::{Atom, Formula};
use lowbound_reductions::{BOB, Game, Guard};

/// An item that is streamed when one of these facts about the index holds, or (if inverted) none.
struct Clue {
    carrier: Carrier,
    facts: Vec<Atom>,
    inverted: bool,
}

#[derive(Default)]
pub(super) struct IndexCode {
    /// The width of the weights.
    pub(super) bits: u32,
    pub(super) weights: HashMap<Carrier, u64>,
    /// The sum that each index gives, from the first on.
    sums: Vec<u64>,
}

impl IndexCode {
    /// Rows and columns get their own numbers as weights. Where that is not enough, the weights are
    /// random and twice as long.
    pub(super) fn new(public: &Public, Carriers { game, guards }: &Carriers) -> Option<Self> {
        let mut met = HashSet::new();
        let of_bob = guards.iter().filter(|(_, guard)| guard.player() == Some(BOB));
        let mut clues: Vec<Clue> =
            of_bob.filter_map(|(carrier, guard)| clue(*carrier, guard)).collect();
        clues.retain(|clue| met.insert(clue.facts.clone()));
        let count = game.index_count() as u64;
        let columns = game.width() as u64;
        let by_place = |number: usize| match clues[number].facts[..] {
            [Atom::Index(k) | Atom::Column(k)] => u64::from(k) - 1,
            [Atom::Row(k)] => (u64::from(k) - 1) << width(columns),
            _ => 0,
        };
        let long = 2 * width(count) + 1;
        let at_random = |attempt: u64| {
            let weight =
                |number: usize| public.random_word(&[attempt, number as u64]) >> (64 - long);
            Self::weighted(game, &clues, long, weight)
        };
        Self::weighted(game, &clues, width(count / columns) + width(columns), by_place)
            .or_else(|| (0..32).find_map(at_random))
    }

    fn weighted(
        game: &Game,
        clues: &[Clue],
        bits: u32,
        weight: impl Fn(usize) -> u64,
    ) -> Option<Self> {
        let mut always = 0;
        let mut when = HashMap::new();
        let mut weights = HashMap::new();
        for (number, clue) in clues.iter().enumerate() {
            weights.insert(clue.carrier, weight(number));
            always ^= if clue.inverted { weight(number) } else { 0 };
            for &fact in clue.facts.iter() {
                *when.entry(fact).or_insert(0) ^= weight(number);
            }
        }
        let sum = |index: usize| {
            let (row, column) = game.cell(index);
            let facts =
                [Atom::Index(index as u32), Atom::Row(row as u32), Atom::Column(column as u32)];
            facts.iter().filter_map(|fact| when.get(fact)).fold(always, |sum, weight| sum ^ weight)
        };
        let sums: Vec<u64> = (1..=game.index_count()).map(sum).collect();
        let mut sorted = sums.clone();
        sorted.sort_unstable();
        sorted.windows(2).all(|pair| pair[0] != pair[1]).then_some(IndexCode {
            bits,
            weights,
            sums,
        })
    }

    /// The index that gives `sum`, counting from 0.
    pub(super) fn index(&self, sum: u64) -> Option<usize> {
        self.sums.iter().position(|&other| other == sum)
    }
}

/// The guard as a clue, if it lists facts of which at most one holds at a time.
fn clue(carrier: Carrier, guard: &Guard) -> Option<Clue> {
    let fact = |part: &Guard| match part.shape() {
        (&Formula::Atom(atom), false) => Some(atom),
        _ => None,
    };
    let (facts, inverted): (Vec<Atom>, bool) = match guard.shape() {
        (&Formula::Atom(atom), inverted) => (vec![atom], inverted),
        (Formula::Any(parts), inverted) => {
            (parts.guards.iter().map(fact).collect::<Option<_>>()?, inverted)
        }
        _ => return None,
    };
    let kinds: HashSet<_> = facts.iter().map(std::mem::discriminant).collect();
    let distinct = facts.iter().collect::<HashSet<_>>().len() == facts.len();
    (kinds.len() == 1 && distinct).then_some(Clue { carrier, facts, inverted })
}
