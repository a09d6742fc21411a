//! Finding any non-bipartite pattern needs n² bits (Shih et al., Proposition 13).

use super::copies::Copies;
use crate::analysis::odd_cycles::largest_component;
use crate::analysis::{numbered, oriented};
use crate::catalogue::prelude::*;

pub(super) const VERTICES: &str =
    "|H| + |A|(n − 1), where A is the largest shortest-odd-cycle component";

pub(super) fn construction() -> Construction {
    Construction::new("nonbipartite", "Any non-bipartite pattern needs quadratic space", build)
        .source(Paper::Shih.at("Proposition 13"))
        .idea(
            "Take n copies of the largest cluster of shortest odd cycles in H, and a vertex v in \
             it. Each edge at v that lies on such a cycle gets a player, who joins the copies of \
             its two ends as their set dictates. A common element completes a copy of H. Without \
             one, no shortest odd cycle passes through any copy of v, and the graph is one largest \
             cluster short.",
        )
        .bound("Ω(n²/p)")
        .vertices(VERTICES)
        .precondition("H is not bipartite; it may be oriented")
        .pattern("K3")
        .domain(Domain::graphs(qualifies))
        .default_n(2)
}

pub(super) fn qualifies(settings: &Settings) -> bool {
    settings.pattern().and_then(choose).is_ok()
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    gadget(settings, Problem::Subgraph)
}

pub(super) fn gadget(
    settings: &Settings,
    problem: fn(Pattern) -> Problem,
) -> Result<Gadget, Error> {
    let n = settings.n;
    let h = settings.pattern()?;
    let (copies, choice) = choose(h)?;
    let mut g =
        copies.build(n, Game::multi_disj(copies.spokes.len(), n * n), problem(h.clone()))?;
    g.note(choice);
    g.finish()
}

/// The proof's choices, also in words. Of the vertices that could be v, one with the fewest players
/// is taken.
pub(super) fn choose(h: &Pattern) -> Result<(Copies, String), Error> {
    oriented::check_simple(h)?;
    let Some(part) = largest_component(&h.underlying()) else {
        return refuse(format!("{h} is bipartite"));
    };
    let v = *part.vertices.iter().min_by_key(|&&v| part.on_cycles.degree(v)).expect("a cycle");
    let choice = format!(
        "The shortest odd cycles have length {}, and their largest component is on the vertices {}.",
        part.length,
        numbered(&part.vertices)
    );
    let spokes = part.on_cycles.neighbours(v).collect();
    Ok((Copies { copied: part.vertices, ..Copies::whole(h, v, spokes) }, choice))
}
