//! A script's values as Rust's, with a fault in the script's own words.

use rhai::{Dynamic, EvalAltResult};

/// What a function that a script calls gives back.
pub(crate) type Outcome<T> = Result<T, Box<EvalAltResult>>;

/// A number from a script as a size, an element or a player.
pub(crate) fn natural(number: i64) -> Outcome<usize> {
    number.try_into().map_err(|_| {
        format!("{number} is negative, and a count or an element is needed here").into()
    })
}

/// `value` as a `T`, which the script knows as `kind`.
pub(crate) fn expect<T: Clone + Send + Sync + 'static>(
    value: Dynamic,
    what: &str,
    kind: &str,
) -> Outcome<T> {
    value.try_cast().ok_or_else(|| format!("{what} must be {kind}").into())
}
