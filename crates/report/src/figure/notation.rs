//! Guards and inputs as a paper would print them.

use std::collections::{BTreeMap, BTreeSet};

use lowbound_graph::text::joined;
use lowbound_reductions::guard::{Atom, Formula};
use lowbound_reductions::{ALICE, BOB, Change, Gadget, Game, Guard, GuardedEdge, Input};

use crate::picture::Text;

/// Characters of a guard's formula past which the rest is left out.
const LONGEST_GUARD: usize = 56;
/// The most atoms that are read to find the values for which a guard holds.
const MOST_READS: u64 = 20_000;

/// A sign that the legend explains.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Symbol {
    X,
    Y,
    Sets,
    Known,
    Bar,
    Permutation,
    Index,
    Cell,
}

/// How one gadget's guards are written. It remembers the signs that it has used.
pub(super) struct Notation {
    game: Game,
    /// The length of a row, if the elements stand for pairs.
    columns: Option<usize>,
    used: BTreeSet<Symbol>,
}

impl Notation {
    pub(super) fn new(gadget: &Gadget, edges: &[GuardedEdge]) -> Notation {
        let game = *gadget.game();
        let columns = game
            .grid()
            .map(|grid| grid.1)
            .filter(|&side| game.width() > 1 || side > 1 && reads_pairs(gadget, edges, side));
        Notation { game, columns, used: BTreeSet::new() }
    }

    /// The pair that an element stands for.
    pub(super) fn pair(&self, element: usize) -> Option<(usize, usize)> {
        self.columns.map(|columns| pair(element, columns))
    }

    pub(super) fn guard(&mut self, guard: &Guard) -> Text {
        shortened(&self.formula(guard))
    }

    /// A guard that is one atom about a pair, with i and j for its numbers.
    pub(super) fn general(&mut self, atom: Atom, negated: bool) -> Text {
        Text::formula(&match atom {
            Atom::Holds(..) => self.bit(atom, "i,j", negated),
            _ => self.permutes("i", "j", negated),
        })
    }

    /// The weight or the copies of a pair as a sum, in which a guard counts 1 when it holds.
    pub(super) fn sum(&mut self, changes: &[Change]) -> Text {
        let fixed: i64 =
            changes.iter().filter(|c| c.guard.constant().is_some()).map(|c| c.amount).sum();
        let mut terms = Vec::from_iter((fixed != 0).then(|| fixed.to_string()));
        for change in changes.iter().filter(|change| change.guard.constant().is_none()) {
            let sign = match change.amount < 0 {
                true => "− ",
                false if terms.is_empty() => "",
                false => "+ ",
            };
            let guard = self.formula(&change.guard);
            let is_bare = changes.len() == 1 && change.amount == 1;
            let needs_brackets = guard.contains([' ', '=', '≠', '∈', '∉', '≤', '≥']) && !is_bare;
            let guard = if needs_brackets { format!("[{guard}]") } else { guard };
            terms.push(match change.amount.abs() {
                1 => format!("{sign}{guard}"),
                amount => format!("{sign}{amount}·{guard}"),
            });
        }
        shortened(&terms.join(" "))
    }

    /// The value of a guard that Bob's index cannot change, such as γ=1 ∨ γ=2 among two bits.
    pub(super) fn settled(&self, guard: &Guard) -> Option<bool> {
        let (_, holds) = self.choices(guard)?;
        holds.iter().all(|&value| value == holds[0]).then(|| holds[0])
    }

    /// The input in words, with pairs where the guards have them and with the place of the index.
    pub(super) fn input(&self, input: &Input) -> String {
        let element = |word: &str| match word.trim().parse().ok().and_then(|k| self.pair(k)) {
            Some((i, j)) => format!("({i},{j})"),
            None => word.trim().to_owned(),
        };
        let mut words = input.to_string();
        if self.columns.is_some() {
            let parts = words.split('{').map(|part| match part.split_once('}') {
                Some((set, rest)) => {
                    format!("{}}}{rest}", joined(set.split(',').map(element), ", "))
                }
                None => part.to_owned(),
            });
            words = joined(parts, "{");
        }
        let has_cells = self.game.width() > 1 || self.game.permuter() == Some(ALICE);
        if let Some(index) = input.to_raw().index.filter(|_| has_cells) {
            let [row, column] = self.game.cell_names();
            let (i, j) = self.game.cell(index);
            words += &format!(", so {row}={i} and {column}={j}");
        }
        words
    }

    /// Notes that the figure speaks of the permutation.
    pub(super) fn mention_permutation(&mut self) {
        self.used.insert(Symbol::Permutation);
    }

