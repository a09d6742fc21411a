//! INPUT: what the players hold.

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueEnum};
use lowbound_reductions::{Answer, Game, Input, RawInput};

#[derive(Args)]
#[command(next_help_heading = "The players' input")]
pub(crate) struct InputArgs {
    /// One player's set, such as 1,3; repeat it for each player; '' is the empty set
    #[arg(long, value_name = "ELEMENTS")]
    set: Vec<String>,
    /// One player's set as bits, such as 1010; repeat it for each player
    #[arg(long, value_name = "BITS", conflicts_with = "set")]
    bits: Vec<String>,
    /// The permutation, such as 2,1,4,3
    #[arg(long, value_name = "IMAGES")]
    perm: Option<String>,
    /// Bob's index, counting from 1
    #[arg(long, value_name = "J")]
    index: Option<usize>,
    /// A JSON file such as {"sets": [[1,3],[2,3]]}
    #[arg(long, value_name = "FILE", conflicts_with_all = ["set", "bits", "perm", "index", "random"])]
    input: Option<PathBuf>,
    /// A seeded random input with this answer
    #[arg(long, value_name = "ANSWER", conflicts_with_all = ["set", "bits", "perm", "index"])]
    random: Option<Side>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Side {
    /// The sets intersect, the bit is 1, or the like
    Hit,
    /// The other answer
    Miss,
}

impl InputArgs {
    /// Whether any of the flags was used.
    pub(crate) fn is_given(&self) -> bool {
        let InputArgs { set, bits, perm, index, input, random } = self;
        set.len() + bits.len() > 0
            || perm.is_some()
            || index.is_some()
            || input.is_some()
            || random.is_some()
    }

    /// The input, if one was given.
    pub(crate) fn given(&self, game: &Game, seed: u64) -> Result<Option<Input>> {
        if let Some(side) = self.random {
            return Ok(Some(game.typical(Answer::from_hit(side == Side::Hit), seed)));
        }
        if let Some(path) = &self.input {
            return Ok(Some(game.read_input(path)?));
        }
        let sets = self.set.iter().map(|text| RawInput::parse_list(text));
        let bits = self.bits.iter().map(|text| game.parse_bits(text));
        let perm = self.perm.as_deref().map(RawInput::parse_list).transpose()?;
        let raw = RawInput::new(sets.chain(bits).collect::<Result<_, _>>()?, perm, self.index);
        Ok((raw != RawInput::default()).then(|| game.input(&raw)).transpose()?)
    }

    /// The input, or else a random hit, with a note that says so.
    pub(crate) fn or_random_hit(&self, game: &Game, seed: u64) -> Result<Input> {
        Ok(self.given(game, seed)?.unwrap_or_else(|| {
            note!("note: no input was given, so this is --random hit");
            game.typical(Answer::Hit, seed)
        }))
    }
}
