//! The oracles against brute force, and the file formats against round trips and real files' quirks.

mod brute_force;
mod custom;
mod deadlines;
mod edge_lists;
mod formats;
mod misread;
mod oracles;
mod other_formats;
mod patterns;
mod proofs;
mod random;
mod reading;
mod streams;
mod update_lists;
mod weights;
mod witnesses;
