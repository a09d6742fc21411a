//! The CONGEST model: the graph is a network, and an edge carries B = O(log n) bits in each round.
//!
//! The simulator is synchronous. A [`Node`] sees only its own state and its inbox, and what it sends
//! is a string of bits that the link splits over as many rounds as it takes. The [`Algorithm`]s are
//! those of Fraigniaud, Montealegre, Olivetti, Rapaport and Todinca, and a plain one for the diameter.
//!
//! ```
//! use lowbound_congest::{Algorithm, Network, Options};
//! use lowbound_graph::{Pattern, Value};
//!
//! let network = Network::of_graph(&*"petersen".parse::<Pattern>()?)?;
//! let run = Algorithm::Tree("P5".parse()?).run(&network, &Options::default())?;
//! assert_eq!(run.solution.value, Value::Bool(true));
//! assert_eq!(run.traffic.bandwidth, 4);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod algorithm;
mod algorithms;
mod errata;
mod error;
pub mod limits;
mod link;
mod network;
mod options;
mod program;
mod simulator;

pub use algorithm::{About, Algorithm, Run};
pub use errata::errata;
pub use error::Error;
pub use network::Network;
pub use options::Options;
pub use program::{Inbox, Local, Node, Program};
pub use simulator::{Cut, Traffic, simulate};
