//! Augmented INDEX: Bob also sees Alice's elements below his index, so he can delete their edges.
//! The inputs and the answer are those of INDEX.

use super::index::Index;
use super::prelude::*;

pub(super) const ABOUT: About = About {
    name: "AUGMENTED-INDEX",
    rules: "Alice holds a set and Bob an index j. Bob also sees which elements below j she holds, \
            and only Alice speaks. Is j in the set?",
    hit: "bit is 1",
    miss: "bit is 0",
    calls: &[
        ("augmented_index", Call::One(|n| Game::augmented_index(n, 1))),
        ("augmented_index", Call::Two(Game::augmented_index)),
    ],
    read: |keys| keys.grid().map(|(rows, width)| Game::augmented_index(rows, width)),
    example: || Game::augmented_index(2, 2),
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::game) struct AugmentedIndex(Index);

impl Game {
    /// Augmented INDEX on a grid, as in [`Game::index_grid`].
    pub fn augmented_index(rows: usize, width: usize) -> Self {
        Game::new(AugmentedIndex(Index::grid(rows, width)))
    }
}

const RANDOMISED: &str = "Miltersen, Nisan, Safra and Wigderson 1998";

impl Definition for AugmentedIndex {
    fn layout(&self) -> Layout {
        Layout { shows_prefix: true, ..self.0.layout() }
    }

    fn keys(&self) -> Vec<(&'static str, Value)> {
        self.0.keys()
    }

    fn most_passes(&self) -> Option<usize> {
        Some(1)
    }

    fn answer(&self, parts: &Parts) -> Answer {
        self.0.answer(parts)
    }

    fn hit(&self, circuit: &mut Circuit, variables: Variables) -> Wire {
        self.0.hit(circuit, variables)
    }

    fn elementwise(&self, element: usize) -> Option<Elementwise> {
        Some(Elementwise::lookup(element))
    }

    fn count(&self) -> Option<u64> {
        self.0.count()
    }

    fn nth(&self, number: u64) -> Parts {
        self.0.nth(number)
    }

    fn draw(&self, answer: Answer, style: Style, random: &mut Random) -> Parts {
        self.0.draw(answer, style, random)
    }

    fn deal(&self, answer: Answer, random: &mut Random, words: &mut [u64]) -> u64 {
        self.0.deal(answer, random, words)
    }

    fn shape(&self) -> Option<Floor> {
        let n = self.layout().universe as f64;
        Some(Floor::rough(n, "N", "randomised one-way augmented INDEX", RANDOMISED))
    }

    fn deterministic_floor(&self) -> Option<Floor> {
        let label = "N (deterministic one-way augmented INDEX)".to_owned();
        self.0.deterministic_floor().map(|floor| Floor { label, ..floor })
    }

    fn randomised_floor(&self, error: f64) -> Option<Floor> {
        Some(self.0.entropy_floor(error, "augmented INDEX", RANDOMISED))
    }

    /// Bob asks where two sets first differ, so what he sees below that is the same in both.
    fn fooling(&self) -> Option<&dyn Fooling> {
        Some(&self.0)
    }

    fn narrowed(&self, free: usize) -> Option<Game> {
        self.0.narrowed(free)
    }
}
