//! `lowbound scheme`.

use std::time::Instant;

use anyhow::{Result, bail};
use lowbound_annotated::{Cheat, Form, Options, Outcome, Scheme, Setup, UpdateStream, limits};
use lowbound_graph::text::{counted, grouped};
use lowbound_graph::{Mark, Problem};
use lowbound_reductions::Answer;
use serde_json::json;

use crate::args::{Sizes, Subject, SubjectArgs};
use crate::{Global, Status, output, witness};

/// Have a prover convince a verifier with little memory, and count the bits of both
///
/// The verifier streams the graph, then reads the proof once. A rejected proof exits with 1. On a
/// gadget, Alice and Bob take turns at being the verifier, and the prover is called Merlin. Lists of
/// values for --n, --t and --field give one result each. With no arguments it lists the schemes.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound scheme
  lowbound build nonbipartite --n 20 --random hit -o graph.edges
  lowbound scheme triangles graph.edges --t 2,4
  lowbound scheme matching graph.edges --cheat wrong-answer  # exits 1
  lowbound scheme 3-path index-3path --n 16 --random hit")]
pub(crate) struct Args {
    /// triangles, subgraph-count, matching, cross-edges, cross-edges-uniq, k-path, shortest-path,
    /// k-path-multipass, induced-edges, independent-set, 3-path or rooted-triangles (at the mark s)
    #[arg(requires = "subject")]
    name: Option<String>,
    /// The trade-off: a larger T means a longer proof and less memory [default: the T that makes
    /// their sum least]
    #[arg(long, value_name = "T")]
    t: Option<Sizes>,
    /// The most edges of the path, for k-path and k-path-multipass
    #[arg(long, value_name = "K")]
    k: Option<usize>,
    /// Use a dishonest prover: wrong-answer, corrupt-coefficient, cut-off or padded
    #[arg(long, value_name = "HOW")]
    cheat: Option<Cheat>,
    /// The prime modulo which the proof is checked; a small one lets more cheats through [default: 2^61 - 1]
    #[arg(long, value_name = "P")]
    field: Option<Sizes>,
    /// Also show the proof to this many fresh verifiers, and count those that accept; exits 0
    #[arg(long, value_name = "T", value_parser = clap::value_parser!(u64).range(1..=limits::TRIALS))]
    trials: Option<u64>,
    /// For a scheme that is listed with 2 passes: 2, or 1 with more memory [default: 1 on a gadget
    /// in which only Alice speaks, else 2]
    #[arg(long, value_name = "P")]
    passes: Option<usize>,
    /// For a scheme that is listed with 2 passes: one pass with no more memory, if the stream names
    /// the marked vertices before the edges
    #[arg(long)]
    ordered: bool,
    /// Add the seconds that each part took, which differ from run to run
    #[arg(long)]
    timings: bool,
    #[command(flatten)]
    subject: SubjectArgs,
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let Some(name) = &args.name else { return list(global) };
    let mut status = Status::Fine;
    args.subject.for_each(global.seed, &mut |subject, pattern| {
        let scheme = Scheme::named(name, pattern, args.k, subject.problem())?;
        let stream = stream(&scheme, subject)?;
        for options in args.options(&scheme)? {
            let setup = Setup::new(&scheme, &stream, &options)?;
            if let Some(passes) = args.passes.filter(|&passes| passes != setup.passes()) {
                let how = if args.ordered { " with --ordered" } else { "" };
                let own = match scheme.has_forms() && !args.ordered {
                    true => "1 or 2 passes".to_owned(),
                    false => counted(setup.passes() as u64, "pass"),
                };
                bail!("{scheme}{how} makes {own}, not {passes}");
            } else if options.t.is_some() && setup.shape().is_none() {
                note!("note: {scheme} has no trade-off, so --t changes nothing");
            }
            let (outcome, accepted, seconds) = args.play(&setup, global.seed)?;
            if outcome.verdict.is_err() && args.trials.is_none() {
                status = Status::Refuted;
            }
            let (scheme, stream, setup, field) = (&scheme, &stream, &setup, options.field);
            let played =
                Played { args, subject, scheme, stream, setup, field, outcome, accepted, seconds };
            if global.json { played.print_json() } else { played.print() }?;
        }
        Ok(())
    })?;
    Ok(status)
}

fn list(global: &Global) -> Result<Status> {
    let table = Scheme::table().iter();
    if global.json {
        for about in table {
            output::json(&json!({
                "id": about.name, "answers": about.answers, "cost": about.cost,
                "source": about.source.to_string(),
            }))?;
        }
        return Ok(Status::Fine);
    }
    let rows = table.map(|about| [about.name, about.answers, about.cost].map(str::to_owned).into());
    output::table(&["scheme", "answers", "[proof, memory]"], rows)?;
    let key = "The costs count numbers of 61 bits, up to a constant factor. In them the n vertices \
               stand in t rows of s, and --t chooses t. U, W and the ends of a path are vertices \
               that you name with --mark.";
    say!("\n{}", output::wrapped(key, 0));
    say!("\nNext: lowbound scheme triangles nonbipartite --random hit");
    Ok(Status::Fine)
}

