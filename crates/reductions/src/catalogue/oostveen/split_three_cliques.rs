//! Split as three cliques, free of 4P1 and P4 + P1 (Oostveen and van Leeuwen, Theorem 2).

use super::split::{spec, split};
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    let source = Paper::Oostveen.at("Theorem 2");
    Construction::new("split-three-cliques", "Diameter is hard on unions of three cliques", build)
        .source(source)
        .idea(
            "In Split, make the a'_i a clique and the b'_i another. That gives a'_i and b'_i no new \
             common neighbour, so the gap stays, and three cliques leave no room for four \
             independent vertices. Without b_1 to b_n there is no induced P4 + P1 either.",
        )
        .bound("Ω(n/p)")
        .vertices("3n + 2")
        .default_n(2)
        .erratum(
            Erratum::new(
                "three-cliques",
                source,
                Kind::FalseClaim,
                "The three-clique graph is said to have no induced P4 + P1. The argument overlooks \
                 a path through one a_i and one b_i: b'_1, b'_2, a_1, b_1, with a'_1 beside it.",
                Replay::Gadget(Settings::new(2)),
            )
            .repair("Delete b_1 to b_n and keep b_0. The gap and the theorem are unchanged."),
        )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let with_b = settings.as_printed;
    let vertices = if with_b { 4 * n + 2 } else { 3 * n + 2 };
    let mut g = Builder::new(spec(n).vertices(vertices).edges_at_most(5 * n * n + 6 * n + 1))?;
    for outside in split(&mut g, n, with_b) {
        g.clique(&outside);
    }
    g.claim(Property::InducedFree(pattern("4P1")));
    g.claim(Property::InducedFree(pattern("P4+P1")));
    g.finish()
}
