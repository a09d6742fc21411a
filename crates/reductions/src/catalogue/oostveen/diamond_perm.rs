//! Diamond-Perm: one pass needs n log n bits next to a path (Oostveen and van Leeuwen, Theorem 30).

use super::diamond::{in_block, joints, place_hub};
use super::windmill_perm::queried_bit_is_set;
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    let source = Paper::Oostveen.at("Theorem 30");
    Construction::new(
        "diamond-perm",
        "One pass needs n log n bits two vertices away from a path",
        build,
    )
    .source(source)
    .idea(
        "Alice threads one long path through pieces u and v, putting the pieces of i and π(i) \
             in block i. Bob adds shortcuts to the u of every block but ψ, and to every v whose \
             number has the queried bit clear. A block is left without any exactly when that bit \
             of π(ψ) is 1.",
    )
    .bound("Ω(n log n), one pass")
    .vertices("14n + 3")
    .precondition("n is a power of two")
    .least_n(2)
    .default_n(2)
    .erratum(
        Erratum::new(
            "diamond-perm",
            source,
            Kind::Typo,
            "Block i is made to end at c_{i+1}, and c_{n+1} does not exist. Creating it breaks \
                 the vertex count, the gap and Corollary 31.",
            Replay::Gadget(Settings::new(2)),
        )
        .repair("End block i at c_i."),
    )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let slip = usize::from(settings.as_printed);
    let spec = Spec::new(Game::perm(n), Model::AdjacencyList, Problem::Diameter).gap(10.., ..=9);
    let mut g = Builder::new(spec.vertices(14 * n + 3 + slip).edges_at_most(20 * n + 3))?;
    let (b, b_prime) = (g.vertex(BOB, "b"), g.vertex(BOB, "b'"));
    let mut c = joints(&mut g, n, [b, b_prime]);
    c.extend(g.row(ALICE, "c", n + 1..=n + slip));
    let mut pieces = |name: &str, hub: Vertex, shortcut: &dyn Fn(&Game, usize) -> Guard| {
        let both = |i| {
            let p = [1, 2, 3, 4, 5, 6]
                .map(|k| g.vertex(if k % 3 == 2 { BOB } else { ALICE }, (name, i, k)));
            for piece in p.chunks(3) {
                g.path(piece.iter().copied());
                g.edge_if(shortcut(&g.game(), i), hub, piece[1]);
            }
            p
        };
        (1..=n).map(both).collect::<Vec<_>>()
    };
    let u = pieces("u", b_prime, &|_, i| !asks_row(i));
    let v = pieces("v", b, &|game, i| !queried_bit_is_set(game, i));
    let ends = [0, 2, 3, 5].map(|k| g.family(v.iter().map(|piece| piece[k])));
    for (&[u1, _, u3, u4, _, u6], i) in u.iter().zip(1..) {
        let a = g.vertex(ALICE, ("a", i));
        let [v1, v3, v4, v6] = ends.map(|family| g.image(family, i));
        g.edge(c[i - 1], u1);
        g.edge(u3, v1);
        g.edge(v3, a);
        g.edge(a, u4);
        g.edge(u6, v4);
        g.edge(v6, c[i + slip]);
    }
    g.claim(Claim::without([b, b_prime], Property::Path));
    // Under the identity the path is a meander, with the pieces u on top and the pieces v below.
    const WIDTH: f64 = 7.2;
    const U: [f64; 6] = [0.9, 1.45, 2.0, 4.1, 4.65, 5.2];
    const V: [f64; 6] = [2.0, 2.55, 3.1, 5.2, 5.75, 6.3];
    let height = |k: usize| if k % 3 == 2 { 2.2 } else { 1.3 };
    g.layout(move |name, subscripts| match (name, subscripts) {
        ("c", [0]) => (-0.3, height(1)),
        ("c", &[i]) => in_block(n, WIDTH, i, (WIDTH + 0.2, 0.0)),
        ("a", &[i]) => in_block(n, WIDTH, i, (V[2], height(1))),
        ("u", &[i, k]) => in_block(n, WIDTH, i, (U[k - 1], height(k))),
        ("v", &[i, k]) => in_block(n, WIDTH, i, (V[k - 1], -height(k))),
        _ => place_hub(n, WIDTH, if name == "b" { -2.6 } else { 2.6 }),
    });
    g.finish()
}
