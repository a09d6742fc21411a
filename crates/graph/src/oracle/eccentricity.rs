//! The largest and the least eccentricity, along arcs and by length.
//!
//! A search to and from one vertex bounds every other's eccentricity by the triangle inequality,
//! and only those that could still beat the best are searched (after Takes and Kosters, 2011).
//! That is usually a handful, and at worst all.

use super::paths::{NO_PATH, distances, path_to, reached, reversed, tree_from};
use crate::solution::Clock;
use crate::{Graph, Solution, Unsolved, Value, Witness};

#[derive(Clone, Copy, PartialEq)]
enum Extreme {
    Least,
    Largest,
}

/// Paths from vertex 0 to all others and back, or else vertices that no arc leaves.
pub(crate) fn strong_connectivity(graph: &Graph) -> Solution {
    if graph.vertex_count() == 0 {
        return Solution::new(true, None);
    }
    let backwards = reversed(graph);
    if let Some(part) = cut_off(graph, &backwards) {
        return Solution::new(false, Some(part));
    }
    let inwards = tree_from(&backwards, 0).into_iter().map(|(u, v)| (v, u)).collect();
    Solution::new(
        true,
        Some(Witness::RoundTrips { root: 0, outwards: tree_from(graph, 0), inwards }),
    )
}

/// Some but not all vertices, which no arc leaves.
fn cut_off(graph: &Graph, backwards: &Graph) -> Option<Witness> {
    let stuck = distances(backwards, &[0]).iter().position(|&distance| distance == NO_PATH);
    let part = reached(&distances(graph, &[stuck.unwrap_or(0)]));
    (part.len() < graph.vertex_count()).then_some(Witness::Component(part))
}

/// The diameter, with a shortest path between a farthest pair.
pub(super) fn largest(graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
    extreme(graph, Extreme::Largest, clock, |source| {
        let distances = distances(graph, &[source]);
        let end = graph.vertices().max_by_key(|&v| distances[v]).unwrap_or(source);
        path_to(graph, distances, end)
    })
}

/// The radius of an undirected graph, with a centre.
pub(crate) fn radius(graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
    let witness = |centre| Witness::Centre { centre, tree: tree_from(graph, centre) };
    extreme(graph, Extreme::Least, clock, witness)
}

fn extreme(
    graph: &Graph,
    wanted: Extreme,
    clock: &Clock,
    witness: impl Fn(usize) -> Witness,
) -> Result<Solution, Unsolved> {
    let n = graph.vertex_count();
    let Some(mut source) = graph.vertices().max_by_key(|&v| graph.degree(v)) else {
        return Ok(Solution::new(0, None));
    };
    let backwards = graph.is_directed().then(|| reversed(graph));
    if let Some(part) = cut_off(graph, backwards.as_ref().unwrap_or(graph)) {
        return Ok(Solution::new(Value::Infinite, Some(part)));
    }
    let mut low = vec![0; n];
    let mut high = vec![u64::MAX; n];
    let mut best = source;
    for round in 0.. {
        clock.spend(n + graph.edge_count())?;
        let from = distances(graph, &[source]);
        let to = backwards.as_ref().map(|backwards| distances(backwards, &[source]));
        let to = to.as_ref().unwrap_or(&from);
        let eccentricity = from.iter().copied().max().unwrap_or(0);
        for v in graph.vertices() {
            low[v] = low[v].max(to[v]).max(eccentricity - from[v]);
            high[v] = high[v].min(to[v].saturating_add(eccentricity));
        }
        let could_win = |v: usize, best: usize| match wanted {
            Extreme::Least => low[v] < low[best],
            Extreme::Largest => high[v] > high[best],
        };
        if could_win(source, best) {
            best = source;
        }
        if !graph.vertices().any(|v| could_win(v, best)) {
            break;
        }
        // Central vertices lower the upper bounds, and remote ones raise the lower bounds.
        let unsettled = graph.vertices().filter(|&v| low[v] < high[v]);
        let next = match round % 2 {
            0 => unsettled.max_by_key(|&v| high[v]),
            _ => unsettled.min_by_key(|&v| low[v]),
        };
        // A vertex whose bounds have met may still be the winner.
        let settled = || graph.vertices().find(|&v| low[v] == high[v] && could_win(v, best));
        source = settled().or(next).unwrap_or(source);
    }
    Ok(Solution::new(Value::Number(low[best]), Some(witness(best))))
}
