//! Testing a late set for independence needs quadratic space (Chakrabarti and Ghosh, Appendix A.1).

use super::matrix::{BOUND, matrix};
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new(
        "index-independent-set",
        "Testing a late set for independence needs quadratic space",
        build,
    )
    .source(Paper::Chakrabarti.at("Appendix A.1"))
    .idea(
        "Alice's n² bits are the edges between two sets L and R, and Bob's index is a pair \
             (i, j). He marks l_i and r_j as the set U, which is independent exactly when the \
             bit is 0.",
    )
    .bound(BOUND)
    .vertices("2n")
    .default_n(3)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let (mut g, [left, right]) =
        matrix(settings.n, Problem::IndependentSet, [false.into(), true.into()], 0)?;
    for (v, asked) in left.into_iter().chain(right) {
        g.mark_if(asked, Mark::U, v);
    }
    g.finish()
}
