//! CONGEST networks: rounds against size, and the bits across a gadget's cut.

use lowbound_congest::{Algorithm, Network, Options, Run};
use lowbound_graph::Pattern;
use lowbound_graph::text::{counted, grouped, joined};
use lowbound_protocol::Floor;
use lowbound_protocol::sweep::{Fit, Trend};
use lowbound_reductions::{ALICE, Answer, BOB, Gadget, Input, catalogue};

use crate::chart::{Axis, Chart, Series};
use crate::picture::palette::{INK, hue_of};
use crate::picture::{Font, Lettering, Pen, Picture, Rect, Text, xy};
use crate::site::exhibit::Exhibit;
use crate::site::topic::{Page, Topic};
use crate::{Error, Figure};

pub(super) const TOPIC: Topic = Topic {
    slug: "congest",
    name: "CONGEST",
    title: "The same gadgets as networks",
    summary: "When the graph is a network whose edges carry O(log n) bits a round, a gadget with a narrow \
              cut bounds the rounds. Trees are found in constant time, and a 4-cycle takes about √n.",
    fill,
};

/// The n of `even-cycle` is q² + q + 1 for these primes, at which its skeleton is a whole plane.
const PRIMES: [usize; 8] = [3, 5, 7, 11, 17, 31, 43, 61];
/// How many of those sizes the algorithms that repeat are run at.
const FEW: usize = 4;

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
    let construction = catalogue::find("even-cycle")?;
    let mut sizes = Vec::new();
    for n in PRIMES.map(|q| q * q + q + 1) {
        let gadget = construction.build(&construction.settings().with_n(n))?;
        let network =
            Network::of_gadget(&gadget, &gadget.game().typical(Answer::Miss, page.context.seed))?;
        sizes.push(Size { gadget, network });
    }
    the_cut(page, &construction.build(&construction.settings())?)?;
    page.section("The algorithms");
    page.prose(
        "A node sees only its own state and its inbox. In a round each edge carries B = ⌈log₂ n⌉ bits in \
         each direction, which is enough to name one node. A longer message is split, and all nodes wait for as many \
         rounds as the longest possible one would take. The results are those of Fraigniaud et al.",
    );
    let rows = Algorithm::table().iter().map(|about| {
        let result = about.source.map_or("a classic, not in the paper", |source| source.result);
        vec![
            format!("`{}`", about.name),
            about.answers.to_owned(),
            about.rounds.to_owned(),
            result.to_owned(),
        ]
    });
    page.table(&["Algorithm", "Answers", "Rounds", "Result"], rows);
    let cycles = runs(page, &Algorithm::C4, &sizes)?;
    rounds(page, &sizes, &cycles)?;
    randomised(page, &sizes[..FEW])?;
    across_the_cut(page, &sizes, &cycles)
}

fn the_cut(page: &mut Page, gadget: &Gadget) -> Result<(), Error> {
    page.section("A network with a narrow cut");
    page.prose(
        "Alice and Bob each keep the edges that they hold of the same graph, and fixed links join the \
         two copies. Those links are the cut. The highlighted 4-cycle exists because they hold the same \
         edge, and whatever tells a node of it must cross the cut.",
    );
    let picture = with_its_cut(gadget, &gadget.game().typical(Answer::Hit, page.context.seed))?;
    let title = "Alice's network and Bob's, with a 4-cycle across the cut between them";
    page.drawing(|files| Exhibit::picture("congest.network", title, &picture, files))?;
    page.prose(
        "The cut is the same for every input. So each player can simulate their own side, and send the \
         other only what crosses, which is B bits a round on each link in each direction. That solves \
         DISJ on N elements, so any algorithm needs Ω(N/(cut·B)) rounds on some input. Here N grows like \
         n√n and the cut like n, which gives the Ω(√n / log n) of Theorem 4 in Fraigniaud et al. A gadget \
         whose cut depends on the input is refused.",
    );
    page.command("congest c4 even-cycle --n 31 --random hit");
    Ok(())
}

/// The figure with a line down its middle, which parts the two copies of the skeleton.
fn with_its_cut(gadget: &Gadget, input: &Input) -> Result<Picture, Error> {
    const SIZE: f64 = 18.0;
    let mut picture = Figure::new(gadget).input(input).legend(false).scene()?.picture();
    let graph = picture.frame;
    let middle = graph.centre.x;
    let top = graph.min().y - SIZE;
    let bottom = graph.max().y + SIZE;
    let ends = [top - SIZE / 2.0, graph.max().y].map(|y| xy(middle, y));
    picture.line(&ends, Pen::new(INK, 3.0).dashed(true));
    let mut write = |words: &str, x, y, colour| {
        picture.text(&Text::new(words, Font::Bold), xy(x, y), Lettering::centred(SIZE, colour));
    };
    write("Alice simulates", middle - graph.half.x / 2.0, top, hue_of(ALICE).text);
    write("Bob simulates", middle + graph.half.x / 2.0, top, hue_of(BOB).text);
    let links = counted(gadget.cut().unwrap_or(0) as u64, "link");
    write(&format!("the cut: {links}"), middle, bottom, INK);
    picture.frame = Rect::between(xy(graph.min().x, top - SIZE), xy(graph.max().x, bottom + SIZE));
    Ok(picture)
}

