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
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("c", &[i]) => (10.0 * i as f64, 0.0),
        ("p", &[i, k]) => ((10 * (i - 1) + k) as f64, 0.0),
        _ => (5.0 * n as f64 + 0.5, if name == "a" { 2.2 } else { -2.2 } * n as f64),
    });
    g.finish()
}

/// Joins the two hubs, and gives c_0 to c_n, each adjacent to both.
pub(super) fn joints(g: &mut Builder, n: usize, hubs: [Vertex; 2]) -> Vec<Vertex> {
    g.edge(hubs[0], hubs[1]);
    let joints = g.row(ALICE, "c", 0..=n);
    joints.iter().for_each(|&c| g.path([hubs[0], c, hubs[1]]));
    joints
}
