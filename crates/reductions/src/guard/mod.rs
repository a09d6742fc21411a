//! Guards: Boolean formulas over the players' inputs.
//!
//! ```
//! use lowbound_reductions::guard::{x, y};
//!
//! let guard = !x(1) & (x(2) | y(2));
//! assert_eq!(guard.to_string(), "!x[1] & (x[2] | y[2])");
//! assert_eq!(guard, "!x[1] & (S[1][2] | y[2])".parse()?);
//! # Ok::<(), lowbound_reductions::Error>(())
//! ```

mod atom;
mod text;

use std::ops::{BitAnd, BitOr, BitXor, Not};
use std::sync::Arc;

pub use atom::Atom;

use crate::{ALICE, BOB, Input, Player};

/// A condition on the inputs under which an edge or a mark is present. Combine guards with `!`,
/// `&`, `|` and `^`; clones share their parts.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Guard {
    formula: Formula,
    negated: bool,
}

/// A guard without its outer negation.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Formula {
    True,
    Atom(Atom),
    All(Arc<Parts>),
    Any(Arc<Parts>),
    /// An odd number of the parts hold.
    Odd(Arc<Parts>),
}

/// Two or more guards that are not constants.
#[doc(hidden)]
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Parts {
    pub guards: Vec<Guard>,
    size: u64,
    depth: u64,
}

impl Parts {
    fn of(first: Guard) -> Arc<Parts> {
        let mut parts = Parts::default();
        parts.push(first);
        Arc::new(parts)
    }

    fn push(&mut self, guard: Guard) {
        let (size, depth) = guard.extent();
        self.size = self.size.saturating_add(size);
        self.depth = self.depth.max(depth + 1);
        self.guards.push(guard);
    }
}

/// Alice holds `element`.
pub fn x(element: usize) -> Guard {
    holds(ALICE, element)
}

/// Bob holds `element`.
pub fn y(element: usize) -> Guard {
    holds(BOB, element)
}

/// `player` holds `element`.
pub fn holds(player: Player, element: usize) -> Guard {
    Atom::Holds(player, narrow(element)).into()
}

/// Bob's index is `index`.
pub fn asks(index: usize) -> Guard {
    Atom::Index(narrow(index)).into()
}

/// Bob's index lies in `row` of the game's grid; in PERM, ψ = `row`.
pub fn asks_row(row: usize) -> Guard {
    Atom::Row(narrow(row)).into()
}

/// Bob's index lies in `column` of the game's grid; in PERM, γ = `column`.
pub fn asks_column(column: usize) -> Guard {
    Atom::Column(narrow(column)).into()
}

/// Alice's permutation takes `i` to `image`.
pub fn maps(i: usize, image: usize) -> Guard {
    Atom::Maps(narrow(i), narrow(image)).into()
}

/// In augmented INDEX: Bob sees that Alice holds `element`, which is below his index.
pub fn known(element: usize) -> Guard {
    Atom::Known(narrow(element)).into()
}

/// In hidden matching: Bob's order has `element` in place `slot`.
pub fn places(slot: usize, element: usize) -> Guard {
    Atom::Places(narrow(slot), narrow(element)).into()
}

/// A number too large to store stays too large for every game.
fn narrow(number: usize) -> u32 {
    number.try_into().unwrap_or(u32::MAX)
}

impl Guard {
    /// The guard of a fixed edge.
    pub const ALWAYS: Guard = Guard { formula: Formula::True, negated: false };
    /// The guard that no input meets.
    pub const NEVER: Guard = Guard { formula: Formula::True, negated: true };

    /// Every one of `guards` holds.
    pub fn all(guards: impl IntoIterator<Item = Guard>) -> Guard {
        guards.into_iter().fold(Guard::ALWAYS, BitAnd::bitand)
    }

    /// At least one of `guards` holds.
    pub fn any(guards: impl IntoIterator<Item = Guard>) -> Guard {
        guards.into_iter().fold(Guard::NEVER, BitOr::bitor)
    }

    /// The guard's value if it mentions no input.
    pub fn constant(&self) -> Option<bool> {
        matches!(self.formula, Formula::True).then_some(!self.negated)
    }

    /// The guard's value when each atom has the value that `truth` gives it.
    pub fn evaluate(&self, truth: &impl Fn(Atom) -> bool) -> bool {
        self.negated
            != match &self.formula {
                Formula::True => true,
                Formula::Atom(atom) => truth(*atom),
                Formula::All(parts) => parts.guards.iter().all(|part| part.evaluate(truth)),
                Formula::Any(parts) => parts.guards.iter().any(|part| part.evaluate(truth)),
                Formula::Odd(parts) => {
                    parts.guards.iter().filter(|part| part.evaluate(truth)).count() % 2 == 1
                }
            }
    }

