//! The arithmetic that bit gadgets need.

use rhai::Engine;

use crate::values::Outcome;

pub(super) fn register(engine: &mut Engine) {
    engine.register_fn("log2", |count: i64| -> Outcome<i64> {
        if count < 1 {
            return Err(format!("log2 needs a number from 1 up, not {count}").into());
        }
        Ok((count as u64).next_power_of_two().ilog2().into())
    });
    engine.register_fn("bit", |number: i64, place: i64| -> Outcome<bool> {
        if number < 0 || place < 0 {
            return Err(format!("bit needs two numbers from 0 up, not {number} and {place}").into());
        }
        Ok(place < 63 && number >> place & 1 == 1)
    });
    // Left to itself Rhai calls `true == 1` false, which would spoil a gadget in silence.
    for (sign, is_equal) in [("==", true), ("!=", false)] {
        engine.register_fn(sign, move |bit: bool, k: i64| (i64::from(bit) == k) == is_equal);
        engine.register_fn(sign, move |k: i64, bit: bool| (i64::from(bit) == k) == is_equal);
    }
    type Operation = fn(i64, i64) -> Option<i64>;
    let operations: [(&str, Operation); 3] =
        [("+", i64::checked_add), ("-", i64::checked_sub), ("*", i64::checked_mul)];
    for (sign, operation) in operations {
        let checked =
            move |a, b| -> Outcome<i64> { Ok(operation(a, b).ok_or("the number is too large")?) };
        engine.register_fn(sign, move |bit: bool, k: i64| checked(bit.into(), k));
        engine.register_fn(sign, move |k: i64, bit: bool| checked(k, bit.into()));
        engine.register_fn(sign, move |a: bool, b: bool| checked(a.into(), b.into()));
    }
    engine.register_fn("^", |bit: bool, k: i64| i64::from(bit) ^ k);
    engine.register_fn("^", |k: i64, bit: bool| i64::from(bit) ^ k);
    type Order = fn(&i64, &i64) -> bool;
    let orders: [(&str, Order); 4] =
        [("<", i64::lt), ("<=", i64::le), (">", i64::gt), (">=", i64::ge)];
    for (sign, order) in orders {
        engine.register_fn(sign, move |bit: bool, k: i64| order(&bit.into(), &k));
        engine.register_fn(sign, move |k: i64, bit: bool| order(&k, &bit.into()));
    }
}
