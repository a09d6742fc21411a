//! Streaming algorithms played as protocols, with every bit counted.
//!
//! An [`Algorithm`] is the memory of a streaming algorithm, and a [`Declaration`] names it and says
//! what it solves. [`run`] plays it among the players of a gadget: each streams a part of the graph,
//! encodes the memory, drops it and sends the bits on. [`solve`] runs it on a plain graph, a
//! [`Sweep`] repeats either over many settings, and [`Floor`] says what the game demands.
//!
//! ```
//! use lowbound_graph::{Graph, Item, Problem, Solution, Value};
//! use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Options, Public};
//!
//! /// Is there an edge? One bit of memory is enough.
//! struct AnyEdge(bool);
//!
//! impl Algorithm for AnyEdge {
//!     const RUNNING_SIZE: bool = true;
//!
//!     fn start(_: &Public) -> Result<Self, Error> {
//!         Ok(AnyEdge(false))
//!     }
//!     fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
//!         self.0 |= matches!(item, Item::Edge(..));
//!         Ok(())
//!     }
//!     fn end_pass(&mut self, _: &Public) -> Result<Next, Error> {
//!         Ok(Next::Answer(Solution::new(self.0, None)))
//!     }
//!     fn encode(&self, _: &Public, out: &mut BitWriter) {
//!         out.bit(self.0);
//!     }
//!     fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
//!         self.0 = message.bit()?;
//!         Ok(())
//!     }
//! }
//!
//! let any_edge = Declaration::of::<AnyEdge>("any-edge", "Looks for one edge");
//! let (graph, problem) = (Graph::undirected(3, [(0, 2)]), Problem::Subgraph("K2".parse()?));
//! let solved = lowbound_protocol::solve(&graph, &problem, &any_edge, &Options::default())?;
//! assert_eq!((solved.solution.value, solved.peak_state_bits), (Value::Bool(true), 1));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod admission;
mod algorithm;
mod bits;
mod carriers;
mod codes;
mod declaration;
mod error;
mod exec;
mod fool;
mod header;
#[doc(hidden)]
pub mod journal;
pub mod limits;
mod meter;
mod options;
mod players;
mod public;
#[doc(hidden)]
pub mod representatives;
mod snapshot;
mod solve;
pub mod sweep;
mod transcript;
mod turn;

pub use algorithm::{Algorithm, Names, Next};
pub use bits::{BitReader, BitWriter, Bits, DecodeError, width};
#[doc(hidden)]
pub use carriers::{Carrier, Carriers};
pub use declaration::{Declaration, Hint};
pub use error::Error;
pub use fool::{Attempt, Collision, fool, fooling_budget};
pub use lowbound_reductions::Floor;
pub use options::Options;
pub use players::run;
pub use public::Public;
#[doc(hidden)]
pub use snapshot::Snapshots;
pub use solve::{Kernel, Solved, solve};
pub use sweep::Sweep;
#[doc(hidden)]
pub use transcript::peak_in_words;
pub use transcript::{FREE, Message, Transcript, Turn};
