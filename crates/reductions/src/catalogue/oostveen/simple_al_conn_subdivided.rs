//! Simple AL-Conn with longer cycles (Oostveen and van Leeuwen, Theorem 5).

use super::simple_al_conn::rungs;
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new(
        "simple-al-conn-subdivided",
        "Connectivity is hard without cycles of any given length",
        build,
    )
    .source(Paper::Oostveen.at("Theorem 5"))
    .idea(
        "Every cycle of Simple AL-Conn runs through a, b and two matching edges, so it has \
             length 6. With k midpoints on each matching edge it has length 6 + 2k instead, and \
             the same edges float free as before.",
    )
    .bound("Ω(n/p)")
    .vertices("(k + 2)(n + 1) + 2, which is 3n + 5 for k = 1 midpoint")
    .parameter("midpoints", None, "the midpoints k on each matching edge; left out, 1")
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let midpoints =
        if settings.params.contains_key("midpoints") { settings.number("midpoints")? } else { 1 };
    let (mut g, _) = rungs(settings.n, midpoints)?;
    g.claim(Property::CyclesOfLength(6 + 2 * midpoints));
    g.finish()
}
