//! The core certificate from ℓ₀-samplers (Shih et al., Lemma 44, Proposition 41 and Corollary 45).
//!
//! Every vertex keeps its degree and a sketch from which k neighbours can be drawn. After the pass, vertices of degree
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
use crate::parts::{Column, check_table};

const SPACE: &str = "Õ(n) for a forest, otherwise Õ(n^(2 − 1/Δ'))";

pub(super) fn declaration() -> Declaration {
    let title =
        "Peels the graph to its core with ℓ₀-samplers; misses with probability 0.01 at most";
    Declaration::of::<CoreSampler<false>>("core-sampler", title)
        .solves(PROBLEM, is_easy)
        .space(SPACE)
        .counts_edges()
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
    degree: Column,
    sketches: Vec<Sketch>,
    /// The length of the sketches' encoding.
    bits: u64,
}

impl CoreSketch {
    pub(crate) fn new(key: u64, vertices: usize, k: usize) -> Self {
        let degree = Column::zeros(vertices);
        let sketches = vec![Sketch::default(); vertices];
        CoreSketch {
            k,
            samplers: Samplers::new(key, vertices, k),
            degree,
            sketches,
            bits: vertices as u64,
        }
    }

    pub(crate) fn insert(&mut self, public: &Public, (a, b): (usize, usize)) {
        for (v, w) in [(a, b), (b, a)] {
            self.degree.add(v, 1);
            self.bits -= self.sketches[v].bits();
            self.samplers.update(public, &mut self.sketches[v], (v, w), 1);
            self.bits += self.sketches[v].bits();
        }
    }

    /// Up to k distinct neighbours of `v`, whose sketch is then spent.
    fn recover(&mut self, public: &Public, v: usize, degree: usize) -> Vec<usize> {
        let mut found = Vec::new();
        for row in 0..self.samplers.rows() {
            if found.len() == degree.min(self.k) {
                break;
            }
            if let Some(w) = self.samplers.draw(&self.sketches[v], row) {
                self.samplers.update(public, &mut self.sketches[v], (v, w), -1);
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
        let n = self.degree.len();
        let mut edges = Vec::new();
        let mut degree = self.degree.reset();
        let mut peeled: Vec<bool> = degree.iter().map(|&degree| degree < self.k).collect();
        let mut waiting: Vec<usize> = (0..n).filter(|&v| peeled[v]).collect();
        while let Some(v) = waiting.pop() {
            for w in self.recover(public, v, degree[v]) {
                edges.push((v, w));
                if delete_peeled {
                    self.samplers.update(public, &mut self.sketches[w], (w, v), -1);
                }
                degree[w] = degree[w].saturating_sub(1);
                if degree[w] < self.k && !std::mem::replace(&mut peeled[w], true) {
                    waiting.push(w);
                }
            }
        }
        for v in (0..n).filter(|&v| !peeled[v]) {
            edges.extend(self.recover(public, v, degree[v]).into_iter().map(|w| (v, w)));
        }
        edges
    }

    pub(crate) fn encode(&self, out: &mut BitWriter) {
        self.degree.encode(out);
        out.block(self.bits, |out| {
            for sketch in &self.sketches {
                self.samplers.encode(sketch, out);
            }
        });
    }

    pub(crate) fn decode(&mut self, message: &mut BitReader<'_>) -> Result<(), DecodeError> {
        self.degree.decode(message)?;
        for sketch in &mut self.sketches {
            *sketch = self.samplers.decode(message)?;
        }
        self.bits = self.sketches.iter().map(Sketch::bits).sum();
        Ok(())
    }
}

struct CoreSampler<const COLOURED: bool> {
    pattern: EasyPattern,
    trials: Vec<CoreSketch>,
}

impl<const COLOURED: bool> Algorithm for CoreSampler<COLOURED> {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let pattern = EasyPattern::new(public);
        let size = pattern.tree_vertices;
        let copies = pattern.copies();
        // A colouring suits a given copy with probability 3^−size. All miss it with probability
        // e^−1.13 = 0.323 at most, which leaves 0.01 for the samplers of the one that suits it.
        let trials = if COLOURED { (1.13 * 3f64.powi(size as i32)).ceil() as usize } else { 1 };
        // The paper takes k = 2·size, but a tree grows greedily wherever no degree is below size − 1.
        let k = size.saturating_sub(1);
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
        for sketch in self.trials.iter() {
            sketch.encode(out);
        }
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.pattern.surplus.decode(message)?;
        Ok(self.trials.iter_mut().try_for_each(|sketch| sketch.decode(message))?)
    }
}
