//! Evidence for an oracle's answer.

use hashbrown::HashSet;

use crate::{Graph, Pattern};

/// Evidence for a [`Solution`](crate::Solution).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Witness {
    /// Two vertices far apart.
    FarPair {
        /// A shortest path between them.
        path: Vec<usize>,
        /// A level for every vertex. No edge skips a level, so there is no shorter path.
        levels: Vec<u32>,
    },
    /// Vertices with no edge or arc to the rest.
    Component(Vec<usize>),
    /// The edges of a spanning tree.
    SpanningTree(Vec<(usize, usize)>),
    /// Vertices that are all adjacent.
    Clique(Vec<usize>),
    /// The image of each vertex of the pattern.
    Copy(Vec<usize>),
    /// The edges that the problem asks for: a matching, the cross edges, or an edge inside U.
    Edges(Vec<(usize, usize)>),
    /// A path from s to t, or through every vertex.
    Path(Vec<usize>),
    /// One side of a two-colouring.
    Side(Vec<usize>),
    /// A cycle of odd length.
    OddCycle(Vec<usize>),
    /// Vertices that touch every edge.
    Cover(Vec<usize>),
    /// A shortest path where edges have lengths or directions.
    ShortestPath {
        /// Its vertices, from the start.
        path: Vec<usize>,
        /// Each vertex's distance from the start, or `u64::MAX`. No edge is a shortcut.
        distances: Vec<u64>,
    },
    /// A vertex that is near to all others.
    Centre {
        /// The vertex.
        centre: usize,
        /// Paths to all others, as pairs of a vertex reached earlier and a new one.
        tree: Vec<(usize, usize)>,
    },
    /// The edges of a spanning tree of each component.
    Forest(Vec<(usize, usize)>),
    /// Paths from one vertex to all others, and back.
    RoundTrips {
        /// The vertex.
        root: usize,
        /// Arcs from a vertex reached earlier to a new one.
        outwards: Vec<(usize, usize)>,
        /// Arcs from a new vertex to one reached earlier.
        inwards: Vec<(usize, usize)>,
    },
    /// The vertices of a cycle, in order.
    Cycle(Vec<usize>),
    /// All vertices, so that every arc points forwards, or each has at most one later neighbour.
    Order(Vec<usize>),
    /// The walk around each face of a drawing of each component, the longest first.
    Faces(Vec<Vec<usize>>),
    /// Paths that stand for the edges of K5 or K3,3.
    Subdivision(Vec<Vec<usize>>),
    /// A split of the vertices in two.
    Cut {
        /// One side.
        side: Vec<usize>,
        /// The edges or arcs that leave it.
        edges: Vec<(usize, usize)>,
    },
    /// Vertices of which no two are adjacent.
    IndependentSet(Vec<usize>),
    /// Vertices to one of which every other is adjacent.
    DominatingSet(Vec<usize>),
    /// Vertices that meet every cycle.
    FeedbackSet {
        /// The vertices.
        set: Vec<usize>,
        /// All others, as in [`Witness::Order`].
        order: Vec<usize>,
    },
    /// The vertices of each colour.
    Colouring(Vec<Vec<usize>>),
    /// Both bounds on a degeneracy of d.
    Core {
        /// Vertices that each have d or more neighbours among them.
        core: Vec<usize>,
        /// All vertices, so that each has at most d later neighbours.
        order: Vec<usize>,
    },
}

/// A witness that does not show what its solution says.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the witness does not show \"{0}\"")]
pub struct BadWitness(pub(crate) String);

