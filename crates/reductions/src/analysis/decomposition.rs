//! Splitting a pattern's edges into as few graphs of a class as possible, by exhaustive search.

use lowbound_graph::text::{excerpt, grouped};
use lowbound_graph::{Graph, Pattern, Property};

use crate::{Error, limits};

/// A class that is closed under subgraphs and disjoint unions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Bipartite,
    Forest,
    TriangleFree,
    Matching,
}

impl Class {
    pub(crate) fn named(name: &str) -> Result<Self, Error> {
        match name {
            "bipartite" => Ok(Class::Bipartite),
            "forest" => Ok(Class::Forest),
            "triangle-free" => Ok(Class::TriangleFree),
            "matching" => Ok(Class::Matching),
            _ => Err(Error::NotApplicable(format!(
                "class must be bipartite, forest, triangle-free or matching, not `{}`",
                excerpt(name)
            ))),
        }
    }

    pub(crate) fn property(self) -> Property {
        match self {
            Class::Bipartite => Property::Bipartite,
            Class::Forest => Property::Forest,
            Class::TriangleFree => Property::Free("K3".parse().expect("a valid pattern")),
            Class::Matching => Property::MaxDegree(1),
        }
    }

    /// A number of pieces that counting alone shows to be needed.
    fn least_pieces(self, h: &Graph) -> usize {
        let m = h.edge_count();
        let k = h.vertices().filter(|&v| h.degree(v) > 0).count().max(2);
        let max_degree = h.vertices().map(|v| h.degree(v)).max().unwrap_or(0);
        match self {
            Class::Forest => m.div_ceil(k - 1),
            Class::Matching => m.div_ceil(k / 2).max(max_degree),
            Class::Bipartite | Class::TriangleFree => 1,
        }
    }

    /// Whether the edge u–v may join `piece`, whose rows are its vertices' neighbours.
    fn allows(self, piece: &[u32], u: usize, v: usize) -> bool {
        match self {
            Class::Matching => piece[u] | piece[v] == 0,
            Class::TriangleFree => piece[u] & piece[v] == 0,
            Class::Forest | Class::Bipartite => {
                // The edge closes a cycle of one more edge than the steps from u to v.
                let mut seen = 0;
                let mut frontier = 1u32 << u;
                let mut steps = 0;
                while frontier != 0 && frontier >> v & 1 == 0 {
                    seen |= frontier;
                    let reached = (0..piece.len()).filter(|w| frontier >> w & 1 == 1);
                    frontier = reached.fold(0, |next, w| next | piece[w]) & !seen;
                    steps += 1;
                }
                frontier == 0 || (self == Class::Bipartite && steps % 2 == 1)
            }
        }
    }
}

/// The pieces of a minimum decomposition of an undirected pattern, each on all its vertices.
pub(crate) fn decompose(h: &Pattern, class: Class) -> Result<Vec<Graph>, Error> {
    let mut edges: Vec<(usize, usize)> = h.edges().collect();
    edges.sort_by_key(|&(u, v)| (v, u));
    let mut search = Search { h, class, steps: 0 };
    let mut count = class.least_pieces(h);
    loop {
        let found = if class == Class::Bipartite {
            search.by_colours(count)
        } else {
            search.by_edges(&edges, count)
        };
        if search.steps > limits::DECOMPOSITION_STEPS {
            return Err(Error::NotApplicable(format!(
                "{} steps of search did not settle whether {h} splits into {count} pieces; choose a smaller pattern",
                grouped(limits::DECOMPOSITION_STEPS)
            )));
        }
        if let Some(pieces) = found {
            return Ok(pieces);
        }
        count += 1;
    }
}

struct Search<'a> {
    h: &'a Graph,
    class: Class,
    steps: u64,
}

