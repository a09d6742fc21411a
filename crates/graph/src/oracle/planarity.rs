//! The faces of a drawing, or else a subdivided K5 or K3,3, found by deleting what is not needed.

use std::collections::{HashMap, HashSet};

use super::left_right::rotations;
use crate::solution::Clock;
use crate::traversal::{Search, degeneracy_order};
use crate::witness::steps;
use crate::{Graph, Solution, Unsolved, Witness};

pub(crate) fn planarity(graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
    Ok(match rotations(graph) {
        Some(rotations) => Solution::new(true, Some(Witness::Faces(faces(graph, &rotations)))),
        None => Solution::new(false, Some(Witness::Subdivision(subdivision(graph, clock)?))),
    })
}

pub(crate) fn is_planar(graph: &Graph) -> bool {
    rotations(graph).is_some()
}

fn faces(graph: &Graph, rotations: &[Vec<usize>]) -> Vec<Vec<usize>> {
    // A walk that comes from u to v goes on to the neighbour of v that follows u.
    let mut onwards = HashMap::new();
    for (v, around) in rotations.iter().enumerate() {
        onwards.extend(crate::witness::around(around).map(|(u, w)| ((u, v), w)));
    }
    let mut faces = Vec::new();
    for mut arc in graph.edges().flat_map(|(u, v)| [(u, v), (v, u)]) {
        let mut face = Vec::new();
        while let Some(w) = onwards.remove(&arc) {
            face.push(arc.0);
            arc = (arc.1, w);
        }
        faces.extend((!face.is_empty()).then_some(face));
    }
    faces.sort_by_key(|face| std::cmp::Reverse(face.len()));
    faces
}

fn subdivision(graph: &Graph, clock: &Clock) -> Result<Vec<Vec<usize>>, Unsolved> {
    let n = graph.vertex_count();
    // Beside a spanning forest, few edges are needed, and they are quickly found.
    let search = Search::everywhere(graph);
    let forest = search.forest();
    let in_forest: HashSet<_> = forest.iter().map(|&(u, v)| (u.min(v), u.max(v))).collect();
    let mut others: Vec<_> = graph.edges().filter(|edge| !in_forest.contains(edge)).collect();
    others.sort_by_key(|&(u, _)| search.distance[u]);
    others.truncate(2 * n);
    let others = needed(n, &forest, others.into_iter().map(|(u, v)| vec![u, v]).collect(), clock)?;
    let sparse = Graph::undirected(n, edges_of(&others).chain(forest));
    let paths = needed(n, &[], chains(&sparse), clock)?;
    Ok(chains(&Graph::undirected(n, edges_of(&paths))))
}

fn edges_of(paths: &[Vec<usize>]) -> impl Iterator<Item = (usize, usize)> {
    paths.iter().flat_map(|path| steps(path))
}

/// Drops ever smaller runs of `paths`, as long as they and `kept` stay non-planar.
fn needed(
    n: usize,
    kept: &[(usize, usize)],
    mut paths: Vec<Vec<usize>>,
    clock: &Clock,
) -> Result<Vec<Vec<usize>>, Unsolved> {
    let mut run = paths.len();
    while run > 1 {
        run = run.div_ceil(2);
        let mut end = paths.len();
        while end > 0 {
            clock.spend(64 * n)?;
            let start = end.saturating_sub(run);
            let rest = edges_of(&paths[..start]).chain(edges_of(&paths[end..]));
            if !is_planar(&Graph::undirected(n, rest.chain(kept.iter().copied()))) {
                paths.drain(start..end);
            }
            end = start;
        }
    }
    Ok(paths)
}

/// The paths between different vertices of degree 3 or more, once hanging trees are cut off.
fn chains(graph: &Graph) -> Vec<Vec<usize>> {
    let (_, core) = degeneracy_order(graph);
    let inner = graph.edges().filter(|&(u, v)| core[u].min(core[v]) >= 2);
    let graph = Graph::undirected(graph.vertex_count(), inner);
    let mut chains = Vec::new();
    for start in graph.vertices().filter(|&v| graph.degree(v) > 2) {
        for mut end in graph.neighbours(start) {
            let mut chain = vec![start];
            while graph.degree(end) == 2 {
                let before = chain[chain.len() - 1];
                chain.push(end);
                end = graph.neighbours(end).find(|&v| v != before).unwrap_or(start);
            }
            chain.push(end);
            chains.extend((start < end).then_some(chain));
        }
    }
    chains
}
