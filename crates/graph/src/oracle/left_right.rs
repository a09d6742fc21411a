//! The left-right planarity test of de Fraysseix and Rosenstiehl, after Brandes (2009), in
//! O(n log n) time.
//!
//! A depth-first search directs tree edges away from the root and back edges towards it. The graph
//! is planar exactly when each back edge can return on the left or the right of the tree so that
//! those that would cross are on different sides.

use crate::Graph;

/// No edge, or no height yet.
const NONE: usize = usize::MAX;

/// The neighbours of each vertex, in the order in which some drawing has them around it.
pub(super) fn rotations(graph: &Graph) -> Option<Vec<Vec<usize>>> {
    if graph.edge_count() > 3 * graph.vertex_count() {
        return None;
    }
    let mut test = Test::oriented(graph);
    test.sort_edges();
    test.choose_sides()?;
    test.resolve_sides();
    test.sort_edges();
    Some(test.rotations())
}

struct Edge {
    tail: usize,
    head: usize,
    /// The lowest and the second lowest height to which back edges return from it or above it.
    low: [usize; 2],
    /// Its rank among the edges out of its tail, from the inside out.
    nesting: i64,
    /// A back edge that returns to `low[0]`.
    lowest_return: usize,
    /// The edge to whose side its own is relative.
    reference: usize,
    is_flipped: bool,
    /// The size of the stack of pairs when the search came to it.
    stack_bottom: usize,
}

/// Back edges on one side, chained by their references from the highest to the lowest.
#[derive(Clone, Copy, PartialEq)]
struct Interval {
    lowest: usize,
    highest: usize,
}

const EMPTY: Interval = Interval { lowest: NONE, highest: NONE };

/// What a walk round the search trees meets.
#[derive(Clone, Copy)]
enum Visit {
    Enter(usize),
    Leave(usize),
}

struct Test {
    edges: Vec<Edge>,
    height: Vec<usize>,
    /// The tree edge into each vertex.
    parent: Vec<usize>,
    outgoing: Vec<Vec<usize>>,
    /// Pairs of intervals that must be on different sides.
    pairs: Vec<[Interval; 2]>,
}

impl Test {
    fn oriented(graph: &Graph) -> Test {
        let n = graph.vertex_count();
        let mut test = Test {
            edges: Vec::new(),
            height: vec![NONE; n],
            parent: vec![NONE; n],
            outgoing: vec![Vec::new(); n],
            pairs: Vec::new(),
        };
        for root in graph.vertices() {
            if test.height[root] != NONE {
                continue;
            }
            test.height[root] = 0;
            let mut stack = vec![(root, graph.neighbours(root))];
            while let Some((v, rest)) = stack.last_mut() {
                let v = *v;
                match rest.next() {
                    Some(w) if test.height[w] == NONE => {
                        test.height[w] = test.height[v] + 1;
                        test.parent[w] = test.add_edge(v, w);
                        stack.push((w, graph.neighbours(w)));
                    }
                    Some(w) if test.height[w] + 1 < test.height[v] => drop(test.add_edge(v, w)),
                    Some(_) => {}
                    None => drop(stack.pop()),
                }
            }
        }
        // An edge is made after the tree edge below it, so this sees it first.
        for e in (0..test.edges.len()).rev() {
            let Edge { tail, low, .. } = test.edges[e];
            test.edges[e].nesting = 2 * low[0] as i64 + i64::from(low[1] < test.height[tail]);
            if let Some(below) = test.edges.get_mut(test.parent[tail]) {
                let all = [below.low[0], below.low[1], low[0], low[1]];
                let lowest = below.low[0].min(low[0]);
                let second = all.into_iter().filter(|&height| height > lowest).min();
                below.low = [lowest, second.unwrap_or(lowest).min(test.height[below.tail])];
            }
        }
        test
    }

    fn add_edge(&mut self, tail: usize, head: usize) -> usize {
        let e = self.edges.len();
        self.outgoing[tail].push(e);
        self.edges.push(Edge {
            tail,
            head,
            low: [self.height[tail].min(self.height[head]), self.height[tail]],
            nesting: 0,
            lowest_return: e,
            reference: NONE,
            is_flipped: false,
            stack_bottom: 0,
        });
        e
    }

    fn sort_edges(&mut self) {
        for list in &mut self.outgoing {
            list.sort_by_key(|&e| self.edges[e].nesting);
        }
    }

    fn is_in_tree(&self, e: usize) -> bool {
        self.parent[self.edges[e].head] == e
    }

    fn low(&self, e: usize) -> usize {
        self.edges[e].low[0]
    }

    fn walk(&self) -> Vec<Visit> {
        let from = |v: usize| self.outgoing[v].iter().rev().map(|&e| Visit::Enter(e));
        let roots = (0..self.height.len()).filter(|&v| self.height[v] == 0);
        let mut stack: Vec<Visit> = roots.flat_map(from).collect();
        let mut walk = Vec::new();
        while let Some(visit) = stack.pop() {
            walk.push(visit);
            if let Visit::Enter(e) = visit {
                stack.push(Visit::Leave(e));
                if self.is_in_tree(e) {
                    stack.extend(from(self.edges[e].head));
                }
            }
        }
        walk
    }

