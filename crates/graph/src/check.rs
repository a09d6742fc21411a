//! The checks that the witnesses of several problems share. Each takes about one pass over the
//! graph, and is given only vertices and edges that the graph has.

use petgraph::unionfind::UnionFind;

use crate::{Graph, Mark};

/// For each vertex, whether it is in `set`.
pub(crate) fn members(graph: &Graph, set: &[usize]) -> Vec<bool> {
    let mut is_member = vec![false; graph.vertex_count()];
    for &v in set {
        is_member[v] = true;
    }
    is_member
}

/// The vertices that are not in `set`, in increasing order.
pub(crate) fn others(graph: &Graph, set: &[usize]) -> Vec<usize> {
    let is_member = members(graph, set);
    graph.vertices().filter(|&v| !is_member[v]).collect()
}

/// Each vertex's place in `order`, if that is any list of all the vertices, each once.
pub(crate) fn places(graph: &Graph, order: &[usize]) -> Option<Vec<usize>> {
    let mut places = vec![None; graph.vertex_count()];
    for (i, &v) in order.iter().enumerate() {
        if places.get_mut(v)?.replace(i).is_some() {
            return None;
        }
    }
    places.into_iter().collect()
}

fn is_closed(graph: &Graph, part: &[usize]) -> bool {
    let inside = members(graph, part);
    part.iter().all(|&u| graph.neighbours(u).all(|v| inside[v]))
}

/// Whether `part` is some but not all vertices, and no edge or arc leaves it.
pub(crate) fn is_cut_off(graph: &Graph, part: &[usize]) -> bool {
    (1..graph.vertex_count()).contains(&part.len()) && is_closed(graph, part)
}

pub(crate) fn is_spanning_tree(graph: &Graph, edges: &[(usize, usize)]) -> bool {
    let mut trees = UnionFind::new(graph.vertex_count());
    edges.len() + 1 == graph.vertex_count().max(1) && edges.iter().all(|&(u, v)| trees.union(u, v))
}

pub(crate) fn is_cover(graph: &Graph, cover: &[usize]) -> bool {
    let covered = members(graph, cover);
    graph.edges().all(|(u, v)| covered[u] || covered[v])
}

/// Whether `path` starts at a vertex marked s and ends at one marked t.
pub(crate) fn joins_terminals(graph: &Graph, path: &[usize]) -> bool {
    path.first().is_some_and(|&s| graph.has_mark(Mark::Source, s))
        && path.last().is_some_and(|&t| graph.has_mark(Mark::Target, t))
}

/// The length of `path`, if `distances` show that no path between its ends is shorter: they rise
/// from 0 along it by the full length of each edge, and along no edge by more.
pub(crate) fn shortest_length(graph: &Graph, path: &[usize], distances: &[u64]) -> Option<u64> {
    if distances.len() != graph.vertex_count() || distances[*path.first()?] != 0 {
        return None;
    }
    let is_tight = |step: &[usize]| {
        distances[step[1]].checked_sub(distances[step[0]]) == graph.weight(step[0], step[1])
    };
    let has_no_shortcut = |u: usize| {
        let mut edges = graph.weighted_neighbours(u);
        edges.all(|(v, length)| distances[v] <= distances[u].saturating_add(length))
    };
    let is_shortest = path.windows(2).all(is_tight) && graph.vertices().all(has_no_shortcut);
    is_shortest.then_some(distances[*path.last()?])
}

/// Whether `side` holds every vertex marked s and none marked t.
pub(crate) fn separates_terminals(graph: &Graph, side: &[usize]) -> bool {
    let inside = members(graph, side);
    graph.marked(Mark::Source).all(|s| inside[s]) && graph.marked(Mark::Target).all(|t| !inside[t])
}

/// Whether `part` does so, and no edge or arc leaves it.
pub(crate) fn traps_sources(graph: &Graph, part: &[usize]) -> bool {
    separates_terminals(graph, part) && is_closed(graph, part)
}

/// The largest distance from `root` in `tree`, if that reaches every vertex. Each entry leads from a
/// vertex that is reached to a new one, and has a length.
pub(crate) fn tree_depth(
    graph: &Graph,
    root: usize,
    tree: impl Iterator<Item = (usize, usize, u64)>,
) -> Option<u64> {
    let mut depths = vec![None; graph.vertex_count()];
    depths[root] = Some(0);
    for (u, v, length) in tree {
        let depth = depths[u]? + length;
        if depths[v].replace(depth).is_some() {
            return None;
        }
    }
    depths.into_iter().try_fold(0, |deepest, depth| Some(depth?.max(deepest)))
}

/// Whether a closed walk with distinct vertices is a cycle, and not one edge there and back.
pub(crate) fn is_cycle(graph: &Graph, cycle: &[usize]) -> bool {
    cycle.len() >= graph.least_cycle()
}

/// Whether `order` lists all vertices but `removed`, so that every arc among them points forwards,
/// or each has at most one later neighbour. The first vertex of a cycle would break that.
pub(crate) fn rules_out_cycles(graph: &Graph, removed: &[usize], order: &[usize]) -> bool {
    let Some(place) = places(graph, &[removed, order].concat()) else { return false };
    let allowed = usize::from(!graph.is_directed());
    order.iter().all(|&v| graph.predecessors(v).filter(|&u| place[u] > place[v]).count() <= allowed)
}

/// The weight of `edges`, if they are exactly those that leave `side`, each from its inner end.
pub(crate) fn cut_weight(graph: &Graph, side: &[usize], edges: &[(usize, usize)]) -> Option<u64> {
    let inside = members(graph, side);
    let mut listed = edges.to_vec();
    listed.sort_unstable();
    let arcs = graph.vertices().flat_map(|u| graph.neighbours(u).map(move |v| (u, v)));
    let is_cut = arcs.filter(|&(u, v)| inside[u] && !inside[v]).eq(listed);
    is_cut.then(|| edges.iter().filter_map(|&(u, v)| graph.weight(u, v)).sum())
}