impl Args {
    fn options(&self, scheme: &Scheme) -> Result<Vec<Options>> {
        let form = match self.passes {
            _ if self.ordered && !scheme.has_forms() => {
                bail!(
                    "--ordered is for the schemes with 2 passes; {scheme} takes its stream in any order"
                )
            }
            _ if self.ordered => Some(Form::Ordered),
            passes => {
                passes.map(|passes| if passes == 1 { Form::OnePass } else { Form::TwoPasses })
            }
        };
        let fields = self.field.clone().map_or(vec![limits::FIELD as usize], |primes| primes.0);
        let rows =
            self.t.as_ref().map_or(vec![None], |sizes| sizes.0.iter().copied().map(Some).collect());
        let at = |t, field| Options::default().with_form(form).with_t(t).with_field(field as u64);
        Ok(rows.into_iter().flat_map(|t| fields.iter().map(move |&field| at(t, field))).collect())
    }

    /// The outcome, the trials that accepted, and the seconds of proving, streaming and checking.
    fn play(&self, setup: &Setup<'_>, seed: u64) -> Result<(Outcome, Option<u64>, [f64; 3])> {
        let mut last = Instant::now();
        let mut lap = || std::mem::replace(&mut last, Instant::now()).elapsed().as_secs_f64();
        let proof = self.cheat.map_or_else(|| setup.prove(), |cheat| setup.cheat(cheat, seed))?;
        let (proving, verifier, streaming) = (lap(), setup.listen(seed), lap());
        let (outcome, checking) = (verifier.check(&proof), lap());
        let accepted =
            self.trials.map(|trials| setup.acceptances(&proof, trials, seed)).transpose()?;
        Ok((outcome, accepted, [proving, streaming, checking]))
    }
}

fn stream(scheme: &Scheme, subject: &Subject) -> Result<UpdateStream> {
    let stream = match subject {
        Subject::Gadget(gadget, input) => UpdateStream::of_gadget(gadget, input)?,
        Subject::File(file, Some(updates)) => {
            UpdateStream::new(file.graph.vertex_count(), file.graph.is_directed(), updates.clone())?
        }
        Subject::File(file, None) if file.graph.is_directed() && !scheme.takes_arcs() => {
            note!("note: the graph is directed, and {scheme} ignores directions");
            UpdateStream::of_graph(&file.graph.underlying())
        }
        Subject::File(file, None) => UpdateStream::of_graph(&file.graph),
    };
    for &mark in scheme.marks().iter().filter(|mark| matches!(mark, Mark::U | Mark::W)) {
        let may_be_empty = subject.problem().is_some_and(|own| own.marks().contains(&mark));
        if !may_be_empty && stream.graph().marked(mark).next().is_none() {
            note!("note: no vertex is marked {mark}; {scheme} asks about --mark {mark}=NAMES");
        }
    }
    Ok(stream)
}

struct Played<'a> {
    args: &'a Args,
    subject: &'a Subject,
    scheme: &'a Scheme,
    stream: &'a UpdateStream,
    setup: &'a Setup<'a>,
    field: u64,
    outcome: Outcome,
    accepted: Option<u64>,
    seconds: [f64; 3],
}