    /// Whether it holds on `input`, whose game must have all its atoms.
    #[inline]
    pub fn holds_on(&self, input: &Input) -> bool {
        self.evaluate(&|atom| input.is_true(atom))
    }

    /// The first atom that passes `test`.
    pub fn find_atom(&self, test: &impl Fn(Atom) -> bool) -> Option<Atom> {
        match &self.formula {
            Formula::True => None,
            Formula::Atom(atom) => Some(*atom).filter(|&atom| test(atom)),
            Formula::All(parts) | Formula::Any(parts) | Formula::Odd(parts) => {
                parts.guards.iter().find_map(|part| part.find_atom(test))
            }
        }
    }

    /// The first player whose input the guard mentions. In a local gadget there is no other.
    pub fn player(&self) -> Option<Player> {
        self.find_atom(&|_| true).map(Atom::player)
    }

    /// The number of atoms, counting repeats, and the depth of nesting.
    #[doc(hidden)]
    pub fn extent(&self) -> (u64, u64) {
        match &self.formula {
            Formula::True | Formula::Atom(_) => (1, 0),
            Formula::All(parts) | Formula::Any(parts) | Formula::Odd(parts) => {
                (parts.size, parts.depth)
            }
        }
    }

    /// Refuses a guard that is past the limits on size and nesting.
    #[doc(hidden)]
    pub fn check_extent(&self) -> Result<(), crate::Error> {
        use lowbound_graph::limits::check;
        let (size, depth) = self.extent();
        check("levels of nesting in a guard", depth, crate::limits::GUARD_DEPTH, "flatten it")?;
        Ok(check("input bits in a guard", size, crate::limits::GUARD_SIZE, "simplify it")?)
    }

    /// The formula, and whether it is negated.
    #[doc(hidden)]
    pub fn shape(&self) -> (&Formula, bool) {
        (&self.formula, self.negated)
    }

    /// The guards that it joins; none if it is an atom or a constant.
    #[doc(hidden)]
    pub fn parts(&self) -> &[Guard] {
        match &self.formula {
            Formula::True | Formula::Atom(_) => &[],
            Formula::All(parts) | Formula::Any(parts) | Formula::Odd(parts) => &parts.guards,
        }
    }

    /// `self | other` if `any`, otherwise `self & other`.
    fn join(self, other: Guard, any: bool) -> Guard {
        match (self.constant(), other.constant()) {
            (Some(value), _) => return if value == any { self } else { other },
            (_, Some(value)) => return if value == any { other } else { self },
            _ => {}
        }
        let mut parts = match (self.formula, self.negated, any) {
            (Formula::All(parts), false, false) | (Formula::Any(parts), false, true) => parts,
            (formula, negated, _) => Parts::of(Guard { formula, negated }),
        };
        Arc::make_mut(&mut parts).push(other);
        Guard {
            formula: if any { Formula::Any(parts) } else { Formula::All(parts) },
            negated: false,
        }
    }
}

impl From<Atom> for Guard {
    fn from(atom: Atom) -> Self {
        Guard { formula: Formula::Atom(atom), negated: false }
    }
}

impl From<bool> for Guard {
    fn from(value: bool) -> Self {
        if value { Guard::ALWAYS } else { Guard::NEVER }
    }
}

impl From<&Guard> for Guard {
    fn from(guard: &Guard) -> Self {
        guard.clone()
    }
}

impl Not for Guard {
    type Output = Guard;

    fn not(self) -> Guard {
        Guard { negated: !self.negated, ..self }
    }
}

impl Not for &Guard {
    type Output = Guard;

    fn not(self) -> Guard {
        !self.clone()
    }
}

impl<G: Into<Guard>> BitAnd<G> for Guard {
    type Output = Guard;

    fn bitand(self, other: G) -> Guard {
        self.join(other.into(), false)
    }
}

impl<G: Into<Guard>> BitOr<G> for Guard {
    type Output = Guard;

    fn bitor(self, other: G) -> Guard {
        self.join(other.into(), true)
    }
}

impl<G: Into<Guard>> BitXor<G> for Guard {
    type Output = Guard;

    fn bitxor(self, other: G) -> Guard {
        let other = other.into();
        match (self.constant(), other.constant()) {
            (Some(flips), _) => return if flips { !other } else { other },
            (_, Some(flips)) => return if flips { !self } else { self },
            _ => {}
        }
        let mut parts = match (self.formula, self.negated) {
            (Formula::Odd(parts), false) => parts,
            (formula, negated) => Parts::of(Guard { formula, negated }),
        };
        Arc::make_mut(&mut parts).push(other);
        Guard { formula: Formula::Odd(parts), negated: false }
    }
}
