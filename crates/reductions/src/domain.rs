//! The patterns that a construction applies to.

use lowbound_graph::limits::check;
use lowbound_graph::traversal::two_colouring;
use lowbound_graph::{Graph, Pattern, all_graphs, orientations};

use crate::{Error, Settings, limits};

/// A construction's hypothesis on its pattern, and where to look for patterns that meet it.
#[derive(Clone, Copy)]
pub(crate) struct Domain {
    /// Graphs on exactly so many vertices, up to isomorphism, among which are all that qualify.
    candidates: fn(usize) -> Vec<Graph>,
    most_vertices: u64,
    pub(crate) qualifies: fn(&Settings) -> bool,
    /// A size at which a stray copy of the pattern would have room to appear.
    pub(crate) size: fn(&Pattern) -> usize,
}

impl Domain {
    /// The undirected patterns that qualify.
    pub(crate) fn graphs(qualifies: fn(&Settings) -> bool) -> Self {
        let most_vertices = limits::SWEPT_PATTERN_VERTICES;
        Domain { candidates: all_graphs, most_vertices, qualifies, size: |_| 3 }
    }

    /// The orientations of bipartite graphs that qualify.
    pub(crate) fn oriented(qualifies: fn(&Settings) -> bool) -> Self {
        Domain { candidates: bipartite_orientations, ..Domain::graphs(qualifies) }
    }

    /// Looks only among `candidates`, which are few enough to list up to `most_vertices`.
    pub(crate) fn among(self, candidates: fn(usize) -> Vec<Graph>, most_vertices: u64) -> Self {
        Domain { candidates, most_vertices, ..self }
    }

    /// Checks each pattern at this size instead of 3.
    pub(crate) fn checked_at(self, size: fn(&Pattern) -> usize) -> Self {
        Domain { size, ..self }
    }

    /// Every pattern of 3 to `k` vertices that qualifies under the parameters of `settings`.
    pub(crate) fn patterns(&self, k: usize, settings: &Settings) -> Result<Vec<Pattern>, Error> {
        let advice = "choose a smaller --patterns, or give one larger pattern with --pattern";
        check("pattern vertices in a sweep", k as u64, self.most_vertices, advice)?;
        let mut found = Vec::new();
        for graph in (3..=k).flat_map(self.candidates) {
            let pattern = Pattern::new(graph)?;
            if (self.qualifies)(&settings.clone().with_pattern(pattern.clone())) {
                found.push(pattern);
            }
        }
        Ok(found)
    }
}

/// Every oriented bipartite graph on `k` vertices, up to isomorphism.
pub(crate) fn bipartite_orientations(k: usize) -> Vec<Graph> {
    let bipartite = all_graphs(k).into_iter().filter(|g| two_colouring(g).is_some());
    bipartite.flat_map(|g| orientations(&g)).collect()
}
