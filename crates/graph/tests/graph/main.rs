//! The oracles against brute force, and the file formats against round trips and real files' quirks.

mod brute_force;
mod custom;
mod deadlines;
mod edge_lists;
mod formats;
mod oracles;
mod patterns;
mod proofs;
mod random;
mod streams;
mod update_lists;
mod witnesses;
