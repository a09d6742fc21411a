//! Testing for a pattern that is a tree plus an edge xy, in O(1/ε) rounds (Theorem 3).
//!
//! In each repetition every edge draws a rank and a direction, and each node learns the best edge
//! near it. The nodes then run the search for the tree, each for its own candidate, taking a part
//! only if they are joined to x and y as the pattern demands. The best edge of all is never displaced,
//! and in a graph that is ε-far from H-free it lies in a copy with probability about ε/(2|E(H)|).

use lowbound_graph::seed::{self, Random};
use lowbound_graph::traversal::components;
use lowbound_graph::{Pattern, Solution};
use lowbound_protocol::{BitWriter, DecodeError};
use rand::Rng;

use super::shapes::{Gathered, Shape, Shapes, check_tree_size, is_tree};
use super::{found, id_bits, read_id, read_ids, write_id};
use crate::error::refuse;
use crate::{Error, Inbox, Local, Node, Options, Program};

/// 2 ln 3, times 18/17 for the chance that two ranks of 4 log n bits are equal, rounded up.
const REPETITIONS_PER_EDGE: f64 = 2.4;

/// Which of the repairs to the printed text are made.
#[derive(Clone, Copy)]
pub(crate) struct Text {
    pub(crate) keeps_ends_out: bool,
    pub(crate) tests_leaves: bool,
}

impl Text {
    pub(crate) const REPAIRED: Text = Text { keeps_ends_out: true, tests_leaves: true };
}

pub(crate) struct Tester {
    pattern: Pattern,
    /// The pattern's x and y.
    pub(crate) edge: (usize, usize),
    shapes: Shapes,
    n: usize,
    pub(crate) repetitions: u64,
    seed: u64,
    text: Text,
}

/// What an exchange is for.
enum Step {
    Identities,
    /// Spreading the best edge; the first of these starts a repetition.
    Spread {
        is_first: bool,
    },
    /// The search, for the shapes of this height.
    Search(usize),
}

/// An edge's rank, and its ends as x and y. The least is the best.
type Candidate = (u64, [usize; 2]);

struct Prober<'p> {
    program: &'p Tester,
    id: usize,
    random: Random,
    neighbours: Vec<usize>,
    best: Option<Candidate>,
    is_news: bool,
    gathered: Gathered<'p>,
    copy: Option<Vec<usize>>,
}

impl Tester {
    /// Of all ways to split the pattern and root its tree, this takes the one with the fewest bits.
    pub(crate) fn new(
        pattern: &Pattern,
        epsilon: f64,
        n: usize,
        options: &Options,
        text: Text,
    ) -> Result<Self, Error> {
        if !(epsilon > 0.0 && epsilon <= 1.0) {
            return refuse(format!("ε must be above 0 and at most 1, not {epsilon}"));
        } else if pattern.is_directed() || components(pattern).len() > 1 {
            return refuse(format!(
                "the tester needs a connected, undirected pattern, and {pattern} is not"
            ));
        }
        check_tree_size(pattern.vertex_count().saturating_sub(2))?;
        let enough = (REPETITIONS_PER_EDGE * pattern.edge_count() as f64 / epsilon).ceil() as u64;
        let repetitions = options.repetitions.unwrap_or(enough);
        let seed = options.seed;
        let mut splits = Vec::new();
        for edge @ (x, y) in pattern.edges().filter(|&(x, y)| is_tree(&pattern.without(&[x, y]))) {
            let kept: Vec<usize> = pattern.vertices().filter(|&v| v != x && v != y).collect();
            splits.extend(kept.iter().map(|&root| {
                let shapes = Shapes::new(pattern, &kept, root, n);
                Tester { pattern: pattern.clone(), edge, shapes, n, repetitions, seed, text }
            }));
        }
        let bits = |tester: &Tester| (1..=tester.period()).map(|e| tester.longest(e)).sum::<u64>();
        splits.into_iter().min_by_key(bits).map_or_else(
            || refuse(format!("{pattern} is not a tree plus an edge: deleting the two ends of an edge never leaves a tree")),
            Ok,
        )
    }

    /// Every vertex of a copy is within this distance of either end of its edge.
    fn radius(&self) -> u64 {
        2 * (self.shapes.height() as u64 + 1)
    }

    fn period(&self) -> u64 {
        self.radius() + self.shapes.height() as u64
    }

    fn step(&self, exchange: u64) -> Step {
        match exchange.checked_sub(1).map(|later| later % self.period()) {
            None => Step::Identities,
            Some(place) if place < self.radius() => Step::Spread { is_first: place == 0 },
            Some(place) => Step::Search((place - self.radius()) as usize),
        }
    }

