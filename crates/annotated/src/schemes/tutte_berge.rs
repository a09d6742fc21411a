//! The set that shows a matching to be largest, from the Gallai–Edmonds decomposition.

use lowbound_graph::Graph;

#[derive(Clone, Copy, PartialEq)]
enum Label {
    Unreached,
    /// Some largest matching misses it.
    Even,
    /// Reached from this even vertex, and so far in no blossom.
    Odd(usize),
}

/// Edmonds's alternating forest from all unmatched vertices at once, with its blossoms contracted.
struct Forest {
    mates: Vec<Option<usize>>,
    labels: Vec<Label>,
    /// A union–find forest whose roots are the bases of the blossoms.
    bases: Vec<usize>,
    waiting: Vec<usize>,
    /// The last search for a common ancestor that passed each vertex.
    passed: Vec<usize>,
    searches: usize,
}

/// A set U with 2·|matching| = |U| + n − odd(G − U), given a largest matching.
pub(super) fn barrier(graph: &Graph, matching: &[(usize, usize)]) -> Vec<usize> {
    let n = graph.vertex_count();
    let mut mates = vec![None; n];
    for &(u, v) in matching.iter() {
        (mates[u], mates[v]) = (Some(v), Some(u));
    }
    let mut forest = Forest {
        labels: mates.iter().map(|mate| mate.map_or(Label::Even, |_| Label::Unreached)).collect(),
        waiting: graph.vertices().filter(|&v| mates[v].is_none()).collect(),
        mates,
        bases: graph.vertices().collect(),
        passed: vec![0; n],
        searches: 0,
    };
    while let Some(u) = forest.waiting.pop() {
        for v in graph.neighbours(u) {
            forest.follow(u, v);
        }
    }
    graph.vertices().filter(|&v| matches!(forest.labels[v], Label::Odd(_))).collect()
}

impl Forest {
    /// Follows the edge from the even vertex `u`.
    fn follow(&mut self, u: usize, v: usize) {
        match (self.labels[v], self.mates[v]) {
            (Label::Unreached, Some(mate)) => {
                self.labels[v] = Label::Odd(u);
                self.labels[mate] = Label::Even;
                self.waiting.push(mate);
            }
            (Label::Even, _) => {
                let ends = [self.base(u), self.base(v)];
                let top = self.common_ancestor(ends);
                for end in ends {
                    self.contract(end, top);
                }
            }
            _ => {}
        }
    }

    fn base(&mut self, mut v: usize) -> usize {
        while self.bases[v] != v {
            self.bases[v] = self.bases[self.bases[v]];
            v = self.bases[v];
        }
        v
    }

    /// The odd vertex above a base, and the base above that.
    fn above(&mut self, base: usize) -> Option<(usize, usize)> {
        let odd = self.mates[base]?;
        let Label::Odd(parent) = self.labels[odd] else { return None };
        Some((odd, self.base(parent)))
    }

    fn common_ancestor(&mut self, ends: [usize; 2]) -> usize {
        self.searches += 1;
        let mut climbers = ends.map(Some);
        loop {
            assert!(climbers != [None; 2], "a largest matching has no augmenting path");
            if let Some(base) = climbers[0] {
                if std::mem::replace(&mut self.passed[base], self.searches) == self.searches {
                    return base;
                }
                climbers[0] = self.above(base).map(|(_, next)| next);
            }
            climbers.swap(0, 1);
        }
    }

    fn contract(&mut self, mut base: usize, top: usize) {
        while let Some((odd, next)) = self.above(base).filter(|_| base != top) {
            self.bases[base] = top;
            self.bases[odd] = top;
            self.labels[odd] = Label::Even;
            self.waiting.push(odd);
            base = next;
        }
    }
}
