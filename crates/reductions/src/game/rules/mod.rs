//! The list of games. A new one is a file here and a line in the list at the end.

mod augmented_index;
mod custom;
mod disj;
mod equality;
mod forehead_disj;
mod gap_hamming;
mod hidden_matching;
mod index;
mod multi_disj;
mod perm;
mod set_chasing;

use std::fmt;

use serde::{Deserialize, Serialize};

use super::definition::{About, Definition};
use super::{Call, Game};

/// What every game's file uses.
mod prelude {
    pub(super) use fixedbitset::FixedBitSet;
    pub(super) use lowbound_graph::seed::Random;
    pub(super) use lowbound_logic::{Circuit, GaveUp, Solver, Wire};
    pub(super) use rand::Rng;
    pub(super) use serde_json::{Value, json};

    pub(super) use crate::game::definition::{About, Definition, Layout};
    pub(super) use crate::game::elementwise::{Elementwise, holders};
    pub(super) use crate::game::parts::{Digits, Parts, factorial, power, set_where};
    pub(super) use crate::game::recipe::{self, Recipe, Style};
    pub(super) use crate::game::{
        ALICE, Answer, BOB, Call, Floor, Fooling, Game, Part, Pick, Player, Splice, Variables,
    };
}

macro_rules! games {
    ($($(#[$doc:meta])* $file:ident::$name:ident,)*) => {
        /// Which game is played.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum GameKind {
            $($(#[$doc])* $name,)*
        }

        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(super) enum Rules {
            $($name($file::$name),)*
        }

        $(impl From<$file::$name> for Rules {
            fn from(rules: $file::$name) -> Self {
                Rules::$name(rules)
            }
        })*

        impl Rules {
            #[inline]
            pub(super) fn definition(&self) -> &dyn Definition {
                match self {
                    $(Rules::$name(rules) => rules,)*
                }
            }

            pub(super) fn kind(&self) -> GameKind {
                match self {
                    $(Rules::$name(_) => GameKind::$name,)*
                }
            }
        }

        impl GameKind {
            /// Every kind of game.
            pub const ALL: &[GameKind] = &[$(GameKind::$name,)*];

            pub(super) fn about(self) -> &'static About {
                match self {
                    $(GameKind::$name => &$file::ABOUT,)*
                }
            }
        }
    };
}

impl GameKind {
    /// Its name in JSON and on the command line, such as `multi-disj`.
    pub fn id(self) -> String {
        serde_json::json!(self).as_str().unwrap_or_default().to_owned()
    }

    /// The game, for a reader who has not met it.
    pub fn rules(self) -> &'static str {
        self.about().rules
    }

    /// A small game of this kind.
    pub fn example(self) -> Game {
        (self.about().example)()
    }

    /// The functions that make it in a script.
    #[doc(hidden)]
    pub fn calls(self) -> &'static [(&'static str, Call)] {
        self.about().calls
    }
}

impl fmt::Display for GameKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.about().name)
    }
}

games! {
    /// Two players hold sets. Do they intersect?
    disj::Disj,
    /// Several players hold sets that are pairwise disjoint, apart from at most one element that
    /// all of them hold. Is there such an element?
    multi_disj::MultiDisj,
    /// Alice holds a set and Bob an index, and only Alice speaks. Is the index in the set?
    index::Index,
    /// Alice holds a permutation π of 1..=n and Bob an index j up to nL, where L = log₂ n, and only
    /// Alice speaks. With ψ = ⌈j/L⌉ and γ = j − (ψ−1)L, is bit γ of π(ψ) − 1 set? Bit 1 is the most
    /// significant.
    perm::Perm,
    /// Two players hold sets. Are they equal?
    equality::Equality,
    /// Two players hold sets that differ in well over or well under half of the elements. Which?
    gap_hamming::GapHamming,
    /// INDEX, in which Bob also sees Alice's elements below his index.
    augmented_index::AugmentedIndex,
    /// Alice holds bits, and Bob has blocks of them with a guess at each block's parity. Are his
    /// guesses all right or all wrong? Only Alice speaks.
    hidden_matching::HiddenMatching,
    /// Two chains of relations each carry a point to a set. Do the sets meet?
    set_chasing::SetChasing,
    /// Each player sees every set but their own. Is some element in all of them?
    forehead_disj::ForeheadDisj,
    /// A game that is given by a formula for its hits and one for its misses.
    custom::Custom,
}
