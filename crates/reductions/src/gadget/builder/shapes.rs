//! Fixed edges in the usual shapes: paths, cycles, bicliques, matchings and cliques.

use lowbound_graph::limits;

use super::{Builder, Vertex};

impl Builder {
    /// Fixed edges from each vertex to the next.
    pub fn path(&mut self, vertices: impl IntoIterator<Item = Vertex>) {
        let mut previous = None;
        for v in vertices {
            if let Some(u) = previous.replace(v) {
                self.edge(u, v);
            }
        }
    }

    /// Fixed edges from each vertex to the next, and from the last to the first.
    pub fn cycle(&mut self, vertices: &[Vertex]) {
        let least = if self.gadget.spec.directed { 2 } else { 3 };
        if vertices.len() < least {
            self.malformed(format!(
                "a cycle needs {least} vertices or more, not {}",
                vertices.len()
            ));
        }
        self.path(vertices.iter().chain(vertices.first()).copied());
    }

    /// Fixed edges from each of `left` to each of `right`.
    pub fn biclique(&mut self, left: &[Vertex], right: &[Vertex]) {
        let pairs = left.len().saturating_mul(right.len());
        if self.fits("edges", self.gadget.edges.list.len() + pairs, limits::EDGES) {
            for &u in left {
                for &v in right {
                    self.edge(u, v);
                }
            }
        }
    }

    /// Fixed edges from each of `left` to the one in the same place in `right`.
    pub fn matching(&mut self, left: &[Vertex], right: &[Vertex]) {
        if left.len() != right.len() {
            let (left, right) = (left.len(), right.len());
            self.malformed(format!(
                "a matching needs two lists of one length, not {left} and {right}"
            ));
        }
        for (&u, &v) in left.iter().zip(right) {
            self.edge(u, v);
        }
    }

    /// Fixed edges between all of `vertices`. A figure may shade them as one region.
    pub fn clique(&mut self, vertices: &[Vertex]) {
        let pairs = vertices.len() * vertices.len().saturating_sub(1) / 2;
        if self.fits("edges", self.gadget.edges.list.len() + pairs, limits::EDGES) {
            for (i, &u) in vertices.iter().enumerate() {
                for &v in vertices[i + 1..].iter() {
                    self.edge(u, v);
                }
            }
            self.gadget.cliques.push(vertices.iter().map(|v| v.index()).collect());
        }
    }
}
