//! `lowbound sweep`.

use anyhow::{Result, bail};
use lowbound_graph::Model;
use lowbound_graph::text::{counted, excerpt, grouped, joined};
use lowbound_protocol::sweep::{self, Along, Series, Subject, Summary, Sweep};
use lowbound_protocol::{FREE, peak_in_words};
use serde_json::json;

use crate::args::{ResultsArgs, SettingsArgs, Sizes, admitted};
use crate::{Global, Status, output};

/// Measure algorithms over many sizes, passes and budgets, and write a CSV row for each run
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound sweep cycles --algorithm union-find,store-all --n 16..1024 -o cycles.csv
  lowbound sweep split-conn --algorithm isolated-vertex --n 1024 --passes 1,2,4,8 -o passes.csv
  lowbound sweep random-cograph --algorithm cograph --n 16..128 -o cographs.csv
  lowbound sweep two-nwo --algorithm sample-edges --n 8 --budget 64..1024 --trials 40 -o wall.csv")]
pub(crate) struct Args {
    /// An id from `lowbound list`, a .rhai file, or a random family such as random-cograph
    #[arg(value_name = "ID")]
    name: String,
    #[command(flatten)]
    settings: SettingsArgs,
    /// Names from `lowbound list --algorithms`, separated by commas; exec:COMMAND comes last
    #[arg(long, short, value_name = "A,B", default_value = "store-all")]
    algorithm: Vec<String>,
    /// The passes allowed to algorithms that trade space against passes, such as 1,2,4 or 1..16
    #[arg(long, value_name = "P")]
    passes: Option<Sizes>,
    /// The most bits of memory to allow, such as 100,200 or 64..4096
    #[arg(long, value_name = "BITS")]
    budget: Option<Sizes>,
    /// Inputs to try for each combination; they take turns between the game's two answers
    #[arg(long, value_name = "T", default_value_t = 4, value_parser = clap::value_parser!(u32).range(1..))]
    trials: u32,
    /// The most that the stream may tell: EA (edge by edge), VA (each vertex with its edges to
    /// earlier ones) or AL (each vertex with all its edges) [default: the gadget's]
    #[arg(long, value_name = "MODEL")]
    model: Option<Model>,
    /// Stream each graph whole, without dividing it among the players, so that any model can be used
    #[arg(long)]
    unsplit: bool,
    /// Measure the memory after every edge or vertex of the stream, by writing it out and reading it
    /// back; slow, but exact for any algorithm
    #[arg(long)]
    every_item: bool,
    #[command(flatten)]
    results: ResultsArgs,
}

impl Args {
    fn sweep(&self, seed: u64) -> Result<Sweep> {
        let subject = match lowbound_streaming::family(&self.name) {
            Some(family) => Subject::Family(family.clone()),
            None if self.name.starts_with("random") && !self.name.contains('.') => {
                let names = lowbound_streaming::families().iter().map(|family| &family.name);
                bail!(
                    "there is no family `{}`; there are {}",
                    excerpt(&self.name),
                    joined(names, ", ")
                )
            }
            None if self.unsplit => Subject::Unsplit(self.settings.construction(&self.name)?),
            None => Subject::Gadget(self.settings.construction(&self.name)?),
        };
        let lists = self.algorithm.iter().map(|list| lowbound_streaming::find_each(list));
        let algorithms = lists.collect::<Result<Vec<_>, _>>()?.concat();
        let numbers = |sizes: &Option<Sizes>| sizes.clone().map_or(Vec::new(), |sizes| sizes.0);
        let (settings, sizes) = self.settings.over(subject.settings())?;
        let sizes = match &subject {
            Subject::Gadget(of) | Subject::Unsplit(of) => admitted(of, &settings, sizes)?,
            _ => sizes,
        };
        let mut sweep = Sweep::new(subject, algorithms, sizes);
        sweep.settings = settings;
        sweep.passes = numbers(&self.passes);
        sweep.budgets = numbers(&self.budget).into_iter().map(|bits| bits as u64).collect();
        sweep.trials = self.trials as usize;
        sweep.seed = seed;
        sweep.model = self.model;
        sweep.every_item = self.every_item;
        Ok(sweep)
    }
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let sweep = args.sweep(global.seed)?;
    for fixed in sweep.algorithms.iter().filter(|a| !a.trades_passes && !sweep.passes.is_empty()) {
        note!("note: {fixed} takes its own number of passes, whatever --passes says");
    }
    if !sweep.budgets.is_empty() && sweep.algorithms.iter().any(|a| a.is_external()) {
        note!("note: to check a budget, a program is started once for each item, which is slow");
    }
    let file = args.results.file();
    let prints_csv = args.results.wants_stdout() || file.is_none() && !global.json;
    let settings = sweep.identity() + args.settings.identity().as_str();
    let total = sweep.job_count();
    let mut results =
        args.results.open(&args.name, &settings, total, Some(sweep::header()), prints_csv)?;
    sweep.rehearse()?;
    let mut rows =
        sweep::parse(&format!("{}{}", results.header(), joined(results.earlier(), "\n")))?;
    let progress = output::progress(results.jobs().len() as u64, sweep.subject.name());
    sweep.run(results.jobs(), |row| {
        progress.inc(1);
        let mut add = || results.add(row.job - 1, &row.to_csv());
        if prints_csv { progress.suspend(add) } else { add() }?;
        rows.extend((!prints_csv).then_some(row));
        anyhow::Ok(())
    })?;
    drop(progress);
    results.finish()?;
    if !prints_csv {
        let summaries = sweep::summarise(&rows, sweep.trials);
        let trends = sweep::trends(&sweep, &rows);
        if global.json {
            print_json(&summaries, &trends)?;
        } else {
            print(&summaries)?;
            print_trends(&trends)?;
        }
    }
    if let Some(path) = file {
        note!("note: {} holds {}", path.display(), counted(rows.len() as u64, "row"));
    }
    Ok(Status::Fine)
}