    /// Ties the sides of the edges to one another, unless two are forced to cross.
    fn choose_sides(&mut self) -> Option<()> {
        for visit in self.walk() {
            match visit {
                Visit::Enter(e) => self.edges[e].stack_bottom = self.pairs.len(),
                Visit::Leave(e) => {
                    if self.is_in_tree(e) {
                        self.drop_returns_to_tail(e);
                    } else {
                        self.pairs.push([EMPTY, Interval { lowest: e, highest: e }]);
                    }
                    let tail = self.edges[e].tail;
                    if self.low(e) >= self.height[tail] {
                        continue;
                    }
                    let below = self.parent[tail];
                    if self.outgoing[tail][0] == e {
                        self.edges[below].lowest_return = self.edges[e].lowest_return;
                    } else {
                        self.constrain(e, below)?;
                    }
                }
            }
        }
        Some(())
    }

    /// Puts the returns of `e` on one side, and the higher ones of earlier edges on the other.
    fn constrain(&mut self, e: usize, below: usize) -> Option<()> {
        let [mut left, mut right] = [EMPTY; 2];
        while self.pairs.len() > self.edges[e].stack_bottom {
            let own = match self.pairs.pop()? {
                [EMPTY, only] | [only, EMPTY] => only,
                _ => return None,
            };
            if self.low(own.lowest) > self.low(below) {
                self.append(&mut right, own);
            } else {
                self.edges[own.lowest].reference = self.edges[below].lowest_return;
            }
        }
        while let Some(&pair) = self.pairs.last() {
            let crosses = |side: Interval| side != EMPTY && self.low(side.highest) > self.low(e);
            let [crossing, other] = match pair.map(crosses) {
                [false, false] => break,
                [true, false] => pair,
                [false, true] => [pair[1], pair[0]],
                [true, true] => return None,
            };
            self.pairs.pop();
            self.append(&mut right, other);
            self.append(&mut left, crossing);
        }
        self.pairs.extend(Some([left, right]).filter(|pair| *pair != [EMPTY; 2]));
        Some(())
    }

    fn append(&mut self, interval: &mut Interval, lower: Interval) {
        if *interval == EMPTY {
            *interval = lower;
        } else if lower != EMPTY {
            self.edges[interval.lowest].reference = lower.highest;
            interval.lowest = lower.lowest;
        }
    }

    /// On the way back over the tree edge `e`, forgets the back edges that end at its tail.
    fn drop_returns_to_tail(&mut self, e: usize) {
        let tail = self.edges[e].tail;
        while let Some(mut pair) = self.pairs.pop() {
            let ends_here =
                |side: Interval| side == EMPTY || self.low(side.lowest) == self.height[tail];
            if pair.into_iter().all(ends_here) {
                if pair[0] != EMPTY {
                    self.edges[pair[0].lowest].is_flipped = true;
                }
                continue;
            }
            for side in 0..2 {
                while self.edges.get(pair[side].highest).is_some_and(|edge| edge.head == tail) {
                    pair[side].highest = self.edges[pair[side].highest].reference;
                }
                if pair[side].highest == NONE && pair[side].lowest != NONE {
                    self.edges[pair[side].lowest].reference = pair[1 - side].lowest;
                    self.edges[pair[side].lowest].is_flipped = true;
                    pair[side] = EMPTY;
                }
            }
            self.pairs.push(pair);
            break;
        }
        // The tree edge takes the side of its highest return.
        if let Some(pair) = self.pairs.last().filter(|_| self.low(e) < self.height[tail]) {
            let highest = pair.iter().filter(|&&side| side != EMPTY).map(|side| side.highest);
            self.edges[e].reference = highest.max_by_key(|&back| self.low(back)).unwrap_or(NONE);
        }
    }

    /// Makes every side absolute, and ranks the edges from left to right.
    fn resolve_sides(&mut self) {
        for e in 0..self.edges.len() {
            let next = |&e: &usize| Some(self.edges[e].reference).filter(|&next| next != NONE);
            let chain: Vec<usize> = std::iter::successors(Some(e), next).collect();
            for link in chain.windows(2).rev() {
                self.edges[link[0]].is_flipped ^= self.edges[link[1]].is_flipped;
                self.edges[link[0]].reference = NONE;
            }
            if self.edges[e].is_flipped {
                self.edges[e].nesting *= -1;
            }
        }
    }

    fn rotations(&self) -> Vec<Vec<usize>> {
        // The tails of the back edges that come in on the left and the right of each tree edge.
        let mut beside = vec![[Vec::new(), Vec::new()]; self.edges.len()];
        let mut current = vec![NONE; self.height.len()];
        for visit in self.walk() {
            let Visit::Enter(e) = visit else { continue };
            let Edge { tail, head, is_flipped, .. } = self.edges[e];
            if self.is_in_tree(e) {
                current[tail] = e;
            } else {
                beside[current[head]][usize::from(!is_flipped)].push(tail);
            }
        }
        let mut rotations = Vec::new();
        for (&parent, outgoing) in self.parent.iter().zip(&self.outgoing) {
            let mut around = Vec::from_iter(self.edges.get(parent).map(|edge| edge.tail));
            for &e in outgoing {
                around.extend(beside[e][0].iter().rev());
                around.push(self.edges[e].head);
                around.extend(beside[e][1].iter().rev());
            }
            rotations.push(around);
        }
        rotations
    }
}