    /// What each sign that was used means.
    pub(super) fn glossary(&self) -> Vec<Text> {
        let (low, element) = if self.columns.is_some() { ("i,j", "(i, j)") } else { ("i", "i") };
        let is_bobs_order = self.game.permuter() == Some(BOB);
        let entry = |symbol: &Symbol| match symbol {
            Symbol::X => format!("x_{{{low}}}: Alice holds {element}"),
            Symbol::Y if is_bobs_order => "y_{i}: Bob guesses that block i is odd".to_owned(),
            Symbol::Y => format!("y_{{{low}}}: Bob holds {element}"),
            Symbol::Sets => {
                format!("S_{{p{}{low}}}: {element} is in the set of player p", self.divider())
            }
            Symbol::Known => format!("known_{{{low}}}: Bob sees that Alice holds {element}"),
            Symbol::Bar if self.used.contains(&Symbol::Sets) => "¬S: not S".to_owned(),
            Symbol::Bar if self.used.contains(&Symbol::X) => "¬x: not x".to_owned(),
            Symbol::Bar => "¬y: not y".to_owned(),
            Symbol::Permutation if is_bobs_order => "π: the order that Bob holds".to_owned(),
            Symbol::Permutation => "π: the permutation that Alice holds".to_owned(),
            Symbol::Index => "j: the index that Bob asks for".to_owned(),
            Symbol::Cell if self.game.permuter().is_some() => {
                "Bob asks for bit γ of π(ψ) − 1".to_owned()
            }
            Symbol::Cell => "Bob asks for the pair (row, col)".to_owned(),
        };
        self.used.iter().map(|symbol| Text::formula(&entry(symbol))).collect()
    }

    /// The guard with every negation moved in to an atom, where it is a bar or a stroke.
    fn formula(&mut self, guard: &Guard) -> String {
        if let Some((symbol, name, holds)) = self.named_choices(guard) {
            self.used.insert(symbol);
            return membership(name, &holds);
        }
        let (sign, negates_all) = match guard.shape() {
            (Formula::True, negated) => return (!negated).to_string(),
            (Formula::Atom(atom), negated) => return self.atom(*atom, negated),
            (Formula::Odd(_), _) => (" ⊕ ", false),
            (Formula::All(_), false) | (Formula::Any(_), true) => (" ∧ ", true),
            (Formula::All(_), true) | (Formula::Any(_), false) => (" ∨ ", true),
        };
        let mut parts = Vec::new();
        for (place, part) in guard.parts().iter().enumerate().take(LONGEST_GUARD) {
            let is_negated = guard.shape().1 && (negates_all || place == 0);
            let written = self.formula(&if is_negated { !part } else { part.clone() });
            parts.push(if written.contains(' ') { format!("({written})") } else { written });
        }
        parts.join(sign)
    }

    fn named_choices(&self, guard: &Guard) -> Option<(Symbol, &'static str, Vec<bool>)> {
        let (atom, holds) = self.choices(guard)?;
        let [row, column] = self.game.cell_names();
        Some(match atom {
            Atom::Row(_) => (Symbol::Cell, row, holds),
            Atom::Column(_) => (Symbol::Cell, column, holds),
            _ => (Symbol::Index, "j", holds),
        })
    }

    /// For a guard that joins atoms about only Bob's index, or only its row or its column: one of
    /// them, and whether the guard holds for each value.
    fn choices(&self, guard: &Guard) -> Option<(Atom, Vec<bool>)> {
        let first = guard.parts().first()?.find_atom(&|_| true)?;
        let (atom, count): (fn(u32) -> Atom, usize) = match first {
            Atom::Index(_) => (Atom::Index, self.game.index_count()),
            Atom::Row(_) => (Atom::Row, self.game.index_count() / self.game.width()),
            Atom::Column(_) => (Atom::Column, self.game.width()),
            _ => return None,
        };
        let kind = std::mem::discriminant(&first);
        let is_mixed = guard.find_atom(&|other| std::mem::discriminant(&other) != kind).is_some();
        if is_mixed || count == 0 || count as u64 * guard.extent().0 > MOST_READS {
            return None;
        }
        let holds = (1..=count as u32).map(|k| guard.evaluate(&|other| other == atom(k)));
        Some((first, holds.collect()))
    }

