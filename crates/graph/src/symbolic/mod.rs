//! Graphs whose edges are wires of a circuit, and what a solver can be asked about them.

pub(crate) mod colours;
pub(crate) mod connection;
pub mod copies;
pub(crate) mod cuts;
pub(crate) mod cycles;
mod demands;
pub(crate) mod distance;
pub(crate) mod elimination;
pub(crate) mod independent;
pub(crate) mod listing;
pub(crate) mod tour;
mod union;

use lowbound_logic::GaveUp;

pub use union::Union;

use crate::limits::TooLarge;
pub use crate::problem::Query;

/// Vertices up to which copies of a pattern are sought in the union of all edges.
pub const UNION_VERTICES: u64 = 4_096;

impl From<TooLarge> for GaveUp {
    fn from(limit: TooLarge) -> Self {
        GaveUp::Because(limit.to_string())
    }
}
