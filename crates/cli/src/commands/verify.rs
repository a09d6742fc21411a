//! `lowbound verify`.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, bail};
use indicatif::ProgressBar;
use lowbound_graph::text::{counted, joined};
use lowbound_reductions::{Answer, Construction};
use lowbound_script::catalogue;
use lowbound_verify::{Coverage, Method, Options, Report, Survey, Totals, Verdict};

use crate::args::{InputArgs, ResultsArgs, SettingsArgs};
use crate::{Global, Status, output};

/// Check a gadget's gap, size, locality, side claims and bound, and say what follows
///
/// Without a method, every input is checked if that is quick, and otherwise a sample. With an input,
/// only that one is. A result is about the one n that was checked, unless --all-n is given.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound verify windmill
  lowbound verify windmill --n 16 --prove
  lowbound verify windmill --all-n
  lowbound verify windmill --n 3 --set 1,3 --set 2,3
  lowbound verify nonbipartite --patterns 4 -o patterns.jsonl")]
pub(crate) struct Args {
    /// An id from `lowbound list`, a .rhai or .json file, or exec:COMMAND for a program
    #[arg(value_name = "GADGET", required_unless_present = "all")]
    name: Option<String>,
    /// Check every construction of the catalogue
    #[arg(long, conflicts_with_all = ["name", "pattern", "param", "oracle"])]
    all: bool,
    #[command(flatten)]
    settings: SettingsArgs,
    /// Check every qualifying pattern of up to K vertices, up to isomorphism
    #[arg(long, value_name = "K", conflicts_with = "pattern")]
    patterns: Option<usize>,
    /// Check this many seeded inputs
    #[arg(long, value_name = "T", group = "method")]
    trials: Option<u64>,
    /// Check every input, one by one
    #[arg(long, group = "method")]
    exhaustive: bool,
    /// Decide the gap and the side claims for every input with a SAT solver
    #[arg(long, group = "method")]
    prove: bool,
    /// Read the gadget's rules, and prove them for every n
    #[arg(long, group = "method", conflicts_with_all = ["n", "certificate"])]
    all_n: bool,
    /// Write each of the solver's queries to this folder as NAME.cnf, with its refutation NAME.drat
    #[arg(long, value_name = "DIR", requires = "prove")]
    certificate: Option<PathBuf>,
    /// Give up on a gadget, undecided, after this long [default: 60 with --prove or --all-n]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    results: ResultsArgs,
}

const PROOF_TIMEOUT: Duration = Duration::from_secs(60);

pub(super) fn seconds(text: &str) -> Result<Duration, String> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or_else(|| "give a number of seconds, such as 10 or 0.5".to_owned())
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let constructions = match &args.name {
        Some(name) => vec![args.settings.construction(name)?],
        None => catalogue::all(),
    };
    let survey = args.survey(&constructions)?;
    let jobs = survey.jobs();
    let mut options = args.options(&survey, global.seed)?;
    let gadgets = joined(
        jobs.iter().map(|(construction, settings)| format!("{} {settings}", construction.id)),
        " ",
    );
    let name = args.name.as_deref().unwrap_or("");
    let as_json = global.json || args.results.wants_stdout();
    let every = if args.all_n { " for every n" } else { "" };
    let mut results = args.results.open(
        name,
        &format!("{gadgets} {options:?}{every}{}", args.settings.identity()),
        jobs.len(),
        None,
        as_json,
    )?;

    let is_single = jobs.len() == 1 && args.patterns.is_none();
    let progress = output::progress(results.jobs().len() as u64, "verifying");
    if is_single {
        options = options.progress(counting_inputs(progress.clone()));
    }
    let mut totals = Totals::of_lines(results.earlier());
    let width = jobs
        .iter()
        .map(|(construction, settings)| construction.id.len() + settings.n.to_string().len())
        .max();
    let pending = results.jobs();
    let mut deliver = |job: usize, report: Report| {
        totals.add(&report);
        if is_single {
            progress.finish_and_clear()
        } else {
            progress.inc(1)
        }
        progress.suspend(|| {
            if let Some(folder) = &args.certificate {
                write_certificates(&report, folder, (!is_single).then_some(job + 1))?;
            }
            results.add(job, &serde_json::to_string(&report)?)?;
            match (as_json, report.verdict) {
                (true, _) => Ok(()),
                _ if is_single => print_in_full(&report),
                (_, Verdict::Holds) if args.patterns.is_some() => Ok(()),
                _ => print_in_brief(&report, width.unwrap_or(0)),
            }
        })
    };
    let delivered = if args.all_n {
        pending.into_iter().try_for_each(|job| {
            deliver(job, lowbound_rules::verify_all_n(jobs[job].0, &jobs[job].1, &options)?)
        })
    } else {
        survey.run(pending, &options, deliver)
    };
    progress.finish_and_clear();
    let printed = delivered.and_then(|()| {
        results.finish()?;
        if !as_json && !is_single {
            say!("{}", totals.summary(if args.patterns.is_some() { "pattern" } else { "gadget" }));
        }
        Ok(())
    });
    Status::from(totals.verdict()).after(printed)
}

/// Of several gadgets, each has its `number` before its files' names.
fn write_certificates(report: &Report, folder: &Path, number: Option<usize>) -> Result<()> {
    report.write_certificates(folder, &joined(number.map(|number| format!("{number}-")), ""))?;
    let count = report.certificates.len();
    if number.is_none() {
        note!(
            "note: wrote {} to {}; README.txt says what they state",
            counted(count as u64, "certificate"),
            folder.display()
        );
        if folder.read_dir()?.count() > 2 * count + 1 {
            note!("note: {} holds other files too, perhaps of an earlier run", folder.display());
        }
    }
    Ok(())
}

