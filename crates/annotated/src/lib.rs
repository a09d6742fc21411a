//! Annotated graph streams: a verifier with little memory, helped by a prover whom it does not trust.
//!
//! These are the schemes of Chakrabarti and Ghosh. The verifier sketches the stream at secret random
//! points. The prover then sends polynomials whose sums are the answer, and a false one is unlikely
//! to agree with the sketch. Only a string of bits passes between them.
//!
//! ```
//! use lowbound_annotated::{Cheat, Options, Scheme, Setup, UpdateStream};
//! use lowbound_graph::{Pattern, Value};
//!
//! let stream = UpdateStream::of_graph(&*"K5".parse::<Pattern>()?);
//! let setup = Setup::new(&Scheme::Triangles, &stream, &Options::default().with_t(2))?;
//! let honest = setup.listen(1).check(&setup.prove()?);
//! assert_eq!(honest.verdict?.solution.value, Value::Number(10));
//! let dishonest = setup.listen(1).check(&setup.cheat(Cheat::WrongAnswer, 1)?);
//! assert!(dishonest.verdict.is_err());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod accepted;
mod blocks;
mod cheat;
mod design;
mod errata;
mod error;
mod field;
mod lagrange;
pub mod limits;
mod memory;
mod options;
mod proof;
mod public;
mod scheme;
mod schemes;
mod setup;
mod stream;
mod verifier;

pub use accepted::Accepted;
pub use cheat::Cheat;
pub use errata::errata;
pub use error::{Error, Rejection};
pub use options::{Form, Options};
pub use scheme::{About, Scheme};
pub use setup::Setup;
pub use stream::UpdateStream;
pub use verifier::{HandOff, Outcome, Verifier};
