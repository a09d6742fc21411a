//! A script's guards.

use lowbound_reductions::guard::{
    Atom, asks, asks_column, asks_row, holds, known, maps, places, x, y,
};
use lowbound_reductions::{ALICE, BOB, Game, Guard, Player};
use rhai::{Array, Dynamic, Engine};

use crate::run::Run;
use crate::values::{Outcome, expect, natural};

/// A guard, or `true` or `false`.
pub(super) fn guard(value: Dynamic) -> Outcome<Guard> {
    value
        .as_bool()
        .map(Guard::from)
        .or_else(|_| expect(value, "a condition", "a guard such as x(1), or true or false"))
}

/// Each step is held to the limits, so a guard never grows deep enough to be dangerous.
fn checked(guard: Guard) -> Outcome<Guard> {
    guard.check_extent().map_err(|limit| limit.to_string())?;
    Ok(guard)
}

/// Refuses a guard that mentions what `game` does not have, in the script's own words.
pub(super) fn check_in(game: &Game, guard: &Guard) -> Result<(), String> {
    let call = match guard.find_atom(&|atom| !game.has(atom)) {
        None => return Ok(()),
        Some(Atom::Holds(ALICE, k)) => format!("x({k})"),
        Some(Atom::Holds(BOB, k)) => format!("y({k})"),
        Some(Atom::Holds(player, k)) => format!("holds({}, {k})", player.number()),
        Some(Atom::Maps(i, image)) => format!("maps({i}, {image})"),
        Some(Atom::Index(k)) => format!("asks({k})"),
        Some(atom @ (Atom::Row(_) | Atom::Column(_))) => format!("asks_{}", in_brackets(atom)),
        Some(atom) => in_brackets(atom),
    };
    Err(format!("{call} is not part of an input to {game}"))
}

fn in_brackets(atom: Atom) -> String {
    atom.to_string().replace("][", ", ").replace('[', "(").replace(']', ")")
}

impl Run {
    /// The element for the pair (`i`, `j`), which the function `name` was given.
    fn element(&self, name: &str, i: i64, j: i64) -> Outcome<usize> {
        let game = self.state().draft.as_ref().map(|draft| draft.game());
        let game =
            game.ok_or_else(|| format!("{name} takes a pair only after the call of gadget"))?;
        let why = match (game.pair(natural(i)?, natural(j)?), game.grid()) {
            (Some(element), _) => return Ok(element),
            (_, Some((rows, columns))) => {
                format!(
                    "the pair ({i}, {j}) is outside the universe, which runs from (1, 1) to ({rows}, {columns})"
                )
            }
            _ => format!("{name} takes a pair only on a square universe or a grid, not in {game}"),
        };
        Err(why.into())
    }
}

pub(super) fn register(engine: &mut Engine, run: &Run) {
    engine.register_type_with_name::<Guard>("guard");
    for (name, atom) in [
        ("x", x as fn(usize) -> Guard),
        ("y", y),
        ("asks", asks),
        ("known", known),
        ("asks_row", asks_row),
        ("asks_column", asks_column),
    ] {
        engine.register_fn(name, move |number: i64| natural(number).map(atom));
    }
    engine.register_fn("holds", |player: i64, element: i64| -> Outcome<_> {
        Ok(holds(Player::new(natural(player)?), natural(element)?))
    });
    for (name, atom) in [("maps", maps as fn(usize, usize) -> Guard), ("slot", places)] {
        engine.register_fn(name, move |i: i64, image: i64| -> Outcome<_> {
            Ok(atom(natural(i)?, natural(image)?))
        });
    }
    for (name, atom) in [("x", x as fn(usize) -> Guard), ("y", y), ("asks", asks), ("known", known)]
    {
        let run = run.clone();
        engine.register_fn(name, move |i: i64, j: i64| run.element(name, i, j).map(atom));
    }
    let run = run.clone();
    engine.register_fn("holds", move |player: i64, i: i64, j: i64| -> Outcome<_> {
        Ok(holds(Player::new(natural(player)?), run.element("holds", i, j)?))
    });
    engine.register_fn("guard", |text: &str| -> Outcome<Guard> {
        Ok(text.parse().map_err(|error: lowbound_reductions::Error| error.to_string())?)
    });
    engine.register_fn("!", |guard: Guard| !guard);
    engine.register_fn("to_string", |guard: Guard| guard.to_string());
    // Left to itself Rhai calls any such comparison false, which would drop edges in silence.
    for sign in ["==", "!=", "<", "<=", ">", ">="] {
        let refusal = move || -> Outcome<bool> {
            let advice =
                "write x(1) for \"is 1\", !x(1) for \"is 0\", and x(1) ^ y(1) for \"differ\"";
            Err(format!("a guard has no value to compare with {sign}; {advice}").into())
        };
        engine.register_fn(sign, move |_: Guard, _: Guard| refusal());
        engine.register_fn(sign, move |_: Guard, _: Dynamic| refusal());
        engine.register_fn(sign, move |_: Dynamic, _: Guard| refusal());
    }
    type Join = fn(Guard, Guard) -> Guard;
    for (sign, name, join, unit) in [
        ("&", "all_of", (|a, b| a & b) as Join, true),
        ("|", "any_of", |a, b| a | b, false),
        ("^", "odd_of", |a, b| a ^ b, false),
    ] {
        engine.register_fn(sign, move |a: Guard, b: Guard| checked(join(a, b)));
        engine.register_fn(sign, move |a: Guard, b: bool| join(a, b.into()));
        engine.register_fn(sign, move |a: bool, b: Guard| join(a.into(), b));
        engine.register_fn(name, move |parts: Array| {
            parts
                .into_iter()
                .try_fold(Guard::from(unit), |whole, part| checked(join(whole, guard(part)?)))
        });
    }
}
