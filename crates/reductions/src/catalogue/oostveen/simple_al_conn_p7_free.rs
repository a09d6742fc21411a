//! Simple AL-Conn without an induced P7 (Oostveen and van Leeuwen, Theorem 5).

use super::simple_al_conn::rungs;
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("simple-al-conn-p7-free", "Connectivity is hard on P7-free graphs", build)
        .source(Paper::Oostveen.at("Theorem 5"))
        .idea(
            "Take Simple AL-Conn and join a to b. They were connected anyway, so the gap stays. An \
             induced path through both must now use that edge, and then has room for at most two \
             more vertices at each end.",
        )
        .bound("Ω(n/p)")
        .vertices("2n + 4")
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let (mut g, [a, b]) = rungs(settings.n, 0)?;
    g.edge(a, b);
    g.claim(Property::InducedFree(pattern("P7")));
    g.finish()
}
