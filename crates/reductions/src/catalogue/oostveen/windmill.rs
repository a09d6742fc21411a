//! Windmill: diameter is hard on trees (Oostveen and van Leeuwen, Theorem 21).

use crate::catalogue::prelude::*;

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
        blade(&mut g, centre, i, triplet);
    }
    g.claim(Property::Tree);
    g.claim(Claim::within(5, centre));
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("t", &[k]) => (0.0, -1.08 * k as f64),
        ("c", _) => (0.0, 0.0),
        _ => place_blade(n, name, subscripts, 0.3 * n.max(4) as f64 - 0.6),
    });
    g.finish()
}

/// Blade `i` on `root`, which stands for a_{i,1}: a triplet of Alice's, then one of Bob's.
pub(super) fn blade(
    g: &mut Builder,
    root: Vertex,
    i: usize,
    triplet: fn(&mut Builder, [Vertex; 3], Guard),
) {
    let [a2, a3] = g.vertices(ALICE, "a", i, [2, 3]);
    let [b1, b2, b3] = g.vertices(BOB, "b", i, [1, 2, 3]);
    triplet(g, [root, a2, a3], x(i));
    g.edge(a3, b1);
    triplet(g, [b1, b2, b3], y(i));
}

/// The path p–q–r when `one` holds, otherwise the fork q–p–r.
pub(super) fn triplet(g: &mut Builder, [p, q, r]: [Vertex; 3], one: Guard) {
    g.edge(p, q);
    g.edge_if(&one, q, r);
    g.edge_if(!one, p, r);
}

/// Where a vertex of a blade goes, if the blades start `from` the centre.
fn place_blade(n: usize, name: &str, subscripts: &[usize], from: f64) -> Point {
    const A: [Point; 3] = [(0.0, 0.0), (0.9, 1.0), (2.2, 0.0)];
    const B: [Point; 3] = [(3.3, 0.0), (3.8, 1.3), (5.3, 0.0)];
    let (along, beside) = if name == "a" { A } else { B }[subscripts[1] - 1];
    on_blade(n, subscripts[0] as f64, (from + along, beside))
}

/// A point so far along and beside blade `i` of `n`. The blades leave room for a tail below.
fn on_blade(n: usize, i: f64, (along, beside): Point) -> Point {
    let turn = std::f64::consts::TAU * (0.75 - i / (n + 1) as f64);
    (along * turn.cos() - beside * turn.sin(), along * turn.sin() + beside * turn.cos())
}

/// The height from one blade to the next, where the blades are rows.
pub(super) const PITCH: f64 = 2.1;

/// Vertex `k` of a triplet in such a row.
pub(super) fn place_triplet(k: usize) -> Point {
    [(0.0, 0.0), (0.6, 0.95), (2.6, 0.0)][k - 1]
}

/// The vertex so many `steps` along a tail of this `length`, which leaves its root to the left and
/// is folded to save room.
pub(super) fn place_tail(root: f64, steps: usize, length: usize) -> Point {
    let turn = (length / 3).max(1) + 1;
    match steps {
        0 => (root, 0.0),
        _ if steps <= turn => (root - 1.1, 1.1 * (1.0 - steps as f64)),
        _ => (root - 2.2, 1.1 * (steps as f64 - 2.0 * turn as f64)),
    }
}
