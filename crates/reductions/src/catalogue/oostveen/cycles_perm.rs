//! Cycles-Perm: one pass needs n log n bits at maximum degree 2 (Oostveen and van Leeuwen, Theorem 39).

use super::windmill_perm::queried_bit_is_set;
use super::wiring::Wiring;
use crate::End;
use crate::catalogue::prelude::*;
use crate::guard::maps;

pub(super) fn construction() -> Construction {
    let source = Paper::Oostveen.at("Theorem 39");
    let build = |settings: &Settings| build(settings.n, false, settings.as_printed);
    Construction::new("cycles-perm", "One pass needs n log n bits for connectivity on unions of cycles", build)
        .source(source)
        .idea(
            "Bob now sets both halves of each block of Cycles: he turns back top half ψ, and every \
             bottom half whose number has the queried bit set. Alice wires top half i to bottom \
             half π(i). Two turns meet, and cut the loop, exactly when that bit of π(ψ) is 1.",
        )
        .bound("Ω(n log n), one pass")
        .vertices("16n + 4")
        .precondition("n is a power of two")
        .least_n(2)
        .default_n(2)
        .erratum(
            Erratum::new(
                "cycles-perm",
                source,
                Kind::Typo,
                "Two of Alice's chain edges end at subscript 4 where 1 is meant, and the end cases \
                 test π(i) where i is meant. Some vertices get degree 3, and some hits are connected.",
                Replay::Gadget(Settings::new(2)),
            )
            .repair(
                "Chain the top halves in the order 1 to n and the bottom halves in the order π(1) \
                 to π(n), each from subscript 4 to subscript 1.",
            ),
        )
}

pub(super) fn build(n: usize, subdivided: bool, as_printed: bool) -> Result<Gadget, Error> {
    let mut w = Wiring::new(Game::perm(n), 16 * n + 4, 24 * n + 4, subdivided)?;
    let [first, last] = [0, n + 1].map(|i| ["a", "a'"].map(|name| w.g.vertex(ALICE, (name, i))));
    let (mut tops, mut bottoms) = (Vec::new(), Vec::new());
    for i in 1..=n {
        let [a, a_prime] = ["a", "a'"].map(|name| w.g.vertices(ALICE, name, i, [1, 2, 3, 4]));
        let [b, b_prime] = ["b", "b'"].map(|name| w.g.vertices(BOB, name, i, [1, 2, 3, 4]));
        w.block(i);
        for (a, b) in a.into_iter().chain(a_prime).zip(b.into_iter().chain(b_prime)) {
            w.join(ALICE, a, b);
        }
        w.turn_or_cross(b, &asks_row(i));
        w.turn_or_pass(b_prime, &queried_bit_is_set(&w.g.game(), i));
        tops.push(a);
        bottoms.push(a_prime);
    }
    let families = [0, 1, 2, 3].map(|k| w.g.family(bottoms.iter().map(|half| half[k])));
    // Bottom half π(i), for each i.
    let images: Vec<[End; 4]> =
        (1..=n).map(|i| families.map(|family| w.g.image(family, i))).collect();
    w.block(0);
    w.join(ALICE, first[0], first[1]);
    let mut top = first[0];
    let mut bottom = End::from(first[1]);
    for ((a, below), i) in tops.iter().zip(&images).zip(1..) {
        w.block_from(i, 12);
        w.join(ALICE, a[1], below[1]);
        w.join(ALICE, a[2], below[2]);
        w.join(ALICE, top, a[0]);
        if as_printed {
            printed_chain(&mut w.g, i, &tops, &images, [first[1], last[1]]);
        } else {
            w.join(ALICE, bottom, below[0]);
        }
        (top, bottom) = (a[3], below[3]);
    }
    w.block(n + 1);
    w.join(ALICE, last[0], last[1]);
    w.join(ALICE, top, last[0]);
    if !as_printed {
        w.join(ALICE, bottom, last[1]);
    }
    w.g.layout(move |name, subscripts| place(n, subdivided, name, subscripts));
    w.g.finish()
}

/// The rest of the chain edges of block `i` as printed, less those that need π(0) or π(n + 1).
fn printed_chain(
    g: &mut Builder,
    i: usize,
    tops: &[[Vertex; 4]],
    images: &[[End; 4]],
    [first, last]: [Vertex; 2],
) {
    let n = tops.len();
    let [start, _, _, end] = images[i - 1];
    g.edge_if(maps(i, 1), first, start);
    g.edge_if(maps(i, n), end, last);
    if i > 1 {
        g.edge_if(!maps(i, 1), images[i - 2][3], start);
    }
    if i < n {
        g.edge(tops[i - 1][3], tops[i][3]);
        g.edge_if(!maps(i, n), end, images[i][3]);
    }
}

/// Each half is a square of Bob's between Alice's vertices, and the permutation runs between the top
/// row of halves and the bottom row.
fn place(n: usize, subdivided: bool, name: &str, subscripts: &[usize]) -> Point {
    let (inner, link) = if subdivided { (1.5, 1.5) } else { (1.15, 1.1) };
    let (low, high) = if subdivided { (1.2, 3.6) } else { (1.6, 3.6) };
    let (outer, half) = (inner + link, link / 2.0);
    let corner = |k: usize, x: f64| [(-x, high), (-x, low), (x, low), (x, high)][k - 1];
    let below = |(x, y): Point| (x, -y);
    let point = match (name, subscripts) {
        ("m", &[0, _]) => (outer, 0.0),
        ("m", &[i, k]) if i > n => {
            [(-outer, 0.0), (-outer - half, high), (-outer - half, -high)][k - 1]
        }
        ("m", &[_, k @ 1..=4]) => corner(k, inner + half),
        ("m", &[_, k @ 5..=8]) => below(corner(k - 4, inner + half)),
        ("m", &[_, k]) => [
            (-inner, high - half),
            (inner, high - half),
            (half - inner, -high),
            (inner - half, -low),
            (-outer, 0.0),
            (outer, 0.0),
            (-outer - half, high),
            (-outer - half, -high),
        ][k - 9],
        (_, &[_, k]) => corner(k, if name.starts_with('a') { outer } else { inner }),
        _ => corner(if subscripts[0] == 0 { 4 } else { 1 }, outer),
    };
    let point = if name.ends_with('\'') { below(point) } else { point };
    shifted(point, -(2.0 * outer + link) * level(subscripts[0], n), 0.0)
}
