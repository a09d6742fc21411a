//! Breadth-first search, and what is read straight off it.

use crate::Graph;

/// The distance of a vertex that the search did not reach.
pub const UNREACHED: u32 = u32::MAX;
/// A graph with more vertices outgrows the cache, and its lists are fetched this many at a time.
const CACHED_VERTICES: usize = 50_000;
const AHEAD: usize = 32;

/// A breadth-first forest, which can be grown from several sources and cleared for reuse.
#[derive(Clone, Debug)]
pub struct Search<'g> {
    graph: &'g Graph,
    /// Each vertex's distance from the source that reached it.
    pub distance: Vec<u32>,
    /// The vertices reached, in the order found.
    pub order: Vec<u32>,
}

impl<'g> Search<'g> {
    /// A search that has reached nothing.
    pub fn new(graph: &'g Graph) -> Self {
        let n = graph.vertex_count();
        Search { graph, distance: vec![UNREACHED; n], order: Vec::with_capacity(n) }
    }

    /// A finished search from `source`, following arcs forwards.
    pub fn from_source(graph: &'g Graph, source: usize) -> Self {
        let mut search = Self::new(graph);
        search.grow(source);
        search
    }

    /// A finished search from the least vertex of every component.
    pub fn everywhere(graph: &'g Graph) -> Self {
        let mut search = Self::new(graph);
        for v in graph.vertices() {
            search.grow(v);
        }
        search
    }

    /// Searches on from `source`, and returns the vertices that this newly reached.
    pub fn grow(&mut self, source: usize) -> &[u32] {
        let first = self.order.len();
        if self.distance[source] == UNREACHED {
            self.distance[source] = 0;
            self.order.push(source as u32);
        }
        let mut next = first;
        while let Some(&u) = self.order.get(next) {
            if next.is_multiple_of(AHEAD) && self.distance.len() > CACHED_VERTICES {
                self.fetch_lists(next);
            }
            let step = self.distance[u as usize] + 1;
            for &v in self.graph.successor_list(u as usize) {
                if self.distance[v as usize] == UNREACHED {
                    self.distance[v as usize] = step;
                    self.order.push(v);
                }
            }
            next += 1;
        }
        &self.order[first..]
    }

    /// Touches the lists of the next vertices in the queue. Their cache misses then overlap, which
    /// halves the time on a large random graph.
    fn fetch_lists(&self, next: usize) {
        for &u in self.order.get(next..next + AHEAD).unwrap_or_default() {
            let list = self.graph.successor_list(u as usize);
            std::hint::black_box((list.first().copied(), list.last().copied()));
        }
    }

    /// Forgets everything reached, in time proportional to it.
    pub fn clear(&mut self) {
        for v in self.order.drain(..) {
            self.distance[v as usize] = UNREACHED;
        }
    }

    /// The last vertex found, which is farthest from its source.
    pub fn farthest(&self) -> Option<usize> {
        self.order.last().map(|&v| v as usize)
    }

    /// A vertex one step nearer the source than the reached vertex `v`.
    pub fn parent(&self, v: usize) -> Option<usize> {
        let nearer = self.distance[v].checked_sub(1)?;
        self.graph.predecessors(v).find(|&u| self.distance[u] == nearer)
    }

    /// Each vertex but the sources, after its parent. The search must have reached them all.
    pub(crate) fn forest(&self) -> Vec<(usize, usize)> {
        self.graph.vertices().filter_map(|v| Some((self.parent(v)?, v))).collect()
    }

    /// A shortest path from the source to the reached vertex `v`.
    pub fn path_to(&self, v: usize) -> Vec<usize> {
        let mut path: Vec<usize> = std::iter::successors(Some(v), |&v| self.parent(v)).collect();
        path.reverse();
        path
    }
}

/// Shows `visit` each component of an undirected graph, in the order of their least vertices.
pub fn each_component(graph: &Graph, mut visit: impl FnMut(&[u32])) {
    let mut search = Search::new(graph);
    for v in graph.vertices() {
        match search.grow(v) {
            [] => {}
            part => visit(part),
        }
    }
}

/// The vertices of `part` in increasing order.
pub fn sorted(part: &[u32]) -> Vec<usize> {
    let mut part: Vec<usize> = part.iter().map(|&v| v as usize).collect();
    part.sort_unstable();
    part
}

/// The components, ignoring directions: each sorted, and ordered by their least vertices.
pub fn components(graph: &Graph) -> Vec<Vec<usize>> {
    let mut parts = Vec::new();
    each_component(&graph.underlying(), |part| parts.push(sorted(part)));
    parts
}

/// Each component of an undirected graph: its sorted vertices, and the graph on them, with weights.
pub(crate) fn component_graphs(graph: &Graph) -> impl Iterator<Item = (Vec<usize>, Graph)> {
    let mut search = Search::new(graph);
    let mut place = vec![0; graph.vertex_count()];
    graph.vertices().filter_map(move |v| {
        let part = Some(sorted(search.grow(v))).filter(|part| !part.is_empty())?;
        let mut edges = Vec::new();
        for (i, &u) in part.iter().enumerate() {
            place[u] = i;
            let earlier = graph.weighted_neighbours(u).take_while(|&(w, _)| w < u);
            edges.extend(earlier.map(|(w, weight)| (place[w], i, weight)));
        }
        let component = match graph.is_weighted() {
            true => Graph::weighted(part.len(), false, edges),
            false => Graph::undirected(part.len(), edges.into_iter().map(|(u, v, _)| (u, v))),
        };
        Some((part, component))
    })
}

/// The side of each vertex in a two-colouring that ignores directions, if there is one.
pub fn two_colouring(graph: &Graph) -> Option<Vec<bool>> {
    let graph = graph.underlying();
    let side: Vec<bool> = Search::everywhere(&graph).distance.iter().map(|d| d % 2 == 1).collect();
    graph.edges().all(|(u, v)| side[u] != side[v]).then_some(side)
}

/// The vertices of an undirected graph in the order in which repeatedly deleting one of least
/// degree removes them, and each vertex's core number.
pub fn degeneracy_order(graph: &Graph) -> (Vec<usize>, Vec<usize>) {
    let mut core: Vec<usize> = graph.vertices().map(|v| graph.degree(v)).collect();
    let mut order: Vec<usize> = graph.vertices().collect();
    order.sort_by_key(|&v| core[v]);
    let mut place = vec![0; order.len()];
    for (i, &v) in order.iter().enumerate() {
        place[v] = i;
    }
    let top = order.last().map_or(0, |&v| core[v]);
    let mut first: Vec<usize> =
        (0..=top).map(|d| order.partition_point(|&v| core[v] < d)).collect();
    for i in 0..order.len() {
        let v = order[i];
        for w in graph.neighbours(v) {
            if core[w] > core[v] {
                let front = order[first[core[w]]];
                order.swap(place[w], place[front]);
                place.swap(w, front);
                first[core[w]] += 1;
                core[w] -= 1;
            }
        }
    }
    (order, core)
}
