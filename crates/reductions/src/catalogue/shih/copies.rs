//! The shape that several proofs share: n copies of a pattern, crossed at one vertex v.
//!
//! Player q joins copy j of v to copy i of its neighbour u_q when holding (j − 1)n + i. If all of
//! them do, copy j of v completes copy i of the rest.

use lowbound_graph::text::joined;

use crate::analysis::numbered;
use crate::catalogue::layout::{mirrored, radius};
use crate::catalogue::prelude::*;

pub(super) struct Copies {
    /// The graph that is copied. Its arcs give the directions.
    pub(super) h: Graph,
    /// The vertices that have n copies, v among them. The others have one, shared by all copies.
    pub(super) copied: Vec<usize>,
    pub(super) v: usize,
    /// Each player's neighbour of v.
    pub(super) spokes: Vec<usize>,
    /// Whether copy i of v is joined to copy i of its other neighbours, as to their other copies.
    pub(super) diagonal: bool,
}

/// A vertex of the pattern and the number of a copy.
type Place = (usize, usize);

impl Copies {
    /// Copies of the whole of `h`.
    pub(super) fn whole(h: &Graph, v: usize, spokes: Vec<usize>) -> Self {
        Copies { h: h.clone(), copied: h.vertices().collect(), v, spokes, diagonal: true }
    }

    /// The graph itself.
    pub(super) fn build(&self, n: usize, game: Game, problem: Problem) -> Result<Builder, Error> {
        let crossing = self.h.degree(self.v) * n * n;
        let (mut g, vertices) = self.start(n, game, problem, crossing + self.h.edge_count() * n)?;
        for (x, y) in self.h.edges() {
            for (&a, i) in vertices[x].iter().zip(1..) {
                let all = 1..=vertices[y].len();
                for j in if self.within_copies(x, y) { i..=i } else { all } {
                    g.edge_if(self.guard(n, (x, i), (y, j)), a, vertices[y][j - 1]);
                }
            }
        }
        Ok(g)
    }

    /// Its complement. Each pair is still fixed or one player's.
    pub(super) fn build_complement(
        &self,
        n: usize,
        game: Game,
        problem: Problem,
    ) -> Result<Builder, Error> {
        let count = self.vertex_count(n);
        let (mut g, vertices) = self.start(n, game, problem, count * (count - 1) / 2)?;
        let places = self.h.vertices().flat_map(|x| (1..=vertices[x].len()).map(move |i| (x, i)));
        for (x, i) in places.clone() {
            for (y, j) in places.clone().take_while(|&place| place < (x, i)) {
                g.edge_if(!self.guard(n, (x, i), (y, j)), vertices[x][i - 1], vertices[y][j - 1]);
            }
        }
        // Nearly all pairs are joined now, so the vertices stand round a circle, with v on the left.
        let others = Vec::from_iter(self.h.vertices().filter(|&x| x != self.v));
        let (copied, shared): (Vec<usize>, Vec<usize>) =
            others.into_iter().partition(|x| self.copied.contains(x));
        g.layout(move |name, subscripts| {
            let rank = |among: &[usize]| among.partition_point(|&x| x + 1 < subscripts[0]);
            let place = match (name, subscripts) {
                ("v", &[j]) => j - 1,
                (_, &[_, i]) => count - 1 - (i - 1) * copied.len() - rank(&copied),
                _ => n + rank(&shared),
            };
            let turn = std::f64::consts::TAU * (place as f64 + 0.5 - n as f64 / 2.0) / count as f64;
            (-1.3 * radius(count, 3.0) * turn.cos(), -radius(count, 3.0) * turn.sin())
        });
        Ok(g)
    }

    /// When the graph has the edge from one place to another.
    fn guard(&self, n: usize, (x, i): Place, (y, j): Place) -> Guard {
        if !self.h.has_edge(x, y) || self.within_copies(x, y) {
            return (self.h.has_edge(x, y) && i == j).into();
        }
        let (pivot, (u, copy)) = if x == self.v { (i, (y, j)) } else { (j, (x, i)) };
        match self.spokes.iter().position(|&spoke| spoke == u) {
            Some(q) if x == self.v || y == self.v => {
                holds(Player::new(q + 1), (pivot - 1) * n + copy)
            }
            _ => (self.diagonal || i != j).into(),
        }
    }

