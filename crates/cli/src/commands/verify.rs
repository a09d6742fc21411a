//! `lowbound verify`.

use std::time::Duration;

use anyhow::{Result, bail};
use lowbound_graph::text::joined;
use lowbound_reductions::{Answer, Gadget, catalogue};
use lowbound_verify::{Method, Options, Report, Verdict};

use crate::args::{self, InputArgs, SettingsArgs};
use crate::{Global, Status, output};

/// Check a gadget's gap, size, locality and side claims
///
/// Without a method, every input is checked if that is quick, and otherwise a sample. With an input,
/// only that one is. A result is about the one n that was checked.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound verify windmill
  lowbound verify windmill --n 16 --prove
  lowbound verify windmill --n 3 --set 1,3 --set 2,3")]
pub(crate) struct Args {
    /// An id from `lowbound list`, or a .rhai or .json file
    #[arg(value_name = "GADGET", required_unless_present = "all")]
    name: Option<String>,
    /// Check every construction of the catalogue
    #[arg(long, conflicts_with_all = ["name", "pattern", "param"])]
    all: bool,
    #[command(flatten)]
    settings: SettingsArgs,
    /// Check this many seeded inputs
    #[arg(long, value_name = "T", group = "method")]
    trials: Option<u64>,
    /// Check every input, one by one
    #[arg(long, group = "method")]
    exhaustive: bool,
    /// Decide the gap for every input with a SAT solver
    #[arg(long, group = "method")]
    prove: bool,
    /// Give up on a gadget, undecided, after this long [default: 60 with --prove]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    #[command(flatten)]
    input: InputArgs,
}

const PROOF_TIMEOUT: Duration = Duration::from_secs(60);

fn seconds(text: &str) -> Result<Duration, String> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or_else(|| "give a number of seconds, such as 10 or 0.5".to_owned())
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let constructions = match &args.name {
        Some(name) => vec![args::construction(name)?],
        None => catalogue::all().to_vec(),
    };
    let mut worst = Verdict::Holds;
    for construction in &constructions {
        for settings in args.settings.at_each_size(construction)? {
            let gadget = construction.build(&settings)?;
            let report = lowbound_verify::verify(&gadget, &args.options(&gadget, global)?)?;
            worst = worst.max(report.verdict);
            if global.json {
                output::json(&report)?;
            } else {
                print(&gadget, &report)?;
            }
        }
    }
    Ok(match worst {
        Verdict::Holds => Status::Fine,
        Verdict::Undecided => Status::Undecided,
        Verdict::Refuted => Status::Refuted,
    })
}

impl Args {
    fn options(&self, gadget: &Gadget, global: &Global) -> Result<Options> {
        let chosen = [
            self.trials.map(Method::Sample),
            self.exhaustive.then_some(Method::Exhaustive),
            self.prove.then_some(Method::Prove),
        ];
        let method = match (
            self.input.given(gadget.game(), global.seed)?,
            chosen.into_iter().flatten().next(),
        ) {
            (Some(_), Some(_)) => {
                bail!("give either an input or one of --trials, --exhaustive and --prove")
            }
            (input, method) => input.map(Method::Input).or(method).unwrap_or_default(),
        };
        let options = Options::new(method).seed(global.seed);
        Ok(self
            .timeout
            .or(self.prove.then_some(PROOF_TIMEOUT))
            .into_iter()
            .fold(options, Options::timeout))
    }
}

fn print(gadget: &Gadget, report: &Report) -> Result<()> {
    say!("{}: {}, {}", gadget.arguments(), gadget.game(), gadget.problem());
    let rows = report.checks.iter().map(|check| {
        let how = if check.verdict == Verdict::Holds {
            check.method.describe(check.checked)
        } else {
            String::new()
        };
        vec![format!("  {}", check.verdict), check.statement.clone(), how]
    });
    output::table(&[], rows)?;
    let seen = Answer::BOTH.into_iter().filter(|&answer| !report.seen.side(answer).is_empty());
    let seen = seen.map(|answer| {
        format!("{} ({})", joined(report.seen.side(answer), ", "), gadget.game().describe(answer))
    });
    say!("values seen: {}", joined(seen, "; "));
    say!("{}", report.summary());
    if let Some(example) = &report.counterexample {
        say!("  input:  {}", example.inputs);
        say!("  replay: {}", example.replay);
    }
    Ok(())
}
