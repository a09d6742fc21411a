//! `lowbound sweep`.

use anyhow::{Result, bail};
use lowbound_graph::Model;
use lowbound_graph::text::{counted, excerpt, grouped, joined};
use lowbound_protocol::sweep::{self, Subject, Summary, Sweep};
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
    /// Budgets for the encoded memory, such as 100,200 or 64..4096
    #[arg(long, value_name = "BITS")]
    budget: Option<Sizes>,
    /// Inputs for each combination, hits and misses in turn
    #[arg(long, value_name = "T", default_value_t = 4, value_parser = clap::value_parser!(u32).range(1..))]
    trials: u32,
    /// The strongest stream model on offer: EA, VA or AL [default: the gadget's]
    #[arg(long, value_name = "MODEL")]
    model: Option<Model>,
    /// Stream each graph whole, with no players and so in any model
    #[arg(long)]
    unsplit: bool,
    /// Encode, drop and decode the memory after every item, which is slow and measures any algorithm
    /// exactly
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
        (sweep.trials, sweep.seed, sweep.model) = (self.trials as usize, seed, self.model);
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
    let (settings, total) = (sweep.identity(), sweep.job_count());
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
        if global.json { print_json(&summaries) } else { print(&summaries) }?;
    }
    if let Some(path) = file {
        note!("note: {} holds {}", path.display(), counted(rows.len() as u64, "row"));
    }
    Ok(Status::Fine)
}

fn print_json(summaries: &[Summary<'_>]) -> Result<()> {
    for summary in summaries {
        let first = summary.first;
        output::json(&json!({
            "reduction": first.reduction, "algorithm": first.algorithm, "n": first.n,
            "vertices": first.vertices, "passes": first.passes, "budget": first.budget,
            "trials": summary.trials, "correct": summary.correct, "unanswered": summary.unanswered,
            "passes_used": summary.passes_used, "peak_state_bits": summary.peak_state_bits,
            "transcript_bits": summary.transcript_bits, "peak_exact": summary.peak_exact,
            "hint_bits": summary.hint_bits,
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
            "So is a given vertex cover or deletion set. To compare algorithms fairly, add its bits."
        );
    }
    if summaries.iter().any(|summary| !summary.peak_exact) {
        say!(
            "\"At least\" marks a memory that was not seen after every item; --every-item does that."
        );
    }
    Ok(())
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
