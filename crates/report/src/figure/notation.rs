//! Labels and guards as a paper would print them.

use lowbound_graph::Problem;
use lowbound_graph::text::joined;
use lowbound_reductions::guard::{Atom, Formula};
use lowbound_reductions::{ALICE, Change, Game, Guard, Label};

use crate::picture::{Font, Text};

/// Characters of a name, and of a guard's formula, past which the rest is left out.
const LONGEST_NAME: usize = 40;
const LONGEST_GUARD: usize = 48;

pub(super) fn label(label: Label<'_>) -> Text {
    let mut name: String = label.name().chars().take(LONGEST_NAME).collect();
    if name.len() < label.name().len() {
        name.push('…');
    }
    let stem = name.trim_end_matches(['\'', '′', '*']);
    let text = if stem.chars().count() == 1 && stem.chars().all(char::is_alphabetic) {
        let primes = name[stem.len()..].replace('\'', "′");
        Text::new(stem, Font::Italic).then(&primes, Font::Regular, false)
    } else {
        Text::plain(&name)
    };
    text.then(&joined(label.subscripts(), ","), Font::Regular, true)
}

pub(super) fn guard(guard: &Guard, game: &Game) -> Text {
    shortened(&formula(guard, game))
}

/// The weight or the copies of a pair as a sum, in which a guard counts 1 when it holds.
pub(super) fn sum(changes: &[Change], game: &Game) -> Text {
    let fixed: i64 =
        changes.iter().filter(|c| c.guard.constant().is_some()).map(|c| c.amount).sum();
    let mut terms = Vec::from_iter((fixed != 0).then(|| fixed.to_string()));
    for change in changes.iter().filter(|change| change.guard.constant().is_none()) {
        let sign = match change.amount < 0 {
            true => "− ",
            false if terms.is_empty() => "",
            false => "+ ",
        };
        let guard = formula(&change.guard, game);
        let is_bare = changes.len() == 1 && change.amount == 1;
        let guard = if guard.contains([' ', '=', '≠']) && !is_bare {
            format!("[{guard}]")
        } else {
            guard
        };
        terms.push(match change.amount.abs() {
            1 => format!("{sign}{guard}"),
            amount => format!("{sign}{amount}·{guard}"),
        });
    }
    shortened(&terms.join(" "))
}

fn formula(guard: &Guard, game: &Game) -> String {
    let mut formula = guard.render(&|atom| self::atom(atom, game), ["¬", " ∧ ", " ∨ "]);
    if matches!(guard.shape(), (Formula::Atom(_), true)) && formula.contains('=') {
        formula = formula.trim_start_matches('¬').replace('=', "≠");
    }
    formula
}

fn shortened(formula: &str) -> Text {
    let mut spaces = formula.char_indices().skip(LONGEST_GUARD).filter(|&(_, c)| c == ' ');
    match spaces.next() {
        Some((cut, _)) => Text::formula(&format!("{} …", &formula[..cut])),
        None => Text::formula(formula),
    }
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

fn atom(atom: Atom, game: &Game) -> String {
    let [row, column] = game.cell_names();
    match atom {
        Atom::Holds(player, k) if game.player_count() > 2 => {
            format!("S_{{{},{k}}}", player.number())
        }
        Atom::Holds(ALICE, k) => format!("x_{{{k}}}"),
        Atom::Holds(_, k) => format!("y_{{{k}}}"),
        Atom::Known(k) => format!("known_{{{k}}}"),
        Atom::Maps(i, image) | Atom::Places(i, image) => format!("π({i})={image}"),
        Atom::Index(k) => format!("j={k}"),
        Atom::Row(i) => format!("{row}={i}"),
        Atom::Column(j) => format!("{column}={j}"),
        other => other.to_string(),
    }
}
