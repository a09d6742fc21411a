//! The graph streaming algorithms of lowbound, a file each, and random graphs to run them on.
//!
//! ```
//! use lowbound_graph::{Graph, Problem, Value};
//! use lowbound_protocol::{Options, solve};
//!
//! let path = Graph::undirected(4, [(0, 1), (1, 2), (2, 3)]);
//! let bfs = lowbound_streaming::find("bfs:sources=2")?;
//! let solved = solve(&path, &Problem::Diameter, &bfs, &Options::default())?;
//! assert_eq!(solved.solution.value, Value::Number(3));
//! # Ok::<(), lowbound_protocol::Error>(())
//! ```

mod braverman;
mod catalogue;
mod errata;
#[doc(hidden)]
pub mod experiments;
mod families;
mod general;
pub mod limits;
mod oostveen;
mod parts;
mod shih;

pub use catalogue::{all, applicable, find};
#[doc(hidden)]
pub use catalogue::{find_each, meeting};
pub use errata::errata;
pub use families::{families, family};
