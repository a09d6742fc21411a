//! Users' own gadgets: `.rhai` scripts for any n, and `.json` files of one size.

mod draft;
pub(crate) mod json;
mod json_read;
mod json_write;
mod script;

use std::path::Path;

use lowbound_graph::files;

pub use json_read::from_json;
pub use json_write::to_json;
pub use script::from_script;

use crate::{Construction, Error, catalogue, limits};

/// A commented script that already verifies, for a new gadget with this title.
pub fn starter(title: &str) -> String {
    let title: String = title.chars().filter(|c| !c.is_control()).collect();
    include_str!("starter.rhai").replace("TITLE", &title.replace('\\', r"\\").replace('"', r#"\""#))
}

/// Whether `name` means a gadget file rather than an id of the catalogue.
pub fn is_file(name: &str) -> bool {
    name.contains(['.', '/', '\\']) || catalogue::find(name).is_err() && Path::new(name).is_file()
}

/// The construction with this id, or the one in the file with this name.
pub fn load(name: &str) -> Result<Construction, Error> {
    if !is_file(name) {
        return catalogue::find(name).cloned();
    }
    let text = files::read_text_up_to(Path::new(name), limits::GADGET_FILE_BYTES)
        .map_err(|error| Error::Unknown(error.to_string()))?;
    if name.to_lowercase().ends_with(".json") || text.trim_start().starts_with('{') {
        from_json(name, &text)
    } else {
        from_script(name, &text)
    }
}

/// `cause`, as a fault at a line of the file `name`.
fn fault(name: &str, line: Option<usize>, cause: impl std::fmt::Display) -> Error {
    Error::Malformed(match line {
        Some(line) => format!("{name}: line {line}: {cause}"),
        None => format!("{name}: {cause}"),
    })
}
