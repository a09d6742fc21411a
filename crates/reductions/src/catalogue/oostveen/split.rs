//! Split: diameter is hard on split graphs (Oostveen and van Leeuwen, Theorem 25).

use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("split", "Diameter is hard on split graphs", build)
        .source(Paper::Oostveen.at("Theorem 25"))
        .idea(
            "Outside a clique stand a'_i and b'_i for each element, and every other pair of outside \
             vertices has a common neighbour. A player who lacks i gives this pair one too, a_0 or \
             b_0. So the diameter is 3 when both hold some element, and otherwise 2.",
        )
        .bound("Ω(n/p)")
        .vertices("4n + 2")
        .default_n(2)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let mut g = Builder::new(spec(n).vertices(4 * n + 2).edges_at_most(4 * n * n + 7 * n + 1))?;
    split(&mut g, n, true);
    g.claim(Property::Split);
    g.finish()
}

pub(super) fn spec(n: usize) -> Spec {
    Spec::new(Game::disj(n), Model::AdjacencyList, Problem::Diameter).gap(3, 2)
}

/// The split graph, with or without b_1 to b_n. Returns the a'_i and the b'_i.
pub(super) fn split(g: &mut Builder, n: usize, with_b: bool) -> [Vec<Vertex>; 2] {
    let (a, b) = (g.row(ALICE, "a", 0..=n), g.row(BOB, "b", 0..=if with_b { n } else { 0 }));
    let outside = [g.row(ALICE, "a'", 1..=n), g.row(BOB, "b'", 1..=n)];
    g.clique(&[&a[..], &b].concat());
    for (player, own, other) in [(ALICE, &a, &b), (BOB, &b, &a)] {
        for (&v, i) in outside[player.index()].iter().zip(1..) {
            for j in (0..other.len()).filter(|&j| j != i) {
                g.edge(other[j], v);
            }
            g.edge_if(!holds(player, i), own[0], v);
            if let Some(&partner) = own.get(i) {
                g.edge_if(holds(player, i), partner, v);
            }
        }
    }
    // The clique is a row, with Alice's outside vertices above it and Bob's below.
    g.layout(move |name, subscripts| {
        let i = subscripts[0] as f64;
        let side = if name.starts_with('a') { -1.0 } else { 1.0 };
        match name {
            "a" if !with_b => (-2.0 * level(subscripts[0] + 1, n + 2), 0.0),
            "b" if !with_b => (2.0 * level(1, n + 2), 0.0),
            _ if !with_b => (side * 3.0 * level(subscripts[0], n), -side * (1.4 + 0.7 * n as f64)),
            "a" | "b" => (side * 1.6 * (n as f64 + 0.5 - i), 0.0),
            _ => (side * 3.2 * (n as f64 + 0.25 - i), -side * (1.6 + 0.9 * n as f64)),
        }
    });
    outside
}
