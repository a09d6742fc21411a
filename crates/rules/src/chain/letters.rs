//! An input as a word, and the game as an automaton that reads it.

use lowbound_reductions::guard::Atom;
use lowbound_reductions::{Answer, Elementwise, Game, Guard, RawInput};

use crate::fact::Bit;

/// What the players know of one element: a bit for each set, and then one for Bob's index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Letter(u8);

/// What the game has seen so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Progress {
    is_decided: bool,
    has_had_the_one: bool,
    /// A bit for each thing that the game needs.
    needs_met: u8,
}

pub(super) struct Alphabet {
    sets: usize,
    game: Elementwise,
    pub(super) letters: Vec<Letter>,
}

impl Alphabet {
    pub(super) fn new(game: &Game) -> Option<Alphabet> {
        let sets = game.set_count();
        let has_index = game.index_count() > 0;
        let mut alphabet = Alphabet { sets, game: game.elementwise(1)?, letters: Vec::new() };
        let all = (0..1 << (sets + usize::from(has_index))).map(Letter);
        alphabet.letters =
            all.filter(|&letter| alphabet.meets(letter, &alphabet.game.allowed)).collect();
        Some(alphabet)
    }

    pub(super) fn is_set(&self, Letter(bits): Letter, bit: Bit) -> bool {
        let place = if let Bit::Holds(player) = bit { player.index() } else { self.sets };
        bits >> place & 1 == 1
    }

    fn meets(&self, letter: Letter, guard: &Guard) -> bool {
        let bit =
            |atom| if let Atom::Holds(player, _) = atom { Bit::Holds(player) } else { Bit::Asked };
        guard.evaluate(&|atom| self.is_set(letter, bit(atom)))
    }

    /// The progress after one more letter, unless the word can no longer end in `answer`.
    pub(super) fn read(
        &self,
        mut progress: Progress,
        letter: Letter,
        answer: Answer,
    ) -> Option<Progress> {
        if self.meets(letter, &self.game.at_most_once)
            && std::mem::replace(&mut progress.has_had_the_one, true)
        {
            return None;
        }
        progress.is_decided |= self.meets(letter, &self.game.decisive);
        for (i, need) in self.game.needed.iter().enumerate() {
            progress.needs_met |= u8::from(self.meets(letter, need)) << i;
        }
        (!progress.is_decided || answer == self.game.decides).then_some(progress)
    }

    /// Whether the word is an input with this answer.
    pub(super) fn accepts(&self, progress: Progress, answer: Answer) -> bool {
        progress.needs_met.count_ones() as usize == self.game.needed.len()
            && progress.is_decided == (answer == self.game.decides)
    }

    pub(super) fn input(&self, word: &[Letter]) -> RawInput {
        let having =
            |place: usize| (1..=word.len()).filter(move |k| word[k - 1].0 >> place & 1 == 1);
        let sets = (0..self.sets).map(|set| having(set).collect()).collect();
        RawInput::new(sets, None, having(self.sets).next())
    }
}
