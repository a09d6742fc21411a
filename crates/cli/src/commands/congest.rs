//! `lowbound congest`.

use anyhow::Result;
use lowbound_congest::{Algorithm, Network, Options, Run};
use lowbound_graph::text::{counted, grouped};
use lowbound_reductions::Answer;
use serde_json::json;

use crate::args::{Subject, SubjectArgs};
use crate::{Global, Status, output, witness};

/// Run a distributed algorithm on a network whose edges carry O(log n) bits a round
///
/// On a gadget, Alice and Bob each simulate their own vertices, and the bits on the edges between
/// them (the cut) are counted. A list of values for --n gives one result each. With no arguments it
/// lists the algorithms.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound congest
  lowbound congest c4 even-cycle --n 31 --random miss
  lowbound build even-cycle --n 31 --random hit -o network.edges
  lowbound congest tree network.edges --pattern P5
  lowbound congest tester network.edges --pattern C5 --epsilon 0.2")]
pub(crate) struct Args {
    /// tree-random, tree, tester, c4 or diameter; the first three take --pattern
    #[arg(requires = "subject")]
    name: Option<String>,
    /// Bits that an edge carries in a round, in each direction [default: ⌈log2 n⌉, enough to
    /// name one vertex]
    #[arg(long, value_name = "B")]
    bandwidth: Option<u64>,
    /// For tester: the share of edges that must go to destroy every copy [default: 0.1]
    #[arg(long, value_name = "E")]
    epsilon: Option<f64>,
    /// For tree-random and tester [default: enough to succeed with probability 2/3]
    #[arg(long, value_name = "R")]
    repetitions: Option<u64>,
    #[command(flatten)]
    subject: SubjectArgs,
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let Some(name) = &args.name else { return list(global) };
    let options =
        Options::default().with_bandwidth(args.bandwidth).with_repetitions(args.repetitions);
    let options = options.with_seed(global.seed);
    args.subject.for_each(global.seed, &mut |subject, pattern| {
        let algorithm = Algorithm::named(name, pattern, args.epsilon, subject.problem())?;
        let network = network(subject)?;
        let run = algorithm.run(&network, &options)?;
        let (answer, bound) = match subject {
            Subject::Gadget(gadget, _) => {
                (algorithm.answer(gadget, &run), algorithm.round_bound(gadget, &run))
            }
            Subject::File(..) => (None, None),
        };
        let simulated = Simulated { subject, algorithm, network, run, answer, bound };
        if global.json { simulated.print_json() } else { simulated.print() }
    })?;
    Ok(Status::Fine)
}

fn list(global: &Global) -> Result<Status> {
    let table = Algorithm::table().iter();
    if global.json {
        for about in table {
            output::json(&json!({
                "id": about.name, "answers": about.answers, "rounds": about.rounds,
                "source": about.source.map(|source| source.to_string()),
            }))?;
        }
        return Ok(Status::Fine);
    }
    let rows =
        table.map(|about| [about.name, about.answers, about.rounds].map(str::to_owned).into());
    output::table(&["algorithm", "answers", "rounds"], rows)?;
    let key = "The network has n vertices, and --pattern names what to look for. A network is ε-far \
               from having no copy if a share ε of its edges must go to destroy them all.";
    say!("\n{}", output::wrapped(key, 0));
    say!("\nNext: lowbound congest c4 even-cycle --n 31 --random hit");
    Ok(Status::Fine)
}

fn network(subject: &Subject) -> Result<Network> {
    Ok(match subject {
        Subject::Gadget(gadget, input) => Network::of_gadget(gadget, input)?,
        Subject::File(file, updates) => {
            if updates.is_some() {
                note!("note: the network is the simple graph that the updates leave");
            }
            if file.graph.is_directed() {
                note!("note: the graph is directed, and a network's links go both ways");
            }
            Network::of_graph(&file.graph.underlying())?
        }
    })
}

struct Simulated<'a> {
    subject: &'a Subject,
    algorithm: Algorithm,
    network: Network,
    run: Run,
    answer: Option<Answer>,
    bound: Option<f64>,
}

