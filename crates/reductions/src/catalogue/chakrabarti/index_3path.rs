//! Finding a path of three edges needs quadratic space (Chakrabarti and Ghosh, Appendix A.1).

use super::matrix::{BOUND, matrix};
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("index-3path", "Finding a path of three edges needs quadratic space", build)
        .source(Paper::Chakrabarti.at("Appendix A.1"))
        .idea(
            "Alice's n² bits are the edges between two sets L and R, and Bob's index is a pair \
             (i, j). He joins s to l_i and r_j to t. A path of three edges from s to t has no \
             room for a detour, so it exists exactly when the bit is 1.",
        )
        .bound(BOUND)
        .vertices("2n + 2")
        .default_n(3)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let (mut g, [left, right]) =
        matrix(settings.n, Problem::ShortPath(3), [true.into(), false.into()], 2)?;
    let (s, t) = (g.vertex(BOB, "s"), g.vertex(BOB, "t"));
    g.mark_if(true, Mark::Source, s);
    g.mark_if(true, Mark::Target, t);
    for (l, asked) in left {
        g.edge_if(asked, s, l);
    }
    for (r, asked) in right {
        g.edge_if(asked, r, t);
    }
    g.finish()
}
