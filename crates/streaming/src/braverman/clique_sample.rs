//! CLIQUE-GAP(r, s) by sampling vertices (Braverman et al., Algorithm 1).
//!
//! Keep the edges between sampled vertices, and report the largest clique among them: it is above s
//! only if the graph's is. The paper samples at rate 40(s + 1)/r, which needs r ≥ 100s. With
//! independent coins any r > s works, at the least rate at which more than s of r vertices are
//! sampled with probability 0.99.

use lowbound_graph::{Item, Problem};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use crate::parts::Store;

const ERROR: f64 = 0.01;

pub(super) fn declaration() -> Declaration {
    let title =
        "Keeps the edges between sampled vertices; its value is above s if it finds a clique";
    Declaration::of::<CliqueSample>("clique-sample", title)
        .solves("clique number at least r against at most s", |problem| *problem == Problem::Clique)
        .space("Õ(ms²/r²) in expectation")
        .randomised()
        .source(Paper::Braverman.at("Algorithm 1"))
        .parameter("r", "the clique that must be noticed; by default that of the gadget's gap")
        .parameter("s", "the clique that may be ignored; by default that of the gadget's gap")
}

struct CliqueSample {
    rate: f64,
    store: Store,
}

/// The least p for which Binomial(r, p) is at most s with probability at most `ERROR`.
fn sampling_rate(r: usize, s: usize) -> f64 {
    let too_few = |p: f64| {
        let first = r as f64 * (1.0 - p).ln();
        let logs = (0..s).scan(first, |log, i| {
            *log += ((r - i) as f64 / (i + 1) as f64 * p / (1.0 - p)).ln();
            Some(*log)
        });
        first.exp() + logs.map(f64::exp).sum::<f64>()
    };
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..24 {
        let middle = (low + high) / 2.0;
        if too_few(middle) > ERROR { low = middle } else { high = middle }
    }
    high
}

impl Algorithm for CliqueSample {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let sides = public.gap.map(|gap| (gap.side(gap.upper()), gap.side(gap.upper().opposite())));
        let r = public.number("r")?.or(sides.map(|sides| sides.0.min as usize));
        let s = public.number("s")?.or(sides.map(|sides| sides.1.max as usize));
        let (r, s) = r.zip(s).filter(|(r, s)| r > s).ok_or_else(|| {
            Error::NotApplicable("needs r > s, as in clique-sample:r=20:s=2".into())
        })?;
        Ok(CliqueSample {
            rate: sampling_rate(r, s.min(public.vertices)),
            store: Store::new(public),
        })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let sampled = |v: usize| public.coin(&[v as u64], self.rate);
        if matches!(item, Item::Edge(u, v) if sampled(u) && sampled(v)) {
            self.store.insert(item);
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        Ok(Next::Answer(public.problem.solve(&self.store.graph())))
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.store.encode(out);
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        Ok(self.store.decode(message)?)
    }
}

#[cfg(test)]
#[test]
fn a_gap_of_200_against_2_samples_four_vertices_in_a_hundred() {
    assert!((sampling_rate(200, 2) - 0.0414).abs() < 1e-4);
}
