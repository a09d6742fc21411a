//! Connectivity is hard with a dominating set of 2 under vertex arrival. The gadget is not in the
//! paper: it is what survives of Oostveen and van Leeuwen's Corollary 35.3.

use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("dominated-va", "Connectivity is hard with a dominating set of 2", build)
        .source(Paper::Oostveen.at("Corollary 35.3, weakened to VA"))
        .idea(
            "Alice splits the elements between two stars: a takes what she holds and a' the rest. \
             Bob's vertex b hangs on a' and reaches for what he holds. It links the two stars \
             exactly when he holds something of hers, so here a hit is the connected side.",
        )
        .bound("Ω(n/p)")
        .vertices("n + 3")
        .default_n(3)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let spec = Spec::new(Game::disj(n), Model::VertexArrival, Problem::Connectivity);
    let mut g = Builder::new(spec.gap(true, false).vertices(n + 3).edges_at_most(3 * n + 1))?;
    let elements = g.row(ALICE, "v", 1..=n);
    let (a, a_prime, b) = (g.vertex(ALICE, "a"), g.vertex(ALICE, "a'"), g.vertex(BOB, "b"));
    g.edge(a_prime, b);
    for (v, i) in elements.into_iter().zip(1..) {
        g.edge_if(x(i), a, v);
        g.edge_if(!x(i), a_prime, v);
        g.edge_if(y(i), b, v);
    }
    g.claim(Claim::dominated_by([a, a_prime]));
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("v", &[i]) => (-2.4 * level(i, n), 0.0),
        ("a", _) => (0.0, 0.9 + 0.5 * n as f64),
        _ => (if name == "b" { 1.3 } else { -1.3 } * n as f64, -1.2 - 0.7 * n as f64),
    });
    g.finish()
}
