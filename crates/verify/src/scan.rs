//! Going through many inputs on all cores, with a result that does not depend on the threads.

use std::collections::BTreeMap;

use lowbound_reductions::Input;
use rayon::prelude::*;

use crate::Seen;
use crate::test::Test;

/// What some of the inputs showed.
#[derive(Debug, Default)]
pub(crate) struct Tally {
    pub(crate) checked: u64,
    /// How many of them were hits.
    pub(crate) hits: u64,
    pub(crate) seen: Seen,
    /// For each test that failed, the first input on which it did.
    pub(crate) failures: BTreeMap<Test, Input>,
}

impl Tally {
    /// Adds what later inputs showed.
    pub(crate) fn then(mut self, mut later: Tally) -> Tally {
        self.checked += later.checked;
        self.hits += later.hits;
        self.seen.hit.append(&mut later.seen.hit);
        self.seen.miss.append(&mut later.seen.miss);
        later.failures.append(&mut self.failures);
        Tally { failures: later.failures, ..self }
    }
}

/// Runs `work` on each of `pieces` pieces, with scratch space from `scratch`, until a test fails or
/// the time is up. A failure ends the scan only after a whole round of pieces; the first round
/// has `first_round` of them.
pub(crate) fn scan<S: Send>(
    pieces: u64,
    first_round: u64,
    in_time: impl Fn() -> bool + Sync,
    scratch: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, u64, &mut Tally) + Sync,
) -> Tally {
    let mut total = Tally::default();
    let mut done = 0;
    while done < pieces && total.failures.is_empty() && in_time() {
        let end = pieces.min((32 * done).max(first_round));
        // A share is long enough to pay for its scratch space, and short enough to balance.
        let share = (end - done).div_ceil(16 * rayon::current_num_threads() as u64);
        let round = (0..(end - done).div_ceil(share) as usize).into_par_iter().map_init(
            &scratch,
            |scratch, i| {
                let first = done + i as u64 * share;
                let mut tally = Tally::default();
                for piece in (first..end.min(first + share)).take_while(|_| in_time()) {
                    work(scratch, piece, &mut tally);
                }
                tally
            },
        );
        total = total.then(round.reduce(Tally::default, Tally::then));
        done = end;
    }
    total
}
