//! Counting the edges between two late sets needs quadratic space (Chakrabarti and Ghosh, Appendix A.1).

use super::matrix::{BOUND, matrix};
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new(
        "index-cross-edge",
        "Counting the edges between two late sets needs quadratic space",
        build,
    )
    .source(Paper::Chakrabarti.at("Appendix A.1"))
    .idea(
        "Alice's n² bits are the edges between two sets L and R, and Bob's index is a pair \
             (i, j). He marks l_i as the set U and r_j as the set W, and the number of edges \
             between them is his bit.",
    )
    .bound(BOUND)
    .vertices("2n")
    .default_n(3)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let (mut g, [left, right]) = matrix(settings.n, Problem::CrossEdges, [1.into(), 0.into()], 0)?;
    for (l, asked) in left {
        g.mark_if(asked, Mark::U, l);
    }
    for (r, asked) in right {
        g.mark_if(asked, Mark::W, r);
    }
    g.finish()
}
