//! Reading text as people save it, and writing files whole or not at all.

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use crate::limits;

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

/// The text of a file (`-` is standard input), passed through [`decode`].
pub fn read_text(path: &Path) -> Result<String, FileError> {
    read_text_up_to(path, limits::FILE_BYTES)
}

/// [`read_text`] for a kind of file that has a lower limit on its size.
pub fn read_text_up_to(path: &Path, limit: u64) -> Result<String, FileError> {
    read_bytes(path, limit).map_err(|e| e.to_string()).and_then(decode).map_err(|cause| FileError {
        action: "read",
        path: display_name(path),
        cause,
    })
}

fn read_bytes(path: &Path, limit: u64) -> io::Result<Vec<u8>> {
    let fits =
        |size| limits::check("bytes", size, limit, "use a smaller file").map_err(io::Error::other);
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else {
        let file = File::open(path)?;
        fits(file.metadata()?.len())?;
        Box::new(file)
    };
    let mut bytes = Vec::new();
    source.take(limit + 1).read_to_end(&mut bytes)?;
    fits(bytes.len() as u64)?;
    Ok(bytes)
}

/// UTF-8 or UTF-16 bytes as text: without a byte-order mark, with every line ended by `\n`, and with
/// accents composed, so that names which look the same are the same.
pub fn decode(bytes: Vec<u8>) -> Result<String, String> {
    let mut text = match bytes[..] {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(&bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(&bytes, u16::from_be_bytes)?,
        _ => String::from_utf8(bytes).map_err(|error| {
            let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
            let line = 1 + valid.iter().filter(|&&byte| byte == b'\n').count();
            format!("line {line} is neither UTF-8 nor UTF-16; save the file as UTF-8 text")
        })?,
    };
    if text.contains('\0') {
        return Err("it is not a text file; save it as UTF-8 text".to_owned());
    }
    text.drain(..text.len() - text.trim_start_matches('\u{FEFF}').len());
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    Ok(if text.is_ascii() { text } else { text.nfc().collect() })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, rest) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair)))
        .collect::<Result<String, _>>()
        .ok()
        .filter(|_| rest.is_empty())
        .ok_or_else(|| "it starts as UTF-16 but is damaged; save it as UTF-8 text".to_owned())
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
    fn every_usual_encoding_gives_the_same_text() {
        let wide =
            |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
        for bytes in [
            "\u{FEFF}a é\r\nb\r".as_bytes().to_vec(),
            wide("\u{FEFF}a é\r\nb\n", u16::to_le_bytes),
            wide("\u{FEFF}a é\nb\n", u16::to_be_bytes),
            wide("a é\nb\n", u16::to_le_bytes),
            "a e\u{301}\nb\n".as_bytes().to_vec(),
        ] {
            assert_eq!(decode(bytes).unwrap(), "a é\nb\n");
        }
    }

    #[test]
    fn a_legacy_code_page_is_refused_with_its_line() {
        assert!(decode(b"a b\nc \xE9\n".to_vec()).unwrap_err().contains("line 2"));
    }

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