    /// No node knows the number m of edges, so the ranks go up to n⁴ instead of m².
    fn rank_bits(&self) -> u32 {
        (4 * id_bits(self.n) as u32).min(64)
    }
}

impl Program for Tester {
    fn exchanges(&self) -> u64 {
        self.repetitions.saturating_mul(self.period()).saturating_add(1)
    }

    fn longest(&self, exchange: u64) -> u64 {
        match self.step(exchange) {
            Step::Identities => id_bits(self.n),
            Step::Spread { .. } => 2 * id_bits(self.n) + u64::from(self.rank_bits()),
            Step::Search(height) => 2 * id_bits(self.n) + self.shapes.longest(height),
        }
    }

    fn node(&self, Local { id, .. }: Local) -> Box<dyn Node + '_> {
        Box::new(Prober {
            program: self,
            id,
            random: seed::random(self.seed, id as u64),
            neighbours: Vec::new(),
            best: None,
            is_news: false,
            gathered: Gathered::new(&self.shapes, id),
            copy: None,
        })
    }
}

impl Prober<'_> {
    /// Whether this node can be the shape's root in a copy at the edge `ends`.
    fn may_root(&self, shape: &Shape, ends: [usize; 2]) -> bool {
        let Tester { pattern, edge: (x, y), text, .. } = self.program;
        let is_joined =
            |(&own, end)| !pattern.has_edge(shape.vertex, own) || self.neighbours.contains(&end);
        !(text.keeps_ends_out && ends.contains(&self.id))
            && (!text.tests_leaves && shape.height == 0
                || [x, y].into_iter().zip(ends).all(is_joined))
    }

    /// Ends a repetition, keeping the copy that it found at this node.
    fn conclude(&mut self) {
        let Tester { pattern, edge: (x, y), shapes, .. } = self.program;
        if let Some((_, ends)) = self.best.take()
            && self.copy.is_none()
            && self.may_root(&shapes.all[0], ends)
            && let Some(tree) = self.gathered.whole()
        {
            let images = self.copy.insert(vec![0; pattern.vertex_count()]);
            (images[*x], images[*y]) = ends.into();
            shapes.place(&tree, images);
        }
    }

    /// Each edge is drawn for by its end with the smaller identity.
    fn draw(&mut self) {
        self.gathered = Gathered::new(&self.program.shapes, self.id);
        let own = self.neighbours.iter().filter(|&&other| self.id < other).map(|&other| {
            let rank = self.random.random::<u64>() >> (64 - self.program.rank_bits());
            (rank, if self.random.random() { [self.id, other] } else { [other, self.id] })
        });
        (self.best, self.is_news) = (own.min(), true);
    }
}

impl Node for Prober<'_> {
    fn send(&mut self, exchange: u64, out: &mut BitWriter) {
        let step = self.program.step(exchange);
        let n = self.program.n;
        if let Step::Spread { is_first: true } = step {
            self.conclude();
            self.draw();
        }
        match (step, self.best) {
            (Step::Identities, _) => write_id(out, self.id, n),
            (Step::Spread { .. }, Some((rank, ends))) if std::mem::take(&mut self.is_news) => {
                for end in ends {
                    write_id(out, end, n);
                }
                out.fixed(rank, self.program.rank_bits());
            }
            (Step::Search(height), Some((_, ends))) => {
                self.gathered.write(height, &|shape| self.may_root(shape, ends), &ends, out);
            }
            _ => {}
        }
    }

    fn receive(&mut self, exchange: u64, inbox: &Inbox<'_>) -> Result<(), DecodeError> {
        let step = self.program.step(exchange);
        let n = self.program.n;
        if let Step::Identities = step {
            return read_ids(inbox, n).map(|ids| self.neighbours = ids);
        }
        inbox.read(|port, message| {
            let ends = [read_id(message, n)?, read_id(message, n)?];
            if let Step::Search(height) = step {
                // Copies that were built for another edge must not mix with this one's.
                let is_wanted = self.best.is_some_and(|best| best.1 == ends);
                return self.gathered.read(height, self.neighbours[port], is_wanted, message);
            }
            let heard = (message.fixed(self.program.rank_bits())?, ends);
            if self.best.is_none_or(|best| heard < best) {
                (self.best, self.is_news) = (Some(heard), true);
            }
            Ok(())
        })
    }

    fn output(&mut self) -> Solution {
        self.conclude();
        found(self.copy.take())
    }
}
