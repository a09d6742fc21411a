//! Notes on a list that was read, where its author may have meant something else.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use super::row::Row;
use crate::format::names::Names;
use crate::format::words::{is_integer, is_number, natural};
use crate::text::{counted, excerpt};

/// What programs write for a missing value, and spreadsheets under a table.
const NOT_VERTICES: [&str; 13] = [
    "NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None", "\\N", "Total", "total", "TOTAL",
    "Sum",
];

/// Rows that get one note between them: their number, and the note for the first.
#[derive(Default)]
pub(super) struct Remark(u64, String);

impl Remark {
    pub(super) fn add(&mut self, row: &Row<'_>, what: impl FnOnce() -> String) {
        if self.0 == 0 {
            self.1 = format!("line {} (`{}`) {}", row.number, excerpt(row.line), what());
        }
        self.0 += 1;
    }

    pub(super) fn note(self) -> Option<String> {
        match self.0 {
            0 => None,
            1 => Some(self.1),
            count => Some(format!("{}; likewise {}", self.1, counted(count - 1, "other line"))),
        }
    }
}

/// A warning if two names differ only as slips of the hand or of a program make them.
pub(in crate::format) fn lookalikes(names: &Names) -> Option<String> {
    if names.are_small_numbers() {
        return None;
    }
    let mut seen = HashMap::new();
    let pair = names.iter().find_map(|name| {
        let likeness = likeness(name);
        // A name that is its own likeness is found in `names`, so most need no second copy.
        let other = match likeness.as_deref()? {
            same if same == name => return None,
            likeness => names.find(likeness).and_then(|v| names.get(v)),
        };
        Some((other.or_else(|| seen.insert(likeness, name))?, name))
    })?;
    let mut pair = [pair.0, pair.1];
    pair.sort_by_key(|name| names.find(name));
    Some(format!("read `{}` and `{}` as different vertices", excerpt(pair[0]), excerpt(pair[1])))
}

/// A name without its case, width, leading zeros, stray punctuation, or what may be a comment.
fn likeness(name: &str) -> Option<String> {
    if name.bytes().all(|byte| byte.is_ascii_digit()) {
        return name.starts_with('0').then(|| natural(name).map(|number| number.to_string()))?;
    }
    let name = match name.split_once(" #") {
        Some((before, after)) if after.starts_with(char::is_alphabetic) => before,
        _ => name,
    };
    let bare = name.trim_end_matches(['.', ',', ';', ':']).trim_matches(['\u{200B}', ' ', '"']);
    Some(if bare.is_ascii() {
        bare.to_lowercase()
    } else {
        bare.nfkc().collect::<String>().to_lowercase()
    })
}

/// A warning if a name is more likely a missing value, a footer, or a stray word among numbers.
pub(super) fn odd_name(names: &Names) -> Option<String> {
    if names.are_small_numbers() {
        return None;
    }
    if let Some(name) = NOT_VERTICES.iter().find(|name| names.find(name).is_some()) {
        return Some(format!("read `{name}` as a vertex; if it is none, remove its lines"));
    }
    if let Some(name) = names.iter().find(|name| name.contains("E+") && is_number(name)) {
        let name = excerpt(name);
        return Some(format!("a spreadsheet may have rounded several vertices to `{name}`"));
    }
    let words: Vec<&str> = names.iter().filter(|name| !is_number(name)).take(5).collect();
    let first = words.first().filter(|_| words.len() < 5 && names.len() > 2 * words.len())?;
    Some(format!("read `{}` as a vertex, though most vertices are numbers", excerpt(first)))
}

/// A warning if the first row may count the vertices or the `rows` that follow it.
pub(super) fn sizes(body: &[Row<'_>], rows: usize) -> Option<String> {
    let (first, rest) = body.split_first()?;
    let sizes: Vec<usize> = first.texts().map(natural).collect::<Option<_>>()?;
    let edges = || rest.iter().filter(|row| row.cells.len() > 1);
    let ends = edges().flat_map(|row| row.names([0, 1])).filter(|end| is_integer(end));
    let largest = ends.filter_map(natural).max();
    let holds_all = |vertices: usize| largest.is_none_or(|largest| vertices >= largest);
    let counts = match sizes[..] {
        // Many lone numbers are a list of the vertices.
        [_] => edges().next().is_some() && rest.iter().take(3).any(|row| row.cells.len() > 1),
        [one, other] | [one, other, 0 | 1] if rows > 0 => {
            other == rows && holds_all(one) || one == rows && rows > other && holds_all(other)
        }
        [vertices, again, edges] => vertices == again && edges == rows,
        _ => false,
    };
    counts.then(|| {
        format!(
            "read line {} (`{}`) as part of the graph; if it gives the graph's size, put # before it",
            first.number,
            excerpt(first.line)
        )
    })
}
