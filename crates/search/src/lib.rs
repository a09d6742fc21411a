//! Finds a gadget for a problem, or the nearest right one to a gadget that is wrong.
//!
//! ```
//! use lowbound_graph::{Model, Problem};
//! use lowbound_search::{Options, Wanted, search};
//!
//! let wanted = Wanted::new(Problem::Connectivity, Model::VertexArrival);
//! let finding = search(&wanted, &Options::default())?.finding.unwrap();
//! assert!(finding.is_proved() && finding.script.contains("edge_if"));
//! # Ok::<(), lowbound_search::Error>(())
//! ```
//!
//! A result is an ordinary script. It is compiled and verified for every n like any other, by code
//! that knows nothing of the search.

mod engine;
mod error;
mod find;
mod finding;
pub mod limits;
mod options;
pub mod patterns;
mod repair;

pub use error::Error;
pub use find::{Family, Outcome, Shape, Wanted, search};
pub use finding::Finding;
pub use options::Options;
pub use repair::{Change, ChangeKind, Repair, repair};
