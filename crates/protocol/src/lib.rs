//! Streaming algorithms played as protocols, with every bit counted.

mod bits;

pub use bits::{BitReader, BitWriter, Bits, DecodeError, width};
