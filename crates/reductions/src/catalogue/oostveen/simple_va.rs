//! Simple VA: a vertex cover of 3 does not help under vertex arrival (Oostveen and van Leeuwen,
//! Theorem 17).

use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("simple-va", "Diameter is hard with a vertex cover of 3", build)
        .source(Paper::Oostveen.at("Theorem 17"))
        .idea(
            "Each element is a vertex, and a and b are adjacent to what their players hold. A common \
             element is a common neighbour. Without one, a reaches b only by way of the hub c, in \
             four steps.",
        )
        .bound("Ω(n/p)")
        .vertices("n + 3")
        .least_n(2)
        .precondition("neither set is empty")
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let spec = Spec::new(Game::non_empty_disj(n), Model::VertexArrival, Problem::Diameter);
    let mut g = Builder::new(spec.gap(..=3, 4).vertices(n + 3).edges_at_most(3 * n))?;
    let elements = g.row(ALICE, "v", 1..=n);
    let (c, a, b) = (g.vertex(ALICE, "c"), g.vertex(ALICE, "a"), g.vertex(BOB, "b"));
    for (v, i) in elements.into_iter().zip(1..) {
        g.edge(c, v);
        g.edge_if(x(i), a, v);
        g.edge_if(y(i), b, v);
    }
    g.claim(Claim::without([a, b, c], Property::Edgeless));
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("v", &[i]) => (-1.5 * level(i, n), 0.0),
        ("c", _) => (0.0, -0.8 - 0.2 * n as f64),
        _ => (if name == "a" { -0.75 } else { 0.75 } * n as f64, 1.0 + 0.6 * n as f64),
    });
    g.finish()
}
