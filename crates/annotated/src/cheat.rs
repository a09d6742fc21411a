//! Dishonest provers.

use std::fmt;
use std::str::FromStr;

use lowbound_graph::text::{excerpt, joined};

/// A way to deviate from the honest proof. No prover sees the verifier's points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cheat {
    /// A well-formed proof of a wrong value, which only the secret point can expose.
    WrongAnswer,
    /// The honest proof with one random coefficient changed.
    CorruptCoefficient,
    /// The first half of the honest proof.
    CutOff,
    /// The honest proof with one bit too many.
    Padded,
}

/// Each cheat with its name, and the other words for it.
const NAMES: [(Cheat, &[&str]); 4] = [
    (Cheat::WrongAnswer, &["wrong-answer"]),
    (Cheat::CorruptCoefficient, &["corrupt-coefficient", "corrupt"]),
    (Cheat::CutOff, &["cut-off", "truncate"]),
    (Cheat::Padded, &["padded"]),
];

impl Cheat {
    /// Every cheat.
    pub fn all() -> impl Iterator<Item = Cheat> {
        NAMES.into_iter().map(|entry| entry.0)
    }
}

impl fmt::Display for Cheat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(NAMES.iter().find(|entry| entry.0 == *self).map_or("", |entry| entry.1[0]))
    }
}

impl FromStr for Cheat {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let found = NAMES.iter().find(|entry| entry.1.contains(&name)).map(|entry| entry.0);
        found.ok_or_else(|| {
            format!("`{}` is not a way to cheat; use {}", excerpt(name), joined(Cheat::all(), ", "))
        })
    }
}
