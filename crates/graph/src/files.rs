//! Reading text as people save it, and writing files whole or not at all.

mod binary;
mod encoding;
mod gzip;

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

pub use encoding::{Text, decode, decode_any};
pub use gzip::{pack, unpack};

use crate::{limits, memory};

/// A file that could not be read or written.
#[derive(Debug, thiserror::Error)]
#[error("cannot {action} {path}: {cause}")]
pub struct FileError {
    action: &'static str,
    path: String,
    cause: String,
}

/// How messages name `path`; `-` is standard input.
pub fn display_name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

/// Whether the name ends in `.gz`.
pub fn is_gzip_name(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gz"))
}

/// The extension in lower case, looking past a final `.gz`.
pub fn extension(path: &Path) -> Option<String> {
    let inner: PathBuf = if is_gzip_name(path) { path.with_extension("") } else { path.to_owned() };
    Some(inner.extension()?.to_str()?.to_lowercase())
}

/// The text of a file (`-` is standard input), unpacked and passed through [`decode`].
pub fn read_text(path: &Path) -> Result<String, FileError> {
    read_text_up_to(path, limits::FILE_BYTES)
}

/// [`read_text`] for a kind of file that has a lower limit on its size.
pub fn read_text_up_to(path: &Path, limit: u64) -> Result<String, FileError> {
    read_as(path, limit, decode)
}

/// [`read_text`] by way of [`decode_any`], for a caller that passes on the note about the encoding.
pub fn read_any_text(path: &Path) -> Result<Text, FileError> {
    read_as(path, limits::FILE_BYTES, decode_any)
}

fn read_as<T>(
    path: &Path,
    limit: u64,
    decode: fn(Vec<u8>) -> Result<T, String>,
) -> Result<T, FileError> {
    let bytes = read_bytes(path, limit).and_then(|bytes| unpack(bytes, limit));
    let text = bytes.map_err(|error| error.to_string()).and_then(decode);
    text.map_err(|cause| FileError { action: "read", path: display_name(path), cause })
}

fn read_bytes(path: &Path, limit: u64) -> io::Result<Vec<u8>> {
    const ADVICE: &str = "use a smaller file";
    let (mut source, size): (Box<dyn Read>, u64) = if path == Path::new("-") {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path)?;
        let size = file.metadata()?.len();
        (Box::new(file), size)
    };
    limits::check("bytes", size, limit, ADVICE).map_err(io::Error::other)?;
    let mut bytes = Vec::new();
    // A pipe does not tell its size, so room is asked for one step at a time.
    let mut step = size.max(1 << 16) + 1;
    loop {
        memory::check(step, ADVICE).map_err(io::Error::other)?;
        bytes.reserve_exact(step as usize);
        let read = source.by_ref().take(step).read_to_end(&mut bytes)?;
        let total = bytes.len() as u64;
        limits::check("bytes", total, limit, ADVICE).map_err(io::Error::other)?;
        if (read as u64) < step {
            return Ok(bytes);
        }
        step = (total / 2).min(limit + 1 - total);
    }
}

/// Writes `contents` under a temporary name, then renames it to `path`.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), FileError> {
    write_with(path, |out| out.write_all(contents.as_ref()))
}

/// [`write()`] for contents that `fill` produces piece by piece. Missing folders are made.
pub fn write_with(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), FileError> {
    let fill_and_flush = |file: &File| {
        let mut out = BufWriter::new(file);
        fill(&mut out)?;
        out.flush()
    };
    let attempt = || {
        // A rename would replace a device, a pipe or a link itself, not what it leads to.
        if path.metadata().is_ok_and(|found| !found.is_file()) {
            return fill_and_flush(&File::create(path)?);
        }
        let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let folder = path.parent().filter(|p| !p.as_os_str().is_empty()).unwrap_or(Path::new("."));
        std::fs::create_dir_all(folder)?;
        let draft = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
        fill_and_flush(draft.as_file())?;
        draft.persist(&path).map(drop).map_err(|failure| failure.error)
    };
    attempt().map_err(|error| FileError {
        action: "write",
        path: path.display().to_string(),
        cause: error.to_string(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_write_leaves_the_old_file_and_no_draft() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("kept.txt");
        write(&path, "old").unwrap();
        let failure =
            write_with(&path, |out| out.write_all(b"new").and(Err(io::Error::other("full"))));
        assert!(failure.unwrap_err().to_string().contains("full"));
        assert_eq!(read_text(&path).unwrap(), "old");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}
