//! The core certificate from ℓ₀-samplers (Shih et al., Lemma 44, Proposition 41 and Corollary 45).
//!
//! Every vertex keeps its degree and k samplers of its neighbours. After the pass, vertices of degree
//! below k are peeled off and give up all their edges, and each vertex of the core gives k.
//!
//! `one-nwo` follows Proposition 41: it colours the vertices with three layers at random, about 3^|H|
//! times over, and sketches the arcs from each layer to the next. `core-sampler` takes one sketch of
//! all arcs, between out-copies and in-copies, which needs no luck.

use lowbound_graph::Item;
use lowbound_protocol::{
    Algorithm, BitReader, BitWriter, Declaration, DecodeError, Error, Next, Public,
};
use lowbound_reductions::Paper;

use super::easy_pattern::{EasyPattern, PROBLEM, is_easy};
use super::l0_sampler::{Samplers, Sketch};
use crate::parts::{check_table, decode_columns, encode_columns};

const SPACE: &str = "Õ(n) for a forest, otherwise Õ(n^(2 − 1/Δ'))";

pub(super) fn declaration() -> Declaration {
    let title =
        "Peels the graph to its core with ℓ₀-samplers; misses with probability 0.01 at most";
    Declaration::of::<CoreSampler<false>>("core-sampler", title)
        .solves(PROBLEM, is_easy)
        .space(SPACE)
        .randomised()
        .source(Paper::Shih.at("Lemma 44 and Corollary 45"))
}

pub(super) fn coloured_declaration() -> Declaration {
    let title = "Runs core-sampler under random colourings; misses with probability 1/3 at most";
    Declaration::of::<CoreSampler<true>>("one-nwo", title)
        .solves("an oriented pattern whose components are well-oriented or trees with one non-well-oriented vertex", |problem| {
            is_easy(problem) && problem.pattern().is_some_and(|h| h.is_directed())
        })
        .space(SPACE)
        .randomised()
        .source(Paper::Shih.at("Proposition 41 and Corollary 45"))
}

/// Lemma 44's memory for one undirected graph.
pub(crate) struct CoreSketch {
    k: usize,
    samplers: Samplers,
    degree: Vec<usize>,
    sketches: Vec<Sketch>,
}

impl CoreSketch {
    pub(crate) fn new(key: u64, vertices: usize, k: usize) -> Self {
        let (degree, sketches) = (vec![0; vertices], vec![Sketch::default(); vertices]);
        CoreSketch { k, samplers: Samplers::new(key, vertices, k), degree, sketches }
    }

    pub(crate) fn insert(&mut self, public: &Public, (a, b): (usize, usize)) {
        for (v, w) in [(a, b), (b, a)] {
            self.degree[v] += 1;
            self.samplers.toggle(public, &mut self.sketches[v], v, w);
        }
    }

    /// Up to k distinct neighbours of `v`, one from each sampler, which are then spent.
    fn recover(&mut self, public: &Public, v: usize) -> Vec<usize> {
        let mut found = Vec::new();
        for which in 0..self.degree[v].min(self.k) {
            let drawn = self.samplers.draw(public, &self.sketches[v], which);
            if let Some(w) = drawn.filter(|&w| w < self.degree.len()) {
                self.samplers.toggle(public, &mut self.sketches[v], v, w);
                found.push(w);
            }
        }
        found
    }

    /// The edges of the certificate. A peeled vertex must be deleted from its neighbours' samplers;
    /// the printed text only lowers their degrees.
    pub(crate) fn certificate(
        mut self,
        public: &Public,
        delete_peeled: bool,
    ) -> Vec<(usize, usize)> {
        let (n, mut edges) = (self.degree.len(), Vec::new());
        let mut peeled: Vec<bool> = self.degree.iter().map(|&degree| degree < self.k).collect();
        let mut waiting: Vec<usize> = (0..n).filter(|&v| peeled[v]).collect();
        while let Some(v) = waiting.pop() {
            for w in self.recover(public, v) {
                edges.push((v, w));
                if delete_peeled {
                    self.samplers.toggle(public, &mut self.sketches[w], w, v);
                }
                self.degree[w] = self.degree[w].saturating_sub(1);
                if self.degree[w] < self.k && !std::mem::replace(&mut peeled[w], true) {
                    waiting.push(w);
                }
            }
        }
        for v in (0..n).filter(|&v| !peeled[v]) {
            edges.extend(self.recover(public, v).into_iter().map(|w| (v, w)));
        }
        edges
    }

    pub(crate) fn encode(&self, out: &mut BitWriter) {
        encode_columns(out, [&self.degree]);
        self.sketches.iter().for_each(|sketch| self.samplers.encode(sketch, out));
    }

    pub(crate) fn decode(&mut self, message: &mut BitReader<'_>) -> Result<(), DecodeError> {
        decode_columns(message, [&mut self.degree])?;
        for sketch in &mut self.sketches {
            *sketch = self.samplers.decode(message)?;
        }
        Ok(())
    }
}

struct CoreSampler<const COLOURED: bool> {
    pattern: EasyPattern,
    trials: Vec<CoreSketch>,
}

impl<const COLOURED: bool> Algorithm for CoreSampler<COLOURED> {
    fn start(public: &Public) -> Result<Self, Error> {
        let pattern = EasyPattern::new(public);
        let (size, copies) = (pattern.tree_vertices, pattern.copies());
        // 1.15 is above ln 3 by enough to allow for the samplers' own failures.
        let (trials, k) = match COLOURED {
            true => ((1.15 * 3f64.powi(size as i32)).ceil() as usize, 2 * size),
            false => (1, size.saturating_sub(1)),
        };
        let cells = Samplers::new(0, copies, k).cells();
        check_table(trials.saturating_mul(copies), 64 * cells, "use core-certificate")?;
        let trials = (0..trials).map(|trial| CoreSketch::new(trial as u64, copies, k)).collect();
        Ok(CoreSampler { pattern, trials })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(u, v) = item else { return Ok(()) };
        self.pattern.take(item);
        for (trial, sketch) in (0..).zip(&mut self.trials) {
            let layer = |v: usize| public.random_word(&[u64::MAX, trial, v as u64]) % 3;
            if !COLOURED || layer(u) + 1 == layer(v) {
                sketch.insert(public, self.pattern.lift((u, v)));
            }
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let edges = self.trials.drain(..).flat_map(|sketch| sketch.certificate(public, true));
        self.pattern.search(public, edges.map(|edge| self.pattern.lower(edge)))
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.pattern.surplus.encode(out);
        self.trials.iter().for_each(|sketch| sketch.encode(out));
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.pattern.surplus.decode(message)?;
        Ok(self.trials.iter_mut().try_for_each(|sketch| sketch.decode(message))?)
    }
}
