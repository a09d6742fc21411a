//! Promise MULTI-DISJ: the sets are pairwise disjoint, apart from at most one element in all.

use lowbound_graph::seed;
use lowbound_graph::text::joined;

use super::prelude::*;
use crate::Guard;

pub(super) const ABOUT: About = About {
    name: "MULTI-DISJ",
    rules: "Each player holds a set, and the sets are disjoint apart from at most one element that \
            all of them hold. Is there such an element?",
    hit: "intersecting",
    miss: "disjoint",
    calls: &[("multi_disj", Call::Two(Game::multi_disj))],
    read: |keys| Ok(Game::multi_disj(keys.players, keys.universe)),
    example: || Game::multi_disj(3, 2),
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::game) struct MultiDisj {
    players: usize,
    n: usize,
}

impl Game {
    /// Promise MULTI-DISJ among `players` on `universe` elements.
    pub fn multi_disj(players: usize, universe: usize) -> Self {
        Game::new(MultiDisj { players, n: universe })
    }
}

impl Definition for MultiDisj {
    fn layout(&self) -> Layout {
        Layout::of_sets(self.players, self.n)
    }

    fn size(&self, elements: &str) -> String {
        format!("among {} players on {elements}", self.players)
    }

    fn check_promise(&self, parts: &Parts) -> Result<(), String> {
        let mut held = FixedBitSet::with_capacity(self.n);
        let mut shared = held.clone();
        for set in &parts.sets {
            shared.extend(set.intersection(&held));
            held.union_with(set);
        }
        let mut common = None;
        for element in shared.ones().map(|bit| bit + 1) {
            let holders = (1..=self.players).filter(|i| parts.sets[i - 1][element - 1]);
            if holders.clone().count() < self.players {
                return Err(format!(
                    "element {element} is held by players {}, but MULTI-DISJ allows only one holder \
                     or all {}",
                    joined(holders, " and "),
                    self.players
                ));
            }
            if let Some(first) = common.replace(element) {
                return Err(format!(
                    "every player holds both {first} and {element}, but MULTI-DISJ allows one \
                     common element at most"
                ));
            }
        }
        Ok(())
    }

    fn answer(&self, parts: &Parts) -> Answer {
        Answer::from_hit(!parts.sets[0].is_disjoint(&parts.sets[1]))
    }

    fn require_promise(&self, solver: &mut Solver, variables: Variables) -> Result<(), GaveUp> {
        let common = variables.common(&mut solver.circuit);
        for (element, &is_common) in common.iter().enumerate() {
            let is_shared = solver.circuit.count(&variables.holders(element), 2)[2];
            solver.require([!is_shared, is_common]);
        }
        solver.at_most_one(&common);
        Ok(())
    }

    fn hit(&self, circuit: &mut Circuit, variables: Variables) -> Wire {
        let common = variables.common(circuit);
        circuit.any(common)
    }

    fn elementwise(&self, element: usize) -> Option<Elementwise> {
        let game = Elementwise::intersection(self.players, element);
        let held = holders(self.players, element);
        let shared = (1..held.len()).map(|i| Guard::any(held[..i].iter().cloned()) & &held[i]);
        let allowed = !Guard::any(shared) | &game.decisive;
        Some(Elementwise { allowed, at_most_once: game.decisive.clone(), ..game })
    }

    fn count(&self) -> Option<u64> {
        let choices = self.players + 1;
        power(choices, self.n.checked_sub(1)?)?.checked_mul((choices + self.n) as u64)
    }

    fn nth(&self, number: u64) -> Parts {
        let choices = self.players + 1;
        // The misses come first, then the hits on each common element in turn.
        let per_common = power(choices, self.n - 1).unwrap_or(u64::MAX);
        let common = ((number / per_common) as usize).checked_sub(choices);
        let mut sets = vec![set_where(self.n, |bit| Some(bit) == common); self.players];
        let mut digits = Digits(number);
        for bit in (0..self.n).filter(|&bit| Some(bit) != common) {
            if let Some(holder) = digits.below(choices).checked_sub(1) {
                sets[holder].insert(bit);
            }
        }
        Parts::of_sets(sets)
    }

    fn draw(&self, answer: Answer, style: Style, random: &mut Random) -> Parts {
        let mut sets = Recipe::new(self.players, style, false, random).sets(self.n, random);
        let element = random.random_range(0..self.n);
        if answer == Answer::Hit {
            recipe::plant(&mut sets, element);
        }
        Parts::of_sets(sets)
    }

    fn deal(&self, answer: Answer, random: &mut Random, words: &mut [u64]) -> u64 {
        Recipe::new(self.players, Style::Varied, false, random).words(self.n, random, words);
        if answer == Answer::Hit {
            recipe::plant_in_words(self.players, self.n, random, words);
        }
        0
    }

    fn shape(&self) -> Option<Floor> {
        let bits = self.n as f64 / self.players as f64;
        Some(Floor::rough(bits, "N/k", "promise MULTI-DISJ", "Gronemeier 2009; Jayram 2009"))
    }

    fn fooling(&self) -> Option<&dyn Fooling> {
        Some(self)
    }

    fn narrowed(&self, free: usize) -> Option<Game> {
        Some(Game::multi_disj(self.players, free))
    }
}

/// The members come in groups: one miss, with one element given to each player in turn. If a whole
/// group has one transcript, so has the hit in which all hold that element.
impl Fooling for MultiDisj {
    fn splice(&self) -> Splice {
        Splice::Shared
    }

    fn describe(&self) -> String {
        "disjoint inputs".to_owned()
    }

    fn member_count(&self) -> Option<u64> {
        power(self.players + 1, self.n - 1)?.checked_mul((self.n * self.players) as u64)
    }

    fn member(&self, pick: Pick) -> Parts {
        let mut digits = Digits(pick.number);
        let holder = digits.below(self.players);
        // The last elements tend to be streamed last, so they go round first.
        let element = self.n - 1 - digits.below(self.n);
        let mut sets = if pick.is_listed {
            let misses = power(self.players + 1, self.n - 1).unwrap_or(u64::MAX);
            self.nth(misses * (self.players + 1 + element) as u64 + digits.0).sets
        } else {
            let style = if digits.0 == 0 { Style::Typical } else { Style::Varied };
            self.draw(Answer::Miss, style, &mut seed::random(pick.seed, digits.0)).sets
        };
        for (i, set) in sets.iter_mut().enumerate() {
            set.set(element, i == holder);
        }
        Parts::of_sets(sets)
    }

    fn donors(&self, alike: &[&Parts]) -> Option<Vec<Parts>> {
        let group = &alike[alike.len().checked_sub(self.players)?..];
        let spliced = group.iter().enumerate().map(|(i, parts)| parts.sets[i].clone());
        let spliced = Parts::of_sets(spliced.collect());
        let is_hit = self.check_promise(&spliced).is_ok() && self.answer(&spliced) == Answer::Hit;
        is_hit.then(|| group.iter().map(|&parts| parts.clone()).collect())
    }
}
