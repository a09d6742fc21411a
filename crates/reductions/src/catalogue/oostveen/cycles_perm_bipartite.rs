//! Cycles-Perm with every edge subdivided (Oostveen and van Leeuwen, after Theorem 39).

use super::cycles_perm;
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    let build = |settings: &Settings| cycles_perm::build(settings.n, true, false);
    Construction::new(
        "cycles-perm-bipartite",
        "One pass needs n log n bits on unions of even cycles",
        build,
    )
    .source(Paper::Oostveen.at("the remark after Theorem 39"))
    .idea(
        "Put a midpoint on every edge of Cycles-Perm. Each cycle doubles in length, so the \
             graph is bipartite, and it still is one cycle on a miss and two on a hit.",
    )
    .bound("Ω(n log n), one pass")
    .vertices("32n + 8")
    .precondition("n is a power of two")
    .least_n(2)
    .default_n(2)
}
