//! Finding an induced C4 needs n² bits (Shih et al., Proposition 23).

use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("induced-c4", "An induced C4 needs quadratic space", build)
        .source(Paper::Shih.at("Proposition 23"))
        .idea(
            "Each player's n² bits are a bipartite graph between a set U and a set V, and two \
             matchings join Alice's sets to Bob's. A common element closes a 4-cycle through all \
             four sets. Alice's U and Bob's V are cliques, which gives every other 4-cycle a chord.",
        )
        .bound("Ω(n²/p)")
        .vertices("4n")
        .precondition("H is C4")
        .pattern("C4")
        .domain(Domain::graphs(|s| s.pattern().is_ok_and(|h| pattern("C4").is_isomorphic_to(h))))
        .default_n(2)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let h = settings.pattern()?;
    if pattern("C4").is_isomorphic_to(h) {
        gadget(settings.n, h, false)
    } else {
        refuse(format!("{h} is not C4"))
    }
}

/// The gadget for C4, or if `flipped` its complement, for 2K2.
pub(super) fn gadget(n: usize, h: &Pattern, flipped: bool) -> Result<Gadget, Error> {
    let spec =
        Spec::new(Game::disj(n * n), Model::AdjacencyList, Problem::InducedSubgraph(h.clone()));
    let edges = if flipped { 7 * n * n } else { 3 * n * n + n };
    let mut g = Builder::new(spec.gap(true, false).vertices(4 * n).edges_at_most(edges))?;
    let [u1, v1, u2, v2] =
        [(ALICE, "u"), (ALICE, "v"), (BOB, "u"), (BOB, "v")].map(|(owner, name)| {
            (1..=n).map(|i| g.vertex(owner, (name, owner.number(), i))).collect::<Vec<_>>()
        });
    let mut pair = |guard: Guard, a, b| g.edge_if(if flipped { !guard } else { guard }, a, b);
    for (i, j, element) in grid(n).map(|(i, j, element)| (i - 1, j - 1, element)) {
        pair(x(element), u1[i], v1[j]);
        pair(y(element), u2[i], v2[j]);
        pair((i == j).into(), u1[i], u2[j]);
        pair((i == j).into(), v1[i], v2[j]);
        pair(Guard::NEVER, u1[i], v2[j]);
        pair(Guard::NEVER, v1[i], u2[j]);
        if i < j {
            for (set, is_clique) in [(&u1, true), (&v1, false), (&u2, false), (&v2, true)] {
                pair(is_clique.into(), set[i], set[j]);
            }
        }
    }
    g.layout(move |name, subscripts| {
        // Quarters of a circle, clockwise from Bob's U, with equal subscripts level.
        let i = subscripts[1];
        let quarter = n + 1;
        let (x, y) = on_circle(i, 4 * quarter - 2, 2.0);
        (if subscripts[0] == 1 { -x - 0.3 } else { x + 0.3 }, if name == "u" { y } else { -y })
    });
    g.finish()
}
