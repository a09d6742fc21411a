//! Whether the graph can be drawn in the plane with no crossing.

use std::collections::{HashMap, HashSet};

use lowbound_logic::Circuit;
use petgraph::unionfind::UnionFind;

use super::prelude::*;
use crate::traversal::two_colouring;

/// Rounds in which a proof cuts off leaves, which never matter to planarity.
const TRIMMING_ROUNDS: usize = 4;

pub(super) struct Planar;

impl<'a> Definition<'a> for Planar {
    fn about(&self) -> About<'a> {
        About {
            always_has_witness: true,
            ..About::question("planar", "planarity", ["planar", "not planar"])
        }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        oracle::planarity(graph, clock)
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        match witness {
            Witness::Faces(faces) => level == 1 && tile_spheres(graph, faces),
            Witness::Subdivision(paths) => level == 0 && is_kuratowski(paths),
            _ => false,
        }
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        if let AtLeast(_) = stray.bound {
            union.forbid(solver, stray.witness.edges_given(None));
            return Ok(());
        }
        // A graph that is not planar has an edge outside any planar one, even without its leaves.
        let n = union.vertex_count();
        let mut planar: Vec<_> = stray.graph.edges().collect();
        let mut outside = Vec::new();
        for (u, v, present) in solver.build(|circuit| trimmed(circuit, union))?.edges() {
            if stray.graph.has_edge(u, v) {
                continue;
            }
            solver.allowance().spend((n + planar.len()) as u64)?;
            planar.push((u, v));
            if !oracle::is_planar(&Graph::undirected(n, planar.iter().copied())) {
                planar.pop();
                outside.push(present);
            }
        }
        solver.require(outside);
        Ok(())
    }
}

/// The edges that are present and survive the cutting off of leaves.
fn trimmed(circuit: &mut Circuit, union: &Union) -> Union {
    let mut rest = union.clone();
    for _ in 0..TRIMMING_ROUNDS {
        let mut stays = Vec::new();
        for v in rest.graph.vertices() {
            let edges: Vec<Wire> = rest.at(v).map(|edge| edge.1).collect();
            stays.push(circuit.count(&edges, 2)[2]);
        }
        rest = rest.keeping(circuit, |circuit, u, v| circuit.all([stays[u], stays[v]]));
    }
    rest
}

/// Whether the faces glue together into a sphere for each component that has an edge: they use each
/// edge once each way, close up into one disc around each vertex, and meet Euler's formula.
fn tile_spheres(graph: &Graph, faces: &[Vec<usize>]) -> bool {
    let arcs = graph.edges().flat_map(|(u, v)| [(u, v), (v, u)]);
    let number: HashMap<(usize, usize), usize> = arcs.zip(0..).collect();
    let mut is_used = vec![false; number.len()];
    let mut discs = UnionFind::new(number.len());
    let mut disc_count = number.len();
    for face in faces {
        for i in 0..face.len() {
            let [u, v, w] = [i, i + 1, i + 2].map(|place| face[place % face.len()]);
            let (Some(&back), Some(&on)) = (number.get(&(v, u)), number.get(&(v, w))) else {
                return false;
            };
            if std::mem::replace(&mut is_used[on], true) {
                return false;
            }
            disc_count -= usize::from(discs.union(back, on));
        }
    }
    let mut parts = UnionFind::new(graph.vertex_count());
    let touched = graph.vertices().filter(|&v| graph.degree(v) > 0).count();
    let spheres = touched - graph.edges().filter(|&(u, v)| parts.union(u, v)).count();
    !is_used.contains(&false)
        && !faces.iter().any(Vec::is_empty)
        && disc_count == touched
        && touched + faces.len() == graph.edge_count() + 2 * spheres
}

/// Whether the paths meet only at their ends, and join those as the edges of K5 or K3,3 do.
fn is_kuratowski(paths: &[Vec<usize>]) -> bool {
    if paths.iter().any(|path| path.len() < 2) {
        return false;
    }
    let ends = |path: &Vec<usize>| [path[0], path[path.len() - 1]];
    let mut corners: Vec<usize> = paths.iter().flat_map(ends).collect();
    corners.sort_unstable();
    corners.dedup();
    let mut seen: HashSet<usize> = corners.iter().copied().collect();
    let are_disjoint =
        paths.iter().flat_map(|path| &path[1..path.len() - 1]).all(|&v| seen.insert(v));
    let place = |v| corners.partition_point(|&corner| corner < v);
    let shape =
        Graph::undirected(corners.len(), paths.iter().map(|path| ends(path).map(place).into()));
    let is_k5 = (corners.len(), paths.len()) == (5, 10);
    let is_k33 = (corners.len(), paths.len()) == (6, 9) && two_colouring(&shape).is_some();
    are_disjoint && shape.edge_count() == paths.len() && (is_k5 || is_k33)
}
