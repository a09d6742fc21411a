//! CONGEST networks: rounds against size, and the bits across a gadget's cut.

use lowbound_congest::{Algorithm, Network, Options, Run};
use lowbound_graph::Pattern;
use lowbound_protocol::Floor;
use lowbound_reductions::{Answer, Gadget, catalogue};

use crate::Error;
use crate::chart::{Axis, Chart, Series};
use crate::site::topic::{Page, Topic};

pub(super) const TOPIC: Topic = Topic {
    slug: "congest",
    name: "CONGEST",
    title: "The same gadgets as networks",
    summary: "When the graph is a network whose edges carry O(log n) bits a round, a gadget with a narrow \
              cut bounds the rounds. Trees are found in constant time, and a 4-cycle takes about √n.",
    fill,
};

/// The largest n of `even-cycle` for the deterministic algorithms, and for those that repeat.
const LARGEST: [usize; 2] = [4096, 256];

/// The gadget at one size, as a network without a 4-cycle.
struct Size {
    gadget: Gadget,
    network: Network,
}

impl Size {
    fn nodes(&self) -> f64 {
        self.network.node_count() as f64
    }
}

fn fill(page: &mut Page) -> Result<(), Error> {
    let (construction, mut sizes) = (catalogue::find("even-cycle")?, Vec::new());
    for n in (3..=LARGEST[0].ilog2()).map(|power| 1 << power) {
        let gadget = construction.build(&construction.settings().with_n(n))?;
        let network =
            Network::of_gadget(&gadget, &gadget.game().typical(Answer::Miss, page.context.seed))?;
        sizes.push(Size { gadget, network });
    }
    page.section("The algorithms");
    page.prose(
        "A node sees only its own state and its inbox. In a round each edge carries B = ⌈log₂ n⌉ bits in \
         each direction, which is one identity. A longer message is split, and all nodes wait for as many \
         rounds as the longest possible one would take. The results are those of Fraigniaud et al.",
    );
    let rows = Algorithm::table().iter().map(|about| {
        let result = about.source.map_or("not from the paper", |source| source.result);
        vec![
            format!("`{}`", about.name),
            about.answers.to_owned(),
            about.rounds.to_owned(),
            result.to_owned(),
        ]
    });
    page.table(&["Algorithm", "Answers", "Rounds", "Result"], rows);
    let cycles = runs(page, &Algorithm::C4, &sizes, LARGEST[0])?;
    rounds(page, &sizes, &cycles)?;
    across_the_cut(page, &sizes, &cycles)
}

fn runs(
    page: &Page,
    algorithm: &Algorithm,
    sizes: &[Size],
    largest: usize,
) -> Result<Vec<Run>, Error> {
    let options = Options::default().with_seed(page.context.seed);
    let small = sizes.iter().filter(|size| size.gadget.settings().n <= largest);
    small.map(|size| Ok(algorithm.run(&size.network, &options)?)).collect()
}

fn command(algorithm: &Algorithm, largest: usize) -> String {
    let pattern =
        algorithm.problem().pattern().map_or(String::new(), |h| format!(" --pattern {h}"));
    format!("congest {algorithm} even-cycle --n 8..{largest}{pattern} --random miss --json")
}

fn rounds(page: &mut Page, sizes: &[Size], cycles: &[Run]) -> Result<(), Error> {
    page.section("Rounds against size");
    let pattern = |text: &str| text.parse::<Pattern>().expect("a valid pattern");
    let series = |name: &str, runs: &[Run]| {
        Series::measured(
            name,
            sizes.iter().zip(runs).map(|(size, run)| (size.nodes(), run.traffic.rounds as f64)),
        )
    };
    let shape = sizes.iter().map(|size| (size.nodes(), size.nodes().sqrt() / size.nodes().log2()));
    let mut chart = Chart::new("Trees take constant time, and 4-cycles do not", Axis::log("nodes n"), Axis::log("rounds"))
        .subtitle("even-cycle on disjoint sets; B = ⌈log₂ n⌉ bits per edge and round")
        .footnote("Rounds include those that splitting long messages adds. They depend on n and the pattern only.")
        .with(series("c4", cycles))
        .with(Series::shape("√n / log n", shape).detail("the lower bound for C4"));
    let mut commands = vec![command(&Algorithm::C4, LARGEST[0])];
    for (name, algorithm, largest) in [
        ("tree, P5", Algorithm::Tree(pattern("P5")), LARGEST[0]),
        ("tree-random, P4", Algorithm::TreeRandom(pattern("P4")), LARGEST[1]),
        ("tester, C4, ε = 0.1", Algorithm::Tester(pattern("C4"), Algorithm::EPSILON), LARGEST[1]),
    ] {
        chart = chart.with(series(name, &runs(page, &algorithm, sizes, largest)?));
        commands.push(command(&algorithm, largest));
    }
    let reading = "Only the exact search for a 4-cycle grows, like √n, a logarithmic factor above the lower \
                   bound's shape. The two randomised algorithms are flat too, but their constants are so \
                   large that at these sizes the exact ones are faster.";
    page.chart(
        "congest.rounds",
        &chart,
        reading,
        &commands.iter().map(String::as_str).collect::<Vec<_>>(),
    )
}

fn across_the_cut(page: &mut Page, sizes: &[Size], cycles: &[Run]) -> Result<(), Error> {
    page.section("Across the cut");
    page.prose(
        "In `even-cycle` the edges between Alice's nodes and Bob's are the same for every input. So each \
         can simulate their own side, and send the other only what crosses the cut. That solves DISJ on N \
         elements with about 2·cut·B bits a round, so any algorithm needs Ω(N/(cut·B)) rounds on some \
         input. Here N grows like n√n and the cut like n, which gives the Ω(√n / log n) of the paper's \
         Theorem 4. A gadget whose cut depends on the input is refused.",
    );
    page.command("congest c4 even-cycle --n 31 --random hit");
    let measured = |name, bits: fn(lowbound_congest::Cut) -> u64| {
        let point =
            |(size, run): (&Size, &Run)| Some((size.nodes(), bits(run.traffic.cut?) as f64));
        Series::measured(name, sizes.iter().zip(cycles).filter_map(point))
    };
    let floor = |size: &Size| Floor::deterministic(size.gadget.game());
    let floors = Series::proved("floor", sizes.iter().map(|size| (size.nodes(), floor(size).bits)));
    let chart = Chart::new(
        "What Alice and Bob send to find a 4-cycle",
        Axis::log("nodes n"),
        Axis::log("bits"),
    )
    .subtitle("c4 on even-cycle, on disjoint sets")
    .footnote(
        "Both directions are counted. The floor is for the worst input; each point is one input.",
    )
    .with(measured("on the cut's edges", |cut| cut.bits))
    .with(
        measured("between the players", |cut| cut.transcript_bits)
            .detail("with lengths and silences"),
    )
    .with(floors.detail(&floor(&sizes[0]).label));
    let reading = "The bits grow like the floor, times the log n bits that each identity takes.";
    page.chart("congest.cut", &chart, reading, &[&command(&Algorithm::C4, LARGEST[0])])
}
