//! Connectivity is hard on split graphs under vertex arrival (Oostveen and van Leeuwen, Theorem 38).

use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("split-conn", "Connectivity is hard on split graphs", build)
        .source(Paper::Oostveen.at("Theorem 38"))
        .idea(
            "Each element is a vertex, and each player ties down the elements that they do not \
             hold. An element that both hold is tied down by nobody, and is isolated.",
        )
        .bound("Ω(n/p)")
        .vertices("n + 2")
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let spec = Spec::new(Game::disj(n), Model::VertexArrival, Problem::Connectivity);
    let mut g = Builder::new(spec.gap(false, true).vertices(n + 2).edges_at_most(2 * n + 1))?;
    let elements = g.row(ALICE, "v", 1..=n);
    let (a, b) = (g.vertex(ALICE, "a"), g.vertex(BOB, "b"));
    g.edge(a, b);
    for (v, i) in elements.into_iter().zip(1..) {
        g.edge_if(!x(i), a, v);
        g.edge_if(!y(i), b, v);
    }
    g.claim(Property::Split);
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("v", &[i]) => (0.0, -1.2 * i as f64),
        ("a", _) => (-2.5, 0.0),
        _ => (2.5, 0.0),
    });
    g.finish()
}
