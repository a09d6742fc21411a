//! Gadgets written in [Rhai](https://rhai.rs), against the same builder as the catalogue.
//!
//! ```
//! let script = lowbound_script::compile("mine.rhai", &lowbound_script::starter("Mine"))?;
//! let gadget = script.build(&script.settings().with_n(10))?;
//! assert_eq!(gadget.vertex_count(), 12);
//! # Ok::<(), lowbound_reductions::Error>(())
//! ```
//!
//! This is a crate of its own so that the other libraries build without the script engine.

mod about;
mod arithmetic;
mod building;
pub mod catalogue;
mod declaring;
mod guards;
pub mod limits;
pub mod program;
mod run;
mod sandbox;
mod script;
mod values;

use std::path::Path;

use lowbound_graph::files;
use lowbound_reductions::{Construction, Error, user};

pub use script::compile;

/// A commented script that already verifies, for a new gadget with this title.
pub fn starter(title: &str) -> String {
    let title: String = title.chars().filter(|c| !c.is_control()).collect();
    include_str!("starter.rhai").replace("TITLE", &title.replace('\\', r"\\").replace('"', r#"\""#))
}

/// Whether `name` means a gadget file rather than an id of the catalogue.
pub fn is_file(name: &str) -> bool {
    let is_path = name.contains(['.', '/', '\\']);
    !program::is_named(name) && (is_path || !catalogue::has(name) && Path::new(name).is_file())
}

/// The construction with this id, or the one in the script or JSON file with this name. It never
/// starts a [`program`].
pub fn load(name: &str) -> Result<Construction, Error> {
    if !is_file(name) {
        return catalogue::find(name);
    }
    let text =
        files::read_text_up_to(Path::new(name), lowbound_reductions::limits::GADGET_FILE_BYTES)
            .map_err(|error| Error::Unknown(error.to_string()))?;
    if name.to_lowercase().ends_with(".json") || text.trim_start().starts_with('{') {
        user::from_json(name, &text)
    } else {
        compile(name, &text)
    }
}
