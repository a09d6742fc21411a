//! Listing the inputs of a game, and drawing seeded random ones with a chosen answer.

use lowbound_graph::seed::{self, Random};

use super::parts::Parts;
use super::recipe::Style;
use super::{Answer, Game, Input};

impl Game {
    /// The number of inputs that meet the promise; `None` if it is 2⁶⁴ or more, or if the game is
    /// a custom one that is too large to count.
    pub fn input_count(&self) -> Option<u64> {
        self.definition().count()
    }

    /// Input number `number`, counting from 0, if there are that many.
    pub fn nth_input(&self, number: u64) -> Option<Input> {
        (number < self.input_count()?).then(|| Input::new(self, self.definition().nth(number)))
    }

    /// Every input that meets the promise, if they can be [counted](Game::input_count).
    pub fn inputs(&self) -> Option<impl Iterator<Item = Input> + use<>> {
        let game = *self;
        Some((0..self.input_count()?).filter_map(move |number| game.nth_input(number)))
    }

    /// Whether the bits of an input's number are its [variables](super::Variables), lowest first.
    #[doc(hidden)]
    pub fn counts_in_binary(&self) -> bool {
        self.definition().counts_in_binary()
    }

    /// A random input with this answer, for testing a gadget. Over many seeds the densities vary,
    /// and the hard cases come up: one common element, maximal misses, empty and full sets.
    pub fn sample(&self, answer: Answer, seed: u64) -> Input {
        self.sample_from(answer, &mut seed::random(seed, 0))
    }

    /// [`Game::sample`] from a running generator.
    #[doc(hidden)]
    pub fn sample_from(&self, answer: Answer, random: &mut Random) -> Input {
        Input::new(self, self.draw(answer, Style::Varied, random))
    }

    /// 64 samples with this answer: a word for each [variable](super::Variables), a bit for each
    /// sample.
    #[doc(hidden)]
    pub fn sample_words(&self, answer: Answer, random: &mut Random, words: &mut [u64]) {
        words.fill(0);
        let left = self.definition().deal(answer, random, words);
        if left != 0 && left != u64::MAX {
            for word in &mut *words {
                *word &= !left;
            }
        }
        for lane in (0..64).filter(|lane| left >> lane & 1 == 1) {
            let parts = self.draw(answer, Style::Varied, random);
            self.variables().spell_parts(&parts, |wire| words[wire.node() - 1] |= 1 << lane);
        }
    }

    /// A random input with this answer that is hard to compress, for measuring an algorithm or
    /// drawing a figure. For DISJ and MULTI-DISJ, three quarters of the elements are split evenly,
    /// and a hit has exactly one common element.
    pub fn typical(&self, answer: Answer, seed: u64) -> Input {
        Input::new(self, self.draw(answer, Style::Typical, &mut seed::random(seed, 0)))
    }

    fn draw(&self, answer: Answer, style: Style, random: &mut Random) -> Parts {
        let definition = self.definition();
        // Every game's draw fits a good share of the time, so this ends quickly.
        loop {
            let parts = definition.draw(answer, style, random);
            if definition.answer(&parts) == answer && definition.check_promise(&parts).is_ok() {
                return parts;
            }
        }
    }
}
