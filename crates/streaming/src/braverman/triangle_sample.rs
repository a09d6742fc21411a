//! Many triangles against none, in two passes (Braverman et al., Algorithm 2).
//!
//! Each of a few copies samples vertices at rate n²/T, and the edges at them at the same rate. Any
//! edge that closes a stored path shows a triangle. The paper gives no constants; with these rates,
//! four copies and two passes, or eight copies and one, we estimate a miss at 0.01 at most.

use std::collections::BTreeSet;

use lowbound_graph::text::grouped;
use lowbound_graph::{Graph, Item, Problem};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use crate::parts::{Store, copy_found, is_triangle};

pub(super) fn declaration() -> Declaration {
    Declaration::of::<TriangleSample>(
        "triangle-sample",
        "Samples vertices, then edges at them, and waits for a closing edge",
    )
    .solves("triangle detection", is_triangle)
    .promise("there are no triangles or at least T, where T ≥ n²", keeps_promise)
    .passes("2, or 1 if only 1 is allowed")
    .space("Õ(mn⁴/T²) in expectation")
    .randomised()
    .source(Paper::Braverman.at("Algorithm 2"))
    .parameter("triangles", "T; by default the larger of n² and n³/64")
}

fn promised(public: &Public) -> Result<f64, Error> {
    let n = public.vertices as f64;
    match public.number("triangles")? {
        None => Ok(n * n * (n / 64.0).max(1.0)),
        Some(count) if count as f64 >= n * n => Ok(count as f64),
        Some(_) => Err(Error::NotApplicable(format!("needs triangles ≥ n² = {}", n * n))),
    }
}

fn keeps_promise(graph: &Graph, public: &Public) -> Result<(), String> {
    let least = promised(public).map_err(|error| error.to_string())?.ceil() as u64;
    match Problem::Triangles.solve(graph).value.level() {
        count if count == 0 || count >= least => Ok(()),
        count => Err(format!(
            "the triangle count is {}, not 0 or at least {}",
            grouped(count),
            grouped(least)
        )),
    }
}

struct Sample {
    store: Store,
    /// The neighbours in `store`.
    neighbours: Vec<BTreeSet<usize>>,
}

impl Sample {
    fn link(neighbours: &mut [BTreeSet<usize>], (u, v): (usize, usize)) {
        neighbours[u].insert(v);
        neighbours[v].insert(u);
    }
}

struct TriangleSample {
    rate: f64,
    samples: Vec<Sample>,
    triangle: Option<Vec<usize>>,
}

impl Algorithm for TriangleSample {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let n = public.vertices;
        let empty = |_| Sample { store: Store::new(public), neighbours: vec![BTreeSet::new(); n] };
        let samples = (0..if public.passes == Some(1) { 8 } else { 4 }).map(empty).collect();
        Ok(TriangleSample { rate: (n * n) as f64 / promised(public)?, samples, triangle: None })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let (Item::Edge(u, v), None) = (item, &self.triangle) else { return Ok(()) };
        for (copy, Sample { store, neighbours }) in (0..).zip(&mut self.samples) {
            if let Some(&corner) = neighbours[u].intersection(&neighbours[v]).next() {
                self.triangle = Some(vec![corner, u, v]);
            }
            let sampled = |v: usize| public.coin(&[copy, v as u64], self.rate);
            let drawn = || public.coin(&[copy, u.min(v) as u64, u.max(v) as u64], self.rate);
            if public.pass == 1 && (sampled(u) || sampled(v)) && drawn() {
                store.insert(item);
                Sample::link(neighbours, (u, v));
            }
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        if self.triangle.is_none() && public.pass == 1 && public.passes != Some(1) {
            return Ok(Next::Pass);
        }
        copy_found(self.triangle.take())
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        out.option(self.triangle.as_ref(), |out, corners| out.list_below(corners, public.vertices));
        for sample in self.samples.iter() {
            sample.store.encode(out);
        }
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.triangle = message.option(|message| message.list_below(public.vertices))?;
        for Sample { store, neighbours } in &mut self.samples {
            store.decode(message)?;
            for edge in store.edges() {
                Sample::link(neighbours, edge);
            }
        }
        Ok(())
    }
}
