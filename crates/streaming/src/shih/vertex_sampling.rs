//! Any pattern in a 1/t share of the Turán space (Shih et al., Proposition 52, whose p is our t).
//!
//! Each pass samples the vertices at rate 1/t and buffers the edges at them. It finds a copy if it
//! samples all τ vertices of a cover of that copy and the buffer lasts. With room for 4·ex/t + 2τn
//! edges, of which the paper leaves out the second term, that has probability 1/(2t^τ) at least.

use lowbound_graph::{Item, Problem};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::turan_bound::turan_bound;
use crate::parts::{Store, copy_found, pattern, plain_pattern};

const ERROR: f64 = 0.01;

pub(super) fn declaration() -> Declaration {
    let title = "Stores the edges at a fresh sample of vertices each pass; misses with probability 0.01 at most";
    Declaration::of::<VertexSampling>("vertex-sampling", title)
        .solves("any subgraph, not induced", |problem| plain_pattern(problem).is_some())
        .trades_passes()
        .passes("p = O(t^τ), for a pattern with a vertex cover of size τ")
        .space("Õ(ex(n, H)/t + n)")
        .counts_edges()
        .randomised()
        .source(Paper::Shih.at("Proposition 52"))
        .parameter(
            "t",
            "one vertex in t is sampled; by default as few as the passes allow, or t = 2",
        )
        .parameter("buffer", "the most edges stored; by default 4·ex/t + 2τn")
}

struct VertexSampling {
    thinning: f64,
    passes: usize,
    room: usize,
    buffer: Store,
}

impl Algorithm for VertexSampling {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let (h, n) = (pattern(public), public.vertices);
        let covers = |&size: &usize| Problem::VertexCover(size).solve(h).value.level() > 0;
        let cover = (1..).find(covers).unwrap_or(1);
        let per_chance = -2.0 * ERROR.ln();
        let needed = |t: f64| (per_chance * t.powi(cover as i32)).ceil() as usize;
        let (thinning, passes) = match (public.number("t")?, public.passes) {
            (Some(t), _) => (t as f64, needed(t as f64)),
            (None, Some(passes)) => ((passes as f64 / per_chance).powf(1.0 / cover as f64), passes),
            (None, None) => (2.0, needed(2.0)),
        };
        let (thinning, passes) = if thinning <= 1.0 { (1.0, 1) } else { (thinning, passes) };
        let limit = lowbound_protocol::limits::PASSES;
        lowbound_graph::limits::check("passes", passes as u64, limit, "choose a smaller t")?;
        let enough = (4.0 * (turan_bound(n, h) + 1) as f64 / thinning) as usize + 2 * cover * n;
        let room = public.number("buffer")?.unwrap_or(enough);
        Ok(VertexSampling { thinning, passes, room, buffer: Store::new(public) })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let sampled = |v: usize| public.coin(&[public.pass as u64, v as u64], 1.0 / self.thinning);
        if matches!(item, Item::Edge(u, v) if self.buffer.len() < self.room && (sampled(u) || sampled(v)))
        {
            self.buffer.insert(item);
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let copy = pattern(public).find_in(&self.buffer.graph(), false);
        if copy.is_some() || public.pass == self.passes {
            return copy_found(copy);
        }
        self.buffer.held.clear();
        Ok(Next::Pass)
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.buffer.encode(out);
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        Ok(self.buffer.decode(message)?)
    }
}
