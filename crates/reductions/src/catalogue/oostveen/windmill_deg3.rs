//! Windmill at maximum degree 3 (Oostveen and van Leeuwen, Corollary 22.2).

use super::binary_tree::{self, Shape};
use super::windmill::{PITCH, blade, place_tail, place_triplet, triplet};
use crate::catalogue::prelude::*;

pub(super) const VERTICES: &str = "5n + 5 + c + Σ ⌈n/2^k⌉ over k = 0 to c, where c = ⌈log₂ n⌉";

pub(super) fn construction() -> Construction {
    let source = Paper::Oostveen.at("Corollary 22.2");
    Construction::new("windmill-deg3", "Diameter is hard on trees of maximum degree 3", build)
        .source(source)
        .idea(
            "Windmill's centre becomes a binary tree of depth c with a blade on each leaf, and the \
             tail grows by c edges to match. Every distance that matters grows by 2c.",
        )
        .bound("Ω(n/p)")
        .vertices(VERTICES)
        .parameter("mend", None, "with --as-printed, mend=tail counts the tail in edges")
        .erratum(
            Erratum::new(
                "windmill-tail",
                source,
                Kind::Typo,
                "The tail is given the size 5 + c. Counted in vertices, as elsewhere in the paper, \
                 that keeps a gap but one lower than stated.",
                Replay::Gadget(Settings::new(1)),
            )
            .repair("Give the tail 5 + c edges."),
        )
        .erratum(
            Erratum::new(
                "windmill-tree-shape",
                source,
                Kind::MissingPrecondition,
                "The binary tree's shape is left open. If a blade hangs higher than the others, a \
                 hit on it looks like a miss.",
                Replay::Gadget(Settings::new(3).with_param("mend", "tail")),
            )
            .repair("Hang all n blades at depth exactly c = ⌈log₂ n⌉."),
        )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let shape = if settings.as_printed { Shape::Uneven } else { Shape::Level };
    let tail = 5 + binary_tree::depth(settings.n) - usize::from(commits(settings, "tail")?);
    let mut g = windmill(settings.n, tail, shape, triplet)?;
    g.claim(Property::Tree);
    g.claim(Property::MaxDegree(3));
    g.finish()
}

/// Blades on the leaves of a binary tree, and a tail of so many edges on its root.
pub(super) fn windmill(
    n: usize,
    tail: usize,
    shape: Shape,
    triplet: fn(&mut Builder, [Vertex; 3], Guard),
) -> Result<Builder, Error> {
    let c = binary_tree::depth(n);
    let tree = if shape == Shape::Uneven { 2 * n - 1 } else { binary_tree::size(n) };
    let spec = Spec::new(Game::disj(n), Model::AdjacencyList, Problem::Diameter)
        .gap(10 + 2 * c.., ..=9 + 2 * c);
    let mut g =
        Builder::new(spec.vertices(5 * n + tail + tree).edges_at_most(8 * n + tail + tree))?;
    let leaves: Vec<Vertex> = (1..=n).map(|i| g.vertex(ALICE, ("a", i, 1))).collect();
    let root = binary_tree::grow(&mut g, &leaves, shape);
    let tail = g.row(ALICE, "t", 1..=tail);
    g.path([root].into_iter().chain(tail));
    for (leaf, i) in leaves.into_iter().zip(1..) {
        blade(&mut g, leaf, i, triplet);
    }
    // The tree grows to the right, and each blade is a row.
    let root = -1.2 * c as f64;
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("t", &[k]) => place_tail(root, k, 5 + c),
        ("c", &[height, k]) => {
            (-1.2 * height as f64, PITCH * (level(0, n) - binary_tree::middle(n, height, k)))
        }
        _ => {
            let start = if name == "a" { 0.0 } else { 3.7 };
            shifted(place_triplet(subscripts[1]), start, PITCH * level(subscripts[0], n))
        }
    });
    Ok(g)
}