    fn atom(&mut self, atom: Atom, negated: bool) -> String {
        let [row, column] = self.game.cell_names();
        let (symbol, name, value) = match atom {
            Atom::Holds(_, k) | Atom::Known(k) => {
                let pair = self.pair(k as usize).map(|(i, j)| format!("{i},{j}"));
                return self.bit(atom, &pair.unwrap_or(k.to_string()), negated);
            }
            Atom::Maps(i, image) | Atom::Places(i, image) => {
                return self.permutes(&i.to_string(), &image.to_string(), negated);
            }
            Atom::Index(k) => (Symbol::Index, "j", k),
            Atom::Row(i) => (Symbol::Cell, row, i),
            Atom::Column(j) => (Symbol::Cell, column, j),
            other => return format!("{}{other}", if negated { "¬" } else { "" }),
        };
        self.used.insert(symbol);
        format!("{name}{}{value}", equals(negated))
    }

    fn bit(&mut self, atom: Atom, element: &str, negated: bool) -> String {
        let (symbol, written) = match atom {
            Atom::Holds(player, _) if self.game.player_count() > 2 => {
                (Symbol::Sets, format!("S_{{{}{}{element}}}", player.number(), self.divider()))
            }
            Atom::Holds(ALICE, _) => (Symbol::X, format!("x_{{{element}}}")),
            Atom::Holds(..) => (Symbol::Y, format!("y_{{{element}}}")),
            _ => (Symbol::Known, format!("known_{{{element}}}")),
        };
        self.used.insert(symbol);
        self.used.extend(negated.then_some(Symbol::Bar));
        if negated { format!("¬{written}") } else { written }
    }

    fn permutes(&mut self, i: &str, image: &str, negated: bool) -> String {
        self.mention_permutation();
        format!("π({i}){}{image}", equals(negated))
    }

    /// What stands between a player's number and an element.
    fn divider(&self) -> char {
        if self.columns.is_some() { ';' } else { ',' }
    }
}

fn pair(element: usize, columns: usize) -> (usize, usize) {
    ((element - 1) / columns + 1, (element - 1) % columns + 1)
}

/// Whether a universe of `side`² elements is meant as pairs, and is no square by chance. It is if
/// each element guards only edges between a vertex i and a vertex j, or if the side is the gadget's
/// n; but n² = 4 may also be 2n, and then only ends without a subscript are excused.
fn reads_pairs(gadget: &Gadget, edges: &[GuardedEdge], side: usize) -> bool {
    let is_n = side == gadget.settings().n;
    let has = |v: usize, number: usize| {
        let label = gadget.label(v);
        label.subscripts().contains(&number) || is_n && label.subscripts().is_empty()
    };
    let mut elements = BTreeMap::new();
    for edge in edges {
        let Some(Atom::Holds(_, element)) = edge.guard.find_atom(&|_| true) else { continue };
        let is_other = |atom| matches!(atom, Atom::Holds(_, other) if other != element);
        if edge.guard.find_atom(&is_other).is_none() {
            let ((i, j), (u, v)) = (pair(element as usize, side), edge.ends);
            *elements.entry(element).or_insert(true) &=
                has(u, i) && has(v, j) || has(u, j) && has(v, i);
        }
    }
    is_n && side > 2 || elements.len() > side && elements.values().all(|&fits| fits)
}

fn equals(negated: bool) -> char {
    if negated { '≠' } else { '=' }
}

/// The shortest way to say that `name` is one of the numbers, from 1, for which a guard `holds`.
fn membership(name: &str, holds: &[bool]) -> String {
    let numbers = |value: bool| Vec::from_iter((1..=holds.len()).filter(|k| holds[k - 1] == value));
    match (&numbers(true)[..], &numbers(false)[..]) {
        ([], _) => "false".to_owned(),
        (_, []) => "true".to_owned(),
        ([only], _) => format!("{name}={only}"),
        (_, [only]) => format!("{name}≠{only}"),
        ([.., last], [first, ..]) if last < first => format!("{name}≤{last}"),
        ([first, ..], [.., last]) if last < first => format!("{name}≥{first}"),
        (among, others) if among.len() <= others.len() => format!("{name}∈{}", set(among)),
        (_, others) => format!("{name}∉{}", set(others)),
    }
}

fn set(numbers: &[usize]) -> String {
    const MOST: usize = 12;
    let rest = if numbers.len() > MOST { ",…" } else { "" };
    format!("{{{}{rest}}}", joined(numbers.iter().take(MOST), ","))
}

fn shortened(formula: &str) -> Text {
    let mut spaces = formula.char_indices().skip(LONGEST_GUARD).filter(|&(_, c)| c == ' ');
    match spaces.next() {
        Some((cut, _)) => Text::formula(&format!("{} …", &formula[..cut])),
        None => Text::formula(formula),
    }
}
