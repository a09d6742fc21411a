//! Simple AL: diameter is hard three vertices away from a matching (Oostveen and van Leeuwen,
//! Theorem 19, with Corollary 20 and Theorem 3).

use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("simple-al", "Diameter is hard three vertices away from a matching", build)
        .source(Paper::Oostveen.at("Theorem 19"))
        .idea(
            "Each element is an edge with one end for each player, so that every adjacency list is \
             known to its owner. A common element gives a path of three edges from a to b. Without \
             one they must go through the hub c, which takes four.",
        )
        .bound("Ω(n/p)")
        .vertices("2n + 3")
        .least_n(2)
        .precondition("neither set is empty")
        .default_n(3)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let mut g = Builder::new(spec(n).vertices(2 * n + 3).edges_at_most(5 * n))?;
    let ([a, b, c], _) = matching(&mut g, n);
    g.claim(Claim::without([a, b, c], Property::Regular(1)));
    g.claim(Claim::without([a, b], Property::Diameter(2)));
    g.claim(Claim::dominated_by([a, b, c]));
    g.claim(Claim::without([a, b], Property::InducedFree(pattern("P4"))));
    g.claim(Claim::without([a, b], Property::InducedFree(pattern("P3+P1"))));
    g.finish()
}

pub(super) fn spec(n: usize) -> Spec {
    Spec::new(Game::non_empty_disj(n), Model::AdjacencyList, Problem::Diameter).gap(..=3, 4)
}

/// The whole gadget. Returns a, b and c, and Alice's ends of the matching.
pub(super) fn matching(g: &mut Builder, n: usize) -> ([Vertex; 3], Vec<Vertex>) {
    let (a, c, b) = (g.vertex(ALICE, "a"), g.vertex(ALICE, "c"), g.vertex(BOB, "b"));
    let (left, right) = (g.row(ALICE, "l", 1..=n), g.row(BOB, "r", 1..=n));
    for ((&l, r), i) in left.iter().zip(right).zip(1..) {
        g.path([c, l, r, c]);
        g.edge_if(x(i), a, l);
        g.edge_if(y(i), b, r);
    }
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("l", &[i]) => (-2.4, 1.2 * level(i, n)),
        ("r", &[i]) => (2.4, 1.2 * level(i, n)),
        ("c", _) => (0.0, 0.6 * n as f64 + 0.6),
        ("d", _) => (0.0, -0.6 * n as f64 - 0.6),
        _ => (if name == "a" { -5.2 } else { 5.2 }, 0.0),
    });
    ([a, b, c], left)
}
