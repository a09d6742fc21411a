//! A random graph while it is being made.

use lowbound_graph::limits::{EDGES, check};
use lowbound_graph::seed::{self, Random};
use lowbound_graph::{Graph, Pattern, Problem};
use lowbound_protocol::Error;
use lowbound_protocol::sweep::Drawn;
use lowbound_reductions::Settings;
use rand::seq::SliceRandom;

pub(super) fn named(pattern: &str) -> Pattern {
    pattern.parse().expect("a valid pattern")
}

/// The edges chosen so far, on vertices that are renamed at random in the end.
pub(super) struct Draft {
    pub(super) n: usize,
    pub(super) random: Random,
    pub(super) edges: Vec<(usize, usize)>,
}

impl Draft {
    pub(super) fn new(settings: &Settings, least: usize, seed: u64) -> Result<Self, Error> {
        if settings.n < least {
            return Err(Error::NotApplicable(format!("needs n ≥ {least}, not {}", settings.n)));
        }
        Ok(Draft { n: settings.n, random: seed::random(seed, 1), edges: Vec::new() })
    }

    /// Joins the pairs u < v that `joined` picks.
    pub(super) fn join(
        mut self,
        mut joined: impl FnMut(&mut Random, usize, usize) -> bool,
    ) -> Result<Self, Error> {
        check(
            "pairs of vertices",
            (self.n * (self.n - 1) / 2) as u64,
            EDGES,
            "choose a smaller --n",
        )?;
        for v in 0..self.n {
            self.edges.extend((0..v).filter(|&u| joined(&mut self.random, u, v)).map(|u| (u, v)));
        }
        Ok(self)
    }

    /// Makes random vertices induce `h`.
    pub(super) fn plant(&mut self, h: &Graph) {
        let image = rand::seq::index::sample(&mut self.random, self.n, h.vertex_count()).into_vec();
        self.edges.retain(|(u, v)| !(image.contains(u) && image.contains(v)));
        self.edges.extend(h.edges().map(|(a, b)| (image[a], image[b])));
    }

    pub(super) fn finish(mut self, problem: Problem, known: Option<bool>) -> Result<Drawn, Error> {
        let mut name: Vec<usize> = (0..self.n).collect();
        name.shuffle(&mut self.random);
        let directed = problem.pattern().is_some_and(|h| h.is_directed());
        let graph =
            Graph::new(self.n, directed, self.edges.iter().map(|&(u, v)| (name[u], name[v])));
        Ok(Drawn::new(graph, problem, known.map(Into::into)))
    }

    /// Asks for an induced `pattern`, which the edges so far do not have, after planting it or not.
    pub(super) fn finish_induced(mut self, pattern: &str, planted: bool) -> Result<Drawn, Error> {
        let h = named(pattern);
        if planted {
            self.plant(&h);
        }
        self.finish(Problem::InducedSubgraph(h), Some(planted))
    }
}
