//! Boolean circuits, and a SAT solver that reads them. Problems and games both describe themselves
//! with these, so this crate lies below both.
//!
//! ```
//! use lowbound_logic::{Allowance, Circuit, Solver};
//!
//! let mut solver = Solver::new(Circuit::new(2), Allowance::UNLIMITED);
//! let [a, b] = [Circuit::input(0), Circuit::input(1)];
//! let differ = solver.circuit.differ(a, b);
//! solver.require([differ]);
//! solver.require([a]);
//! assert!(solver.solve()? && !solver.value(b));
//! # Ok::<(), lowbound_logic::GaveUp>(())
//! ```
//!
//! The crate is shared by lowbound's other crates, and is not part of the supported interface.

mod allowance;
mod cheapest;
mod circuit;
mod record;
mod solver;
mod sum;

pub use allowance::{Allowance, GATES, GaveUp};
pub use cheapest::{Cheapest, Descent};
pub use circuit::{Circuit, Wire};
pub use record::Record;
pub use solver::Solver;
pub use sum::{Bound, Sum};
