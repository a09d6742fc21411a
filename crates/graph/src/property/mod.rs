//! Graph classes, for the side claims that a construction makes about its graphs.

mod cycles;
mod demand;
mod interval;
mod name;

use std::borrow::Cow;
use std::fmt;

pub use demand::Demand;

use crate::traversal::{components, two_colouring};
use crate::{Graph, Pattern, Problem};

/// A class of graphs. Weights are ignored, and so are directions, except by a directed pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Property {
    /// Connected.
    Connected,
    /// Without cycles.
    Forest,
    /// Connected and without cycles.
    Tree,
    /// One path through all vertices.
    Path,
    /// Two-colourable.
    Bipartite,
    /// A clique beside an independent set, with any edges between them.
    Split,
    /// Every pair is joined.
    Complete,
    /// No pair is joined.
    Edgeless,
    /// No degree is above this one.
    MaxDegree(usize),
    /// Every degree is this one.
    Regular(usize),
    /// The intersection graph of some intervals on a line.
    Interval,
    /// Connected, with no two vertices more than this many edges apart.
    Diameter(usize),
    /// Every cycle has this many edges.
    CyclesOfLength(usize),
    /// No subgraph is a copy of the pattern.
    Free(Pattern),
    /// No induced subgraph is a copy of the pattern.
    InducedFree(Pattern),
}

impl Property {
    /// Whether `graph` is in the class.
    pub fn holds(&self, graph: &Graph) -> bool {
        let g = graph.underlying();
        let (n, m) = (g.vertex_count(), g.edge_count());
        let degrees = || g.vertices().map(|v| g.degree(v));
        match self {
            Property::Connected => components(&g).len() <= 1,
            Property::Forest => m + components(&g).len() == n,
            Property::Tree => m + 1 == n && Property::Connected.holds(&g),
            Property::Path => Property::Tree.holds(&g) && Property::MaxDegree(2).holds(&g),
            Property::Bipartite => two_colouring(&g).is_some(),
            Property::Split => is_split(degrees().collect()),
            Property::Complete => degrees().all(|d| d + 1 == n),
            Property::Edgeless => m == 0,
            Property::MaxDegree(most) => degrees().all(|d| d <= *most),
            Property::Regular(degree) => degrees().all(|d| d == *degree),
            Property::Interval => interval::is_interval(&g),
            Property::Diameter(most) => {
                let g =
                    if g.is_weighted() { Cow::Owned(Graph::undirected(n, g.edges())) } else { g };
                Problem::Diameter.solve(&g).value.level() <= n.min(*most) as u64
            }
            Property::CyclesOfLength(length) => cycles::all_have_length(&g, *length),
            Property::Free(pattern) => pattern.find_in(graph, false).is_none(),
            Property::InducedFree(pattern) => pattern.find_in(graph, true).is_none(),
        }
    }
}

/// The vertices of highest degree are a clique, and the rest independent, exactly when the
/// former's degrees exceed the latter's by the clique's own share.
fn is_split(mut degrees: Vec<usize>) -> bool {
    degrees.sort_unstable_by(|a, b| b.cmp(a));
    let k = degrees.iter().enumerate().take_while(|&(i, &d)| d >= i).count();
    let (high, low) = degrees.split_at(k);
    high.iter().sum::<usize>() == k * k.saturating_sub(1) + low.iter().sum::<usize>()
}

/// Completes the sentence "the graph is …".
impl fmt::Display for Property {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Property::Connected => f.write_str("connected"),
            Property::Forest => f.write_str("a forest"),
            Property::Tree => f.write_str("a tree"),
            Property::Path => f.write_str("a path"),
            Property::Bipartite => f.write_str("bipartite"),
            Property::Split => f.write_str("a split graph"),
            Property::Complete => f.write_str("a clique"),
            Property::Edgeless => f.write_str("edgeless"),
            Property::MaxDegree(most) => write!(f, "of maximum degree {most}"),
            Property::Regular(degree) => write!(f, "{degree}-regular"),
            Property::Interval => f.write_str("an interval graph"),
            Property::Diameter(most) => write!(f, "of diameter at most {most}"),
            Property::CyclesOfLength(length) => write!(f, "free of every cycle but C{length}"),
            Property::Free(pattern) => write!(f, "free of {pattern}"),
            Property::InducedFree(pattern) => write!(f, "free of induced {pattern}"),
        }
    }
}
