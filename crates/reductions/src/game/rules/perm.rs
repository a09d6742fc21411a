//! PERM: one bit of one image of Alice's permutation. Only Alice speaks.

use super::prelude::*;
use crate::game::fooling::asked_where;

pub(super) const ABOUT: About = About {
    name: "PERM",
    rules: "Alice holds a permutation π, Bob's index names a place ψ and a bit γ, and only Alice \
            speaks. Is bit γ of π(ψ) − 1 set, counting from the most significant?",
    hit: "bit is 1",
    miss: "bit is 0",
    calls: &[("perm", Call::One(Game::perm))],
    read: |keys| Ok(Game::perm(keys.universe)),
    example: || Game::perm(4),
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::game) struct Perm {
    n: usize,
}

impl Game {
    /// PERM on `n` elements. A builder refuses it unless `n` is a power of two from 2 up.
    pub fn perm(n: usize) -> Self {
        Game::new(Perm { n })
    }
}

impl Perm {
    fn width(&self) -> usize {
        self.n.max(2).ilog2() as usize
    }

    fn indices(&self) -> usize {
        self.n.saturating_mul(self.width())
    }

    /// The bit that the index with this number, counting from 0, asks of an image.
    fn bit(&self, image: usize, index: usize) -> bool {
        (image - 1) >> (self.width() - 1 - index % self.width()) & 1 == 1
    }

    fn asked(&self, parts: &Parts, index: usize) -> bool {
        self.bit(parts.perm[(index - 1) / self.width()], index - 1)
    }
}

impl Definition for Perm {
    fn layout(&self) -> Layout {
        let indices = self.indices();
        let width = self.width();
        Layout { sets: 0, permuter: Some(ALICE), indices, width, ..Layout::of_sets(2, self.n) }
    }

    fn check(&self) -> Result<(), String> {
        let n = self.n;
        let next = self.n.max(2).next_power_of_two();
        if n != next {
            return Err(format!(
                "PERM needs n to be a power of two from 2 up, not {n}; try {next}"
            ));
        }
        Ok(())
    }

    fn most_passes(&self) -> Option<usize> {
        Some(1)
    }

    fn answer(&self, parts: &Parts) -> Answer {
        Answer::from_hit(parts.index.is_some_and(|index| self.asked(parts, index)))
    }

    fn hit(&self, circuit: &mut Circuit, variables: Variables) -> Wire {
        let mut ways = Vec::new();
        for index in 0..self.indices() {
            let images = (0..self.n).filter(|image| self.bit(image + 1, index));
            let is_set = circuit.any(images.map(|k| variables.maps(index / self.width(), k)));
            ways.push(circuit.all([variables.index(index), is_set]));
        }
        circuit.any(ways)
    }

    fn count(&self) -> Option<u64> {
        factorial(self.n)?.checked_mul(self.indices() as u64)
    }

    fn nth(&self, number: u64) -> Parts {
        let mut digits = Digits(number);
        let index = Some(1 + digits.below(self.indices()));
        Parts { sets: Vec::new(), perm: digits.permutation(self.n), index }
    }

    fn draw(&self, _: Answer, _: Style, random: &mut Random) -> Parts {
        let perm = recipe::permutation(self.n, random);
        Parts { sets: Vec::new(), perm, index: Some(1 + random.random_range(0..self.indices())) }
    }

    fn shape(&self) -> Option<Floor> {
        let n = self.n as f64;
        let scope = "randomised one-way PERM";
        let floor = Floor::rough(n * n.log2(), "n log n", scope, "Sun and Woodruff 2015");
        Some(floor.growing(1.0, 1.0))
    }

    fn deterministic_floor(&self) -> Option<Floor> {
        let bits = log_factorial(self.n as f64);
        let source = "counting Alice's permutations";
        Some(Floor::exact(bits, "log₂ n! (deterministic one-way PERM)", source).growing(1.0, 1.0))
    }

    fn fooling(&self) -> Option<&dyn Fooling> {
        Some(self)
    }

    fn narrowed(&self, free: usize) -> Option<Game> {
        Some(Game::perm(free))
    }

    fn cell_names(&self) -> [&'static str; 2] {
        ["ψ", "γ"]
    }
}

impl Fooling for Perm {
    fn splice(&self) -> Splice {
        Splice::Asked
    }

    fn describe(&self) -> String {
        format!("{}! permutations", self.n)
    }

    fn member_count(&self) -> Option<u64> {
        factorial(self.n)
    }

    fn member(&self, pick: Pick) -> Parts {
        if pick.is_listed {
            return self.nth(pick.number * self.indices() as u64);
        }
        let (mut random, changed) = pick.start(self.n);
        let mut perm = recipe::permutation(self.n, &mut random);
        if let Some(place) = changed {
            perm.swap(place, place.saturating_sub(1));
        }
        Parts { sets: Vec::new(), perm, index: Some(1) }
    }

    fn donors(&self, alike: &[&Parts]) -> Option<Vec<Parts>> {
        asked_where(alike, self.indices(), |a, b, j| self.asked(a, j) != self.asked(b, j))
    }
}

/// log₂ n!, from below for large n (Robbins's form of Stirling's formula).
fn log_factorial(n: f64) -> f64 {
    if n <= 256.0 {
        return (2..=n as u32).map(|factor| f64::from(factor).log2()).sum();
    }
    (n * n.ln() - n + (std::f64::consts::TAU * n).ln() / 2.0 + 1.0 / (12.0 * n + 1.0)) / 2f64.ln()
}
