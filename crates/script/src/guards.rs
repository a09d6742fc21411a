//! A script's guards.

use rhai::{Array, Dynamic, Engine};

use crate::{Outcome, natural};
use lowbound_reductions::guard::{asks, asks_column, asks_row, holds, maps, x, y};
use lowbound_reductions::{Guard, Player};

/// A guard, or `true` or `false`.
pub(super) fn guard(value: Dynamic) -> Outcome<Guard> {
    value
        .as_bool()
        .map(Guard::from)
        .or_else(|_| crate::expect(value, "a condition", "a guard such as x(1), or true or false"))
}

/// Each step is held to the limits, so a guard never grows deep enough to be dangerous.
fn checked(guard: Guard) -> Outcome<Guard> {
    guard.check_extent().map_err(|limit| limit.to_string())?;
    Ok(guard)
}

pub(super) fn register(engine: &mut Engine) {
    engine.register_type_with_name::<Guard>("guard");
    for (name, atom) in [
        ("x", x as fn(usize) -> Guard),
        ("y", y),
        ("asks", asks),
        ("asks_row", asks_row),
        ("asks_column", asks_column),
    ] {
        engine.register_fn(name, move |number: i64| natural(number).map(atom));
    }
    engine.register_fn("holds", |player: i64, element: i64| -> Outcome<_> {
        Ok(holds(Player::new(natural(player)?), natural(element)?))
    });
    engine.register_fn("maps", |i: i64, image: i64| -> Outcome<_> {
        Ok(maps(natural(i)?, natural(image)?))
    });
    engine.register_fn("guard", |text: &str| -> Outcome<Guard> {
        Ok(text.parse().map_err(|error: lowbound_reductions::Error| error.to_string())?)
    });
    engine.register_fn("!", |guard: Guard| !guard);
    engine.register_fn("to_string", |guard: Guard| guard.to_string());
    type Join = fn(Guard, Guard) -> Guard;
    for (sign, name, join, unit) in
        [("&", "all_of", (|a, b| a & b) as Join, true), ("|", "any_of", |a, b| a | b, false)]
    {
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
