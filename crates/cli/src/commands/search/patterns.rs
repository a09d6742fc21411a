//! `lowbound search --pattern` and `--patterns`.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use anyhow::Result;
use lowbound_graph::text::{counted, grouped, joined};
use lowbound_graph::{Pattern, Property};
use lowbound_reductions::FOUND;
use lowbound_search::patterns::{self, Outcome};
use lowbound_search::{Finding, Options};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::args::ResultsArgs;
use crate::finding::{self, Destination};
use crate::{Status, output};

/// Patterns between two writes of the results.
const BATCH: usize = 256;

pub(super) fn one(
    h: &Pattern,
    destination: &Destination<'_>,
    timeout: Option<Duration>,
    as_json: bool,
) -> Result<Status> {
    let (options, spinner) = destination.options(timeout);
    let (outcome, finding) = patterns::write(h, &options)?;
    spinner.finish_and_clear();
    let status = finding::status(finding.as_ref(), outcome == Outcome::None);
    let result = destination.deliver(finding.as_ref(), status)?;
    if as_json {
        let mut line = json!(Line::new(h, outcome));
        for (key, value) in result.as_object().into_iter().flatten() {
            line[key] = value.clone();
        }
        return status.after(output::json(&line));
    }
    status.after(print(h, &outcome, finding.as_ref(), destination))
}

fn print(
    h: &Pattern,
    outcome: &Outcome,
    finding: Option<&Finding>,
    destination: &Destination<'_>,
) -> Result<()> {
    if let (Outcome::Found { by_i, by_j, players, .. }, Some(finding)) = (outcome, finding) {
        let [by_i, by_j] = [by_i, by_j].map(|set| joined(set, ", "));
        say!(
            "found: a blow-up of {h} with {players} players; i copies {{{by_i}}}, and j copies {{{by_j}}}"
        );
        output::paragraphs("Rules", finding.report.all_n.as_ref().map_or(&[], |it| &it.rules))?;
        say!("\n{}", output::wrapped(&format!("It was {FOUND}."), 0));
        destination.tell(finding)?;
    } else if *outcome == Outcome::None {
        say!("none: every blow-up of {h} has a miss that holds a copy");
        say!("That rules out no gadget of another kind; `lowbound classify` says what is known.");
    } else {
        say!("undecided: the time ran out; raise --timeout");
    }
    Ok(())
}

/// The result for one pattern.
#[derive(Serialize, Deserialize)]
struct Line {
    pattern: String,
    vertices: usize,
    connected: bool,
    #[serde(flatten)]
    outcome: Outcome,
}

impl Line {
    fn new(h: &Pattern, outcome: Outcome) -> Line {
        let connected = Property::Connected.holds(h);
        Line { pattern: h.to_string(), vertices: h.vertex_count(), connected, outcome }
    }
}

pub(super) fn all(
    k: usize,
    results: &ResultsArgs,
    timeout: Option<Duration>,
    as_json: bool,
) -> Result<Status> {
    let deadline = timeout.and_then(|time| Instant::now().checked_add(time));
    let open = patterns::open(k)?;
    if open.is_empty() {
        anyhow::bail!("the smallest open patterns have 4 vertices; raise --patterns");
    }
    let as_json = as_json || results.wants_stdout();
    let mut results =
        results.open("", &format!("blow-ups up to {k}"), open.len(), None, as_json)?;
    let mut lines: Vec<Line> =
        results.earlier().map(serde_json::from_str).collect::<Result<_, _>>()?;
    let jobs: Vec<usize> = results.jobs().collect();
    let planned = lines.len() + jobs.len();
    let progress = output::progress(jobs.len() as u64, "searching");
    for batch in jobs.chunks(BATCH).take_while(|_| deadline.is_none_or(|end| Instant::now() < end))
    {
        let search = |h| Line::new(h, patterns::search(h, &Options::default()));
        let done: Vec<Line> = batch.par_iter().map(|&job| search(&open[job])).collect();
        for (&job, line) in batch.iter().zip(done) {
            progress.suspend(|| results.add(job, &serde_json::to_string(&line)?))?;
            lines.push(line);
        }
        progress.inc(batch.len() as u64);
    }
    progress.finish_and_clear();
    results.finish()?;
    if !as_json {
        summarise(&lines)?;
    }
    Ok(if lines.len() < planned {
        let left = counted((planned - lines.len()) as u64, "pattern");
        note!("note: the time ran out with {left} left; with -o, --resume goes on from here");
        Status::Undecided
    } else if lines.iter().any(|line| line.outcome == Outcome::None) {
        Status::Refuted
    } else {
        Status::Fine
    })
}

fn summarise(lines: &[Line]) -> Result<()> {
    // For each size: the connected patterns, those with a blow-up, and the same for the others.
    let mut counts: BTreeMap<usize, [u64; 4]> = BTreeMap::new();
    for line in lines {
        let row =
            &mut counts.entry(line.vertices).or_default()[if line.connected { 0 } else { 2 }..];
        row[0] += 1;
        row[1] += u64::from(line.outcome != Outcome::None);
    }
    let row = |(k, counts): (usize, [u64; 4])| {
        [k as u64].into_iter().chain(counts).map(grouped).collect()
    };
    let header = [">vertices", ">connected", ">with a blow-up", ">disconnected", ">with a blow-up"];
    output::table(&header, counts.into_iter().map(row))?;
    for line in lines.iter().filter(|line| line.outcome == Outcome::None) {
        say!("no blow-up: {}", line.pattern);
    }
    let meaning = format!(
        "These are the oriented bipartite patterns in which some component has a cycle and is not \
         well-oriented. A blow-up gives Ω(n²/p) for its pattern. Each was {FOUND}. Results for \
         small patterns do not settle Question 6 of Shih et al."
    );
    say!("\n{}", output::wrapped(&meaning, 0));
    Ok(())
}
