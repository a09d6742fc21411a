//! Diameter needs n² bits on bipartite graphs (Oostveen and van Leeuwen, Corollary 27).

use super::dense_diameter::matrices;
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    let source = Paper::Oostveen.at("Corollary 27");
    Construction::new(
        "bipartite-diameter",
        "Diameter needs quadratic space on bipartite graphs",
        build,
    )
    .source(source)
    .idea(
        "The dense gadget's only odd cycles run through the players' hubs, so each hub is split \
             into two adjacent halves, one for each side. A common element now puts s_i and t_j 6 \
             apart, and otherwise no distance is above 5.",
    )
    .bound("Ω(n²/p)")
    .vertices("7n + 5")
    .default_n(2)
    .erratum(
        Erratum::new(
            "bipartite-diameter",
            source,
            Kind::FalseClaim,
            "With tails of four edges, any two of the t_i are 12 apart on every connected \
                 instance. The halves of each hub are not joined, so some hits are disconnected.",
            Replay::Gadget(Settings::new(2)),
        )
        .repair(
            "Join the halves of each hub, add Alice's vertex w adjacent to every t'_i, and leave \
                 the tails one edge long. The bound is unchanged.",
        ),
    )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let repaired = !settings.as_printed;
    let tail = if repaired { 1 } else { 4 };
    // The text names no threshold, but wants s_i and t_j to decide: 3 + tail apart, or 2 more.
    let spec = Spec::new(Game::disj(n * n), Model::AdjacencyList, Problem::Diameter)
        .gap(5 + tail.., ..=4 + tail);
    let spec = spec.vertices((6 + tail) * n + 4 + usize::from(repaired));
    let mut g = Builder::new(spec.edges_at_most(2 * n * n + (9 + tail) * n + 2))?;
    let hubs = [(ALICE, ["uA", "uA'"]), (BOB, ["uB", "uB'"])]
        .map(|(owner, names)| names.map(|name| g.vertex(owner, name)));
    matrices(&mut g, n, hubs, tail, repaired);
    if repaired {
        for halves in hubs {
            g.path(halves);
        }
    }
    g.claim(Property::Bipartite);
    g.finish()
}
