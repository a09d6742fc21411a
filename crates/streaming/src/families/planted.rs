//! Dense graphs without a pattern, in which a copy may be planted.

use lowbound_graph::Problem;
use lowbound_graph::traversal::two_colouring;
use lowbound_protocol::Error;
use lowbound_protocol::sweep::Drawn;
use lowbound_reductions::Settings;
use rand::Rng;
use rand::seq::SliceRandom;

use super::draft::{Draft, named};

/// Joins the pairs inside about √n random parts, or those between them.
fn parts(settings: &Settings, inside: bool, seed: u64) -> Result<Draft, Error> {
    let mut draft = Draft::new(settings, 3, seed)?;
    let part: Vec<usize> =
        (0..draft.n).map(|_| draft.random.random_range(0..=draft.n.isqrt())).collect();
    draft.join(|_, u, v| (part[u] == part[v]) == inside)
}

pub(super) fn cluster(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    parts(settings, true, seed)?.finish_induced("P3", side)
}

pub(super) fn multipartite(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    parts(settings, false, seed)?.finish_induced("co-P3", side)
}

/// Each gap between consecutive vertices has a random rank. The highest gap between two vertices is
/// their common node in the cotree, and its parity says whether that node is a join.
pub(super) fn cograph(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let mut draft = Draft::new(settings, 4, seed)?;
    let mut rank: Vec<usize> = (0..draft.n).collect();
    rank.shuffle(&mut draft.random);
    let mut highest = vec![0; draft.n];
    let draft = draft.join(|_, u, v| {
        highest[u] = highest[u].max(rank[v]);
        highest[u] % 2 == 1
    })?;
    draft.finish_induced("P4", side)
}

/// Isolated and dominating vertices are added in turn.
pub(super) fn threshold(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    Draft::new(settings, 4, seed)?.join(|_, _, v| v % 2 == 1)?.finish_induced("P4", side)
}

/// Half of the pairs between two halves are joined, from the first half to the second.
pub(super) fn bipartite(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let h = settings.pattern()?;
    let half = settings.n / 2;
    let draft = Draft::new(settings, h.vertex_count(), seed)?;
    let mut draft = draft.join(|random, u, v| u < half && half <= v && random.random())?;
    if side {
        draft.plant(h);
    }
    let passes_through = h.is_directed() && h.edges().any(|(_, head)| h.neighbours(head).len() > 0);
    let cannot_occur = passes_through || two_colouring(h).is_none();
    draft.finish(Problem::Subgraph(h.clone()), (side || cannot_occur).then_some(side))
}

/// Complete tripartite or complete bipartite, less one edge in a hundred.
pub(super) fn triangles(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let parts = 2 + usize::from(side);
    let draft = Draft::new(settings, 32, seed)?
        .join(|random, u, v| u % parts != v % parts && !random.random_ratio(1, 100))?;
    draft.finish(Problem::Subgraph(named("K3")), (!side).then_some(false))
}
