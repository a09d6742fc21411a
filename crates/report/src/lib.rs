//! Plots, gadget figures and the HTML site of lowbound.
//!
//! ```
//! use lowbound_reductions::catalogue;
//! use lowbound_report::{Figure, Format};
//!
//! let windmill = catalogue::find("windmill")?;
//! let gadget = windmill.build(&windmill.settings())?;
//! let svg = Figure::new(&gadget).render(Format::Svg)?;
//! assert!(svg.starts_with(b"<svg"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[doc(hidden)]
pub mod chart;
pub mod errata;
mod error;
mod figure;
mod format;
pub mod limits;
mod picture;
mod plot;
mod site;
mod tex;

pub use error::Error;
pub use figure::Figure;
pub use format::Format;
#[doc(hidden)]
pub use plot::Panel;
pub use plot::{Against, Measure, Plot};
#[doc(hidden)]
pub use site::Sweeps;
pub use site::{Scripts, Site, Written};
