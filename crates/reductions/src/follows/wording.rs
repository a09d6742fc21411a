//! The words around the formula of a declared bound.

use crate::Gadget;

/// Words whose meaning the check takes into account, or that add nothing. A final s is ignored.
const KNOWN: &str = "a adjacency al algorithm also an and any arrival bit bound congest deterministic ea \
    edge error even for four graph in insertion list lower memory model multi number of omega on one \
    only p pas passe randomised randomized round several single space stream streaming the theta three \
    tilde too two va vertex vertice widetilde with";
/// The ways to write the sign of a lower bound. The second is the sign for ohms.
pub(super) const SIGNS: [&str; 5] = ["Ω", "\u{2126}", "Omega", "Θ", "Theta"];
/// What comes after one of these is an aside, and no claim.
const ASIDES: [&str; 7] = ["not", "no", "but", "unless", "except", "while", "("];

pub(super) struct Wording {
    /// The words before any aside, in lower case and without the formula.
    pub(super) asserted: String,
    /// The word with which an aside starts.
    aside: Option<String>,
}

impl Wording {
    pub(super) fn of(text: &str) -> Wording {
        let spaced = without_formula(text).to_lowercase().replace('(', " ( ");
        let words = spaced.split(|c: char| !c.is_alphanumeric() && c != '(');
        let words = Vec::from_iter(words.filter(|word| !["", "ω", "θ"].contains(word)));
        let end = words.iter().position(|word| ASIDES.contains(word)).unwrap_or(words.len());
        let aside = words[end..].iter().find(|&&word| word != "(");
        Wording { asserted: words[..end].join(" "), aside: aside.map(|word| word.to_string()) }
    }

    /// The first word that may claim more than was checked. A class of graphs is known if the
    /// gadget claims it of every instance.
    pub(super) fn unknown(&self, gadget: &Gadget) -> Option<&str> {
        let is_claimed = |stem: &str| {
            let mut claims = gadget.claims().iter().map(|claim| claim.parts());
            claims.any(|(name, deleted, side)| name == stem && deleted.is_empty() && side.is_none())
        };
        let is_known = |word: &str| {
            let stem = word.strip_suffix('s').unwrap_or(word);
            KNOWN.split(' ').any(|known| known == stem)
                || word.parse::<u32>().is_ok()
                || is_claimed(stem)
        };
        self.asserted.split_whitespace().find(|word| !is_known(word)).or(self.aside.as_deref())
    }
}

/// `text` without the first brackets that follow an Ω, and what they hold.
fn without_formula(text: &str) -> String {
    let sign = SIGNS.iter().filter_map(|sign| text.find(sign)).min();
    let Some(start) = sign.and_then(|sign| Some(sign + text[sign..].find(['(', '{'])?)) else {
        return text.to_owned();
    };
    let mut depth = 0;
    let closes = |c: char| {
        depth += i32::from("({".contains(c)) - i32::from(")}".contains(c));
        depth == 0
    };
    let end = text[start..].find(closes).map_or(text.len(), |length| start + length + 1);
    format!("{} {}", text[..start].trim_end_matches("\\left"), &text[end..])
}
