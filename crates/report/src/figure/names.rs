//! The names of vertices and of graphs, as a paper would print them.

use lowbound_graph::Problem;
use lowbound_graph::text::joined;
use lowbound_reductions::Label;

use crate::picture::{Font, Text};

/// Characters of a name past which the rest is left out.
const LONGEST_NAME: usize = 40;

/// A vertex's label. `h1` and `uA` are read as a letter with a subscript.
pub(super) fn label(label: Label<'_>) -> Text {
    subscripted(label.name(), &joined(label.subscripts(), ","))
}

/// A vertex's name over `subscripts`, which are a formula of ours.
pub(super) fn subscripted(whole_name: &str, subscripts: &str) -> Text {
    let mut name: String = whole_name.chars().take(LONGEST_NAME).collect();
    if name.len() < whole_name.len() {
        name.push('…');
    }
    let stem = name.trim_end_matches(['\'', '′', '*']);
    let (letter, suffix) = stem.split_at(stem.chars().next().map_or(0, char::len_utf8));
    let is_player = letter.starts_with(char::is_lowercase) && ["A", "B"].contains(&suffix);
    let is_subscript =
        subscripts.is_empty() && (is_player || suffix.chars().all(|c| c.is_ascii_digit()));
    if letter.starts_with(char::is_alphabetic) && (suffix.is_empty() || is_subscript) {
        let primes = name[stem.len()..].replace('\'', "′");
        let low = Text::formula(&format!("_{{{suffix}{subscripts}}}"));
        Text::new(letter, Font::Italic).then(&primes, Font::Regular, false).and(low)
    } else {
        Text::plain(&name).and(Text::formula(&format!("_{{{subscripts}}}")))
    }
}

/// Words in which the names of graphs, such as `K3,3`, `2P4` and `H`, are set as in a paper.
pub(super) fn prose(mut words: &str) -> Text {
    let mut text = Text::default();
    let mut is_in_word = false;
    while let Some(first) = words.chars().next() {
        let (head, rest) = words.split_at(first.len_utf8());
        let end = rest.find(|c: char| !c.is_ascii_digit() && c != ',').unwrap_or(rest.len());
        let size = rest[..end].trim_end_matches(',');
        let is_name = if size.is_empty() { "Hπψγ" } else { "KCP" }.contains(first);
        if is_name && !is_in_word && !rest[size.len()..].starts_with(char::is_alphabetic) {
            text = text.then(head, Font::Italic, false).then(size, Font::Regular, true);
            words = &rest[size.len()..];
        } else {
            text = text.then(head, Font::Regular, false);
            words = rest;
        }
        is_in_word = first.is_alphabetic();
    }
    text
}

/// The edges of the problem's pattern, if it has no name that is short enough for a caption.
pub(crate) fn unnamed_pattern(problem: &Problem) -> Option<String> {
    let name = problem.pattern()?.to_string();
    let is_list = name.starts_with(|c: char| c.is_ascii_digit()) && name.contains(['-', '>']);
    is_list.then(|| name.replace(',', ", ").replace('>', "→").replace('-', "–"))
}

/// Words about `problem`, with H in the place of an unnamed pattern.
pub(crate) fn brief(words: String, problem: &Problem) -> String {
    match problem.pattern().filter(|_| unnamed_pattern(problem).is_some()) {
        Some(pattern) => words.replace(&pattern.to_string(), "H"),
        None => words,
    }
}
