//! Why the proof for 3-connected patterns stops at connectivity 2 (Shih et al., Definition 49 and
//! Proposition 50).
//!
//! Two non-adjacent vertices on opposite sides may cut a piece off H. If that piece fits into H with
//! its two ends on the edge that Bob asks about, a copy of H may straddle the two players' parts. The
//! proposition says that in some H this happens at every edge.
//!
//! The paper's example is given in a figure only, so the one here is our own: seven chains between
//! the same two vertices, each made of single edges (`-`) and ladders (`L`). A ladder's edges lie on
//! squares, where the chain `---` fits. A single edge lies on a ring with the chain `L`, and the rest
//! of that ring is another of the chains, which has fewer single edges.

use lowbound_graph::traversal::{Search, components, two_colouring};
use lowbound_graph::{Graph, Property};

use crate::Paper;
use crate::erratum::{Erratum, Evidence, Kind, Replay};

const CHAINS: [&str; 7] = ["L", "---", "--L", "-L-", "-LL", "L-L", "LLL"];

pub(crate) fn illustration() -> Erratum {
    Erratum::new(
        "two-vertex-cuts",
        Paper::Shih.at("Proposition 50"),
        Kind::Illustration,
        "The authors show why the proof of Proposition 19 stops at connectivity 2: in some patterns, \
         a piece that two vertices cut off fits onto every edge. They are right. Their example is \
         in a figure that we did not have, so this one is our own.",
        Replay::Run(search_every_edge),
    )
}

fn search_every_edge() -> Evidence {
    let h = side_by_side(&CHAINS);
    let survives = |v: usize| Property::Connected.holds(&h.without(&[v]));
    let qualifies = Property::Bipartite.holds(&h) && h.vertices().all(survives);
    let free = free_edges(&h).len();
    let text = format!(
        "The chains {} between the same two vertices, where - is an edge and L a ladder of two \
         squares, entered and left at opposite corners. This graph of {} vertices is {}bipartite \
         and 2-connected, and a search fits such a piece onto {} of its {} edges",
        CHAINS.join(", "),
        h.vertex_count(),
        if qualifies { "" } else { "not " },
        h.edge_count() - free,
        h.edge_count()
    );
    // There is nothing to repair.
    Evidence::new(text, qualifies && free == 0, true)
}

/// The chains, each from vertex 0 to vertex 1.
fn side_by_side(chains: &[&str]) -> Graph {
    let mut edges = Vec::new();
    let mut count = 2;
    for chain in chains {
        let mut from = 0;
        for (place, link) in chain.char_indices() {
            let is_last = place + 1 == chain.len();
            let to = if is_last { 1 } else { count };
            count += usize::from(!is_last);
            if link == 'L' {
                let [a, b, c, d] = [count, count + 1, count + 2, count + 3];
                edges.extend([(from, a), (a, b), (b, to), (from, c), (c, d), (d, to), (a, d)]);
                count += 4;
            } else {
                edges.push((from, to));
            }
            from = to;
        }
    }
    Graph::undirected(count, edges)
}

/// The two-vertex-cut components of a connected bipartite graph, smallest first. In each, vertices 0
/// and 1 are the cut, and every later one is adjacent to an earlier one.
fn pieces(h: &Graph) -> Vec<Graph> {
    let Some(side) = two_colouring(h) else { return Vec::new() };
    let mut pieces = Vec::new();
    for u in h.vertices() {
        for v in (0..u).filter(|&v| side[u] != side[v] && !h.has_edge(u, v)) {
            let others = Vec::from_iter(h.vertices().filter(|&w| w != u && w != v));
            let parts = components(&h.induced(&others));
            for part in parts.iter().filter(|_| parts.len() > 1) {
                let inner = part.iter().map(|&place| others[place]);
                let piece = h.induced(&Vec::from_iter([u, v].into_iter().chain(inner)));
                let reached = Search::from_source(&piece, 0).order;
                let later = reached.iter().map(|&w| w as usize).filter(|&w| w > 1);
                pieces.push(piece.induced(&Vec::from_iter([0, 1].into_iter().chain(later))));
            }
        }
    }
    pieces.sort_by_key(Graph::vertex_count);
    pieces
}

/// The edges of `h` onto which no piece fits.
fn free_edges(h: &Graph) -> Vec<(usize, usize)> {
    let pieces = pieces(h);
    let fits = |piece: &Graph, u, v| extends(piece, h, &mut vec![u, v]);
    let is_free = |&(u, v): &(usize, usize)| !pieces.iter().any(|p| fits(p, u, v) || fits(p, v, u));
    h.edges().filter(is_free).collect()
}

/// Whether `image`, which places the first vertices of `piece` in `h`, extends to all of them.
fn extends(piece: &Graph, h: &Graph, image: &mut Vec<usize>) -> bool {
    let next = image.len();
    if next == piece.vertex_count() {
        return true;
    }
    let placed = Vec::from_iter(piece.neighbours(next).filter(|&x| x < next).map(|x| image[x]));
    for v in h.neighbours(placed[0]) {
        if !image.contains(&v) && placed.iter().all(|&w| h.has_edge(v, w)) {
            image.push(v);
            if extends(piece, h, image) {
                return true;
            }
            image.pop();
        }
    }
    false
}

#[cfg(test)]
#[test]
fn the_example_has_no_free_edge_and_smaller_graphs_have_the_expected_ones() {
    assert!(search_every_edge().fails_as_printed);
    // A hexagon has no square, and beside a ladder only the path's own edges lie on none.
    assert_eq!(free_edges(&side_by_side(&["---", "---"])).len(), 6);
    assert_eq!(free_edges(&side_by_side(&["L", "---"])).len(), 3);
    // With two more chains those three are taken, and the four new single edges are free.
    assert_eq!(free_edges(&side_by_side(&CHAINS[..4])).len(), 4);
}
