//! From an oriented pattern to the undirected one, induced or not (Shih et al., Proposition 32).
//!
//! Each trial orients the stream at random and looks for one orientation of H, which a given copy of
//! m edges takes with probability 2^−m. The reduction works around any algorithm. Those that it wraps
//! here take one pass and never err, so a trial is a pass and needs no vote.

use lowbound_graph::limits::check;
use lowbound_graph::traversal::two_colouring;
use lowbound_graph::{Graph, Item, Pattern, Problem, Property};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::core_certificate::CoreCertificate;
use super::turan_threshold::TuranThreshold;
use crate::limits::ORIENTED_PATTERN_EDGES;
use crate::parts::{Store, pattern, sought_pattern};

pub(super) fn declaration() -> Declaration {
    let title = "Orients the edges at random and finds an orientation of H; misses with probability 1/6 at most";
    Declaration::of::<RandomOrientation>("random-orientation", title)
        .solves("any undirected subgraph, induced or not", |problem| {
            sought_pattern(problem).is_some_and(|h| !h.is_directed())
        })
        .passes("2^(m + 1), for a pattern of m edges")
        .space("Õ(n) for a forest; Õ(n^(2 − 1/Δ')) if bipartite; O(n²) if not, or if induced")
        .randomised()
        .slow()
        .source(Paper::Shih.at("Proposition 32"))
}

/// From one side to the other if `h` is bipartite, since that orientation is the easiest to find.
fn orientation_of(h: &Graph) -> Pattern {
    let side = two_colouring(h);
    let is_tail = |u: usize| side.as_ref().is_none_or(|side| side[u]);
    let arcs = h.edges().map(|(u, v)| if is_tail(u) { (u, v) } else { (v, u) });
    Pattern::new(Graph::directed(h.vertex_count(), arcs)).expect("as large as a pattern")
}

/// The algorithm for the oriented problem.
enum Trial {
    Forest(CoreCertificate),
    Other(TuranThreshold),
    /// Almost every induced oriented pattern needs the whole graph (Theorem 8).
    Induced(Store),
}

impl Trial {
    fn start(oriented: &Public) -> Result<Self, Error> {
        Ok(if oriented.problem.is_induced() {
            Trial::Induced(Store::new(oriented))
        } else if Property::Forest.holds(pattern(oriented)) {
            Trial::Forest(CoreCertificate::start(oriented)?)
        } else {
            Trial::Other(TuranThreshold::start(oriented)?)
        })
    }
}

struct RandomOrientation {
    /// The public parameters of the oriented problem.
    oriented: Public,
    trial: Trial,
}

impl Algorithm for RandomOrientation {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let h = pattern(public);
        check("pattern edges", h.edge_count() as u64, ORIENTED_PATTERN_EDGES, "use store-all")?;
        let ask =
            if public.problem.is_induced() { Problem::InducedSubgraph } else { Problem::Subgraph };
        let mut oriented = public.clone();
        oriented.problem = ask(orientation_of(h));
        oriented.directed = true;
        oriented.pass = 1;
        Ok(RandomOrientation { trial: Trial::start(&oriented)?, oriented })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(u, v) = item else { return Ok(()) };
        let (u, v) = (u.min(v), u.max(v));
        let forwards = public.coin(&[public.pass as u64, u as u64, v as u64], 0.5);
        let arc = if forwards { Item::Edge(u, v) } else { Item::Edge(v, u) };
        match &mut self.trial {
            Trial::Forest(trial) => trial.take(&self.oriented, arc)?,
            Trial::Other(trial) => trial.take(&self.oriented, arc)?,
            Trial::Induced(store) => store.insert(arc),
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let next = match &mut self.trial {
            Trial::Forest(trial) => trial.end_pass(&self.oriented)?,
            Trial::Other(trial) => trial.end_pass(&self.oriented)?,
            Trial::Induced(store) => Next::Answer(self.oriented.problem.solve(&store.graph())),
        };
        let found = matches!(&next, Next::Answer(solution) if solution.value.level() > 0);
        if found || public.pass == 2 << pattern(public).edge_count() {
            return Ok(next);
        }
        self.trial = Trial::start(&self.oriented)?;
        Ok(Next::Pass)
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        match &self.trial {
            Trial::Forest(trial) => trial.encode(&self.oriented, out),
            Trial::Other(trial) => trial.encode(&self.oriented, out),
            Trial::Induced(store) => store.encode(out),
        }
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        match &mut self.trial {
            Trial::Forest(trial) => trial.decode(&self.oriented, message),
            Trial::Other(trial) => trial.decode(&self.oriented, message),
            Trial::Induced(store) => Ok(store.decode(message)?),
        }
    }
}
