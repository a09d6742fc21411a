//! The games, the guards, the builder and its interpreters, and users' gadget files.

mod builder;
mod games;
mod guards;
mod json_gadgets;
mod rules;
mod streams;

use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
