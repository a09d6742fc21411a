//! From an oriented pattern to the undirected one (Shih et al., Proposition 32).
//!
//! Each trial orients the stream at random and looks for one orientation of H, which a given copy of
//! m edges takes with probability 2^−m. The reduction works around any algorithm. Here it wraps
//! `core-certificate`, which takes one pass and never errs, so a trial is a pass and needs no vote.

use lowbound_graph::limits::check;
use lowbound_graph::traversal::two_colouring;
use lowbound_graph::{Graph, Item, Pattern, Problem, Property};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::core_certificate::CoreCertificate;
use crate::limits::ORIENTED_PATTERN_EDGES;
use crate::parts::{pattern, plain_pattern};

pub(super) fn declaration() -> Declaration {
    let title = "Orients the edges at random and runs core-certificate; misses with probability 1/6 at most";
    Declaration::of::<RandomOrientation<CoreCertificate>>("random-orientation", title)
        .solves("an undirected forest as a subgraph", |problem| {
            plain_pattern(problem).is_some_and(|h| !h.is_directed() && Property::Forest.holds(h))
        })
        .passes("2^(m + 1), for a pattern of m edges")
        .space("Õ(n)")
        .randomised()
        .source(Paper::Shih.at("Proposition 32"))
}

struct RandomOrientation<A> {
    /// The public parameters of the oriented problem.
    oriented: Public,
    trial: A,
}

impl<A: Algorithm> Algorithm for RandomOrientation<A> {
    const RUNNING_SIZE: bool = A::RUNNING_SIZE;

    fn start(public: &Public) -> Result<Self, Error> {
        let h = pattern(public);
        check(
            "pattern edges",
            h.edge_count() as u64,
            ORIENTED_PATTERN_EDGES,
            "use core-certificate",
        )?;
        let side = two_colouring(h).expect("a forest is bipartite");
        let arcs = h.edges().map(|(u, v)| if side[u] { (u, v) } else { (v, u) });
        let mut oriented = public.clone();
        let arcs =
            Pattern::new(Graph::directed(h.vertex_count(), arcs)).expect("as large as a pattern");
        (oriented.problem, oriented.directed, oriented.pass) = (Problem::Subgraph(arcs), true, 1);
        Ok(RandomOrientation { trial: A::start(&oriented)?, oriented })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(u, v) = item else { return Ok(()) };
        let (u, v) = (u.min(v), u.max(v));
        let forwards = public.coin(&[public.pass as u64, u as u64, v as u64], 0.5);
        self.trial.take(&self.oriented, if forwards { Item::Edge(u, v) } else { Item::Edge(v, u) })
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let next = self.trial.end_pass(&self.oriented)?;
        let found = matches!(&next, Next::Answer(solution) if solution.value.level() > 0);
        if found || public.pass == 2 << pattern(public).edge_count() {
            return Ok(next);
        }
        self.trial = A::start(&self.oriented)?;
        Ok(Next::Pass)
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.trial.encode(&self.oriented, out);
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.trial.decode(&self.oriented, message)
    }
}
