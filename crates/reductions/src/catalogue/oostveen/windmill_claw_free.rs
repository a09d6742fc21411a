//! Windmill without an induced claw (Oostveen and van Leeuwen, Theorem 2).

use super::binary_tree::{Shape, depth};
use super::windmill_deg3::{VERTICES, windmill};
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("windmill-claw-free", "Diameter is hard on claw-free graphs", build)
        .source(Paper::Oostveen.at("Theorem 2"))
        .idea(
            "Root the windmill of degree 3 at the tip of its tail, and join every two siblings. No \
             vertex comes nearer to the root, so the gap stays, and every vertex of degree 3 now \
             lies on a triangle.",
        )
        .bound("Ω(n/p)")
        .vertices(VERTICES)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let mut g = windmill(settings.n, 5 + depth(settings.n), Shape::SiblingsJoined, triplet)?;
    g.claim(Property::InducedFree(pattern("claw")));
    g.finish()
}

/// The path p–q–r when `one` holds, otherwise a triangle.
fn triplet(g: &mut Builder, [p, q, r]: [Vertex; 3], one: Guard) {
    g.path([p, q, r]);
    g.edge_if(!one, p, r);
}
