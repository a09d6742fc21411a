//! The graph type: simple, directed or not, in flat sorted arrays.

use petgraph::EdgeType;
use petgraph::visit::EdgeRef;

use crate::Mark;
use crate::lists::Lists;

/// A graph on the vertices `0..n`, without loops or repeated edges, some of whose vertices may
/// carry a [`Mark`] and whose edges may have weights. It converts to and from petgraph's graphs.
///
/// ```
/// use lowbound_graph::Graph;
///
/// let graph = Graph::undirected(3, [(0, 1), (1, 0), (1, 2), (2, 2)]);
/// assert_eq!(graph.edges().collect::<Vec<_>>(), [(0, 1), (1, 2)]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Graph {
    outgoing: Lists,
    /// Present exactly when the graph is directed.
    incoming: Option<Lists>,
    marks: Vec<(Mark, usize)>,
    /// A weight for each entry of `outgoing`, if the graph is weighted.
    weights: Option<Vec<u64>>,
}

impl Graph {
    /// A graph on `n` vertices. Loops and repeats among `edges` are dropped.
    ///
    /// # Panics
    /// If an end of an edge is not below `n`.
    pub fn new(n: usize, directed: bool, edges: impl IntoIterator<Item = (usize, usize)>) -> Self {
        let pairs: Vec<(u32, u32)> = edges
            .into_iter()
            .inspect(|&(u, v)| assert!(u.max(v) < n, "edge {u}-{v} in a graph of {n} vertices"))
            .filter(|(u, v)| u != v)
            .map(|(u, v)| (u as u32, v as u32))
            .collect();
        let forwards = pairs.iter().rev().copied();
        let backwards = forwards.clone().map(|(u, v)| (v, u));
        let (outgoing, incoming) = if directed {
            (Lists::new(n, forwards), Some(Lists::new(n, backwards)))
        } else {
            (Lists::new(n, forwards.chain(backwards)), None)
        };
        Graph { outgoing, incoming, marks: Vec::new(), weights: None }
    }

    /// [`Graph::new`] for the edges of a file, which has no loops among them and may be long.
    pub(crate) fn from_pairs(n: usize, directed: bool, pairs: &[(u32, u32)]) -> Self {
        if pairs.len() < 100_000 {
            return Graph::new(n, directed, pairs.iter().map(|&(u, v)| (u as usize, v as usize)));
        }
        let forwards = pairs.iter().copied();
        let backwards = forwards.clone().map(|(u, v)| (v, u));
        let (outgoing, incoming) = if directed {
            (Lists::by_blocks(n, forwards), Some(Lists::by_blocks(n, backwards)))
        } else {
            (Lists::by_blocks(n, forwards.chain(backwards)), None)
        };
        Graph { outgoing, incoming, marks: Vec::new(), weights: None }
    }

    /// [`Graph::new`] with edges.
    pub fn undirected(n: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Self {
        Self::new(n, false, edges)
    }

    /// [`Graph::new`] with arcs.
    pub fn directed(n: usize, arcs: impl IntoIterator<Item = (usize, usize)>) -> Self {
        Self::new(n, true, arcs)
    }

    /// A graph whose edges have these weights. A pair that is listed several times weighs their
    /// sum. Loops and pairs that weigh 0 are dropped.
    ///
    /// # Panics
    /// If an end of an edge is not below `n`.
    pub fn weighted(
        n: usize,
        directed: bool,
        edges: impl IntoIterator<Item = (usize, usize, u64)>,
    ) -> Self {
        let edges = edges.into_iter().filter(|&(u, v, weight)| u != v && weight > 0);
        Self::merging(n, directed, edges.collect(), u64::saturating_add)
    }

    fn merging(
        n: usize,
        directed: bool,
        edges: Vec<(usize, usize, u64)>,
        merge: fn(u64, u64) -> u64,
    ) -> Self {
        let graph = Graph::new(n, directed, edges.iter().map(|edge| (edge.0, edge.1)));
        let mut weights = vec![0; graph.outgoing.entries.len()];
        for (u, v, weight) in edges {
            let backwards = if directed { None } else { graph.outgoing.place(v, u) };
            for i in graph.outgoing.place(u, v).into_iter().chain(backwards) {
                weights[i] = if weights[i] == 0 { weight } else { merge(weights[i], weight) };
            }
        }
        Graph { weights: Some(weights), ..graph }
    }

    /// Whether the edges have weights of their own. Otherwise each weighs 1.
    pub fn is_weighted(&self) -> bool {
        self.weights.is_some()
    }

    /// The weight of the edge `u`–`v` or the arc `u`→`v`, if it is present.
    pub fn weight(&self, u: usize, v: usize) -> Option<u64> {
        self.outgoing.place(u, v).map(|i| self.weight_at(i))
    }

    /// [`Graph::neighbours`], each with the weight of the edge to it.
    pub fn weighted_neighbours(&self, v: usize) -> impl Iterator<Item = (usize, u64)> + Clone + '_ {
        let first = self.outgoing.starts[v] as usize;
        self.neighbours(v).zip(first..).map(|(w, i)| (w, self.weight_at(i)))
    }

