//! Users' own gadgets as JSON, which has one size and can be written from any language.

mod draft;
pub(crate) mod json;
mod json_read;
mod json_write;
mod version;

#[doc(hidden)]
pub use draft::Draft;
pub use json_read::from_json;
pub use json_write::to_json;

use crate::Error;

/// `cause`, as a fault at a line of the file `name`.
#[doc(hidden)]
pub fn fault(name: &str, line: Option<usize>, cause: impl std::fmt::Display) -> Error {
    Error::Malformed(match line {
        Some(line) => format!("{name}: line {line}: {cause}"),
        None => format!("{name}: {cause}"),
    })
}
