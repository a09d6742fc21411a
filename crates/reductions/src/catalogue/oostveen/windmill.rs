//! Windmill: diameter is hard on trees (Oostveen and van Leeuwen, Theorem 21).

use lowbound_graph::{Model, Problem, Property};

use crate::guard::{x, y};
use crate::{
    ALICE, BOB, Builder, Claim, Construction, Error, Gadget, Game, Guard, Paper, Point, Settings,
    Spec, Vertex,
};

pub(super) fn construction() -> Construction {
    Construction::new("windmill", "Diameter is hard on trees", build)
        .source(Paper::Oostveen.at("Theorem 21"))
        .idea(
            "Blade i is five edges deep when both players hold i, and at most four otherwise. \
             A tail of five edges turns that into a diameter of 10 against at most 9.",
        )
        .bound("Ω(n/p)")
        .vertices("5n + 6")
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let spec = Spec::new(Game::disj(n), Model::AdjacencyList, Problem::Diameter);
    let mut g = Builder::new(spec.gap(10.., ..=9).vertices(5 * n + 6).edges_at_most(7 * n + 5))?;
    let centre = g.vertex(ALICE, "c");
    let tail = g.row(ALICE, "t", 1..=5);
    g.path([centre].into_iter().chain(tail));
    for i in 1..=n {
        let [a2, a3] = g.vertices(ALICE, "a", i, [2, 3]);
        let [b1, b2, b3] = g.vertices(BOB, "b", i, [1, 2, 3]);
        triplet(&mut g, [centre, a2, a3], x(i));
        g.edge(a3, b1);
        triplet(&mut g, [b1, b2, b3], y(i));
    }
    g.claim(Property::Tree);
    g.claim(Claim::within(5, centre));
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("t", &[k]) => (0.0, -0.8 * k as f64),
        ("a", &[i, k]) => on_blade(n, i, [(1.3, 0.5), (2.2, 0.0)][k - 2]),
        ("b", &[i, k]) => on_blade(n, i, [(3.2, 0.0), (3.9, 0.9), (4.6, 0.0)][k - 1]),
        _ => (0.0, 0.0),
    });
    g.finish()
}

/// The path p–q–r when `one` holds, otherwise the fork q–p–r.
pub(super) fn triplet(g: &mut Builder, [p, q, r]: [Vertex; 3], one: Guard) {
    g.edge(p, q);
    g.edge_if(&one, q, r);
    g.edge_if(!one, p, r);
}

/// A point so far along and beside blade `i` of `n`. The blades leave room for a tail below.
fn on_blade(n: usize, i: usize, (along, beside): Point) -> Point {
    let turn = std::f64::consts::TAU * (0.75 - i as f64 / (n + 1) as f64);
    let along = along + 0.25 * n.saturating_sub(4) as f64;
    (along * turn.cos() - beside * turn.sin(), along * turn.sin() + beside * turn.cos())
}
