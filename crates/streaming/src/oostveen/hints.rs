//! Finding and checking the sets that the algorithms are given. The sets found are small, not least.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use lowbound_graph::Graph;
use lowbound_graph::traversal::components;
use lowbound_protocol::Public;

/// A vertex cover of both graphs: the neighbour of a leaf while there is one, else a busiest vertex.
pub(super) fn vertex_cover(certain: &Graph, possible: &Graph) -> Vec<usize> {
    let graph = Graph::undirected(certain.vertex_count(), certain.edges().chain(possible.edges()));
    let mut degree: Vec<usize> = graph.vertices().map(|v| graph.degree(v)).collect();
    let entry = |degree: usize, v: usize| (degree == 1, degree, Reverse(v));
    let mut queue: BinaryHeap<_> = graph.vertices().map(|v| entry(degree[v], v)).collect();
    let mut cover = Vec::new();
    while let Some((is_leaf, queued, Reverse(v))) = queue.pop() {
        if degree[v] == 0 || degree[v] != queued {
            continue;
        }
        let taken = graph.neighbours(v).find(|&w| is_leaf && degree[w] > 0).unwrap_or(v);
        cover.push(taken);
        degree[taken] = 0;
        for w in graph.neighbours(taken) {
            if degree[w] > 0 {
                degree[w] -= 1;
                queue.push(entry(degree[w], w));
            }
        }
    }
    cover
}

pub(super) fn is_vertex_cover(graph: &Graph, public: &Public) -> Result<(), String> {
    let outside = |v| public.hint.binary_search(&v).is_err();
    let missed = graph.edges().find(|&(u, v)| outside(u) && outside(v));
    missed.map_or(Ok(()), |(u, v)| {
        Err(format!("the cover misses the edge between vertices {} and {}", u + 1, v + 1))
    })
}

/// A set that covers `possible` and whose deletion leaves `certain` a union of cliques. Induced paths
/// on three vertices are deleted whole, and then whatever fits is put back.
pub(super) fn deletion_set(certain: &Graph, possible: &Graph) -> Vec<usize> {
    let n = certain.vertex_count();
    let mut deleted = vertex_cover(possible, &Graph::undirected(n, []));
    deleted.sort_unstable();
    let mut cliques = Cliques { graph: certain, of: vec![None; n], members: Vec::new() };
    let mut doubtful = Vec::new();
    for v in certain.vertices().filter(|v| deleted.binary_search(v).is_err()) {
        if let Err(others) = cliques.add(v) {
            for other in others {
                cliques.remove(other);
            }
            doubtful.extend([v, others[0], others[1]]);
        }
    }
    doubtful.sort_by_key(|&v| certain.degree(v));
    deleted.extend(doubtful.into_iter().filter(|&v| cliques.add(v).is_err()));
    deleted
}

/// An induced subgraph that is a union of cliques.
struct Cliques<'g> {
    graph: &'g Graph,
    of: Vec<Option<usize>>,
    members: Vec<Vec<usize>>,
}

impl Cliques<'_> {
    /// Adds `v`, or gives the two vertices that would make an induced path with it.
    fn add(&mut self, v: usize) -> Result<(), [usize; 2]> {
        let mut neighbours = self.graph.neighbours(v).filter_map(|w| Some((w, self.of[w]?)));
        let Some((first, clique)) = neighbours.next() else {
            self.of[v] = Some(self.members.len());
            self.members.push(vec![v]);
            return Ok(());
        };
        let elsewhere = neighbours.find(|other| other.1 != clique).map(|other| other.0);
        let apart = || self.members[clique].iter().copied().find(|&w| !self.graph.has_edge(v, w));
        if let Some(second) = elsewhere.or_else(apart) {
            return Err([first, second]);
        }
        self.of[v] = Some(clique);
        self.members[clique].push(v);
        Ok(())
    }

    fn remove(&mut self, v: usize) {
        if let Some(clique) = self.of[v].take() {
            self.members[clique].retain(|&member| member != v);
        }
    }
}

pub(super) fn is_deletion_set(graph: &Graph, public: &Public) -> Result<(), String> {
    let kept: Vec<usize> =
        graph.vertices().filter(|v| public.hint.binary_search(v).is_err()).collect();
    let rest = graph.underlying().induced(&kept);
    let lacking =
        |part: Vec<usize>| part.iter().copied().find(|&v| rest.degree(v) + 1 < part.len());
    components(&rest).into_iter().find_map(lacking).map_or(Ok(()), |v| {
        Err(format!(
            "once the set is deleted, the component of vertex {} is not a clique",
            kept[v] + 1
        ))
    })
}
