//! `lowbound new`.

use std::path::PathBuf;

use anyhow::{Result, bail};
use lowbound_graph::files;
use lowbound_graph::text::shell_word;

use crate::{Global, Status, output};

/// Start a gadget of your own, from a commented script that already verifies
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound new mine
  lowbound verify mine.rhai --n 16 --prove")]
pub(crate) struct Args {
    /// The script is written to NAME.rhai, which must not exist yet
    name: String,
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let stem = args.name.trim_end_matches(".rhai");
    let Some(title) = stem.rsplit(['/', '\\']).next().filter(|title| !title.trim().is_empty())
    else {
        bail!("the gadget needs a name, such as `lowbound new mine`");
    };
    let name = format!("{stem}.rhai");
    let path = PathBuf::from(&name);
    if path.symlink_metadata().is_ok() {
        bail!("{name} exists already; choose another name, or delete it first");
    }
    files::write(&path, lowbound_script::starter(title))?;
    if global.json {
        output::json(&serde_json::json!({"file": name}))?;
    } else {
        say!("wrote {name}; check it with\n  lowbound verify {}", shell_word(&name));
    }
    Ok(Status::Fine)
}