fn runs(page: &Page, algorithm: &Algorithm, sizes: &[Size]) -> Result<Vec<Run>, Error> {
    let options = Options::default().with_seed(page.context.seed);
    sizes.iter().map(|size| Ok(algorithm.run(&size.network, &options)?)).collect()
}

fn command(algorithm: &Algorithm, sizes: &[Size]) -> String {
    let pattern = joined(algorithm.problem().pattern().map(|h| format!(" --pattern {h}")), "");
    let sizes = joined(sizes.iter().map(|size| size.gadget.settings().n), ",");
    format!("congest {algorithm} even-cycle --n {sizes}{pattern} --random miss --json")
}

fn pattern(text: &str) -> Pattern {
    text.parse().expect("a valid pattern")
}

fn rounds(page: &mut Page, sizes: &[Size], cycles: &[Run]) -> Result<(), Error> {
    page.section("Rounds against size");
    let series = |name: &str, runs: &[Run]| {
        let rounds = runs.iter().map(|run| run.traffic.rounds as f64);
        Series::measured(name, sizes.iter().map(Size::nodes).zip(rounds))
    };
    let tree = Algorithm::Tree(pattern("P5"));
    let shape = sizes.iter().map(|size| (size.nodes(), size.nodes().sqrt() / size.nodes().log2()));
    let axes = (Axis::log("nodes n"), Axis::log("rounds"));
    let chart = Chart::new("Trees take constant time, and 4-cycles do not", axes.0, axes.1)
        .subtitle("The line on the left is level, while on the right even the floor rises.")
        .footnote(
            "Both run on even-cycle with disjoint sets, with B = ⌈log₂ n⌉ bits per link and round. The \
             rounds include those that splitting long messages adds, and depend on n and the pattern \
             only. The height of the dashed line means nothing.",
        )
        .panel("Finding a path of 5 nodes")
        .with(series("tree", &runs(page, &tree, sizes)?).predicted("", |_| 1.0))
        .panel("Finding a 4-cycle")
        .with(series("c4", cycles).predicted("√n", f64::sqrt))
        .with(Series::shape("floor Ω(√n / log n)", shape));
    let reading = "The search for a 4-cycle is within a logarithmic factor of the floor.";
    let commands = [command(&tree, sizes), command(&Algorithm::C4, sizes)];
    page.chart("congest.rounds", &chart, reading, &[&commands[0], &commands[1]])
}

fn randomised(page: &mut Page, sizes: &[Size]) -> Result<(), Error> {
    page.prose(
        "The two randomised algorithms take constant time too, but with large constants. The tester \
         escapes the floor for 4-cycles by answering an easier question: it may miss a lone copy, and \
         is likely to find one only if a tenth of the edges would have to go to destroy them all.",
    );
    let nodes = sizes.iter().map(|size| format!("Rounds at n = {}", size.nodes()));
    let header = Vec::from_iter(["Algorithm".to_owned()].into_iter().chain(nodes));
    let algorithms = [
        ("`tree-random`, for a path of 4 nodes", Algorithm::TreeRandom(pattern("P4"))),
        ("`tester`, for 4-cycles", Algorithm::Tester(pattern("C4"), Algorithm::EPSILON)),
    ];
    let mut rows = Vec::new();
    for (name, algorithm) in &algorithms {
        let rounds =
            runs(page, algorithm, sizes)?.into_iter().map(|run| grouped(run.traffic.rounds));
        rows.push([(*name).to_owned()].into_iter().chain(rounds).collect());
    }
    page.table(&Vec::from_iter(header.iter().map(String::as_str)), rows);
    for (_, algorithm) in &algorithms {
        page.command(&command(algorithm, sizes));
    }
    Ok(())
}

fn across_the_cut(page: &mut Page, sizes: &[Size], cycles: &[Run]) -> Result<(), Error> {
    page.section("The bits across the cut");
    let sent =
        |(size, run): (&Size, &Run)| Some((size.nodes(), run.traffic.cut?.transcript_bits as f64));
    let sent = Series::measured("c4", sizes.iter().zip(cycles).filter_map(sent));
    let trend = Trend::of(&sent.points()).map(|it| it.beside("", Fit::UpToLogs, |n| n * n.sqrt()));
    let floor = |size: &Size| (size.nodes(), Floor::deterministic(size.gadget.game()).bits);
    let floor = Series::proved("floor ≈ 0.18 n√n", sizes.iter().map(floor)).detail("proved");
    let axes = (Axis::log("nodes n"), Axis::log("bits between Alice and Bob"));
    let chart = Chart::new("To find a 4-cycle, Ω(n√n) bits must cross the cut", axes.0, axes.1)
        .subtitle("Compare the slopes: the measured line grows like the floor, well above it.")
        .footnote(
            "even-cycle with disjoint sets, one input at each size. Both directions are counted, with the \
             bits that say which links are idle and where each message ends. The floor is the worst-case \
             cost of deterministic DISJ, which has an element for each edge of a player's copy.",
        )
        .with(sent.trend(trend))
        .with(floor.shaded());
    let reading = "The cut has only n/2 links, so these bits take about √n rounds to cross.";
    page.chart("congest.cut", &chart, reading, &[&command(&Algorithm::C4, sizes)])
}
