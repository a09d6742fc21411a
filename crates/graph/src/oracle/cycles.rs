//! Cycles, along arcs if there are any, by peeling and breadth-first search. The girth takes O(nm)
//! time at worst.

use crate::solution::Clock;
use crate::{Graph, Solution, Unsolved, Value, Witness};

const UNSEEN: usize = usize::MAX;

/// A cycle, or else an order that shows there is none.
pub(crate) fn acyclic(graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
    let mut rest = Remainder::new(graph);
    for v in graph.vertices() {
        if let Some(cycle) = rest.cycle_near(v, usize::MAX, clock)? {
            return Ok(Solution::new(false, Some(Witness::Cycle(cycle))));
        }
        rest.remove(v);
    }
    Ok(Solution::new(true, Some(Witness::Order(rest.order()))))
}

/// A shortest cycle, or else an order that shows there is none.
pub(crate) fn girth(graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
    let mut rest = Remainder::new(graph);
    let mut shortest: Option<Vec<usize>> = None;
    for v in graph.vertices() {
        let below = shortest.as_ref().map_or(usize::MAX, Vec::len);
        shortest = rest.cycle_near(v, below, clock)?.or(shortest);
        rest.remove(v);
    }
    Ok(match shortest {
        Some(cycle) => Solution::new(cycle.len(), Some(Witness::Cycle(cycle))),
        None => Solution::new(Value::Infinite, Some(Witness::Order(rest.order()))),
    })
}

/// What is left of a graph when vertices that plainly lie on no cycle are peeled off.
pub(super) struct Remainder<'g> {
    graph: &'g Graph,
    is_left: Vec<bool>,
    /// The arcs into and out of each vertex that are left. An edge counts as both.
    arcs: Vec<[usize; 2]>,
    /// The vertices peeled for lack of an arc in, or as leaves.
    first: Vec<usize>,
    /// Those peeled for lack of an arc out.
    last: Vec<usize>,
    /// Each vertex's parent and depth during a search.
    seen: Vec<(usize, usize)>,
}

impl<'g> Remainder<'g> {
    pub(super) fn new(graph: &'g Graph) -> Self {
        let n = graph.vertex_count();
        let arcs = |v| [graph.predecessors(v).len(), graph.neighbours(v).len()];
        let mut rest = Remainder {
            graph,
            is_left: vec![true; n],
            arcs: graph.vertices().map(arcs).collect(),
            first: Vec::new(),
            last: Vec::new(),
            seen: vec![(UNSEEN, 0); n],
        };
        rest.peel(graph.vertices().rev().collect());
        rest
    }

    /// The number of edges or arcs that are left at `v`.
    pub(super) fn degree(&self, v: usize) -> usize {
        if self.graph.is_directed() { self.arcs[v][0] + self.arcs[v][1] } else { self.arcs[v][0] }
    }

    /// Deletes `v`, which then has no place in the order.
    pub(super) fn remove(&mut self, v: usize) {
        let mut doubtful = Vec::new();
        if self.is_left[v] {
            self.detach(v, &mut doubtful);
        }
        self.peel(doubtful);
    }

    /// The peeled vertices, as [`Witness::Order`] has them.
    pub(super) fn order(self) -> Vec<usize> {
        self.first.into_iter().chain(self.last.into_iter().rev()).collect()
    }

    fn peel(&mut self, mut doubtful: Vec<usize>) {
        let needed = if self.graph.is_directed() { 1 } else { 2 };
        while let Some(v) = doubtful.pop() {
            match self.arcs[v] {
                _ if !self.is_left[v] => continue,
                [arcs_in, _] if arcs_in < needed => self.first.push(v),
                [_, 0] => self.last.push(v),
                _ => continue,
            }
            self.detach(v, &mut doubtful);
        }
    }

    fn detach(&mut self, v: usize, doubtful: &mut Vec<usize>) {
        self.is_left[v] = false;
        for w in self.graph.neighbours(v) {
            self.arcs[w][0] -= 1;
            doubtful.push(w);
        }
        for u in self.graph.predecessors(v) {
            self.arcs[u][1] -= 1;
            doubtful.push(u);
        }
    }

    /// A cycle of fewer than `below` vertices that is no longer than any through `root`.
    pub(super) fn cycle_near(
        &mut self,
        root: usize,
        mut below: usize,
        clock: &Clock,
    ) -> Result<Option<Vec<usize>>, Unsolved> {
        let graph = self.graph;
        if !self.is_left[root] {
            return Ok(None);
        }
        self.seen[root] = (root, 0);
        let mut queue = vec![root];
        let mut closing = None;
        let mut next = 0;
        while let Some(&u) = queue.get(next) {
            let (parent, depth) = self.seen[u];
            let least =
                if graph.is_directed() { (depth + 1).max(2) } else { (2 * depth + 1).max(3) };
            if least >= below {
                break;
            }
            clock.spend(graph.degree(u))?;
            for v in graph.neighbours(u).filter(|&v| self.is_left[v]) {
                let length = depth + 1 + self.seen[v].1;
                let closes = if graph.is_directed() { v == root } else { v != parent };
                if self.seen[v].0 == UNSEEN {
                    self.seen[v] = (u, depth + 1);
                    queue.push(v);
                } else if closes && length < below {
                    below = length;
                    closing = Some((u, v));
                }
            }
            next += 1;
        }
        let cycle = closing.map(|(u, v)| self.cycle_closed_by(u, v));
        for v in queue {
            self.seen[v] = (UNSEEN, 0);
        }
        Ok(cycle)
    }

    /// Down the search tree to `u`, over to `v`, and up again.
    fn cycle_closed_by(&self, mut u: usize, mut v: usize) -> Vec<usize> {
        let mut down = Vec::new();
        let mut up = Vec::new();
        while u != v {
            if self.seen[u].1 >= self.seen[v].1 {
                down.push(u);
                u = self.seen[u].0;
            } else {
                up.push(v);
                v = self.seen[v].0;
            }
        }
        [u].into_iter().chain(down.into_iter().rev()).chain(up).collect()
    }
}