fn counting_inputs(bar: ProgressBar) -> impl Fn(u64, u64) + Send + Sync {
    let sized = std::sync::Once::new();
    move |step, planned| {
        sized.call_once(|| bar.set_length(planned));
        bar.inc(step);
    }
}

impl Args {
    fn survey<'c>(&self, constructions: &'c [Construction]) -> Result<Survey<'c>> {
        let mut survey = Survey::default();
        for construction in constructions {
            let sizes = self.settings.at_each_size(construction)?;
            match self.patterns {
                Some(k) => {
                    for settings in
                        sizes.iter().filter(|settings| !self.all || settings.pattern.is_some())
                    {
                        survey.add_patterns(
                            construction,
                            settings,
                            k,
                            self.settings.n.is_some(),
                        )?;
                    }
                }
                None if self.all => {
                    for settings in sizes {
                        if let Some(why) = survey.add_or_skip(construction, settings)? {
                            note!("note: skipped {why}");
                        }
                    }
                }
                None => survey.add(construction, sizes)?,
            }
        }
        if survey.jobs().is_empty() {
            bail!("there is nothing to check at this size; raise --patterns or --n");
        }
        Ok(survey)
    }

    fn options(&self, survey: &Survey<'_>, seed: u64) -> Result<Options> {
        let proves = self.prove || self.all_n;
        let chosen =
            self.trials.map(Method::Sample).or(self.exhaustive.then_some(Method::Exhaustive));
        let method = match (chosen.or(proves.then_some(Method::Prove)), survey.jobs()) {
            (chosen, _) if !self.input.is_given() => chosen,
            (None, [(construction, settings)]) => {
                self.input.given(construction.build(settings)?.game(), seed)?.map(Method::Input)
            }
            _ => bail!(
                "an input is for one gadget at one size, without --trials, --exhaustive, --prove or --all-n"
            ),
        };
        let mut options = Options::new(method.unwrap_or_default()).seed(seed);
        if self.certificate.is_some() {
            options = options.certify();
        }
        Ok(self
            .timeout
            .or(proves.then_some(PROOF_TIMEOUT))
            .into_iter()
            .fold(options, Options::timeout))
    }
}

fn print_in_full(report: &Report) -> Result<()> {
    let is_at_one_n = report.all_n.is_none() || report.verdict == Verdict::Refuted;
    say!("{}", if is_at_one_n { report.arguments.clone() } else { report.arguments_at_any_n() });
    for line in report.repaired.iter().chain(report.notes.iter().filter(|_| is_at_one_n)) {
        say!("  {}", output::wrapped(line, 2));
    }
    if let Some(all_n) = &report.all_n {
        output::paragraphs("Rules", &all_n.rules)?;
        output::paragraphs("Proof", &all_n.proof)?;
        say!(
            "\nChecks{}:",
            if is_at_one_n { format!(" at n = {}", report.n) } else { String::new() }
        );
    }
    let is_told_below = |name: &String, detail: &String| match &report.counterexample {
        Some(example) => example.check == *name,
        None => report.summary().ends_with(detail),
    };
    let rows = report.checks.iter().map(|check| {
        let how = (check.verdict == Verdict::Holds)
            .then(|| check.how())
            .or(check.detail.clone().filter(|detail| !is_told_below(&check.name, detail)));
        vec![format!("  {}", check.verdict), check.statement.clone(), how.unwrap_or_default()]
    });
    output::table(&[], rows)?;
    let seen = Answer::BOTH.into_iter().filter(|&answer| !report.seen.side(answer).is_empty());
    let seen = seen.map(|answer| format!("{answer} {}", joined(report.seen.side(answer), ", ")));
    if let Some(why) = &report.bound_not_checked {
        say!("  {}", output::wrapped(why, 2));
    }
    let above = joined(report.seen_above.iter().map(|name| format!(" above {name}")), "");
    if is_at_one_n {
        say!("values seen{above}: {}", joined(seen, "; "));
    }
    say!("{}", report.summary());
    print_counterexample(report)?;
    if let Some(follows) = report.follows.as_ref().filter(|_| report.gives_a_bound()) {
        let is_settled = report.verdict != Verdict::Undecided && report.method > Coverage::Sampled;
        say!("\n{}", if is_settled { "So:" } else { "If the gap holds on every input:" });
        output::facts(&follows.facts())?;
    }
    Ok(())
}

fn print_in_brief(report: &Report, width: usize) -> Result<()> {
    let name = match report.all_n {
        Some(_) if report.verdict != Verdict::Refuted => report.reduction.clone(),
        _ => format!("{} n = {}", report.reduction, report.n),
    };
    let repaired = if report.repaired.is_some() {
        format!(" (repaired; see lowbound errata {})", report.reduction)
    } else {
        String::new()
    };
    say!("{name:width$}  {}{repaired}", report.summary(), width = width + " n = ".len());
    if report.verdict == Verdict::Undecided {
        say!(
            "  gadget: {}",
            report.all_n.as_ref().map_or(report.arguments.clone(), |_| report.arguments_at_any_n())
        );
    }
    print_counterexample(report)
}

fn print_counterexample(report: &Report) -> Result<()> {
    if let Some(example) = &report.counterexample {
        say!("  input:  {}", example.inputs);
        say!("  replay: {}", example.replay);
    }
    Ok(())
}
