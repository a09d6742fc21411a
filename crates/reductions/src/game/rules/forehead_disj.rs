//! Number-on-forehead DISJ: each player sees every set but their own.

use super::prelude::*;
use crate::guard::Atom;

pub(super) const ABOUT: About = About {
    name: "FOREHEAD-DISJ",
    rules: "Each player has a set on their forehead, and sees all the sets but that one. Is some \
            element in every set?",
    hit: "intersecting",
    miss: "no common element",
    calls: &[("forehead_disj", Call::Two(Game::forehead_disj))],
    read: |keys| Ok(Game::forehead_disj(keys.players, keys.universe)),
    example: || Game::forehead_disj(3, 2),
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::game) struct ForeheadDisj {
    players: usize,
    n: usize,
}

impl Game {
    /// Number-on-forehead DISJ among `players` on `universe` elements.
    pub fn forehead_disj(players: usize, universe: usize) -> Self {
        Game::new(ForeheadDisj { players, n: universe })
    }
}

impl Definition for ForeheadDisj {
    fn layout(&self) -> Layout {
        Layout::of_sets(self.players, self.n)
    }

    fn size(&self, elements: &str) -> String {
        format!("among {} players on {elements}", self.players)
    }

    fn check(&self) -> Result<(), String> {
        if self.players < 3 {
            return Err("forehead-disj needs at least 3 players; with 2 it is disj".to_owned());
        }
        Ok(())
    }

    fn knows(&self, player: Player, atom: Atom) -> bool {
        atom.player() != player
    }

    fn answer(&self, parts: &Parts) -> Answer {
        Answer::from_hit(!parts.common().is_clear())
    }

    fn hit(&self, circuit: &mut Circuit, variables: Variables) -> Wire {
        let common = variables.common(circuit);
        circuit.any(common)
    }

    fn counts_in_binary(&self) -> bool {
        true
    }

    fn elementwise(&self, element: usize) -> Option<Elementwise> {
        Some(Elementwise::intersection(self.players, element))
    }

    fn count(&self) -> Option<u64> {
        power(2, self.n.checked_mul(self.players)?)
    }

    fn nth(&self, number: u64) -> Parts {
        Parts::spelling(number, self.players, self.n)
    }

    /// In the hard misses every element is in all sets but one.
    fn draw(&self, answer: Answer, style: Style, random: &mut Random) -> Parts {
        let is_full = style == Style::Varied && random.random_ratio(1, 4);
        let mut set = || match is_full {
            true => set_where(self.n, |_| true),
            false => recipe::one_set(self.n, style, random),
        };
        let mut parts = Parts::of_sets((0..self.players).map(|_| set()).collect());
        let keeps_many =
            answer == Answer::Hit && style == Style::Varied && random.random_ratio(1, 4);
        if !keeps_many {
            for element in parts.common().ones() {
                parts.sets[random.random_range(0..self.players)].remove(element);
            }
        }
        if answer == Answer::Hit {
            recipe::plant(&mut parts.sets, random.random_range(0..self.n));
        }
        parts
    }

    /// That randomised protocols need Ω(N) bits is only conjectured.
    fn shape(&self) -> Option<Floor> {
        let k = self.players as f64;
        let bits = (self.n as f64).sqrt() / (k * k.exp2());
        let scope = "randomised number-on-forehead DISJ";
        Some(Floor::rough(bits, "√N/(k·2^k)", scope, "Sherstov 2014").growing(0.5, 0.0))
    }

    fn deterministic_floor(&self) -> Option<Floor> {
        let bits = self.n as f64 / (2.0 * self.players as f64).exp2();
        let scope = "deterministic number-on-forehead DISJ";
        Some(Floor::rough(bits, "N/4^k", scope, "Rao and Yehudayoff 2015"))
    }

    fn part_name(&self, _: Part, holder: Player) -> String {
        format!("the set on player {}’s forehead", holder.number())
    }
}
