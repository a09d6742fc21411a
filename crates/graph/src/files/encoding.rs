//! From bytes to text.

use encoding_rs::{Encoding, WINDOWS_1252};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::binary;

const BYTE_ORDER_MARK: char = '\u{FEFF}';
/// Ctrl-Z, with which old Windows programs end a file.
const END_MARK: char = '\u{1A}';

/// The text of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Text {
    /// The text itself.
    pub content: String,
    /// Says so if the encoding had to be assumed.
    pub note: Option<String>,
}

/// UTF-8 or UTF-16 bytes as text: without a byte-order mark, with every line ended by `\n`, and with
/// accents composed, so that names which look the same are the same.
pub fn decode(bytes: Vec<u8>) -> Result<String, String> {
    match unicode(bytes)? {
        Ok(text) => tidy(text),
        Err(other) => Err(other.refusal()),
    }
}

/// [`decode`], which also takes the encoding that an XML file declares, or else Windows-1252.
pub fn decode_any(bytes: Vec<u8>) -> Result<Text, String> {
    let other = match unicode(bytes)? {
        Ok(text) => return Ok(Text { content: tidy(text)?, note: None }),
        Err(other) => other,
    };
    let declared = declared_encoding(&other.bytes);
    // A file that is UTF-8 in part would give one name two spellings.
    if declared.is_none() && other.bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
        return Err(other.refusal());
    }
    let encoding = declared.unwrap_or(WINDOWS_1252);
    let text = encoding.decode_without_bom_handling_and_without_replacement(&other.bytes);
    let is_stray = |c: char| c.is_control() && !c.is_ascii_whitespace() && c != END_MARK;
    let Some(text) = text.filter(|text| !text.contains(is_stray)) else {
        return Err(other.refusal());
    };
    let note = declared.is_none().then(|| {
        format!(
            "line {} is not UTF-8, so the text was read as Windows-1252; if names look wrong, \
             save the file as UTF-8",
            other.line
        )
    });
    Ok(Text { content: tidy(text.into_owned())?, note })
}

/// Bytes that are neither UTF-8 nor UTF-16, from `line` on.
struct NotUnicode {
    bytes: Vec<u8>,
    line: usize,
}

impl NotUnicode {
    fn refusal(&self) -> String {
        format!("line {} is neither UTF-8 nor UTF-16; save the file as UTF-8 text", self.line)
    }
}

/// The outer error is final. After the inner one, another encoding may be tried.
fn unicode(bytes: Vec<u8>) -> Result<Result<String, NotUnicode>, String> {
    if let Some(refusal) = binary::refusal(&bytes) {
        return Err(refusal);
    }
    match bytes[..] {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(&bytes, u16::from_le_bytes).map(Ok),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(&bytes, u16::from_be_bytes).map(Ok),
        _ => Ok(String::from_utf8(bytes).map_err(|error| {
            let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
            let line = 1 + valid.iter().filter(|&&byte| byte == b'\n').count();
            NotUnicode { bytes: error.into_bytes(), line }
        })),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, rest) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair)))
        .collect::<Result<String, _>>()
        .ok()
        .filter(|_| rest.is_empty())
        .ok_or_else(|| "it starts as UTF-16 but is damaged; save it as UTF-8 text".to_owned())
}

/// The encoding in `<?xml version="1.0" encoding="ISO-8859-1"?>`, unless that is Unicode.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = bytes.strip_prefix(b"<?xml")?.utf8_chunks().next()?.valid();
    let (declaration, _) = start.split_once("?>")?;
    let (_, after) = declaration.split_once("encoding")?;
    let encoding = Encoding::for_label(after.split(['"', '\'']).nth(1)?.as_bytes())?;
    (encoding.output_encoding() != encoding_rs::UTF_8).then_some(encoding)
}

fn tidy(mut text: String) -> Result<String, String> {
    // Most large files need nothing, and one pass without branches shows it.
    let is_odd = |byte: u8| (byte == 0) | (byte == b'\r') | (byte == END_MARK as u8) | (byte > 127);
    if !text.bytes().fold(false, |found, byte| found | is_odd(byte)) {
        return Ok(text);
    }
    if text.contains('\0') {
        return Err("it is not a text file; save it as UTF-8 text".to_owned());
    }
    text.truncate(text.trim_end_matches(END_MARK).len());
    if text.contains('\r') {
        text = with_unix_line_ends(text);
    }
    if text.is_ascii() {
        return Ok(text);
    }
    // Files that were joined keep a mark at the start of each.
    if text.contains(BYTE_ORDER_MARK) {
        text = text.replace(BYTE_ORDER_MARK, "");
    }
    Ok(if is_nfc(&text) { text } else { text.nfc().collect() })
}

/// Works in place, since the text may take most of the memory.
fn with_unix_line_ends(text: String) -> String {
    let mut bytes = text.into_bytes();
    let mut kept = 0;
    let mut previous = 0;
    for i in 0..bytes.len() {
        let byte = bytes[i];
        bytes[kept] = if byte == b'\r' { b'\n' } else { byte };
        kept += usize::from(previous != b'\r' || byte != b'\n');
        previous = byte;
    }
    bytes.truncate(kept);
    String::from_utf8(bytes).expect("only ASCII bytes were changed")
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
            "\u{FEFF}a é\n\u{FEFF}b\n\u{1A}".as_bytes().to_vec(),
            wide("\u{FEFF}a é\r\nb\n", u16::to_le_bytes),
            wide("\u{FEFF}a é\nb\n", u16::to_be_bytes),
            wide("a é\nb\n", u16::to_le_bytes),
            "a e\u{301}\nb\n".as_bytes().to_vec(),
        ] {
            assert_eq!(decode(bytes).unwrap(), "a é\nb\n");
        }
    }

    #[test]
    fn a_legacy_code_page_is_refused_with_its_line_or_read_with_a_note() {
        let bytes = b"a b\nc \xE9\x80\n";
        assert!(decode(bytes.to_vec()).unwrap_err().contains("line 2"));
        let text = decode_any(bytes.to_vec()).unwrap();
        assert_eq!(text.content, "a b\nc é€\n");
        assert!(text.note.unwrap().contains("Windows-1252"));
    }

    #[test]
    fn a_mixture_of_encodings_is_refused() {
        assert!(decode_any(b"a \xC3\xA9\nc \xE9\n".to_vec()).unwrap_err().contains("line 2"));
    }

    #[test]
    fn xml_is_read_in_the_encoding_that_it_declares() {
        let text = decode_any(b"<?xml version='1.0' encoding='KOI8-R'?>\xC4\xC1".to_vec()).unwrap();
        assert!(text.content.ends_with("да") && text.note.is_none());
    }
}
