//! Graphs whose edges are wires of a circuit, and what a solver can be asked about them.

pub mod copies;
pub mod distance;
mod query;
mod union;

use lowbound_logic::GaveUp;

pub use query::Query;
pub use union::Union;

use crate::limits::TooLarge;

/// Vertices up to which copies of a pattern are sought in the union of all edges.
pub const UNION_VERTICES: u64 = 4_096;

impl From<TooLarge> for GaveUp {
    fn from(limit: TooLarge) -> Self {
        GaveUp::Because(limit.to_string())
    }
}
