//! Lists the classics and the found gadgets, so that adding one takes only its script.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    // `classics` links to the scripts so that a package archive holds them. A checkout that has
    // no links still has the folder itself.
    let folder = ["classics", "../../reductions"].map(Path::new).into_iter().find(|f| f.is_dir());
    let folder = folder.ok_or(io::ErrorKind::NotFound)?.canonicalize()?;
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut entries = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension().is_none_or(|extension| extension != "rhai") {
            continue;
        }
        let text = fs::read_to_string(&path)?;
        let has_key = |key: &str| text.lines().any(|line| line.trim_start().starts_with(key));
        if has_key("after:") || has_key("found:") {
            entries.push(format!("({:?}, {text:?})", path.file_stem().unwrap_or_default()));
        }
    }
    entries.sort();
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(out.join("classics.rs"), format!("&[{}]", entries.join(",\n")))
}
