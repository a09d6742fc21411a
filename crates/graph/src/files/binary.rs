//! Archives and other files that are not text, known by their first bytes so that a refusal can
//! name them.

const UNPACK: &str = "unpack it first (only gzip is read as it is)";
const EXPORT: &str = "export the data as CSV or other text";

/// The first bytes of a file, what they make it, and what to do.
const SIGNATURES: [(&[u8], &str, &str); 27] = [
    (b"\xFD7zXZ\0", "compressed with xz", UNPACK),
    (b"\x5D\0\0\x80\0", "compressed with lzma", UNPACK),
    (b"\x28\xB5\x2F\xFD", "compressed with zstd", UNPACK),
    (b"\x04\x22\x4D\x18", "compressed with lz4", UNPACK),
    (b"\x1F\x9D", "compressed with Unix compress (.Z)", UNPACK),
    (b"\x1F\x8B", "compressed with gzip twice", "unpack it once"),
    (b"7z\xBC\xAF\x27\x1C", "a compressed 7z archive", UNPACK),
    (b"Rar!\x1A", "a compressed RAR archive", UNPACK),
    (b"\xD0\xCF\x11\xE0", "an Excel (.xls) or other Office file", EXPORT),
    (b"{\\rtf", "Rich Text (RTF)", "save it as plain text"),
    (b"%PDF-", "a PDF file", EXPORT),
    (b"\x89PNG", "a PNG picture", EXPORT),
    (b"\xFF\xD8\xFF", "a JPEG picture", EXPORT),
    (b"PAR1\x15", "a Parquet table", EXPORT),
    (b"ARROW1\0", "an Arrow or Feather table", EXPORT),
    (b"\x89HDF", "an HDF5 file", EXPORT),
    (b"\x93NUMPY", "a NumPy array (.npy)", EXPORT),
    (b"MATLAB 5.0 MAT", "a MATLAB file", EXPORT),
    (b"MATLAB 7.3 MAT", "a MATLAB file", EXPORT),
    (b"SQLite format 3", "an SQLite database", EXPORT),
    (b"X\n\0\0\0", "an R data file", EXPORT),
    (b"RDX3\n", "an R data file", EXPORT),
    (b"\xE2\x9B\xBE gt", "a graph-tool file (.gt)", "save it as GraphML"),
    (b">>planar_code", "plantri's planar code", "ask plantri for graph6 with -g"),
    (b"\xFF\xFE\0\0", "UTF-32 text", "save it as UTF-8"),
    (b"\0\0\xFE\xFF", "UTF-32 text", "save it as UTF-8"),
    (b"version https://git-lfs", "a Git LFS pointer", "fetch the file itself with `git lfs pull`"),
];

/// Why `bytes` cannot be read, if they are of a well-known kind.
pub(super) fn refusal(bytes: &[u8]) -> Option<String> {
    let has_at = |place: usize, word: &[u8]| bytes.get(place..place + word.len()) == Some(word);
    let (kind, advice) = match bytes {
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => zip_kind(bytes),
        [b'B', b'Z', b'h', ..] if has_at(4, b"1AY&SY") || has_at(4, b"\x17rE8P") => {
            ("compressed with bzip2", UNPACK)
        }
        [0x80, 2..=5, ..] => ("a Python pickle", EXPORT),
        _ if has_at(257, b"ustar\0") || has_at(257, b"ustar  \0") => {
            ("a tar archive", "unpack it, and give the file inside")
        }
        _ => {
            let known = SIGNATURES.iter().find(|known| bytes.starts_with(known.0))?;
            (known.1, known.2)
        }
    };
    Some(format!("it is {kind}; {advice}"))
}

/// Spreadsheets are zip archives, told apart by the names of the files inside.
fn zip_kind(bytes: &[u8]) -> (&'static str, &'static str) {
    let start = &bytes[..bytes.len().min(1 << 16)];
    let holds = |name: &[u8]| start.windows(name.len()).any(|window| window == name);
    if holds(b"xl/work") || holds(b"xl/_rels") {
        ("an Excel workbook (.xlsx, a compressed zip archive)", "save the sheet as CSV")
    } else if holds(b"opendocument.spreadsheet") {
        ("a spreadsheet (.ods, a compressed zip archive)", "save the sheet as CSV")
    } else if holds(b".npy") {
        ("a compressed zip archive of NumPy arrays (.npz)", EXPORT)
    } else {
        ("a compressed zip archive", "unpack it first or, if it is an .xlsx workbook, save as CSV")
    }
}
