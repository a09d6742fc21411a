//! Graph streams, in the three models.

use rand::Rng;
use rand::seq::SliceRandom;

use crate::format::Update;
use crate::{Graph, Mark, Model, seed};

/// One step of a stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Item<'a> {
    /// An edge, or an arc from the first vertex to the second (edge arrival).
    Edge(usize, usize),
    /// A vertex with its earlier neighbours (vertex arrival) or all of them (adjacency lists).
    /// Every vertex arrives, even with an empty list.
    Vertex(usize, &'a [usize]),
    /// A vertex's mark.
    Mark(Mark, usize),
    /// Adds a number other than 1 to the weight or the copies of an edge; a negative one deletes.
    /// It comes only in a stream with [extras](crate::Extras).
    Change(usize, usize, i64),
    /// [`Item::Vertex`] with the weight or the copies of each edge, in a stream with extras.
    WeightedVertex(usize, &'a [usize], &'a [u64]),
}

impl Item<'_> {
    /// The item as an update, unless it is a list.
    #[inline]
    pub fn update(self) -> Option<Update> {
        match self {
            Item::Edge(u, v) => Some(Update::Edge(u, v, 1)),
            Item::Change(u, v, amount) => Some(Update::Edge(u, v, amount)),
            Item::Mark(mark, v) => Some(Update::Mark(mark, v)),
            Item::Vertex(..) | Item::WeightedVertex(..) => None,
        }
    }
}

/// A whole stream or one player's part of it: marks first, then edges or vertices.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stream {
    marks: Vec<(Mark, usize)>,
    body: Body,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Body {
    Edges(Vec<(u32, u32)>),
    Updates(Vec<Update>),
    Lists {
        /// In order of arrival.
        vertices: Vec<u32>,
        /// Each is (vertex, neighbour), list after list.
        entries: Vec<(u32, u32)>,
        weights: Option<Vec<u64>>,
    },
}

impl Stream {
    /// These edges, in this order.
    pub fn of_edges(edges: impl IntoIterator<Item = (usize, usize)>) -> Self {
        let pairs = edges.into_iter().map(|(u, v)| (u as u32, v as u32)).collect();
        Self::from_parts(Vec::new(), None, pairs)
    }

    /// These updates, in this order. They are what an annotated scheme reads, too.
    pub fn of_updates(updates: impl IntoIterator<Item = Update>) -> Self {
        Stream { marks: Vec::new(), body: Body::Updates(updates.into_iter().collect()) }
    }

    /// `graph` in `model`: in the order of its vertices, or shuffled by a seed. Only edge arrival
    /// keeps directions.
    pub fn of_graph(graph: &Graph, model: Model, shuffle: Option<u64>) -> Self {
        let mut random = shuffle.map(|seed| seed::random(seed, 0));
        let marks = graph.marks().to_vec();
        if model == Model::EdgeArrival {
            let mut pairs: Vec<_> = graph.edges().map(|(u, v)| (u as u32, v as u32)).collect();
            if let Some(random) = &mut random {
                pairs.shuffle(random);
                for pair in pairs.iter_mut().filter(|_| !graph.is_directed() && random.random()) {
                    *pair = (pair.1, pair.0);
                }
            }
            return Self::from_parts(marks, None, pairs).weighed_by(graph);
        }
        let graph = graph.underlying();
        let mut order: Vec<u32> = graph.vertices().map(|v| v as u32).collect();
        if let Some(random) = &mut random {
            order.shuffle(random);
        }
        let mut listed = vec![model >= Model::AdjacencyList; order.len()];
        let mut pairs = Vec::new();
        for &v in &order {
            let first = pairs.len();
            pairs
                .extend(graph.neighbours(v as usize).filter(|&w| listed[w]).map(|w| (v, w as u32)));
            if let Some(random) = &mut random {
                pairs[first..].shuffle(random);
            }
            listed[v as usize] = true;
        }
        Self::from_parts(marks, Some(order), pairs).weighed_by(&graph)
    }

