//! Diamond: diameter is hard two vertices away from a path (Oostveen and van Leeuwen, Theorem 23).

use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("diamond", "Diameter is hard two vertices away from a path", build)
        .source(Paper::Oostveen.at("Theorem 23"))
        .idea(
            "A long path is cut into one block per element, and two hubs hold the blocks' ends. A \
             player who lacks i adds shortcuts from their hub into block i. Only a common element \
             leaves a block without any, and its middle is then at least 8 away from some vertex, \
             where otherwise nothing is more than 7 apart.",
        )
        .bound("Ω(n/p)")
        .vertices("10n + 3")
        .least_n(2)
        .default_n(2)
        .erratum(
            Erratum::new(
                "diamond-one-block",
                Paper::Oostveen.at("Theorem 23"),
                Kind::MissingPrecondition,
                "The far pair lies in two different blocks, so with one block a hit has diameter 6.",
                Replay::Gadget(Settings::new(1)),
            )
            .repair("Require n ≥ 2.")
            .repaired_at(Settings::new(2)),
        )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let spec = Spec::new(Game::disj(n), Model::AdjacencyList, Problem::Diameter);
    let mut g = Builder::new(spec.gap(8.., ..=7).vertices(10 * n + 3).edges_at_most(16 * n + 3))?;
    let (a, b) = (g.vertex(ALICE, "a"), g.vertex(BOB, "b"));
    let c = joints(&mut g, n, [a, b]);
    for i in 1..=n {
        let owner = |k| if k == 4 || k == 8 { BOB } else { ALICE };
        let p = [1, 2, 3, 4, 5, 6, 7, 8, 9].map(|k| g.vertex(owner(k), ("p", i, k)));
        g.path([c[i - 1]].into_iter().chain(p).chain([c[i]]));
        let [_, p2, _, p4, _, p6, _, p8, _] = p;
        g.edge_if(!x(i), a, p2);
        g.edge_if(!x(i), a, p6);
        g.edge_if(!y(i), b, p4);
        g.edge_if(!y(i), b, p8);
    }
    g.claim(Claim::without([a, b], Property::Path));
    // The path is a wave, which rises to Alice's shortcuts and falls to Bob's.
    const ACROSS: [f64; 9] = [1.2, 1.95, 2.55, 3.15, 3.75, 4.35, 4.95, 5.55, 6.3];
    const UP: [f64; 9] = [0.0, 0.8, 0.0, -0.8, 0.0, 0.8, 0.0, -0.8, 0.0];
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("p", &[i, k]) => in_block(n, 7.5, i, (ACROSS[k - 1], UP[k - 1])),
        ("c", &[i]) => in_block(n, 7.5, i, (7.5, 0.0)),
        _ => place_hub(n, 7.5, if name == "a" { 2.8 } else { -2.8 }),
    });
    g.finish()
}

/// Joins the two hubs, and gives c_0 to c_n, each adjacent to both.
pub(super) fn joints(g: &mut Builder, n: usize, hubs: [Vertex; 2]) -> Vec<Vertex> {
    g.edge(hubs[0], hubs[1]);
    let joints = g.row(ALICE, "c", 0..=n);
    for &c in joints.iter() {
        g.path([hubs[0], c, hubs[1]]);
    }
    joints
}

/// A point of block `i`, in a row of blocks of this `width` that has a gap in the middle for the
/// edge between the hubs.
pub(super) fn in_block(n: usize, width: f64, i: usize, point: Point) -> Point {
    let gap = if i > n / 2 { 0.7 } else { 0.0 };
    shifted(point, width * (i as f64 - 1.0) + gap, 0.0)
}

/// A hub over that gap, at this `height` for each block.
pub(super) fn place_hub(n: usize, width: f64, height: f64) -> Point {
    (width * (n / 2) as f64 + 1.0, height * n.max(2) as f64)
}
