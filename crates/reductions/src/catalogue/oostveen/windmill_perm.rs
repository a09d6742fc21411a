//! Windmill-Perm: one pass needs n log n bits, even on trees (Oostveen and van Leeuwen, Theorem 28).

use lowbound_graph::{Model, Problem, Property};

use super::windmill::triplet;
use crate::guard::{asks_column, asks_row};
use crate::{
    ALICE, BOB, Builder, Claim, Construction, Error, Gadget, Game, Guard, Paper, Settings, Spec,
};

pub(super) fn construction() -> Construction {
    Construction::new("windmill-perm", "One pass needs n log n bits for the diameter of a tree", build)
        .source(Paper::Oostveen.at("Theorem 28"))
        .idea(
            "Bob lengthens the inner half of blade ψ, and every outer half whose number has the \
             queried bit set. Alice's permutation matches inner halves to outer ones, so a blade is \
             long twice over exactly when that bit of π(ψ) is 1: diameter 14 against at most 13.",
        )
        .bound("Ω(n log n), one pass")
        .vertices("7n + 8")
        .precondition("n is a power of two")
        .least_n(2)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let spec = Spec::new(Game::perm(n), Model::AdjacencyList, Problem::Diameter);
    let mut g = Builder::new(spec.gap(14.., ..=13).vertices(7 * n + 8).edges_at_most(9 * n + 7))?;
    let tail = g.row(BOB, "t", 1..=8);
    g.path(tail.iter().copied());
    let (mut inner, mut outer) = (Vec::new(), Vec::new());
    for i in 1..=n {
        let [u2, u3] = g.vertices(BOB, "u", i, [2, 3]);
        let [v1, v2, v3] = g.vertices(BOB, "v", i, [1, 2, 3]);
        let (u4, v4) = (g.vertex(ALICE, ("u", i, 4)), g.vertex(ALICE, ("v", i, 4)));
        let bit_is_set = queried_bit_is_set(&g.game(), i);
        triplet(&mut g, [tail[0], u2, u3], asks_row(i));
        triplet(&mut g, [v1, v2, v3], bit_is_set);
        g.edge(u3, u4);
        g.edge(v4, v1);
        inner.push(u4);
        outer.push(v4);
    }
    let outer = g.family(outer);
    for (u4, i) in inner.into_iter().zip(1..) {
        let v4 = g.image(outer, i);
        g.edge(u4, v4);
    }
    g.claim(Property::Tree);
    g.claim(Claim::within(7, tail[0]));
    g.layout(move |name, subscripts| {
        let level = |i: usize| 1.6 * ((n + 1) as f64 / 2.0 - i as f64);
        match (name, subscripts) {
            ("u", &[i, k]) => ([2.0, 3.0, 4.0][k - 2], level(i) + if k == 2 { 0.7 } else { 0.0 }),
            ("v", &[i, k]) => {
                ([8.0, 8.8, 9.6, 7.0][k - 1], level(i) + if k == 2 { 0.7 } else { 0.0 })
            }
            (_, &[k]) if k > 1 => (-1.0, 0.9 * (k - 2) as f64 - 2.7),
            _ => (0.0, 0.0),
        }
    });
    g.finish()
}

/// Bob's knowledge that bit γ of `image` − 1 is 1.
pub(super) fn queried_bit_is_set(game: &Game, image: usize) -> Guard {
    Guard::any((1..=game.width()).filter(|&gamma| game.bit_of(image, gamma)).map(asks_column))
}
