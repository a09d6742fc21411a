use lowbound_reductions::guard::{Atom, holds, x};
use lowbound_reductions::{Guard, Player};
use proptest::prelude::*;

/// A guard over three players' first elements, with its truth table worked out beside it.
fn guards() -> impl Strategy<Value = (Guard, u8)> {
    let atom = (0..3usize).prop_map(|i| (holds(Player::new(i + 1), 1), [0xAA, 0xCC, 0xF0][i]));
    let leaf = prop_oneof![6 => atom, 1 => any::<bool>().prop_map(|value| (value.into(), if value { 0xFF } else { 0 }))];
    leaf.prop_recursive(5, 30, 2, |inner| {
        prop_oneof![
            inner.clone().prop_map(|(guard, table)| (!guard, !table)),
            (inner.clone(), inner.clone()).prop_map(|(a, b)| (a.0 & b.0, a.1 & b.1)),
            (inner.clone(), inner).prop_map(|(a, b)| (a.0 | b.0, a.1 | b.1)),
        ]
    })
}

fn table(guard: &Guard) -> u8 {
    (0..8)
        .map(|row| {
            u8::from(guard.evaluate(&|atom: Atom| row >> atom.player().index() & 1 == 1)) << row
        })
        .sum()
}

proptest! {
    #![proptest_config(crate::seeded(1000))]

    #[test]
    fn a_guard_and_its_text_have_its_truth_table((guard, expected) in guards()) {
        prop_assert_eq!(table(&guard), expected);
        prop_assert_eq!(table(&guard.to_string().parse().unwrap()), expected);
    }

    #[test]
    fn whatever_parses_as_a_guard_prints_as_the_same_guard(text in r"([!&|() é]|[xyS]|true|\[[0-9]{1,2}\]|x\[1\]){0,9}") {
        if let Ok(guard) = text.parse::<Guard>() {
            prop_assert_eq!(guard.to_string().parse::<Guard>().unwrap().to_string(), guard.to_string());
        }
    }
}

#[test]
fn and_binds_tighter_than_or() {
    assert_eq!("x[1] | !x[2] & x[3]".parse(), Ok(x(1) | (!x(2) & x(3))));
}

#[test]
fn a_bad_guard_is_refused_with_its_place() {
    let (brackets, nots) = ("(".repeat(100_000), "!".repeat(100_000));
    for (text, cause) in [
        ("x[1] & ", "at character 8"),
        ("x[1] y[1]", "`&`, `|`, `^` or the end"),
        ("z[1]", "expected x[k]"),
        (&brackets, "nesting"),
        (&nots, "nesting"),
    ] {
        let error = text.parse::<Guard>().unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
