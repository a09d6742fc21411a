//! The tokens of GML, and its way of writing characters.

use std::fmt::Write;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token<'t> {
    Open,
    Close,
    /// A key or a number.
    Word(&'t str),
    /// A string, without its quotes.
    Text(&'t str),
    /// A quote that is never closed.
    Broken,
}

#[derive(Clone)]
pub(super) struct Tokens<'t> {
    text: &'t str,
    rest: &'t str,
}

impl<'t> Tokens<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        Tokens { text, rest: text }
    }

    /// The line of the last token.
    pub(super) fn line(&self) -> usize {
        1 + self.text[..self.text.len() - self.rest.len()].matches('\n').count()
    }
}

impl<'t> Iterator for Tokens<'t> {
    type Item = Token<'t>;

    fn next(&mut self) -> Option<Token<'t>> {
        let mut start = self.rest.trim_start();
        while start.starts_with('#') {
            start = start.split_once('\n').map_or("", |split| split.1).trim_start();
        }
        let (token, rest) = match start.as_bytes().first()? {
            b'[' => (Token::Open, &start[1..]),
            b']' => (Token::Close, &start[1..]),
            b'"' => match start[1..].split_once('"') {
                Some((inside, rest)) => (Token::Text(inside), rest),
                None => (Token::Broken, &start[1..]),
            },
            _ => {
                let end = start.find(|c: char| c.is_whitespace() || "[]\"".contains(c));
                let (word, rest) = start.split_at(end.unwrap_or(start.len()));
                (Token::Word(word), rest)
            }
        };
        self.rest = rest;
        Some(token)
    }
}

/// A string with its `&amp;`, `&#233;` and the like made into characters.
pub(super) fn unescaped(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let known = piece.split_once(';').and_then(|(name, rest)| Some((character(name)?, rest)));
        let (first, rest) = known.unwrap_or(('&', piece));
        plain.push(first);
        plain.push_str(rest);
    }
    plain
}

fn character(name: &str) -> Option<char> {
    let named = [("amp", '&'), ("quot", '"'), ("apos", '\''), ("lt", '<'), ("gt", '>')];
    match name.strip_prefix('#') {
        Some(number) => match number.strip_prefix(['x', 'X']) {
            Some(digits) => char::from_u32(u32::from_str_radix(digits, 16).ok()?),
            None => char::from_u32(number.parse().ok()?),
        },
        None => named.iter().find(|entry| entry.0 == name).map(|entry| entry.1),
    }
}

/// `text` as a string of GML, which is ASCII.
pub(super) fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '&' => quoted.push_str("&amp;"),
            '"' => quoted.push_str("&quot;"),
            ' '..='~' => quoted.push(c),
            _ => write!(quoted, "&#{};", u32::from(c)).expect("a string takes any text"),
        }
    }
    quoted + "\""
}
