//! The oracles against brute force, and the file formats against round trips and real files' quirks.

mod edge_lists;
mod formats;
mod oracles;
mod patterns;
mod random;
mod streams;
mod update_lists;
mod witnesses;
