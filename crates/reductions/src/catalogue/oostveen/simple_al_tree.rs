//! Simple AL with one more vertex (Oostveen and van Leeuwen, Corollary 20.4).

use super::simple_al::{matching, spec};
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new(
        "simple-al-tree",
        "Diameter is hard three vertices away from a shallow tree",
        build,
    )
    .source(Paper::Oostveen.at("Corollary 20.4"))
    .idea(
        "Take Simple AL and add a vertex d adjacent to Alice's end of every matching edge. The \
             hub c already offers all that d does, so no distance changes, and without a, b and c \
             the graph is a tree of depth 2.",
    )
    .bound("Ω(n/p)")
    .vertices("2n + 4")
    .least_n(2)
    .precondition("neither set is empty")
    .default_n(3)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let mut g = Builder::new(spec(n).vertices(2 * n + 4).edges_at_most(6 * n))?;
    let (deleted, left) = matching(&mut g, n);
    let d = g.vertex(ALICE, "d");
    for l in left {
        g.edge(d, l);
    }
    g.claim(Claim::without(deleted, Property::Tree));
    g.claim(Claim::within_without(2, d, &deleted));
    g.finish()
}
