//! INDEX: is Bob's index in Alice's set? Only Alice speaks.

use super::prelude::*;
use crate::game::fooling::asked_where;

pub(super) const ABOUT: About = About {
    name: "INDEX",
    rules: "Alice holds a set and Bob an index j, and only Alice speaks. Is j in the set?",
    hit: "bit is 1",
    miss: "bit is 0",
    calls: &[("index", Call::One(Game::index)), ("index", Call::Two(Game::index_grid))],
    read: |keys| keys.grid().map(|(rows, width)| Game::index_grid(rows, width)),
    example: || Game::index_grid(2, 2),
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::game) struct Index {
    n: usize,
    width: usize,
}

impl Game {
    /// INDEX on `universe` elements.
    pub fn index(universe: usize) -> Self {
        Game::index_grid(universe, 1)
    }

    /// INDEX on a grid, whose element (row − 1)·`width` + column lies in that row and column.
    pub fn index_grid(rows: usize, width: usize) -> Self {
        Game::new(Index::grid(rows, width))
    }
}

impl Index {
    pub(super) fn grid(rows: usize, width: usize) -> Index {
        Index { n: rows.saturating_mul(width), width }
    }

    /// The entropy bound, for the game with this name.
    pub(super) fn entropy_floor(&self, error: f64, name: &str, source: &'static str) -> Floor {
        let chance = error.clamp(0.0, 0.5);
        let chances = [chance, 1.0 - chance].into_iter().filter(|&p| p > 0.0);
        let entropy: f64 = chances.map(|p| -p * p.log2()).sum();
        let label = format!("(1 − H(ε))·N (one-way {name} at error ε = {error:.2})");
        Floor::exact((1.0 - entropy) * self.n as f64, &label, source)
    }
}

const RANDOMISED: &str = "Ablayev 1996; Kremer, Nisan and Ron 1999";

impl Definition for Index {
    fn layout(&self) -> Layout {
        Layout { sets: 1, indices: self.n, width: self.width, ..Layout::of_sets(2, self.n) }
    }

    fn keys(&self) -> Vec<(&'static str, Value)> {
        Vec::from_iter((self.width > 1).then(|| ("width", json!(self.width))))
    }

    fn most_passes(&self) -> Option<usize> {
        Some(1)
    }

    fn answer(&self, parts: &Parts) -> Answer {
        Answer::from_hit(parts.index.is_some_and(|index| parts.sets[0][index - 1]))
    }

    fn hit(&self, circuit: &mut Circuit, variables: Variables) -> Wire {
        let asked = |k| circuit.all([variables.holds(0, k), variables.index(k)]);
        let ways: Vec<Wire> = (0..self.n).map(asked).collect();
        circuit.any(ways)
    }

    fn elementwise(&self, element: usize) -> Option<Elementwise> {
        Some(Elementwise::lookup(element))
    }

    fn count(&self) -> Option<u64> {
        power(2, self.n)?.checked_mul(self.n as u64)
    }

    fn nth(&self, number: u64) -> Parts {
        let mut digits = Digits(number);
        let index = Some(1 + digits.below(self.n));
        Parts { index, ..Parts::of_sets(vec![digits.set(self.n)]) }
    }

    fn draw(&self, answer: Answer, style: Style, random: &mut Random) -> Parts {
        let mut set = recipe::one_set(self.n, style, random);
        let asked = random.random_range(0..self.n);
        set.set(asked, answer == Answer::Hit);
        Parts { index: Some(asked + 1), ..Parts::of_sets(vec![set]) }
    }

    fn deal(&self, answer: Answer, random: &mut Random, words: &mut [u64]) -> u64 {
        let (set, indices) = words.split_at_mut(self.n);
        Recipe::new(1, Style::Varied, false, random).words(self.n, random, set);
        for lane in 0..64 {
            let asked = random.random_range(0..self.n as u32) as usize;
            indices[asked] |= 1 << lane;
            set[asked] = set[asked] & !(1 << lane) | u64::from(answer == Answer::Hit) << lane;
        }
        0
    }

    fn shape(&self) -> Option<Floor> {
        Some(Floor::rough(self.n as f64, "N", "randomised one-way INDEX", RANDOMISED))
    }

    fn deterministic_floor(&self) -> Option<Floor> {
        let source = "counting Alice's sets";
        Some(Floor::exact(self.n as f64, "N (deterministic one-way INDEX)", source))
    }

    fn randomised_floor(&self, error: f64) -> Option<Floor> {
        Some(self.entropy_floor(error, "INDEX", RANDOMISED))
    }

    fn fooling(&self) -> Option<&dyn Fooling> {
        Some(self)
    }

    fn narrowed(&self, free: usize) -> Option<Game> {
        Some(Game::index(free))
    }
}

impl Fooling for Index {
    fn splice(&self) -> Splice {
        Splice::Asked
    }

    fn describe(&self) -> String {
        format!("2^{} sets", self.n)
    }

    fn member_count(&self) -> Option<u64> {
        power(2, self.n)
    }

    fn member(&self, pick: Pick) -> Parts {
        Parts { index: Some(1), ..Parts::of_sets(vec![pick.set(self.n)]) }
    }

    fn donors(&self, alike: &[&Parts]) -> Option<Vec<Parts>> {
        asked_where(alike, self.n, |a, b, index| a.sets[0][index - 1] != b.sets[0][index - 1])
    }
}
