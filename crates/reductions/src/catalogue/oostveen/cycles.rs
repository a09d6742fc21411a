//! Cycles: connectivity is hard at maximum degree 2 (Oostveen and van Leeuwen, Theorem 36).

use lowbound_graph::traversal::components;

use super::wiring::Wiring;
use crate::Input;
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("cycles", "Connectivity is hard on unions of cycles", |s| build(s.n, false))
        .source(Paper::Oostveen.at("Theorem 36"))
        .idea(
            "Two strands run side by side through one block per element and are tied together at \
             both ends. A player who holds i turns their half of block i back on itself. One turn \
             only reroutes the strands, but two cut the loop, so there are 1 + |x ∩ y| cycles.",
        )
        .bound("Ω(n/p)")
        .vertices("8n + 4")
        .default_n(3)
        .erratum(
            Erratum::new(
                "cycles-one-or-two",
                Paper::Oostveen.at("the remark before Theorem 36"),
                Kind::MissingPrecondition,
                "The graph is said to be one cycle or two, but every common element adds a cycle. \
                 The theorem itself is not affected.",
                Replay::Run(count_cycles),
            )
            .repair("Promise that the sets share at most one element."),
        )
}

pub(super) fn build(n: usize, subdivided: bool) -> Result<Gadget, Error> {
    let mut w = Wiring::new(Game::disj(n), 8 * n + 4, 12 * n + 4, subdivided)?;
    let (mut top, mut bottom) = (w.g.vertex(ALICE, ("a", 0)), w.g.vertex(BOB, ("b", 0)));
    w.join(ALICE, top, bottom);
    for i in 1..=n {
        let a = w.g.vertices(ALICE, "a", i, [1, 2, 3, 4]);
        let b = w.g.vertices(BOB, "b", i, [1, 2, 3, 4]);
        w.block(i);
        w.join(ALICE, top, a[0]);
        w.join(BOB, bottom, b[0]);
        w.join(ALICE, a[1], b[1]);
        w.join(ALICE, a[2], b[2]);
        w.turn_or_cross(a, &x(i));
        w.turn_or_pass(b, &y(i));
        (top, bottom) = (a[3], b[3]);
    }
    let (a, b) = (w.g.vertex(ALICE, ("a", n + 1)), w.g.vertex(BOB, ("b", n + 1)));
    w.block(n + 1);
    w.join(ALICE, top, a);
    w.join(BOB, bottom, b);
    w.join(ALICE, a, b);
    w.g.layout(move |name, subscripts| place(n, subdivided, name, subscripts));
    w.g.finish()
}

/// Each block is a square of Alice's above a square of Bob's, with any midpoints on their sides.
fn place(n: usize, subdivided: bool, name: &str, subscripts: &[usize]) -> Point {
    let (width, link) = if subdivided { (3.2, 1.7) } else { (2.0, 1.2) };
    let (low, high) = if subdivided { (0.85, 3.4) } else { (0.6, 2.6) };
    let corners = [(0.0, high), (0.0, low), (width, low), (width, high)];
    let midpoints = [
        (-link / 2.0, high),
        (-link / 2.0, -high),
        (0.0, 0.0),
        (width, 0.0),
        (0.0, high - 0.85),
        (width, high - 0.85),
        (0.85, -high),
        (width - 0.85, -low),
    ];
    let side = if name == "b" { -1.0 } else { 1.0 };
    let (x, y) = match (name, subscripts) {
        ("m", [0, _]) => (width, 0.0),
        ("m", &[_, k]) => midpoints[k - 1],
        (_, &[_, k]) => corners[k - 1],
        (_, &[i]) if i <= n => corners[3],
        _ => corners[0],
    };
    (x + (width + link) * subscripts[0] as f64, side * y)
}

fn count_cycles() -> Evidence {
    let gadget = build(2, false).expect("a small gadget");
    let cycles = |input: &Input| components(&gadget.instance(input)).len();
    let inputs: Vec<Input> = gadget.game().inputs().into_iter().flatten().collect();
    let common =
        |input: &Input| (1..=2).filter(|&i| input.shares().iter().all(|s| s.holds(i))).count();
    let worst = inputs.iter().max_by_key(|input| cycles(input)).expect("an input");
    Evidence::new(
        format!("n = 2, {worst}: {} cycles", cycles(worst)),
        cycles(worst) > 2,
        inputs.iter().all(|input| common(input) > 1 || cycles(input) <= 2),
    )
}
