//! Text with a little markup, read once and then set as HTML or as TeX.

use minijinja::HtmlEscape;
use serde::{Serialize, Serializer};

/// It serialises as HTML.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Prose(pub(super) Vec<Span>);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Span {
    Words(String),
    Code(String),
    Strong(Prose),
    Variable(char),
    Low(Prose),
    High(Prose),
    /// Words in the colour of the player with this index.
    Player(usize, String),
}

impl Prose {
    /// Text that is taken as it is.
    pub(super) fn literal(text: &str) -> Prose {
        Prose(vec![Span::Words(text.to_owned())])
    }

    /// Anybody's text. `Backticks` mark code, and a number, a single letter or braces after an
    /// underscore are lowered, as in `a_i`.
    pub(super) fn plain(text: &str) -> Prose {
        let balanced = text.matches('`').count().is_multiple_of(2);
        let mut prose = Prose::default();
        for (i, piece) in text.split(|c| c == '`' && balanced).enumerate() {
            match i % 2 {
                0 => prose.add_with_subscripts(piece),
                _ => prose.0.push(Span::Code(piece.to_owned())),
            }
        }
        prose
    }

    /// Text that is taken as it is, and stands out.
    pub(super) fn strong(text: &str) -> Prose {
        Prose(vec![Span::Strong(Prose::literal(text))])
    }

    /// A lesson's text, which also has `**terms**` and `$formulas$`.
    pub(super) fn rich(text: &str) -> Prose {
        let mut spans = Vec::new();
        for (i, piece) in text.split("**").enumerate() {
            let parts = piece.split('$').enumerate().flat_map(|(j, part)| match j % 2 {
                0 => Prose::plain(part).0,
                _ => Prose::formula(part).0,
            });
            match i % 2 {
                0 => spans.extend(parts),
                _ => spans.push(Span::Strong(Prose(parts.collect()))),
            }
        }
        Prose(spans)
    }

    /// Letters are variables, except in `log`. `_` and `^` take one character or braces.
    fn formula(mut source: &str) -> Prose {
        let mut spans = Vec::new();
        while let Some(first) = source.chars().next() {
            let mut rest = &source[first.len_utf8()..];
            spans.push(match first {
                _ if let Some(after) = source.strip_prefix("log") => {
                    rest = after;
                    Span::Words("log".to_owned())
                }
                '_' | '^' => {
                    let braced = rest.strip_prefix('{').and_then(|inner| inner.split_once('}'));
                    let one = rest.split_at(rest.chars().next().map_or(0, char::len_utf8));
                    let inner;
                    (inner, rest) = braced.unwrap_or(one);
                    let inner = Prose::formula(inner);
                    if first == '_' { Span::Low(inner) } else { Span::High(inner) }
                }
                ' ' => Span::Words("\u{a0}".to_owned()),
                _ if first.is_ascii_alphabetic() => Span::Variable(first),
                _ => Span::Words(first.to_string()),
            });
            source = rest;
        }
        Prose(spans)
    }

    fn add_with_subscripts(&mut self, text: &str) {
        let mut pieces = text.split('_');
        self.add_words(pieces.next().unwrap_or_default());
        for piece in pieces {
            let braced = piece.strip_prefix('{').and_then(|inner| inner.split_once('}'));
            let end = piece.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(piece.len());
            let (word, rest) = braced.unwrap_or(piece.split_at(end));
            if braced.is_none() && word.len() != 1 && word.parse::<u32>().is_err() {
                self.add_words(&format!("_{piece}"));
                continue;
            }
            match self.0.last_mut() {
                Some(Span::Low(earlier)) => earlier.add_words(&format!(",{word}")),
                _ => self.0.push(Span::Low(Prose::literal(word))),
            }
            self.add_words(rest);
        }
    }

    fn add_words(&mut self, words: &str) {
        self.0.extend((!words.is_empty()).then(|| Span::Words(words.to_owned())));
    }

    pub(super) fn html(&self) -> String {
        let spans = self.0.iter().map(|span| match span {
            Span::Words(words) => HtmlEscape(words).to_string(),
            Span::Code(code) => format!("<code>{}</code>", HtmlEscape(code)),
            Span::Strong(inner) => format!("<b>{}</b>", inner.html()),
            Span::Variable(letter) => format!("<var>{letter}</var>"),
            Span::Low(inner) => format!("<sub>{}</sub>", inner.html()),
            Span::High(inner) => format!("<sup>{}</sup>", inner.html()),
            Span::Player(index, words) => {
                format!(r#"<b class="named player-{}">{}</b>"#, index % 8 + 1, HtmlEscape(words))
            }
        });
        spans.collect()
    }
}

impl Serialize for Prose {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.html())
    }
}

#[cfg(test)]
mod tests {
    use super::Prose;

    #[test]
    fn plain_prose_lowers_subscripts_and_escapes_everything_else() {
        assert_eq!(
            Prose::plain("a_i_12<b> my_name `x_1<` b_{i+1,<} $x$ **y**").html(),
            "a<sub>i,12</sub>&lt;b&gt; my_name <code>x_1&lt;</code> b<sub>i+1,&lt;</sub> $x$ **y**"
        );
    }

    #[test]
    fn a_formula_has_variables_and_powers_and_log_is_no_product() {
        assert_eq!(
            Prose::rich("**a** $2^{n²}<log_2k$").html(),
            "<b>a</b> 2<sup><var>n</var>²</sup>&lt;log<sub>2</sub><var>k</var>"
        );
    }
}
