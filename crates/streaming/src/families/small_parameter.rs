//! Graphs that are a few vertices or edges away from something simple.

use lowbound_graph::limits::{EDGES, check};
use lowbound_graph::text::excerpt;
use lowbound_graph::{Graph, Problem};
use lowbound_protocol::Error;
use lowbound_protocol::sweep::Drawn;
use lowbound_reductions::Settings;
use rand::Rng;

use super::draft::Draft;
use crate::limits::HUBS;

fn unknown_problem(settings: &Settings, known: &str) -> Result<Drawn, Error> {
    let given = excerpt(settings.text("problem")?);
    Err(Error::NotApplicable(format!("takes problem={known}, not `{given}`")))
}

/// The cover is a path. Every other vertex has one to three neighbours on it, and each vertex of the
/// path a leaf, so that no smaller cover exists.
pub(super) fn small_cover(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let k = settings.number("k")?.max(1);
    let mut draft = Draft::new(settings, 2 * k + 1, seed)?;
    draft.edges.extend((1..k).map(|x| (x - 1, x)).chain((0..k).map(|x| (x, k + x))));
    for v in 2 * k..draft.n {
        for _ in 0..draft.random.random_range(1..=3) {
            draft.edges.push((draft.random.random_range(0..k), v));
        }
    }
    let problem = match settings.text("problem")? {
        "diameter" => Problem::Diameter,
        "connectivity" => {
            draft.edges.retain(|edge| side || edge.1 + 1 < draft.n);
            Problem::Connectivity
        }
        "vertex-cover" => Problem::VertexCover(k - usize::from(!side)),
        "matching" => {
            let matching = format!("{}K2", k + usize::from(!side)).parse();
            let problem = Problem::Subgraph(matching.map_err(lowbound_reductions::Error::from)?);
            return draft.finish(problem, Some(side));
        }
        _ => return unknown_problem(settings, "diameter, connectivity, vertex-cover or matching"),
    };
    draft.finish(problem, None)
}

/// Buss's rule takes the k hubs, and leaves about 5k random edges on 4k vertices to the later rules.
pub(super) fn hubs(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let k = settings.number("k")?.max(1);
    check("hubs", k as u64, HUBS, "choose a smaller k")?;
    let mut draft = Draft::new(settings, 6 * k, seed)?;
    draft.edges = (1..4 * k).map(|v| (draft.random.random_range(0..v), v)).collect();
    draft.edges.extend((0..k).map(|v| (v, draft.random.random_range(k..4 * k))));
    let small = Graph::undirected(4 * k, draft.edges.iter().copied());
    let least = (0..).find(|&size| Problem::VertexCover(size).solve(&small).value.level() > 0);
    draft.edges.extend((5 * k..draft.n).map(|v| (4 * k + v % k, v)));
    draft.finish(Problem::VertexCover(k + least.unwrap_or(0) - usize::from(!side)), Some(side))
}

/// The k vertices are a path, and each is joined to a quarter of the others.
pub(super) fn near_cliques(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let (k, cliques) = (settings.number("k")?, settings.number("cliques")?.max(1));
    let problem = match settings.text("problem")? {
        "diameter" => Problem::Diameter,
        "connectivity" => Problem::Connectivity,
        _ => return unknown_problem(settings, "diameter or connectivity"),
    };
    let cut_off = |v: usize| !side && problem == Problem::Connectivity && v.is_multiple_of(cliques);
    let draft =
        Draft::new(settings, k + cliques, seed)?.join(|random, u, v| match (u < k, v < k) {
            (true, true) => u + 1 == v,
            (true, false) => {
                !cut_off(v) && (v < k + cliques && u == v % k || random.random_ratio(1, 4))
            }
            _ => u % cliques == v % cliques,
        })?;
    draft.finish(problem, None)
}

pub(super) fn forest(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let mut draft = Draft::new(settings, 2, seed)?;
    draft.edges = (1..draft.n).map(|v| (draft.random.random_range(0..v), v)).collect();
    if !side {
        draft.edges.swap_remove(draft.random.random_range(0..draft.n - 1));
    }
    draft.finish(Problem::Connectivity, None)
}

/// A path, or a tree whose depth is about log n, beside k hubs. Each hub is joined to a third of it,
/// but for the last, which hangs on one vertex or is cut off.
pub(super) fn near_tree(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let k = settings.number("k")?.max(1);
    let branching = match settings.text("shape")? {
        "path" => 1,
        "tree" => 3,
        other => {
            let why = format!("takes shape=path or tree, not `{}`", excerpt(other));
            return Err(Error::NotApplicable(why));
        }
    };
    let mut draft = Draft::new(settings, k.saturating_add(2), seed)?;
    check("pairs of vertices", (k * draft.n) as u64, EDGES, "choose a smaller k or --n")?;
    let rest = draft.n - k;
    draft.edges = (1..rest).map(|v| ((v - 1) / branching, v)).collect();
    for hub in rest..draft.n - 1 {
        for v in 0..rest {
            if v == 0 || draft.random.random_ratio(1, 3) {
                draft.edges.push((v, hub));
            }
        }
    }
    if side {
        draft.edges.push((draft.n - 2, draft.n - 1));
    }
    draft.finish(Problem::Connectivity, None)
}

/// A tree with k more edges among its first k + 2 vertices. Its last vertex may be cut off.
pub(super) fn few_cycles(settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
    let k = settings.number("k")?;
    let mut draft = Draft::new(settings, k.saturating_add(3), seed)?;
    draft.edges = (1..k + 2).map(|v| (0, v)).chain((2..k + 2).map(|v| (v - 1, v))).collect();
    for v in k + 2..draft.n - usize::from(!side) {
        draft.edges.push((draft.random.random_range(0..v), v));
    }
    draft.finish(Problem::Connectivity, None)
}