impl Played<'_> {
    fn answer(&self) -> Option<Answer> {
        let Subject::Gadget(gadget, _) = self.subject else { return None };
        self.scheme.answer(gadget, self.outcome.verdict.as_ref().ok()?.solution.value)
    }

    /// The problem that a witness is for.
    fn problem(&self) -> Problem {
        if *self.scheme == Scheme::Matching {
            Problem::Matching
        } else {
            Problem::ShortPath(usize::MAX)
        }
    }

    fn print_json(&self) -> Result<()> {
        let Played { args, subject, stream, setup, outcome, .. } = self;
        let accepted = outcome.verdict.as_ref().ok();
        let mut result = json!({
            "scheme": self.scheme.to_string(), "value": accepted.map(|it| it.solution.value),
            "accepted": accepted.is_some(), "vertices": stream.graph().vertex_count(),
            "edges": stream.edge_count(), "updates": stream.update_count(), "help_bits": outcome.help_bits,
            "verifier_bits": outcome.verifier_bits, "passes": setup.passes(),
            "t": setup.shape().map(|shape| shape.0), "s": setup.shape().map(|shape| shape.1),
            "field": self.field, "error_bound": setup.error_bound(), "cheat": args.cheat.map(|it| it.to_string()),
        });
        if let Err(why) = &outcome.verdict {
            result["rejection"] = json!(why.to_string());
        }
        if let Some(found) = accepted.and_then(|it| it.solution.witness.as_ref()) {
            result["witness"] =
                json!(witness::json(found, &self.problem(), &|v| subject.name(v).into()));
        }
        if let Some((_, count)) = accepted.and_then(|it| it.count) {
            result["count"] = json!(count);
        }
        if let Some(count) = self.accepted {
            (result["trials"], result["trials_accepted"]) = (json!(args.trials), json!(count));
        }
        if args.timings {
            let [proving, streaming, checking] = self.seconds;
            result["seconds"] =
                json!({"proving": proving, "streaming": streaming, "checking": checking});
        }
        if !outcome.hand_offs.is_empty() {
            let messages = outcome.hand_offs.iter().map(|message| {
                json!({"pass": message.pass, "from": message.from.number(), "to": message.to.number(), "bits": message.bits})
            });
            result["messages"] = messages.collect();
            result["transcript_bits"] =
                json!(outcome.hand_offs.iter().map(|message| message.bits).sum::<u64>());
        }
        subject.add_keys(&mut result, self.answer());
        output::json(&result)
    }

    fn print(&self) -> Result<()> {
        let Played { args, subject, scheme, stream, setup, outcome, .. } = self;
        let noun = if stream.graph().is_directed() { "arc" } else { "edge" };
        let size = subject.describe(stream.graph().vertex_count(), stream.edge_count(), noun);
        let mut facts = Vec::new();
        match &outcome.verdict {
            Ok(accepted) => {
                say!("{} ({size})", scheme.describe(accepted.solution.value));
                facts.extend(accepted.count.map(|(noun, count)| ("counted", counted(count, noun))));
                let text = |found| witness::text(found, &self.problem(), &|v| subject.name(v));
                facts.extend(
                    accepted.solution.witness.as_ref().map(|found| ("witness", text(found))),
                );
                facts.extend(subject.conclusion(self.answer()).map(|text| ("game", text)));
            }
            Err(why) => {
                say!("the verifier rejects the proof ({size})");
                facts.push(("reason", why.to_string()));
            }
        }
        let luck = if outcome.verdict.is_ok() { ", and got past the verifier" } else { "" };
        facts.extend(args.cheat.map(|cheat| ("prover", format!("cheated by {cheat}{luck}"))));
        let shape = setup
            .shape()
            .map_or(String::new(), |(t, s)| format!(", with the vertices in t = {t} rows of {s}"));
        let order = if setup.form() == Some(Form::Ordered) { " with the sets first" } else { "" };
        let passes = counted(setup.passes() as u64, "pass");
        facts.push(("scheme", format!("{}{shape}, {passes}{order}", scheme.about().source)));
        facts.extend(self.costs());
        let (field, bound) = (grouped(self.field), setup.error_bound());
        let bound = if bound < 1e-3 && bound > 0.0 {
            format!("{bound:.1e}")
        } else {
            format!("{bound:.4}")
        };
        facts.push((
            "error",
            format!(
                "a wrong value passes with probability at most {bound}, working modulo {field}"
            ),
        ));
        if let Some((count, trials)) = self.accepted.zip(args.trials) {
            let rate = count as f64 / trials as f64;
            facts.push((
                "trials",
                format!(
                    "{} of {} accepted: {rate:.4}",
                    grouped(count),
                    counted(trials, "verifier")
                ),
            ));
        }
        if args.timings {
            let [proving, streaming, checking] = self.seconds;
            facts.push((
                "seconds",
                format!("{proving:.3} proving, {streaming:.3} streaming, {checking:.3} checking"),
            ));
        }
        facts.push((
            "free",
            "not counted, since both sides know them: n, the settings, the ends of a path, and the \
             most copies of one edge".to_owned(),
        ));
        Ok(output::facts(&facts)?)
    }

    /// The bits of prover and verifier, or on a gadget of Merlin and the players.
    fn costs(&self) -> Vec<(&'static str, String)> {
        let Outcome { help_bits, verifier_bits, hand_offs, .. } = &self.outcome;
        let [proof, peak] = [help_bits, verifier_bits].map(|&bits| counted(bits, "bit"));
        let mut facts = vec![("proof", proof.clone()), ("verifier", format!("{peak} at its peak"))];
        let Subject::Gadget(gadget, _) = self.subject else { return facts };
        let name = |player| gadget.game().name_of(player);
        for message in hand_offs {
            let (from, to, bits) =
                (name(message.from), name(message.to), counted(message.bits, "bit"));
            facts.push(("messages", format!("{from} → {to}: {bits}")));
        }
        facts.extend(
            gadget
                .game()
                .players()
                .last()
                .map(|last| ("messages", format!("Merlin → {}: {proof}", name(last)))),
        );
        let total =
            counted(help_bits + hand_offs.iter().map(|message| message.bits).sum::<u64>(), "bit");
        let kind = match (gadget.game().is_one_way(), hand_offs.len()) {
            (true, 1) => "an online Merlin–Arthur protocol, as only Bob is sent anything",
            (true, _) => "not online Merlin–Arthur, since Bob speaks too",
            _ => "a Merlin–Arthur protocol",
        };
        facts.push((
            "in all",
            format!(
                "{total} for a game on {}: {kind}",
                counted(gadget.game().universe() as u64, "element")
            ),
        ));
        facts
    }
}