impl Witness {
    /// The kind of evidence, as JSON names it.
    pub fn kind(&self) -> &'static str {
        self.names().0
    }

    /// What it is, unless its problem has a better word.
    pub(crate) fn noun(&self) -> &'static str {
        self.names().1
    }

    /// What a figure shows of it, where that is not what [`Witness::noun`] says.
    pub(crate) fn caption(&self) -> Option<&'static str> {
        match self {
            Witness::Component(_) => Some("a part cut off from the rest"),
            Witness::Centre { .. } => Some("shortest paths from a centre"),
            Witness::Order(_) => Some("the start of an order that rules out cycles"),
            Witness::Faces(_) => Some("a face of a drawing with no crossing"),
            Witness::Cut { .. } => Some("a cut, and one of its sides"),
            Witness::Colouring(_) => Some("the vertices of colour 1"),
            _ => None,
        }
    }

    fn names(&self) -> (&'static str, &'static str) {
        use Witness::*;
        match self {
            FarPair { .. } => ("far-pair", "a shortest path between a farthest pair"),
            Component(_) => ("component", "a component"),
            SpanningTree(_) => ("spanning-tree", "a spanning tree"),
            Clique(_) => ("clique", "a clique"),
            Copy(_) => ("copy", "a copy, in the order of the pattern's vertices"),
            Edges(_) => ("edges", "the edges"),
            Path(_) => ("path", "a path"),
            Side(_) => ("side", "one side"),
            OddCycle(_) => ("odd-cycle", "an odd cycle"),
            Cover(_) => ("cover", "a cover"),
            ShortestPath { .. } => ("shortest-path", "a shortest path"),
            Centre { .. } => ("centre", "a centre"),
            Forest(_) => ("forest", "a spanning forest"),
            RoundTrips { .. } => ("round-trips", "a vertex with paths to and from all others"),
            Cycle(_) => ("cycle", "a cycle"),
            Order(_) => ("order", "an order that leaves no room for a cycle"),
            Faces(_) => ("faces", "the faces of a drawing"),
            Subdivision(paths) if paths.len() == 10 => ("subdivision", "a subdivided K5"),
            Subdivision(_) => ("subdivision", "a subdivided K3,3"),
            Cut { .. } => ("cut", "one side of the cut"),
            IndependentSet(_) => ("independent-set", "an independent set"),
            DominatingSet(_) => ("dominating-set", "a dominating set"),
            FeedbackSet { .. } => ("feedback-set", "a set that meets every cycle"),
            Colouring(_) => ("colouring", "the vertices of each colour"),
            Core { .. } => ("core", "an innermost core"),
        }
    }

    /// The vertices that the witness names, in its own order. Of a drawing, those of one face.
    pub fn vertices(&self) -> Vec<usize> {
        use Witness::*;
        match self {
            FarPair { path: list, .. }
            | ShortestPath { path: list, .. }
            | Cut { side: list, .. }
            | FeedbackSet { set: list, .. }
            | Core { core: list, .. }
            | Component(list)
            | Clique(list)
            | Copy(list)
            | Path(list)
            | Side(list)
            | Cover(list)
            | OddCycle(list)
            | Cycle(list)
            | Order(list)
            | IndependentSet(list)
            | DominatingSet(list) => list.clone(),
            Centre { centre: v, .. } | RoundTrips { root: v, .. } => vec![*v],
            SpanningTree(edges) | Edges(edges) | Forest(edges) => {
                distinct(edges.iter().flat_map(|&(u, v)| [u, v]))
            }
            Faces(faces) => distinct(faces.iter().take(1).flatten().copied()),
            Subdivision(paths) => distinct(paths.concat()),
            Colouring(classes) => classes.concat(),
        }
    }

    /// The edges that it relies on. A copy has those of `pattern`.
    pub(crate) fn edges_given(&self, pattern: Option<&Pattern>) -> Vec<(usize, usize)> {
        use Witness::*;
        match self {
            FarPair { path, .. } | ShortestPath { path, .. } | Path(path) => steps(path).collect(),
            OddCycle(cycle) | Cycle(cycle) => around(cycle).collect(),
            SpanningTree(edges)
            | Edges(edges)
            | Forest(edges)
            | Cut { edges, .. }
            | Centre { tree: edges, .. } => edges.clone(),
            RoundTrips { outwards, inwards, .. } => distinct([&outwards[..], inwards].concat()),
            Faces(faces) => faces.iter().take(1).flat_map(|face| around(face)).collect(),
            Subdivision(paths) => paths.iter().flat_map(|path| steps(path)).collect(),
            Clique(all) => {
                (0..all.len()).flat_map(|j| (0..j).map(move |i| (all[i], all[j]))).collect()
            }
            Copy(image) => (pattern.into_iter().flat_map(|h| h.edges()))
                .filter_map(|(a, b)| Some((*image.get(a)?, *image.get(b)?)))
                .collect(),
            Component(_) | Side(_) | Cover(_) | Order(_) | IndependentSet(_) => Vec::new(),
            DominatingSet(_) | FeedbackSet { .. } | Colouring(_) | Core { .. } => Vec::new(),
        }
    }

    /// The edges, if the witness is a list of edges rather than of vertices.
    #[doc(hidden)]
    pub fn listed_edges(&self) -> Option<&[(usize, usize)]> {
        match self {
            Witness::SpanningTree(all) | Witness::Edges(all) | Witness::Forest(all) => Some(all),
            _ => None,
        }
    }

    /// The faces, paths or colours, if the witness is several lists of vertices.
    #[doc(hidden)]
    pub fn groups(&self) -> Option<&[Vec<usize>]> {
        match self {
            Witness::Faces(all) | Witness::Subdivision(all) | Witness::Colouring(all) => Some(all),
            _ => None,
        }
    }

    /// For a witness that names every vertex, and so singles out none, what a figure writes beside
    /// each: its colour or its place in the order, from 1.
    #[doc(hidden)]
    pub fn numbering(&self) -> Option<Vec<(usize, usize)>> {
        match self {
            Witness::Order(order) => Some(order.iter().copied().zip(1..).collect()),
            Witness::Colouring(classes) => {
                let numbered = classes.iter().zip(1..);
                Some(numbered.flat_map(|(class, i)| class.iter().map(move |&v| (v, i))).collect())
            }
            _ => None,
        }
    }

    /// The vertices that a figure highlights.
    #[doc(hidden)]
    pub fn highlight(&self) -> Vec<usize> {
        match self {
            Witness::Order(order) => order.iter().copied().take(1).collect(),
            Witness::Colouring(classes) => classes.first().cloned().unwrap_or_default(),
            _ => self.vertices(),
        }
    }

    /// Whether its vertices are distinct, and they and its edges belong to `graph`.
    pub(crate) fn lies_in(&self, graph: &Graph, pattern: Option<&Pattern>) -> bool {
        let n = graph.vertex_count();
        let mut is_named = vec![false; n];
        let is_new = |v: usize| v < n && !std::mem::replace(&mut is_named[v], true);
        let is_edge = |(u, v): (usize, usize)| u.max(v) < n && graph.has_edge(u, v);
        (self.listed_edges().is_some() || self.vertices().into_iter().all(is_new))
            && self.edges_given(pattern).into_iter().all(is_edge)
    }
}

fn distinct<T: Copy + Eq + std::hash::Hash>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut seen = HashSet::new();
    items.into_iter().filter(|&item| seen.insert(item)).collect()
}

/// The edges of a path.
pub(crate) fn steps(path: &[usize]) -> impl Iterator<Item = (usize, usize)> + '_ {
    path.windows(2).map(|step| (step[0], step[1]))
}

/// The edges of a closed walk.
pub(crate) fn around(walk: &[usize]) -> impl Iterator<Item = (usize, usize)> + '_ {
    (0..walk.len()).map(|i| (walk[i], walk[(i + 1) % walk.len()]))
}
