//! Text as TeX that plain pdflatex sets literally, with no package and in any font encoding.

use crate::picture::{Font, Span, Text, code_point};
use crate::tex::{command_for, is_encoded};

/// The text, in maths mode if it has a variable or a subscript.
pub(super) fn typeset(text: &Text) -> String {
    if text.0.iter().all(|span| span.font != Font::Italic && !span.lowered && !span.barred) {
        return text.0.iter().map(|span| literal(&span.text)).collect();
    }
    let levels = text.0.chunk_by(|a, b| a.lowered == b.lowered).map(|spans| {
        let set: String = spans.iter().map(in_maths).collect();
        if spans[0].lowered { format!("_{{{set}}}") } else { set }
    });
    format!("${}$", levels.collect::<String>().trim_end())
}

fn in_maths(span: &Span) -> String {
    let is_word = span.font != Font::Italic && span.text.chars().any(char::is_alphabetic);
    let is_prose = is_word || span.text.contains("; ");
    let maths = span.text.chars().map(maths).collect::<Option<String>>().filter(|_| !is_prose);
    let maths = maths.map(|set| set.replace(" {=}", " ="));
    let set = maths.unwrap_or_else(|| format!(r"\mbox{{{}}}", literal(&span.text)));
    if span.barred { format!(r"\overline{{{set}}}") } else { set }
}

fn symbol(c: char) -> Option<String> {
    command_for(c).map(|name| format!(r"\{name} "))
}

fn maths(c: char) -> Option<String> {
    match c {
        '′' => Some("'".to_owned()),
        '=' => Some("{=}".to_owned()),
        '≠' => Some(r"{\neq}".to_owned()),
        '∈' | '∉' => symbol(c).map(|name| format!("{{{name}}}")),
        '−' => Some("-".to_owned()),
        '{' | '}' => Some(format!(r"\{c}")),
        _ if c.is_ascii_alphanumeric() || " ,;()[]+*".contains(c) => Some(c.to_string()),
        _ => symbol(c),
    }
}

fn literal(text: &str) -> String {
    let set = |c: char| match c {
        '#' | '%' | '&' => format!(r"\{c}"),
        '{' | '}' => format!(r"$\{c}$"),
        '\\' | '_' | '^' | '~' | '"' | '<' | '>' | '|' | '$' | '`' => {
            format!(r"\texttt{{\char{}}}", u32::from(c))
        }
        '-' => "-{}".to_owned(),
        '’' => "'".to_owned(),
        _ if is_encoded(c) => c.to_string(),
        _ => maths(c).map_or_else(|| code_point(c), |set| format!("${}$", set.trim_end())),
    };
    text.chars().map(set).collect()
}
