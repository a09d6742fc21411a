//! Lines, words and numbers, for every format that is made of them.

use super::error::ReadError;
use crate::limits;
use crate::text::{excerpt, grouped};

/// The lines that are not blank, trimmed and numbered from 1.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !is_blank(line))
}

/// Whether a line is empty, or a spreadsheet's row of empty cells.
pub(super) fn is_blank(line: &str) -> bool {
    line.chars().all(|c| c.is_whitespace() || c == ',' || c == ';')
}

/// Puts the words of `line` in `words`. A spreadsheet's commas, semicolons and quotes count as
/// spaces, but not the decimal comma of a value that follows two ends.
pub(super) fn split<'t>(line: &'t str, words: &mut Vec<&'t str>) {
    words.clear();
    let pieces = line.split(|c: char| c.is_whitespace() || c == ';' || c == '"');
    for piece in pieces.map(|piece| piece.trim_matches(',')).filter(|piece| !piece.is_empty()) {
        if !piece.contains(',') || words.len() >= 2 && is_number(piece) {
            words.push(piece);
        } else {
            words.extend(piece.split(',').filter(|word| !word.is_empty()));
        }
    }
}

/// The words of a line that is read once.
pub(super) fn words_of(line: &str) -> Vec<&str> {
    let mut words = Vec::new();
    split(line, &mut words);
    words
}

pub(super) fn is_integer(word: &str) -> bool {
    let digits = word.strip_prefix('-').unwrap_or(word);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// The value of a number, which may have a decimal comma.
pub(super) fn value(word: &str) -> Option<f64> {
    word.parse().ok().or_else(|| word.contains(',').then(|| word.replace(',', ".").parse().ok())?)
}

pub(super) fn is_number(word: &str) -> bool {
    is_integer(word) || value(word).is_some()
}

/// `7.0`, as a spreadsheet or a table of floats writes it, is `7`.
pub(super) fn whole(word: &str) -> &str {
    let cut = word.split_once('.').filter(|(before, after)| {
        is_integer(before) && !after.is_empty() && after.bytes().all(|byte| byte == b'0')
    });
    cut.map_or(word, |(before, _)| before)
}

/// A count in a file's header.
pub(super) fn size(word: &str) -> Result<u64, ReadError> {
    let size = whole(word).parse();
    size.map_err(|_| ReadError::new(format!("`{}` is not a usable size", excerpt(word))))
}

/// The two ends with which `words`, the rest of `line`, begin. Each is a number from 1 to its count.
pub(super) fn numbered_ends(
    line: &str,
    words: &[&str],
    counts: [usize; 2],
) -> Result<[usize; 2], ReadError> {
    let end = |place: usize| {
        let number = words.get(place).and_then(|word| natural(word));
        let why = match number {
            Some(number) if (1..=counts[place]).contains(&number) => return Ok(number - 1),
            Some(_) => format!("names a vertex outside 1 to {}", counts[place]),
            None => "needs two vertex numbers".to_owned(),
        };
        Err(ReadError::new(format!("`{}` {why}", excerpt(line))))
    };
    Ok([end(0)?, end(1)?])
}

/// A whole number that is not negative.
pub(super) fn natural(word: &str) -> Option<usize> {
    word.parse().or_else(|_| whole(word).parse()).ok()
}

/// The weight of an edge: a positive whole number, however it is spelled.
pub(super) fn weight(word: Option<&str>) -> Result<u64, ReadError> {
    let Some(word) = word.map(str::trim).filter(|word| !word.is_empty()) else {
        return Err(ReadError::new(
            "an edge has no weight; give every edge one, or leave out --weighted",
        ));
    };
    let refusal = |why: &str| ReadError::new(format!("the weight `{}` {why}", excerpt(word)));
    if let Some((before, "000")) = word.split_once(['.', ','])
        && (1..=3).contains(&before.len())
        && natural(before).is_some_and(|number| number > 0)
    {
        return Err(refusal(&format!(
            "could be {before} or {before}000; write it in plain digits"
        )));
    }
    match value(word) {
        Some(value) if value > limits::WEIGHT as f64 => {
            Err(refusal(&format!("is more than the limit of {}", grouped(limits::WEIGHT))))
        }
        Some(value) if value >= 1.0 && value.fract() == 0.0 => Ok(value as u64),
        _ => Err(refusal("is not a positive whole number in plain digits")),
    }
}

/// The note for a line that was passed over above the data.
pub(super) fn skipped(number: usize, line: &str, what: &str) -> String {
    format!("skipped line {number} (`{}`) as {what}", excerpt(line))
}
