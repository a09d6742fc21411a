//! The one source of randomness, so that a seed means the same on every machine.

use rand::{RngCore, SeedableRng};

/// The seed used when none is given.
pub const DEFAULT: u64 = 1;

/// The generator behind every random choice.
pub type Random = rand_chacha::ChaCha8Rng;

/// Generator number `stream` of `seed`. Parallel jobs take one each, so threads change nothing.
pub fn random(seed: u64, stream: u64) -> Random {
    let mut generator = Random::seed_from_u64(seed);
    generator.set_stream(stream);
    generator
}

/// A seed for the sub-job named by `path`, short enough to survive JSON and spreadsheets.
pub fn derive(seed: u64, path: &[u64]) -> u64 {
    path.iter().fold(seed, |seed, &step| random(seed, step).next_u64()) >> 28
}