impl Simulated<'_> {
    fn print_json(&self) -> Result<()> {
        let Simulated { subject, algorithm, network, run, .. } = self;
        let (traffic, problem) = (&run.traffic, algorithm.problem());
        let mut result = json!({
            "algorithm": algorithm.to_string(), "pattern": problem.pattern().map(ToString::to_string),
            "value": run.solution.value, "vertices": network.node_count(), "edges": network.link_count(),
            "rounds": traffic.rounds, "exchanges": traffic.exchanges, "bandwidth": traffic.bandwidth,
            "message_count": traffic.messages, "total_bits": traffic.bits, "longest_message_bits": traffic.longest,
            "cut_bits": traffic.cut.map(|cut| cut.bits),
        });
        if let Some(found) = &run.solution.witness {
            result["witness"] = json!(witness::json(found, &problem, &|v| subject.name(v).into()));
        }
        if let Some(repetitions) = run.repetitions {
            result["repetitions"] = json!(repetitions);
        }
        if let (Algorithm::Tester(_, epsilon), Some((x, y))) = (algorithm, run.split) {
            result["epsilon"] = json!(epsilon);
            result["split"] = json!([x + 1, y + 1]);
        }
        if let Some(cut) = traffic.cut {
            result["cut_edges"] = json!(cut.edges);
            result["transcript_bits"] = json!(cut.transcript_bits);
            result["round_bound"] = json!(self.bound);
        }
        subject.add_keys(&mut result, self.answer);
        output::json(&result)
    }

    fn print(&self) -> Result<()> {
        let Simulated { subject, algorithm, network, run, .. } = self;
        let traffic = &run.traffic;
        let problem = algorithm.problem();
        let value = run.solution.value;
        let may_miss = run.repetitions.is_some() && value.level() == 0;
        let size = subject.describe(network.node_count(), network.link_count() as u64, "edge");
        say!("{}{} ({size})", problem.describe(value), if may_miss { " was found" } else { "" });
        let text = |found| ("witness", witness::text(found, &problem, &|v| subject.name(v)));
        let mut facts = Vec::from_iter(run.solution.witness.as_ref().map(text));
        let mut method = algorithm
            .about()
            .source
            .map_or("a search from every node".to_owned(), |it| it.to_string());
        method.extend(run.repetitions.map(|count| format!(", {}", counted(count, "repetition"))));
        method
            .extend(run.split.map(|(x, y)| {
                format!("; the pattern is its edge {}–{} plus a tree", x + 1, y + 1)
            }));
        facts.push(("algorithm", method));
        if may_miss {
            let caveat = match algorithm {
                Algorithm::Tester(_, epsilon) => format!(
                    "it may miss a copy, unless a share {epsilon} of the edges must go to destroy them all"
                ),
                _ => "the colourings are random, and may miss a copy".to_owned(),
            };
            facts.push(("algorithm", caveat));
        }
        let rounds = grouped(traffic.rounds);
        let bandwidth = counted(traffic.bandwidth, "bit");
        let exchanges = counted(traffic.exchanges, "step");
        facts.push(("rounds", format!("{rounds}, since the messages of its {exchanges} are cut into pieces of B = {bandwidth}")));
        let [messages, bits, longest] =
            [traffic.messages, traffic.bits, traffic.longest].map(grouped);
        facts.push((
            "messages",
            format!(
                "{messages} pieces, with {bits} bits in all; the longest whole message had {longest} bits"
            ),
        ));
        facts.extend(self.across_the_cut());
        Ok(output::facts(&facts)?)
    }

    fn across_the_cut(&self) -> Vec<(&'static str, String)> {
        let (Subject::Gadget(gadget, _), Some(cut)) = (self.subject, self.run.traffic.cut) else {
            return Vec::new();
        };
        let edges = counted(cut.edges, "edge");
        let bits = counted(cut.bits, "bit");
        let sent = grouped(cut.transcript_bits);
        let mut facts = vec![(
            "cut",
            format!(
                "the {edges} between Alice and Bob carried {bits}; the two sent each other {sent}, \
                     since they must also say which edges are idle and where each message ends"
            ),
        )];
        facts.extend(self.subject.conclusion(self.answer).map(|text| ("game", text)));
        let bits = lowbound_reductions::Floor::shape(gadget.game()).bits;
        let bandwidth = self.run.traffic.bandwidth;
        let bound = match self.bound {
            Some(bound) => format!(
                "the game needs about N = {bits:.0} bits, so if the gap holds, on this gadget's worst \
                 input any algorithm needs N/(cut·B) = {bits:.0}/({}·{bandwidth}) = {bound:.2} rounds, up to a constant factor",
                cut.edges
            ),
            None if self.answer.is_none() => return facts,
            None if gadget.game().is_one_way() => {
                "none: the game is hard only if Bob may not speak, and links go both ways"
                    .to_owned()
            }
            None if matches!(self.algorithm, Algorithm::Tester(..)) => {
                "none: a tester need not find a lone copy".to_owned()
            }
            None => return facts,
        };
        facts.push(("bound", bound));
        facts
    }
}
