//! Clique VA: diameter is hard two vertices away from a clique (Oostveen and van Leeuwen, Theorem 18).

use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("clique-va", "Diameter is hard two vertices away from a clique", build)
        .source(Paper::Oostveen.at("Theorem 18"))
        .idea(
            "The elements form a clique, and a and b are adjacent to what their players hold. They \
             are 2 apart if they have a common neighbour, and otherwise 3. Two spare vertices of \
             the clique keep the graph connected when a set is empty.",
        )
        .bound("Ω(n/p)")
        .vertices("n + 4")
        .default_n(3)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let spec = Spec::new(Game::disj(n), Model::VertexArrival, Problem::Diameter).gap(2, 3);
    let mut g =
        Builder::new(spec.vertices(n + 4).edges_at_most((n + 2) * (n + 1) / 2 + 2 * n + 2))?;
    let v = g.row(ALICE, "v", 0..=n + 1);
    let (a, b) = (g.vertex(ALICE, "a"), g.vertex(BOB, "b"));
    g.clique(&v);
    g.edge(a, v[0]);
    g.edge(b, v[n + 1]);
    for (&element, i) in v[1..=n].iter().zip(1..) {
        g.edge_if(x(i), a, element);
        g.edge_if(y(i), b, element);
    }
    g.claim(Claim::without([a, b], Property::Complete));
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("v", &[i]) => {
            let (height, along) = bowed(i + 1, n + 2, 1.7);
            (-along, height)
        }
        _ => (if name == "a" { -0.9 } else { 0.9 } * n as f64, 2.5 + 0.9 * n as f64),
    });
    g.finish()
}
