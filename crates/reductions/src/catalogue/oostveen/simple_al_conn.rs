//! Simple AL-Conn: connectivity is hard two vertices away from a matching (Oostveen and van Leeuwen,
//! Theorem 34, with Corollary 35 and Theorems 5 and 6).

use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new(
        "simple-al-conn",
        "Connectivity is hard two vertices away from a matching",
        build,
    )
    .source(Paper::Oostveen.at("Theorem 34"))
    .idea(
        "Each element is an edge with one end for each player, who ties that end down unless \
             they hold the element. An edge that both hold floats free. One spare edge keeps a and \
             b connected.",
    )
    .bound("Ω(n/p)")
    .vertices("2n + 4")
    .erratum(
        Erratum::new(
            "dominating-set",
            Paper::Oostveen.at("Corollary 35.3"),
            Kind::FalseClaim,
            "{a, b} is said to dominate the graph, but every element held leaves an end of its \
                 edge undominated.",
            Replay::Gadget(Settings::new(1)),
        )
        .survives(
            "The bound for a given dominating set holds under vertex arrival: see dominated-va. \
                 Theorem 34 and the other two parts of the corollary are not affected.",
        ),
    )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let (mut g, [a, b]) = rungs(settings.n, 0)?;
    g.claim(Claim::without([a], Property::Forest));
    g.claim(Claim::without([a, b], Property::Regular(1)));
    g.claim(Property::CyclesOfLength(6));
    if settings.as_printed {
        g.claim(Claim::dominated_by([a, b]));
    }
    g.finish()
}

/// The gadget with so many `midpoints` on each matching edge. Also returns a and b.
pub(super) fn rungs(n: usize, midpoints: usize) -> Result<(Builder, [Vertex; 2]), Error> {
    let spec =
        Spec::new(Game::disj(n), Model::AdjacencyList, Problem::Connectivity).gap(false, true);
    let spec = spec.vertices((2 + midpoints) * (n + 1) + 2);
    let mut g = Builder::new(spec.edges_at_most((3 + midpoints) * (n + 1) + 1))?;
    let (a, b) = (g.vertex(ALICE, "a"), g.vertex(BOB, "b"));
    for i in 1..=n + 1 {
        let (l, r) = (g.vertex(ALICE, ("l", i)), g.vertex(BOB, ("r", i)));
        let between: Vec<Vertex> = (1..=midpoints).map(|k| g.vertex(ALICE, ("m", i, k))).collect();
        g.path([l].into_iter().chain(between).chain([r]));
        g.edge_if(if i <= n { !x(i) } else { Guard::ALWAYS }, a, l);
        g.edge_if(if i <= n { !y(i) } else { Guard::ALWAYS }, b, r);
    }
    let width = 1.3 * (midpoints + 1) as f64;
    let hubs = -1.1 * (n / 2) as f64 - 1.65;
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("l", &[i]) => (0.0, -1.1 * i as f64),
        ("m", &[i, k]) => (1.3 * k as f64, -1.1 * i as f64),
        ("r", &[i]) => (width, -1.1 * i as f64),
        _ => (if name == "a" { -3.6 } else { width + 3.6 }, hubs),
    });
    Ok((g, [a, b]))
}
