//! A new construction and a new algorithm, written outside lowbound and then verified and played.

use lowbound_graph::{Item, Model, Problem, Property, Solution};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Next, Public};
use lowbound_reductions::guard::{x, y};
use lowbound_reductions::{
    ALICE, Answer, BOB, Builder, Construction, Gadget, Game, Settings, Spec,
};
use lowbound_verify::{Method, Verdict};

/// Each element is a vertex, to which each player who holds it attaches an edge of their own. Two
/// edges meet exactly at a common element.
fn build(settings: &Settings) -> Result<Gadget, lowbound_reductions::Error> {
    let n = settings.n;
    let spec = Spec::new(Game::disj(n), Model::VertexArrival, Problem::Subgraph("P3".parse()?));
    let mut g = Builder::new(spec.gap(true, false).vertices(3 * n).edges_at_most(2 * n))?;
    for i in 1..=n {
        let (v, a, b) =
            (g.vertex(ALICE, ("v", i)), g.vertex(ALICE, ("a", i)), g.vertex(BOB, ("b", i)));
        g.edge_if(x(i), a, v);
        g.edge_if(y(i), b, v);
    }
    g.claim(Property::Forest);
    g.finish()
}

/// Finds two edges that meet, with one bit for each vertex.
struct Touched {
    has_edge: Vec<bool>,
    found: bool,
}

type Outcome<T> = Result<T, lowbound_protocol::Error>;

impl Algorithm for Touched {
    fn start(public: &Public) -> Outcome<Self> {
        Ok(Touched { has_edge: vec![false; public.vertices], found: false })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Outcome<()> {
        if let Item::Edge(u, v) = item {
            self.found |= self.has_edge[u] || self.has_edge[v];
            (self.has_edge[u], self.has_edge[v]) = (true, true);
        }
        Ok(())
    }

    fn end_pass(&mut self, _: &Public) -> Outcome<Next> {
        Ok(Next::Answer(Solution::new(self.found, None)))
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.has_edge.iter().chain([&self.found]).for_each(|&bit| out.bit(bit));
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Outcome<()> {
        for bit in self.has_edge.iter_mut().chain([&mut self.found]) {
            *bit = message.bit()?;
        }
        Ok(())
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let construction =
        Construction::new("meeting-edges", "Finding a P3 is hard", build).bound("Ω(n/p)");
    let gadget = construction.build(&construction.settings().with_n(32))?;
    let report = lowbound_verify::verify(&gadget, &lowbound_verify::Options::new(Method::Prove))?;
    println!("{}: {}", gadget.arguments(), report.summary());
    assert_eq!(report.verdict, Verdict::Holds);

    let algorithm = Declaration::of::<Touched>("touched", "One bit for each vertex");
    for answer in Answer::BOTH {
        let input = gadget.game().typical(answer, 1);
        let transcript = lowbound_protocol::run(&gadget, &input, &algorithm, &Default::default())?;
        println!("a {answer} is decided with {} bits", transcript.transcript_bits());
        assert!(transcript.correct);
    }
    Ok(())
}
