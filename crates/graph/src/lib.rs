//! Graphs, patterns, file formats, and exact oracles that know nothing of any construction.
//!
//! ```
//! use lowbound_graph::{Graph, Problem, Value};
//!
//! let path = Graph::undirected(4, [(0, 1), (1, 2), (2, 3)]);
//! let solution = Problem::Diameter.solve(&path);
//! assert_eq!(solution.value, Value::Number(3));
//! assert!(Problem::Diameter.confirm(&path, &solution).is_ok());
//! ```
//!
//! Vertices are numbered from 0 in the library. Whatever a user sees counts from 1.

mod check;
mod cliques;
pub mod format;
mod graph;
pub mod limits;
mod lists;
mod marks;
mod model;
mod oracle;
mod pattern;
mod problem;
mod property;
mod solution;
mod splits;
mod stream;
mod value;
mod width;
mod witness;

// Shared by the workspace's crates, and not part of the supported interface.
#[doc(hidden)]
pub mod external;
#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod memory;
#[doc(hidden)]
pub mod seed;
#[doc(hidden)]
pub mod symbolic;
#[doc(hidden)]
pub mod text;
#[doc(hidden)]
pub mod traversal;

pub use external::BadCommand;
pub use external::oracle::Oracle;
pub use graph::Graph;
pub use marks::Mark;
pub use model::{Extras, Model};
pub use oracle::component_diameters;
pub use pattern::enumerate::all_graphs;
#[doc(hidden)]
pub use pattern::enumerate::orientations;
#[doc(hidden)]
pub use pattern::plan::{Link, Step};
pub use pattern::{Pattern, PatternError};
pub use petgraph;
pub use problem::{Problem, Weighting};
#[doc(hidden)]
pub use property::Demand;
pub use property::Property;
pub use solution::{Solution, Unsolved};
pub use stream::{Item, Stream};
pub use value::Value;
pub use width::width;
pub use witness::{BadWitness, Witness};
