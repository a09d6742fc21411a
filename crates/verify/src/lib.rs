//! Checks a gadget's declarations against its graphs: on samples, on every input, or by proof.
//!
//! ```
//! use lowbound_reductions::catalogue;
//! use lowbound_verify::{Method, Options, Verdict, verify};
//!
//! let windmill = catalogue::find("windmill")?;
//! let gadget = windmill.build(&windmill.settings().with_n(3))?;
//! let report = verify(&gadget, &Options::new(Method::Exhaustive))?;
//! assert_eq!((report.verdict, report.checked), (Verdict::Holds, Some(64)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Whatever the method, a result is about one size only. The crate `lowbound-rules` goes on to every n.

mod certificate;
mod certificate_files;
mod checks;
mod error;
mod inputs;
mod job;
mod lanes;
mod largest;
pub mod limits;
mod options;
mod proof;
mod report;
mod ruling;
mod scan;
mod shrink;
mod survey;
mod test;
mod totals;
mod union;

pub use certificate::Certificate;
pub use checks::verify;
pub use error::Error;
pub use largest::largest_proved;
pub use options::{Method, Options};
#[doc(hidden)]
pub use proof::prove_side;
pub use report::{AllN, Check, Counterexample, Coverage, Report, Seen, Verdict};
#[doc(hidden)]
pub use {survey::Survey, test::gap_fault, totals::Totals, union::Wired};
