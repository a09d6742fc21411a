//! Finding an induced non-bipartite pattern needs n² bits (Shih et al., Proposition 20).

use super::nonbipartite::{VERTICES, gadget, qualifies};
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    let build = |settings: &Settings| gadget(settings, Problem::InducedSubgraph);
    Construction::new("induced-nonbipartite", "Any induced non-bipartite pattern needs quadratic space", build)
        .source(Paper::Shih.at("Proposition 20"))
        .idea(
            "The graph is that of the plain problem: n copies of the largest cluster of shortest \
             odd cycles, crossed at one vertex. On a hit, the copy of H that appears takes one copy \
             of each vertex and so has no extra edge. On a miss there is no copy at all.",
        )
        .bound("Ω(n²/p)")
        .vertices(VERTICES)
        .precondition("H is not bipartite; it may be oriented")
        .pattern("C5")
        .domain(Domain::graphs(qualifies))
        .default_n(2)
}
