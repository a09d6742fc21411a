//! Windmill-Perm: one pass needs n log n bits, even on trees (Oostveen and van Leeuwen, Theorem 28).

use super::windmill::{PITCH, place_tail, place_triplet, triplet};
use crate::catalogue::prelude::*;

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
        .erratum(
            Erratum::new(
                "perm-encoding",
                Paper::Oostveen.at("the definition of PERM"),
                Kind::MissingPrecondition,
                "The two formulas for γ disagree when log n divides j, and the image n does not fit \
                 in log n bits.",
                Replay::Run(compare_formulas),
            )
            .repair("Take γ = j − (ψ − 1) log n, and read the bits of π(ψ) − 1."),
        )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let spec = Spec::new(Game::perm(n), Model::AdjacencyList, Problem::Diameter);
    let mut g = Builder::new(spec.gap(14.., ..=13).vertices(7 * n + 8).edges_at_most(9 * n + 7))?;
    let tail = g.row(BOB, "t", 1..=8);
    g.path(tail.iter().copied());
    blades(&mut g, n, |_| tail[0]);
    g.claim(Property::Tree);
    g.claim(Claim::within(7, tail[0]));
    g.layout(move |name, subscripts| match name {
        "t" => place_tail(-2.0, subscripts[0] - 1, 7),
        // Between the rays from the root to the blades.
        "u" if subscripts[1] == 2 => {
            let row = level(subscripts[0], n);
            (0.5, 0.55 * PITCH * (row + 0.5 * row.signum()))
        }
        _ => place_blade(n, name, subscripts),
    });
    g.finish()
}

/// All the blades. Blade i starts at `root(i)`, which stands for u_{i,1}.
pub(super) fn blades(g: &mut Builder, n: usize, root: impl Fn(usize) -> Vertex) {
    let (mut inner, mut outer) = (Vec::new(), Vec::new());
    for i in 1..=n {
        let [u2, u3] = g.vertices(BOB, "u", i, [2, 3]);
        let [v1, v2, v3] = g.vertices(BOB, "v", i, [1, 2, 3]);
        let (u4, v4) = (g.vertex(ALICE, ("u", i, 4)), g.vertex(ALICE, ("v", i, 4)));
        triplet(g, [root(i), u2, u3], asks_row(i));
        triplet(g, [v1, v2, v3], queried_bit_is_set(&g.game(), i));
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
}

/// Bob's knowledge that bit γ of `image` − 1 is 1.
pub(super) fn queried_bit_is_set(game: &Game, image: usize) -> Guard {
    Guard::any((1..=game.width()).filter(|&gamma| game.bit_of(image, gamma)).map(asks_column))
}

/// The blades run to the right, with the permutation between their halves.
pub(super) fn place_blade(n: usize, name: &str, subscripts: &[usize]) -> Point {
    let height = PITCH * level(subscripts[0], n);
    let (x, y) = match (name, subscripts[1]) {
        ("u", 4) => (3.6, 0.0),
        ("u", k) => place_triplet(k),
        (_, 4) => (6.2, 0.0),
        (_, k) => shifted(place_triplet(k), 7.2, 0.0),
    };
    (x, height + y * height.signum())
}

fn compare_formulas() -> Evidence {
    let game = Game::perm(4);
    let j = 2;
    let width = game.width();
    let gamma = game.cell(j).1;
    let spelled = |image| (1..=width).map(|gamma| game.bit_of(image, gamma)).collect::<Vec<_>>();
    let spellings: std::collections::BTreeSet<_> = (1..=4).map(spelled).collect();
    Evidence::new(
        format!(
            "n = 4, j = {j}: one formula gives γ = {}, which is no bit, and the other {gamma}",
            j % width
        ),
        j % width != gamma,
        spellings.len() == 4
            && (1..=game.index_count()).all(|j| (1..=width).contains(&game.cell(j).1)),
    )
}
