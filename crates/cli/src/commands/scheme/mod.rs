//! `lowbound scheme`.

mod played;

use std::time::Instant;

use anyhow::{Result, bail};
use lowbound_annotated::{Cheat, Form, Options, Outcome, Scheme, Setup, UpdateStream, limits};
use lowbound_graph::Mark;
use lowbound_graph::text::counted;
use serde_json::json;

use self::played::Played;
use crate::args::{Sizes, Subject, SubjectArgs};
use crate::{Global, Status, output};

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
    let printed = args.subject.for_each(global.seed, &mut |subject, pattern| {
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
            let played = Played {
                args,
                subject,
                scheme: &scheme,
                stream: &stream,
                setup: &setup,
                field: options.field,
                outcome,
                accepted,
                seconds,
            };
            if global.json { played.print_json() } else { played.print() }?;
        }
        Ok(())
    });
    status.after(printed)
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
        let proving = lap();
        let verifier = setup.listen(seed);
        let streaming = lap();
        let outcome = verifier.check(&proof);
        let checking = lap();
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
