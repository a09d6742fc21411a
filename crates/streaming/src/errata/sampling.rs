//! Shih et al.'s algorithms that keep a sample or a certificate.

use lowbound_graph::{Graph, Item, Problem, Solution, Value};
use lowbound_protocol::{
    Algorithm, BitReader, BitWriter, Declaration, Error, Next, Options, Public,
};
use lowbound_reductions::Paper;
use lowbound_reductions::erratum::{Erratum, Evidence, Kind, Replay};

use super::{pattern, solved, value};
use crate::shih::core_sampler::CoreSketch;

pub(super) fn errata() -> Vec<Erratum> {
    vec![
        Erratum::new(
            "peeling-deletion",
            Paper::Shih.at("Lemma 44"),
            Kind::MissingPrecondition,
            "Peeling a vertex lowers its neighbours' degrees but leaves it in their samplers, which \
             can then return it in place of a neighbour that is still needed.",
            Replay::Run(undeleted_vertex),
        )
        .repair("Delete a peeled vertex from all samplers of its neighbours; they must be linear sketches."),
        Erratum::new(
            "surplus-of-arcs",
            Paper::Shih.at("Corollary 45"),
            Kind::FalseClaim,
            "More than n + ex(n, H₂) arcs and a copy of H₁ need not give a copy of H₁ beside H₂. The \
             stated exponent 2 − Δ' also stands for 2 − 1/Δ'.",
            Replay::Run(small_surplus),
        )
        .repair("Store enough arcs that H₂ survives the deletion of any |V(H₁)| vertices."),
        Erratum::new(
            "sampling-buffer",
            Paper::Shih.at("Proposition 52"),
            Kind::MissingPrecondition,
            "A buffer of 4·ex(n, H)/p edges must also hold all edges at the sampled cover. The proof \
             assumes ex(n, H)/p = Ω(n), so a small instance needs more room. The stated bound, which \
             has a term n, is not affected.",
            Replay::Run(small_buffer),
        )
        .repair("Make room for 4·ex(n, H)/p + 2τn edges."),
    ]
}

/// Lemma 44 with k = 3, whose value is the number of edges in its certificate.
struct Certificate<const DELETES: bool>(CoreSketch);

impl<const DELETES: bool> Algorithm for Certificate<DELETES> {
    fn start(public: &Public) -> Result<Self, Error> {
        Ok(Certificate(CoreSketch::new(0, public.vertices, 3)))
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        if let Item::Edge(u, v) = item {
            self.0.insert(public, (u, v));
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let edges = std::mem::replace(self, Self::start(public)?).0.certificate(public, DELETES);
        Ok(Next::Answer(Solution::new(
            Graph::undirected(public.vertices, edges).edge_count(),
            None,
        )))
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.0.encode(out);
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        Ok(self.0.decode(message)?)
    }
}

fn undeleted_vertex() -> Evidence {
    const SEEDS: u64 = 100;
    let triangle = pattern("K3");
    let losses = |algorithm: Declaration| {
        let loses = |&seed: &u64| {
            let options = Options::default().with_seed(seed);
            let run =
                lowbound_protocol::solve(&triangle, &Problem::Triangles, &algorithm, &options);
            !run.is_ok_and(|run| run.solution.value == Value::Number(3))
        };
        (0..SEEDS).filter(loses).count()
    };
    let printed = losses(Declaration::of::<Certificate<false>>("printed", ""));
    let repaired = losses(Declaration::of::<Certificate<true>>("repaired", ""));
    let text = format!(
        "A triangle with k = 3, all of whose edges must be kept: the printed text loses one for \
         {printed} of {SEEDS} seeds, and the repair for {repaired}"
    );
    Evidence::new(text, printed >= 10, repaired <= 1)
}

fn small_surplus() -> Evidence {
    let graph = pattern("1>3,1>4,1>5,3>2,4>2,5>2");
    let problem = Problem::Subgraph(pattern("1>2,2>3,4>5"));
    // H₂ is one arc, so ex(n, H₂) = 0.
    let printed = Value::Bool(match graph.edge_count() > graph.vertex_count() {
        true => pattern("1>2,2>3").find_in(&graph, false).is_some(),
        false => problem.solve(&graph).value.level() > 0,
    });
    let truth = problem.solve(&graph).value;
    let repaired = value("core-sampler", &graph, &problem);
    let text = format!(
        "The arcs {graph}, with H₁ = 1>2,2>3 and H₂ one arc: the printed text answers {printed} and \
         the repair {repaired}; the truth is {truth}"
    );
    Evidence::new(text, printed != truth, repaired == truth)
}

fn small_buffer() -> Evidence {
    let (n, p) = (100, 42);
    let pendant = (0..96).map(|v| (v, 96 + v % 2));
    let graph = Graph::undirected(n, pendant.chain([(96, 97), (97, 98), (98, 99), (99, 96)]));
    // Reiman's upper bound on ex(n, C4), which can only make the printed buffer larger.
    let buffer = (n as f64 * (1.0 + (4.0 * n as f64 - 3.0).sqrt()) / p as f64) as usize;
    let problem = Problem::Subgraph(pattern("C4"));
    let [printed, repaired] = [format!(":buffer={buffer}"), String::new()].map(|room| {
        solved(&format!("vertex-sampling:t={p}{room}"), &graph, &problem, &Options::default())
    });
    let [missed, found] = [&printed, &repaired].map(|run| {
        let verb = if run.solution.value.level() > 0 { "finds it" } else { "misses it" };
        format!("{verb} in {}", lowbound_graph::text::counted(run.passes as u64, "pass"))
    });
    let text = format!(
        "n = {n}, p = {p}, and a C4 that arrives after 96 pendant edges at two adjacent vertices of it: \
         the printed buffer of {buffer} edges {missed}, and the larger one {found}"
    );
    Evidence::new(text, printed.solution.value.level() == 0, repaired.solution.value.level() > 0)
}
