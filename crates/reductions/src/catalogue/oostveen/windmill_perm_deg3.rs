//! Windmill-Perm at maximum degree 3 (Oostveen and van Leeuwen, Corollary 29).

use super::binary_tree::{self, Shape};
use super::windmill::{PITCH, place_tail};
use super::windmill_perm::{blades, place_blade};
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new(
        "windmill-perm-deg3",
        "One pass needs n log n bits on trees of maximum degree 3",
        build,
    )
    .source(Paper::Oostveen.at("Corollary 29"))
    .idea(
        "Windmill-Perm's centre becomes a complete binary tree of depth log n with a blade on \
             each leaf, and the tail grows by log n edges to match. Every distance that matters \
             grows by 2 log n.",
    )
    .bound("Ω(n log n), one pass")
    .vertices("9n + 6 + log₂ n")
    .precondition("n is a power of two")
    .least_n(2)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let depth = binary_tree::depth(settings.n);
    let spec = Spec::new(Game::perm(n), Model::AdjacencyList, Problem::Diameter)
        .gap(14 + 2 * depth.., ..=13 + 2 * depth);
    let mut g = Builder::new(spec.vertices(9 * n + 6 + depth).edges_at_most(11 * n + 5 + depth))?;
    let leaves: Vec<Vertex> = (1..=n).map(|i| g.vertex(BOB, ("u", i, 1))).collect();
    let root = binary_tree::grow(&mut g, &leaves, Shape::Level);
    let tail = g.row(BOB, "t", 2..=8 + depth);
    g.path([root].into_iter().chain(tail));
    blades(&mut g, n, |i| leaves[i - 1]);
    g.claim(Property::Tree);
    g.claim(Property::MaxDegree(3));
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("t", &[k]) => place_tail(-0.8 * depth as f64, k - 1, 7 + depth),
        ("c", &[height, k]) => {
            (-0.8 * height as f64, PITCH * (level(0, n) - binary_tree::middle(n, height, k)))
        }
        _ => place_blade(n, name, subscripts),
    });
    g.finish()
}
