//! A well-oriented C4 with one arc leaving it needs n² bits (Shih et al., Proposition 53).

use super::copies::Copies;
use crate::catalogue::prelude::*;

const PATTERN: &str = "1>2,3>2,1>4,3>4,4>5";

pub(super) fn construction() -> Construction {
    Construction::new(
        "oriented-c4-tail",
        "An alternating C4 with a tail needs quadratic space",
        build,
    )
    .source(Paper::Shih.at("Proposition 53"))
    .idea(
        "Take n copies of the cycle's sink 2 and n copies of the rest. Alice decides the arcs \
             from the copies of 1 into the sinks, and Bob those from the copies of 3. Only the \
             copies of 4 have arcs both in and out, and a 4-cycle through one of them needs a sink \
             that both players have joined to it.",
    )
    .bound("Ω(n²/p)")
    .vertices("5n")
    .precondition("H is 1>2,3>2,1>4,3>4,4>5")
    .pattern(PATTERN)
    .domain(Domain::oriented(|s| s.pattern().is_ok_and(|h| pattern(PATTERN).is_isomorphic_to(h))))
    .default_n(2)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let h = settings.pattern()?;
    let own = pattern(PATTERN);
    let Some(place) = own.find_in(h, true).filter(|_| own.is_isomorphic_to(h)) else {
        return refuse(format!("{h} is not {PATTERN}"));
    };
    let copies = Copies::whole(h, place[1], vec![place[0], place[2]]);
    copies.build(n, Game::disj(n * n), Problem::Subgraph(h.clone()))?.finish()
}
