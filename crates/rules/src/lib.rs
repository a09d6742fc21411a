//! Reads the rules off a construction, and proves its gap for every n.
//!
//! ```
//! use lowbound_reductions::catalogue;
//! use lowbound_verify::{Coverage, Options, Verdict};
//!
//! let windmill = catalogue::find("windmill")?;
//! let report = lowbound_rules::verify_all_n(windmill, &windmill.settings(), &Options::default())?;
//! assert_eq!((report.verdict, report.method), (Verdict::Holds, Coverage::AllN));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Two statements are kept apart. The *rules* are proved for every n. That the construction follows
//! them is only checked, size by size, up to [`limits::MATCHED`].

mod argument;
#[doc(hidden)]
pub mod blueprint;
mod chain;
#[doc(hidden)]
mod fact;
#[doc(hidden)]
mod frame;
mod hereditary;
pub mod limits;
#[doc(hidden)]
mod naming;
mod outcome;
mod plan;
mod prove;
mod read;
mod rule;
mod sizes;
#[doc(hidden)]
mod statement;
mod tell;
mod text;
mod unread;

pub use prove::verify_all_n;
#[doc(hidden)]
pub use prove::verify_short_of_the_cut_off;
pub use read::Rules;
pub use unread::Unread;
