//! The exact diameter, usually after a handful of searches.
//!
//! A search from `c` bounds every vertex's eccentricity by its distance to `c` plus the
//! eccentricity of `c`. Searches from peripheral vertices raise the best distance known, and those
//! from central ones lower the bounds, until few vertices can still be an end of a longer path.
//! Those few are searched together, one to a bit. The worst case is O(nm / 64) time.

use super::connectivity::smallest_component;
use crate::solution::Clock;
use crate::traversal::{Search, component_graphs};
use crate::{Graph, Solution, Unsolved, Value, Witness};

/// Single searches stop once this many in a row have each ruled out few vertices.
const PATIENCE: usize = 6;

/// The diameter with a far pair, or infinity with a component.
pub(crate) fn diameter(graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
    if graph.is_weighted() || graph.is_directed() {
        return super::eccentricity::largest(graph, clock);
    }
    if graph.vertex_count() == 0 {
        return Ok(Solution::new(0, None));
    }
    let hub = graph.vertices().max_by_key(|&v| graph.degree(v)).unwrap_or(0);
    let mut search = Search::from_source(graph, hub);
    if search.order.len() < graph.vertex_count() {
        return Ok(Solution::new(Value::Infinite, smallest_component(graph)));
    }
    let end = most_eccentric(graph, &mut search, clock)?;
    search.clear();
    search.grow(end);
    let path = search.path_to(search.farthest().unwrap_or(end));
    Ok(Solution::new(path.len() - 1, Some(Witness::FarPair { path, levels: search.distance })))
}

/// The diameter of each component, ignoring directions, in the order of their least vertices.
pub fn component_diameters(graph: &Graph) -> Vec<u64> {
    Clock::unlimited(|clock| diameters(&graph.underlying(), clock))
}

/// The same for an undirected graph, until the deadline.
pub(crate) fn diameters(graph: &Graph, clock: &Clock) -> Result<Vec<u64>, Unsolved> {
    let mut diameters = Vec::new();
    for (_, component) in component_graphs(graph) {
        diameters.push(diameter(&component, clock)?.value.level());
    }
    Ok(diameters)
}

/// A vertex that may be an end of a path longer than the best one known.
struct Open {
    vertex: usize,
    /// Bounds on its eccentricity.
    least: u32,
    most: u32,
}

/// A vertex of largest eccentricity, given one finished search of the connected graph.
fn most_eccentric(
    graph: &Graph,
    search: &mut Search<'_>,
    clock: &Clock,
) -> Result<usize, Unsolved> {
    let mut open: Vec<Open> =
        graph.vertices().map(|vertex| Open { vertex, least: 0, most: u32::MAX }).collect();
    // Lower bounds on every eccentricity, to find central vertices even among the settled ones.
    let mut least = vec![0; graph.vertex_count()];
    let mut searched = vec![false; graph.vertex_count()];
    let mut best = (0, 0);
    let mut idle = 0;
    for round in 0.. {
        clock.spend(graph.edge_count())?;
        let source = search.order[0] as usize;
        let distance = &search.distance;
        let eccentricity = search.farthest().map_or(0, |v| distance[v]);
        best = best.max((eccentricity, source));
        searched[source] = true;
        for (low, &d) in least.iter_mut().zip(distance) {
            *low = d.max(eccentricity - d).max(*low);
        }
        // A longer path has both ends open, so only the distance to open vertices matters.
        let reach = open.iter().map(|o| distance[o.vertex]).max().unwrap_or(0);
        let before = open.len();
        open.retain_mut(|o| {
            o.least = least[o.vertex];
            o.most = o.most.min(distance[o.vertex] + reach);
            o.most > best.0
        });
        idle = if before - open.len() > 8 { 0 } else { idle + 1 };
        let next = if round % 2 == 0 {
            open.iter().max_by_key(|o| (o.most, o.least)).map(|o| o.vertex)
        } else {
            let fresh = graph.vertices().filter(|&v| !searched[v]);
            fresh.min_by_key(|&v| (least[v], usize::MAX - graph.degree(v)))
        };
        match next {
            Some(v) if open.len() > 1 && idle < PATIENCE => {
                search.clear();
                search.grow(v);
            }
            _ => break,
        }
    }
    open.sort_by_key(|o| std::cmp::Reverse(o.most));
    for batch in open.chunks(64) {
        if batch[0].most > best.0 {
            clock.spend(graph.edge_count())?;
            best = best.max(search_together(graph, batch));
        }
    }
    Ok(best.1)
}

/// The largest eccentricity among up to 64 sources, and a source that has it.
fn search_together(graph: &Graph, sources: &[Open]) -> (u32, usize) {
    let mut seen = vec![0u64; graph.vertex_count()];
    let mut arriving = seen.clone();
    let mut frontier: Vec<(usize, u64)> =
        sources.iter().zip(0..).map(|(o, i)| (o.vertex, 1 << i)).collect();
    for &(v, bit) in frontier.iter() {
        seen[v] = bit;
    }
    let mut depth = 0;
    let mut touched = Vec::new();
    loop {
        for &(u, bits) in &frontier {
            for v in graph.neighbours(u) {
                let new = bits & !seen[v];
                if new != 0 {
                    if arriving[v] == 0 {
                        touched.push(v);
                    }
                    arriving[v] |= new;
                    seen[v] |= new;
                }
            }
        }
        if touched.is_empty() {
            return (depth, sources[frontier[0].1.trailing_zeros() as usize].vertex);
        }
        frontier.clear();
        frontier.extend(touched.drain(..).map(|v| (v, std::mem::take(&mut arriving[v]))));
        depth += 1;
    }
}
