//! Graph files: edge lists and tables, DIMACS and PACE, METIS, Matrix Market, KONECT, graph6 and its
//! relatives, GraphML, GML, node-link JSON and DOT.
//!
//! A file is recognised, or it is refused with the reason. Whatever could be read in another way
//! is in [`NamedGraph::notes`].
//!
//! ```
//! use lowbound_graph::format::Reader;
//!
//! let file = Reader::new().read_one("source,target\nann,bo\nbo,ann\ncy\n")?;
//! assert_eq!((file.graph.vertex_count(), file.graph.edge_count()), (3, 1));
//! assert_eq!(file.name(2), "cy");
//! assert_eq!(file.notes.len(), 3); // the header row, the lone name and the repeated edge
//! # Ok::<(), lowbound_graph::format::ReadError>(())
//! ```

// What every format is built from.
mod document;
mod draft;
mod error;
mod kind;
mod named;
mod names;
mod request;
mod words;

// One module for each format.
mod dimacs;
mod dot;
mod gml;
mod graph6;
mod graphml;
mod konect;
mod list;
mod matrix_market;
mod metis;
mod node_link;
mod update_list;

// Choosing among them.
mod detect;
mod foreign;
mod reader;
mod writer;

#[doc(hidden)]
pub use document::{Attributes, Document};
pub use error::ReadError;
#[doc(hidden)]
pub use foreign::named_by_extension as foreign_format;
pub(crate) use graph6::decode as decode_graph6;
pub use kind::Format;
pub use named::NamedGraph;
pub use reader::Reader;
pub use request::Columns;
pub use update_list::{Update, UpdateList};
