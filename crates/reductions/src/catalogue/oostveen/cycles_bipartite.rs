//! Cycles with every edge subdivided (Oostveen and van Leeuwen, after Theorem 36).

use super::cycles;
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("cycles-bipartite", "Connectivity is hard on unions of even cycles", |s| {
        cycles::build(s.n, true)
    })
    .source(Paper::Oostveen.at("the remark after Theorem 36"))
    .idea(
        "Put a midpoint on every edge of Cycles. Each cycle doubles in length, so the graph is \
             bipartite, and it has as many cycles as before. A midpoint stays with one end of its \
             edge while the input moves the other.",
    )
    .bound("Ω(n/p)")
    .vertices("16n + 8")
    .default_n(2)
}
