//! Text as TeX that plain pdflatex sets literally, with no package and in any font encoding.

use crate::picture::{Font, Text, code_point};

const SYMBOLS: &str = "¬ neg ∧ wedge ∨ vee ≠ neq ≤ leq ≥ geq ∈ in ∞ infty × times · cdot … ldots ℓ ell \
    → rightarrow ∅ emptyset α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota \
    κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega \
    Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega";

/// The letters beyond ASCII that LaTeX's default encoding has.
const ACCENTED: &str =
    "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝčćěłńňőřśšűźżžČŁŠŽœŒ–";

/// The text, in maths mode if it has a variable or a subscript.
pub(super) fn typeset(text: &Text) -> String {
    if text.0.iter().all(|span| span.font != Font::Italic && !span.lowered) {
        return text.0.iter().map(|span| literal(&span.text)).collect();
    }
    let spans = text.0.iter().map(|span| {
        let is_word = span.font != Font::Italic && span.text.chars().any(char::is_alphabetic);
        let maths = span.text.chars().map(maths).collect::<Option<String>>().filter(|_| !is_word);
        let set = maths.unwrap_or_else(|| format!(r"\mbox{{{}}}", literal(&span.text)));
        if span.lowered { format!("_{{{set}}}") } else { set }
    });
    format!("${}$", spans.collect::<String>().trim_end())
}

fn symbol(c: char) -> Option<String> {
    let mut words = SYMBOLS.split(' ').skip_while(|word| c.is_ascii() || !word.starts_with(c));
    words.nth(1).map(|name| format!(r"\{name} "))
}

fn maths(c: char) -> Option<String> {
    match c {
        '′' => Some("'".to_owned()),
        '=' => Some("{=}".to_owned()),
        '≠' => Some(r"{\neq}".to_owned()),
        _ if c.is_ascii_alphanumeric() || " ,()+*".contains(c) => Some(c.to_string()),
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
        _ if c.is_ascii() || ACCENTED.contains(c) => c.to_string(),
        _ => maths(c).map_or_else(|| code_point(c), |set| format!("${}$", set.trim_end())),
    };
    text.chars().map(set).collect()
}