    /// Whether an edge between these two stays inside each copy.
    fn within_copies(&self, x: usize, y: usize) -> bool {
        [x, y].iter().all(|end| *end != self.v && self.copied.contains(end))
    }

    fn vertex_count(&self, n: usize) -> usize {
        self.h.vertex_count() + self.copied.len() * (n - 1)
    }

    /// A builder with the vertices: the copies of each vertex of the pattern.
    fn start(
        &self,
        n: usize,
        game: Game,
        problem: Problem,
        edges: usize,
    ) -> Result<(Builder, Vec<Vec<Vertex>>), Error> {
        let spec = Spec::new(game, Model::EdgeArrival, problem).gap(true, false);
        let mut g = Builder::new(spec.vertices(self.vertex_count(n)).edges_at_most(edges))?;
        let copies = |x: usize| {
            let spoke = self.spokes.iter().position(|&spoke| spoke == x);
            let owner = spoke.map_or(ALICE, |q| Player::new(q + 1));
            match self.copied.contains(&x) {
                _ if x == self.v => g.row(owner, "v", 1..=n),
                true => (1..=n).map(|i| g.vertex(owner, ("h", x + 1, i))).collect(),
                false => g.row(owner, "h", [x + 1]),
            }
        };
        let vertices = self.h.vertices().map(copies).collect();
        let pairs = self.spokes.iter().map(|&u| numbered(&[self.v, u]).replace(", ", "–"));
        g.note(format!(
            "v_j is copy j of the pattern's vertex {}, and h_x_i is copy i of its vertex x. The \
             players, in order, decide the pairs {}.",
            self.v + 1,
            joined(pairs, ", ")
        ));
        g.layout(self.layout(n));
        Ok((g, vertices))
    }

    /// A column of the copies of v, then a column of the copies of the rest, each with v's
    /// neighbours facing left, then the shared vertices. Where v has many neighbours, every other
    /// copy stands on its far side, which halves the fan at each copy of v.
    fn layout(&self, n: usize) -> impl Fn(&str, &[usize]) -> Point + Send + Sync + use<> {
        let h = self.h.underlying();
        let mut order = vec![self.v];
        let mut stack = vec![self.spokes[0]];
        while let Some(x) = stack.pop() {
            if !order.contains(&x) {
                order.push(x);
                stack.extend(h.neighbours(x).filter(|y| self.copied.contains(y)));
            }
        }
        let rest: Vec<usize> = self.copied.iter().copied().filter(|x| !order.contains(x)).collect();
        let (near, far): (Vec<usize>, Vec<usize>) =
            order[1..].iter().chain(&rest).partition(|&&x| h.has_edge(self.v, x));
        let shared: Vec<usize> = h.vertices().filter(|x| !self.copied.contains(x)).collect();
        let has_two_sides = near.len() > 2 && shared.is_empty();
        let pitch = 1.6 * near.len().max(far.len()) as f64 + 0.4;
        let reach = 2.0 + 0.45 * pitch * n as f64;
        let mut places = vec![(0.0, 0.0); h.vertex_count()];
        for (&x, k) in near.iter().zip(1..) {
            places[x] = mirrored(bowed(k, near.len(), 1.7));
        }
        for (&x, k) in far.iter().zip(1..) {
            places[x] = shifted(bowed(k, far.len(), 1.7), 1.8, 0.0);
        }
        for (&x, k) in shared.iter().zip(1..) {
            places[x] = shifted(bowed(k, shared.len(), 1.7), reach + 0.5 * far.len() as f64, 0.0);
        }
        move |name, subscripts| match (name, subscripts) {
            ("v", &[j]) if has_two_sides => (0.0, 4.8 * level(j, n)),
            (_, &[x, i]) if has_two_sides => {
                let (right, up) = places[x - 1];
                let height = 1.6 * (up + pitch * level(i.div_ceil(2), n.div_ceil(2)));
                let point = (0.62 * reach + 1.9 * right.max(0.0), height);
                if i % 2 == 1 { mirrored(point) } else { point }
            }
            ("v", &[j]) => (-reach, pitch * level(j, n)),
            (_, &[x, i]) => shifted(places[x - 1], 0.0, pitch * level(i, n)),
            _ => places[subscripts[0] - 1],
        }
    }
}
