//! Prose as TeX that plain pdflatex sets literally, whoever wrote it.

use crate::picture::code_point;
use crate::site::prose::{Prose, Span};
use crate::tex::{command_for, is_encoded};

/// Raised and lowered characters, above the plain ones.
const RAISED: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵏ⁺⁻", "0123456789nk+−"];
const LOWERED: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉", "0123456789"];

pub(super) fn prose(prose: &Prose) -> String {
    let spans = prose.0.iter().map(|span| match span {
        Span::Words(words) => literal(words),
        Span::Code(code) => format!(r"\texttt{{{}}}", literal(code)),
        Span::Strong(inner) => format!(r"\textbf{{\boldmath {}}}", self::prose(inner)),
        Span::Variable(letter) => format!(r"\({letter}\)"),
        Span::Low(inner) => format!(r"\textsubscript{{{}}}", self::prose(inner)),
        Span::High(inner) => format!(r"\textsuperscript{{{}}}", self::prose(inner)),
        Span::Player(index, words) => {
            format!(r"\textcolor{{player{}}}{{\textbf{{{}}}}}", index % 8 + 1, literal(words))
        }
    });
    spans.collect()
}

pub(super) fn literal(text: &str) -> String {
    // A comma between two subscripts is lowered with them.
    text.chars().map(character).collect::<String>().replace(r"},\textsubscript{", ",")
}

fn character(c: char) -> String {
    let plain =
        |[moved, plain]: [&str; 2]| moved.chars().zip(plain.chars()).find(|pair| pair.0 == c);
    match c {
        '#' | '%' | '&' => format!(r"\{c}"),
        '{' | '}' => format!(r"\(\{c}\)"),
        '\\' | '_' | '^' | '~' | '"' | '$' | '`' => format!(r"\texttt{{\char{}}}", u32::from(c)),
        '<' | '>' | '|' => format!(r"\({c}\)"),
        // The braces keep these from joining what is beside them, as in a dash or an option.
        '-' | '[' | ']' | '*' => format!("{{{c}}}"),
        '−' => r"\(-\)".to_owned(),
        '′' => r"\('\)".to_owned(),
        '\u{a0}' => "~".to_owned(),
        _ if c.is_control() || c.is_whitespace() => " ".to_owned(),
        _ if is_encoded(c) => c.to_string(),
        _ if let Some((_, c)) = plain(RAISED) => format!(r"\textsuperscript{{{}}}", character(c)),
        _ if let Some((_, c)) = plain(LOWERED) => format!(r"\textsubscript{{{c}}}"),
        _ => match command_for(c) {
            Some(name) => format!(r"\(\{name}\)"),
            None => literal(&code_point(c)),
        },
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_command_gets_through_and_an_unknown_character_shows_its_code_point() {
        assert_eq!(
            super::literal("\\x{%\n\nv₁,₂ ≤ 中"),
            r"\texttt{\char92}x\(\{\)\%  v\textsubscript{1,2} \(\leq\) {[}U+4E2D{]}"
        );
    }
}