impl Search<'_> {
    fn step(&mut self) -> bool {
        self.steps += 1;
        self.steps <= limits::DECOMPOSITION_STEPS
    }

    fn by_edges(&mut self, edges: &[(usize, usize)], count: usize) -> Option<Vec<Graph>> {
        let mut pieces = vec![vec![0; self.h.vertex_count()]; count];
        self.place(edges, &mut pieces)
            .then(|| self.pieces(count, |q, u, v| pieces[q][u] >> v & 1 == 1))
    }

    /// Puts each edge into some piece. Empty pieces are all alike, so only one is tried.
    fn place(&mut self, edges: &[(usize, usize)], pieces: &mut [Vec<u32>]) -> bool {
        let Some((&(u, v), rest)) = edges.split_first() else { return true };
        let toggle =
            |piece: &mut [u32]| (piece[u], piece[v]) = (piece[u] ^ 1 << v, piece[v] ^ 1 << u);
        let count = pieces.len();
        let mut tried_empty = false;
        // Starting at piece u + v keeps the pieces level, which finds tight splits sooner.
        for q in (0..count).map(|k| (k + u + v) % count) {
            let repeats =
                pieces[q].iter().all(|&row| row == 0) && std::mem::replace(&mut tried_empty, true);
            if !repeats && self.step() && self.class.allows(&pieces[q], u, v) {
                toggle(&mut pieces[q]);
                if self.place(rest, pieces) {
                    return true;
                }
                toggle(&mut pieces[q]);
            }
        }
        false
    }

    /// A graph splits into t bipartite graphs exactly when 2^t colours suffice for its vertices: an
    /// edge goes to the first bit in which its ends' colours differ.
    fn by_colours(&mut self, count: usize) -> Option<Vec<Graph>> {
        let mut colours = Vec::new();
        let found = self.colour(&mut colours, 1 << count);
        found.then(|| {
            self.pieces(count, |q, u, v| (colours[u] ^ colours[v]).trailing_zeros() as usize == q)
        })
    }

    fn colour(&mut self, colours: &mut Vec<usize>, palette: usize) -> bool {
        let v = colours.len();
        let open = palette.min(colours.iter().max().map_or(1, |most| most + 2));
        v == self.h.vertex_count()
            || (0..open).any(|colour| {
                colours.truncate(v);
                let is_free = self.h.neighbours(v).all(|u| colours.get(u) != Some(&colour));
                colours.push(colour);
                self.step() && is_free && self.colour(colours, palette)
            })
    }

    fn pieces(&self, count: usize, has: impl Fn(usize, usize, usize) -> bool) -> Vec<Graph> {
        let piece = |q| {
            Graph::undirected(self.h.vertex_count(), self.h.edges().filter(|&(u, v)| has(q, u, v)))
        };
        (0..count).map(piece).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const CLASSES: [Class; 4] =
        [Class::Bipartite, Class::Forest, Class::TriangleFree, Class::Matching];

    #[test]
    fn known_graphs_need_their_known_numbers_of_pieces() {
        for (name, counts) in [
            ("K5", [3, 3, 2, 5]),
            ("K6", [3, 3, 3, 5]),
            ("K8", [3, 4, 3, 7]),
            ("K12", [4, 6, 3, 11]),
            ("petersen", [2, 2, 1, 4]),
        ] {
            let h: Pattern = name.parse().unwrap();
            assert_eq!(CLASSES.map(|class| decompose(&h, class).unwrap().len()), counts, "{name}");
        }
    }

    #[test]
    fn decompositions_are_valid_and_as_small_as_brute_force_finds() {
        let graphs =
            lowbound_graph::all_graphs(5).into_iter().filter(|g| (1..=7).contains(&g.edge_count()));
        for h in graphs.map(|graph| Pattern::new(graph).unwrap()) {
            for class in CLASSES {
                let pieces = decompose(&h, class).unwrap();
                let property = class.property();
                let mut edges: Vec<_> = pieces.iter().flat_map(Graph::edges).collect();
                edges.sort_unstable();
                assert!(h.edges().eq(edges) && pieces.iter().all(|piece| property.holds(piece)));
                let fewer = pieces.len() - 1;
                let works = |code: usize| {
                    (0..fewer).all(|q| {
                        let own =
                            h.edges().zip(0..).filter(|&(_, k)| code / fewer.pow(k) % fewer == q);
                        property.holds(&Graph::undirected(5, own.map(|edge| edge.0)))
                    })
                };
                assert!(!(0..fewer.pow(h.edge_count() as u32)).any(works), "{h} {class:?}");
            }
        }
    }
}
