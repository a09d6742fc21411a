//! The splits of a graph's vertices in two that leave little weight uncut, by branch and bound.

use std::collections::BinaryHeap;
use std::ops::ControlFlow;

use crate::Graph;

/// A search that can be paused. Of a split and its mirror image it finds one.
pub(crate) struct Splits {
    /// The vertices, in the order in which they get a side.
    order: Vec<usize>,
    /// For each vertex, the edges to those that come later.
    later: Vec<Vec<(usize, u64)>>,
    /// For each vertex, the weight that it would leave uncut on either side.
    loss: Vec<[u64; 2]>,
    /// What the placed vertices leave uncut, plus the lesser loss of each other one.
    bound: u64,
    /// A split is wanted if it leaves less than this uncut.
    ceiling: u64,
    /// Whether each split that is found lowers the ceiling.
    wants_best: bool,
    sides: Vec<bool>,
    /// For each placed vertex, whether its other side is still to be tried.
    trail: Vec<bool>,
}

impl Splits {
    /// Finds ever heavier cuts, the last of which is a heaviest.
    pub(crate) fn best(graph: &Graph) -> Splits {
        Splits { wants_best: true, ..Splits::below(graph, u64::MAX) }
    }

    /// Finds every split that leaves less than `ceiling` uncut.
    pub(crate) fn below(graph: &Graph, ceiling: u64) -> Splits {
        let n = graph.vertex_count();
        // Heavy edges come first, and among their like the vertex most tied to the placed ones.
        let heaviest = |v| graph.weighted_neighbours(v).map(|edge| edge.1.ilog2()).max();
        let rank: Vec<_> = graph.vertices().map(heaviest).collect();
        let mut tie = vec![0; n];
        let mut queue: BinaryHeap<_> =
            graph.vertices().map(|v| (rank[v], 0, graph.degree(v), v)).collect();
        let mut is_placed = vec![false; n];
        let mut order = Vec::new();
        let mut later = vec![Vec::new(); n];
        while let Some((.., u)) = queue.pop() {
            if std::mem::replace(&mut is_placed[u], true) {
                continue;
            }
            order.push(u);
            for (v, weight) in graph.weighted_neighbours(u).filter(|&(v, _)| !is_placed[v]) {
                later[u].push((v, weight));
                tie[v] += weight;
                queue.push((rank[v], tie[v], graph.degree(v), v));
            }
        }
        let loss = vec![[0; 2]; n];
        let sides = vec![false; n];
        Splits {
            order,
            later,
            loss,
            bound: 0,
            ceiling,
            wants_best: false,
            sides,
            trail: Vec::new(),
        }
    }

    /// Shows `found` each vertex's side in the next splits, for about so many steps or until it
    /// breaks off. Returns whether all have been shown.
    pub(crate) fn visit(
        &mut self,
        steps: u64,
        mut found: impl FnMut(&[bool]) -> ControlFlow<()>,
    ) -> bool {
        let mut spent = 0;
        while spent < steps {
            if self.bound < self.ceiling {
                if let Some(&v) = self.order.get(self.trail.len()) {
                    spent += 4 + self.later[v].len() as u64;
                    self.advance(v);
                    continue;
                }
                if found(&self.sides).is_break() {
                    return false;
                }
                if self.wants_best {
                    self.ceiling = self.bound;
                }
            }
            spent += 4;
            if !self.retreat() {
                return true;
            }
        }
        false
    }

    /// Gives `v` the side that looks better.
    fn advance(&mut self, v: usize) {
        let [on_first, on_second] = self.loss[v];
        let undecided = || self.later[v].iter().map(|edge| edge.1).sum::<u64>();
        let is_plain = self.wants_best && on_first.abs_diff(on_second) >= undecided();
        self.trail.push(!is_plain && !self.trail.is_empty());
        self.sides[v] = on_second < on_first;
        self.account(v, u64::wrapping_add);
    }

    /// Goes back to the latest vertex with a side still to try, and tries it.
    fn retreat(&mut self) -> bool {
        while let Some(has_other) = self.trail.pop() {
            let v = self.order[self.trail.len()];
            self.account(v, u64::wrapping_sub);
            if has_other {
                self.trail.push(false);
                self.sides[v] = !self.sides[v];
                self.account(v, u64::wrapping_add);
                return true;
            }
        }
        false
    }

    /// Adds or subtracts what the side of `v` costs it and its later neighbours.
    #[inline(always)]
    fn account(&mut self, v: usize, change: impl Fn(u64, u64) -> u64) {
        let side = usize::from(self.sides[v]);
        let lesser = |loss: [u64; 2]| loss[0].min(loss[1]);
        self.bound = change(self.bound, self.loss[v][side] - lesser(self.loss[v]));
        for &(w, weight) in &self.later[v] {
            self.bound -= lesser(self.loss[w]);
            self.loss[w][side] = change(self.loss[w][side], weight);
            self.bound += lesser(self.loss[w]);
        }
    }
}