    /// [`Graph::edges`], each with its weight.
    pub fn weighted_edges(&self) -> impl Iterator<Item = (usize, usize, u64)> + Clone + '_ {
        self.vertices()
            .flat_map(|u| self.weighted_neighbours(u).map(move |(v, weight)| (u, v, weight)))
            .filter(|(u, v, _)| self.is_directed() || u < v)
    }

    #[inline]
    fn weight_at(&self, entry: usize) -> u64 {
        self.weights.as_ref().map_or(1, |weights| weights[entry])
    }

    /// The same graph with exactly these marks.
    #[must_use]
    pub fn with_marks(mut self, marks: impl IntoIterator<Item = (Mark, usize)>) -> Self {
        self.marks = marks.into_iter().collect();
        self.marks.sort_unstable();
        self.marks.dedup();
        self
    }

    /// Whether the edges are arcs.
    pub fn is_directed(&self) -> bool {
        self.incoming.is_some()
    }

    /// The fewest vertices that a cycle can have. Two opposite arcs are one.
    pub(crate) fn least_cycle(&self) -> usize {
        if self.is_directed() { 2 } else { 3 }
    }

    /// The number of vertices.
    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.outgoing.starts.len() - 1
    }

    /// The number of edges or arcs.
    pub fn edge_count(&self) -> usize {
        self.outgoing.entries.len() / if self.is_directed() { 1 } else { 2 }
    }

    /// All vertices.
    pub fn vertices(&self) -> std::ops::Range<usize> {
        0..self.vertex_count()
    }

    /// Every arc, or every edge with its smaller end first, in increasing order.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> + Clone + '_ {
        self.vertices()
            .flat_map(|u| self.neighbours(u).map(move |v| (u, v)))
            .filter(|(u, v)| self.is_directed() || u < v)
    }

    /// The neighbours of `v` in increasing order; in a directed graph, the heads of its arcs.
    #[inline]
    pub fn neighbours(&self, v: usize) -> impl ExactSizeIterator<Item = usize> + Clone + '_ {
        self.successor_list(v).iter().map(|&w| w as usize)
    }

    /// The tails of the arcs into `v`; in an undirected graph, its neighbours.
    #[inline]
    pub fn predecessors(&self, v: usize) -> impl ExactSizeIterator<Item = usize> + Clone + '_ {
        self.predecessor_list(v).iter().map(|&w| w as usize)
    }

    #[inline]
    pub(crate) fn successor_list(&self, v: usize) -> &[u32] {
        self.outgoing.of(v)
    }

    #[inline]
    pub(crate) fn predecessor_list(&self, v: usize) -> &[u32] {
        self.incoming.as_ref().unwrap_or(&self.outgoing).of(v)
    }

    /// The number of edges at `v`; in a directed graph, of arcs in and out.
    #[inline]
    pub fn degree(&self, v: usize) -> usize {
        self.outgoing.of(v).len() + self.incoming.as_ref().map_or(0, |lists| lists.of(v).len())
    }

    /// Whether the edge `u`–`v`, or the arc `u`→`v`, is present.
    #[inline]
    pub fn has_edge(&self, u: usize, v: usize) -> bool {
        self.outgoing.of(u).binary_search(&(v as u32)).is_ok()
    }

    /// Every mark with its vertex, in increasing order.
    pub fn marks(&self) -> &[(Mark, usize)] {
        &self.marks
    }

    /// The vertices that carry `mark`, in increasing order.
    pub fn marked(&self, mark: Mark) -> impl Iterator<Item = usize> + Clone + '_ {
        self.marks.iter().filter(move |(m, _)| *m == mark).map(|&(_, v)| v)
    }

    /// Whether `v` carries `mark`.
    pub fn has_mark(&self, mark: Mark, v: usize) -> bool {
        self.marks.binary_search(&(mark, v)).is_ok()
    }

    /// The graph with directions forgotten. Of two opposite arcs, the lighter one stays.
    pub fn underlying(&self) -> std::borrow::Cow<'_, Graph> {
        if !self.is_directed() {
            return std::borrow::Cow::Borrowed(self);
        }
        let n = self.vertex_count();
        let graph = match self.is_weighted() {
            true => Graph::merging(n, false, self.weighted_edges().collect(), u64::min),
            false => Graph::undirected(n, self.edges()),
        };
        std::borrow::Cow::Owned(graph.with_marks(self.marks.iter().copied()))
    }

    /// The undirected graph of the pairs that are not joined.
    #[must_use]
    pub fn complement(&self) -> Graph {
        let mut latest_neighbour = vec![usize::MAX; self.vertex_count()];
        let mut apart = Vec::new();
        for u in self.vertices() {
            for v in self.neighbours(u).chain(self.predecessors(u)) {
                latest_neighbour[v] = u;
            }
            apart.extend((0..u).filter(|&v| latest_neighbour[v] != u).map(|v| (v, u)));
        }
        Graph::undirected(self.vertex_count(), apart)
    }

    /// The subgraph on the distinct vertices `kept`, in which `kept[i]` becomes vertex `i`. It has
    /// neither marks nor weights.
    #[must_use]
    pub fn induced(&self, kept: &[usize]) -> Graph {
        let mut places: Vec<(usize, usize)> = kept.iter().copied().zip(0..).collect();
        places.sort_unstable();
        let place = |v| places.binary_search_by_key(&v, |p| p.0).ok().map(|i| places[i].1);
        let edges = places
            .iter()
            .flat_map(|&(u, i)| self.neighbours(u).filter_map(place).map(move |j| (i, j)));
        Graph::new(kept.len(), self.is_directed(), edges)
    }

    /// The subgraph left when `removed` is deleted; the other vertices keep their order.
    #[must_use]
    pub fn without(&self, removed: &[usize]) -> Graph {
        let mut stays = vec![true; self.vertex_count()];
        for &v in removed.iter() {
            stays[v] = false;
        }
        self.induced(&self.vertices().filter(|&v| stays[v]).collect::<Vec<_>>())
    }

    /// This graph beside a copy of `other`, whose vertices come last.
    #[must_use]
    pub fn beside(&self, other: &Graph) -> Graph {
        let n = self.vertex_count();
        let edges = self.edges().chain(other.edges().map(|(u, v)| (n + u, n + v)));
        Graph::new(n + other.vertex_count(), self.is_directed() || other.is_directed(), edges)
    }

    /// The same vertices and edges as a graph of [`petgraph`], which this crate re-exports.
    pub fn to_petgraph<Ty: EdgeType>(&self) -> petgraph::Graph<(), (), Ty> {
        let mut graph = petgraph::Graph::with_capacity(self.vertex_count(), self.edge_count());
        for _ in self.vertices() {
            graph.add_node(());
        }
        graph.extend_with_edges(self.edges().map(|(u, v)| (u as u32, v as u32)));
        graph
    }
}

impl<N, E, Ty: EdgeType> From<&petgraph::Graph<N, E, Ty>> for Graph {
    fn from(graph: &petgraph::Graph<N, E, Ty>) -> Self {
        let edges = graph.edge_references().map(|e| (e.source().index(), e.target().index()));
        Graph::new(graph.node_count(), graph.is_directed(), edges)
    }
}