fn print_json(summaries: &[Summary<'_>], trends: &[Series<'_>]) -> Result<()> {
    // The last digits of a logarithm differ between maths libraries.
    let rounded = |exponent: f64| (exponent * 1e3).round() / 1e3 + 0.0;
    for summary in summaries {
        let first = summary.first;
        let trend = trends.iter().find(|series| series.rows.contains(&first)).map(|it| &it.trend);
        let predicted = trend.and_then(|trend| trend.predicted.as_ref());
        output::json(&json!({
            "reduction": first.reduction, "algorithm": first.algorithm, "n": first.n,
            "vertices": first.vertices, "passes": first.passes, "budget": first.budget,
            "trials": summary.trials, "correct": summary.correct, "unanswered": summary.unanswered,
            "passes_used": summary.passes_used, "peak_state_bits": summary.peak_state_bits,
            "transcript_bits": summary.transcript_bits, "peak_exact": summary.peak_exact,
            "hint_bits": summary.hint_bits, "exponent": trend.map(|it| rounded(it.exponent)),
            "predicted_exponent": predicted.map(|it| rounded(it.exponent)),
        }))?;
    }
    Ok(())
}

fn print(summaries: &[Summary<'_>]) -> Result<()> {
    let has_hints = summaries.iter().any(|summary| summary.hint_bits > 0);
    let mut header = vec!["algorithm", ">n", ">budget", ">passes", ">peak bits"];
    header.extend(has_hints.then_some(">given bits"));
    header.extend([">transcript bits", ">correct", ""]);
    output::table(&header, summaries.iter().map(|summary| cells(summary, has_hints)))?;
    say!("\nEach figure is the largest among the trials.\n{FREE}");
    if has_hints {
        say!(
            "\"Given bits\" is a vertex set that the algorithm got for free. To compare fairly, add them."
        );
    }
    if summaries.iter().any(|summary| !summary.peak_exact) {
        say!(
            "\"At least\" marks a memory that was measured only now and then; --every-item finds its peak."
        );
    }
    Ok(())
}

fn print_trends(trends: &[Series<'_>]) -> Result<()> {
    if trends.is_empty() {
        return Ok(());
    }
    say!("\nHow the peak grows, fitted to the end of the sweep:");
    let rows = trends.iter().map(|Series { rows, along, trend, .. }| {
        let [from, to] = [0, trend.over.len() - 1].map(|end| grouped(trend.over[end] as u64));
        let passes = rows[0].passes.filter(|_| *along == Along::N);
        vec![
            format!("  {}{}", rows[0].algorithm, joined(passes.map(|p| format!(", p = {p}")), "")),
            format!("{} = {from} to {to}", if *along == Along::N { "n" } else { "p" }),
            trend.to_string(),
            joined(&trend.predicted, ""),
        ]
    });
    Ok(output::table(&[], rows)?)
}

fn cells(summary: &Summary<'_>, has_hints: bool) -> Vec<String> {
    let first = summary.first;
    let figure = |number| if number == 0 { String::new() } else { grouped(number) };
    let allowed = joined(first.passes.map(|allowed| format!(" of {allowed}")), "");
    let peak =
        if summary.passes_used == 0 { String::new() } else { grouped(summary.peak_state_bits) };
    let failures = summary.unanswered.iter().map(|(outcome, count)| format!("{count} {outcome}"));
    let mut cells = vec![
        first.algorithm.clone(),
        grouped(first.n as u64),
        joined(first.budget.map(grouped), ""),
        figure(summary.passes_used as u64) + allowed.as_str(),
        peak_in_words(&peak, summary.peak_exact),
    ];
    cells.extend(has_hints.then(|| figure(summary.hint_bits)));
    cells.push(figure(summary.transcript_bits));
    cells.push(format!("{}/{}", summary.correct, summary.trials));
    cells.push(joined(failures, ", "));
    cells
}
