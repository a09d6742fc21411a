//! The exact diameter, usually after a handful of searches.
//!
//! A search from `c` bounds every vertex's eccentricity by its distance to `c` plus the
//! eccentricity of `c`. Searches from peripheral vertices raise the best distance known, and those
//! from central ones lower the bounds, until few vertices can still be an end of a longer path.
//! Those few are searched together, one to a bit. The worst case is O(nm / 64) time.

use super::connectivity::smallest_component;
use crate::traversal::{Search, each_component, sorted};
use crate::{Graph, Solution, Value, Witness};

/// Single searches stop once this many in a row have each ruled out few vertices.
const PATIENCE: usize = 6;

/// The diameter with a far pair, or infinity with a component.
pub(crate) fn diameter(graph: &Graph) -> Solution {
    if graph.vertex_count() == 0 {
        return Solution::new(0, None);
    }
    let hub = graph.vertices().max_by_key(|&v| graph.degree(v)).unwrap_or(0);
    let mut search = Search::from_source(graph, hub);
    if search.order.len() < graph.vertex_count() {
        return Solution::new(Value::Infinite, smallest_component(graph));
    }
    let end = most_eccentric(graph, &mut search);
    search.clear();
    search.grow(end);
    let path = search.path_to(search.farthest().unwrap_or(end));
    Solution::new(path.len() - 1, Some(Witness::FarPair { path, levels: search.distance }))
}

/// The diameter of each component, ignoring directions, in the order of their least vertices.
pub fn component_diameters(graph: &Graph) -> Vec<u64> {
    let graph = graph.underlying();
    let mut place = vec![0; graph.vertex_count()];
    let mut diameter_of = |part: &[u32]| {
        if part.len() <= 2 {
            return part.len() as u64 - 1;
        }
        let part = sorted(part);
        part.iter().enumerate().for_each(|(i, &v)| place[v] = i);
        let edges = part
            .iter()
            .flat_map(|&u| graph.neighbours(u).filter(move |&v| u < v).map(move |v| (u, v)));
        diameter(&Graph::undirected(part.len(), edges.map(|(u, v)| (place[u], place[v]))))
            .value
            .level()
    };
    let mut diameters = Vec::new();
    each_component(&graph, |part| diameters.push(diameter_of(part)));
    diameters
}

/// A vertex that may be an end of a path longer than the best one known.
struct Open {
    vertex: usize,
    /// Bounds on its eccentricity.
    least: u32,
    most: u32,
}

/// A vertex of largest eccentricity, given one finished search of the connected graph.
fn most_eccentric(graph: &Graph, search: &mut Search<'_>) -> usize {
    let mut open: Vec<Open> =
        graph.vertices().map(|vertex| Open { vertex, least: 0, most: u32::MAX }).collect();
    // Lower bounds on every eccentricity, to find central vertices even among the settled ones.
    let mut least = vec![0; graph.vertex_count()];
    let mut searched = vec![false; graph.vertex_count()];
    let (mut best, mut idle) = ((0, 0), 0);
    for round in 0.. {
        let (source, distance) = (search.order[0] as usize, &search.distance);
        let eccentricity = search.farthest().map_or(0, |v| distance[v]);
        best = best.max((eccentricity, source));
        searched[source] = true;
        least
            .iter_mut()
            .zip(distance)
            .for_each(|(low, &d)| *low = d.max(eccentricity - d).max(*low));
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
            best = best.max(search_together(graph, batch));
        }
    }
    best.1
}

/// The largest eccentricity among up to 64 sources, and a source that has it.
fn search_together(graph: &Graph, sources: &[Open]) -> (u32, usize) {
    let mut seen = vec![0u64; graph.vertex_count()];
    let mut arriving = seen.clone();
    let mut frontier: Vec<(usize, u64)> =
        sources.iter().zip(0..).map(|(o, i)| (o.vertex, 1 << i)).collect();
    frontier.iter().for_each(|&(v, bit)| seen[v] = bit);
    let (mut depth, mut touched) = (0, Vec::new());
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