    /// The same with the weights of `graph`, if it has any.
    fn weighed_by(self, graph: &Graph) -> Self {
        let weight = |(u, v): (u32, u32)| graph.weight(u as usize, v as usize).unwrap_or(1);
        let update = |(u, v)| Update::Edge(u as usize, v as usize, weight((u, v)) as i64);
        let body = match self.body {
            body if !graph.is_weighted() => body,
            Body::Edges(pairs) => Body::Updates(pairs.into_iter().map(update).collect()),
            Body::Lists { vertices, entries, .. } => {
                let weights = Some(entries.iter().copied().map(weight).collect());
                Body::Lists { vertices, entries, weights }
            }
            body => body,
        };
        Stream { body, ..self }
    }

    /// With `vertices`, `pairs` holds each one's list in turn.
    #[doc(hidden)]
    pub fn from_parts(
        marks: Vec<(Mark, usize)>,
        vertices: Option<Vec<u32>>,
        pairs: Vec<(u32, u32)>,
    ) -> Self {
        let body = match vertices {
            Some(vertices) => Body::Lists { vertices, entries: pairs, weights: None },
            None => Body::Edges(pairs),
        };
        Stream { marks, body }
    }

    /// `entries` holds each vertex's list in turn, with a weight for each neighbour.
    #[doc(hidden)]
    pub fn of_weighted_lists(
        marks: Vec<(Mark, usize)>,
        vertices: Vec<u32>,
        entries: Vec<(u32, u32, u64)>,
    ) -> Self {
        let (entries, weights) = entries.into_iter().map(|(u, v, weight)| ((u, v), weight)).unzip();
        Stream { marks, body: Body::Lists { vertices, entries, weights: Some(weights) } }
    }

    /// The number of edges, changes and list entries.
    pub fn entries(&self) -> usize {
        match &self.body {
            Body::Edges(entries) | Body::Lists { entries, .. } => entries.len(),
            Body::Updates(updates) => {
                updates.iter().filter(|u| matches!(u, Update::Edge(..))).count()
            }
        }
    }

    /// The number of items.
    pub fn items(&self) -> usize {
        self.marks.len()
            + match &self.body {
                Body::Edges(pairs) => pairs.len(),
                Body::Updates(updates) => updates.len(),
                Body::Lists { vertices, .. } => vertices.len(),
            }
    }

    /// Its marks, edges and changes as updates. Lists have none but their marks.
    pub fn updates(&self) -> Vec<Update> {
        let mut updates = Vec::new();
        let Ok(()) = self.play(|item| {
            updates.extend(item.update());
            Ok::<(), std::convert::Infallible>(())
        });
        updates
    }

    /// Hands each item to `take`, stopping at its first error.
    pub fn play<E>(&self, mut take: impl FnMut(Item<'_>) -> Result<(), E>) -> Result<(), E> {
        self.marks.iter().try_for_each(|&(mark, v)| take(Item::Mark(mark, v)))?;
        match &self.body {
            Body::Edges(pairs) => {
                pairs.iter().try_for_each(|&(u, v)| take(Item::Edge(u as usize, v as usize)))
            }
            Body::Updates(updates) => updates.iter().try_for_each(|update| match *update {
                Update::Edge(u, v, 1) => take(Item::Edge(u, v)),
                Update::Edge(u, v, amount) => take(Item::Change(u, v, amount)),
                Update::Mark(mark, v) => take(Item::Mark(mark, v)),
            }),
            Body::Lists { vertices, entries, weights } => {
                let mut list = Vec::new();
                let mut first = 0;
                for &v in vertices {
                    list.clear();
                    let own = entries[first..].iter().take_while(|entry| entry.0 == v);
                    list.extend(own.map(|entry| entry.1 as usize));
                    take(match weights {
                        Some(all) => {
                            Item::WeightedVertex(v as usize, &list, &all[first..][..list.len()])
                        }
                        None => Item::Vertex(v as usize, &list),
                    })?;
                    first += list.len();
                }
                Ok(())
            }
        }
    }
}
