//! `lowbound search --problem`.

use std::collections::BTreeSet;
use std::time::Duration;

use anyhow::Result;
use lowbound_graph::text::joined;
use lowbound_reductions::FOUND;
use lowbound_search::{Outcome, Shape, Wanted, search};
use serde_json::json;

use crate::finding::{self, Destination};
use crate::{Status, output};

pub(super) fn run(
    wanted: &Wanted,
    destination: &Destination<'_>,
    timeout: Option<Duration>,
    as_json: bool,
) -> Result<Status> {
    let (options, spinner) = destination.options(timeout);
    let outcome = search(wanted, &options)?;
    spinner.finish_and_clear();
    let finding = outcome.finding.as_ref();
    let status = finding::status(finding, outcome.undecided.is_empty());
    let mut result = destination.deliver(finding, status)?;
    if as_json {
        result["shape"] = json!(outcome.shape);
        result["ruled_out"] = json!(outcome.ruled_out);
        result["undecided"] = json!(outcome.undecided);
        result["gaps_tried"] = json!(wanted.gaps_tried());
        return status.after(output::json(&result));
    }
    status.after(print(wanted, &outcome, status, destination))
}

fn print(
    wanted: &Wanted,
    outcome: &Outcome,
    status: Status,
    destination: &Destination<'_>,
) -> Result<()> {
    match (outcome.shape, status) {
        (Some(shape), Status::Fine) => say!("found: {shape}"),
        (Some(shape), _) => say!("a candidate, which is not proved for every n: {shape}"),
        (None, Status::Refuted) => {
            say!("none among these shapes; a gadget of another kind may exist")
        }
        (None, _) => say!("undecided: the time ran out; raise --timeout, or lower --vertices"),
    }
    output::facts(&facts(wanted, outcome))?;
    if let Some(finding) = &outcome.finding {
        output::paragraphs("Rules", finding.report.all_n.as_ref().map_or(&[], |it| &it.rules))?;
        say!("\n{}", output::wrapped(&format!("It was {FOUND}."), 0));
        destination.tell(finding)?;
    }
    Ok(())
}

fn facts(wanted: &Wanted, outcome: &Outcome) -> Vec<(&'static str, String)> {
    let mut facts = Vec::new();
    for (heading, shapes) in [("Ruled out", &outcome.ruled_out), ("Undecided", &outcome.undecided)]
    {
        for family in BTreeSet::from_iter(shapes.iter().map(|shape| shape.family)) {
            let own = Vec::from_iter(shapes.iter().copied().filter(|shape| shape.family == family));
            facts.push((
                heading,
                format!("{family}: {}", sizes(&own, wanted.problem().marks().len())),
            ));
        }
    }
    if outcome.is_settled_by_counting {
        let why = "On such graphs the number of edges gives the answer, and counting them takes only \
                   O(log n) bits.";
        facts.push(("Reason", why.to_owned()));
    }
    if !facts.is_empty() {
        let meaning = "Vertices are counted as hubs + one block. A gadget must work at every n ≥ 1";
        facts.push(("Meaning", format!("{meaning}, with {}.", wanted.gaps_tried())));
    }
    facts
}

/// Shapes of one family, by size. Where a run of sizes is all there, one phrase covers it. Every
/// shape has the hubs that are `marked`.
fn sizes(shapes: &[Shape], marked: usize) -> String {
    let by_size = Vec::from_iter(shapes.chunk_by(|a, b| a.size() == b.size()));
    let is_whole = |alike: &[Shape]| alike.len() + marked == alike[0].size();
    let follows =
        |a: &&[Shape], b: &&[Shape]| is_whole(a) && is_whole(b) && a[0].size() + 1 == b[0].size();
    let phrase = |run: &[&[Shape]]| match (run[0][0].size(), run[run.len() - 1][0].size()) {
        (first, last) if first < last => format!("all with {first} to {last} vertices"),
        (only, _) if is_whole(run[0]) && run[0].len() > 2 => format!("all with {only} vertices"),
        _ => joined(run[0].iter().map(|shape| format!("{}+{}", shape.hubs, shape.block)), ", "),
    };
    joined(by_size.chunk_by(follows).map(phrase), ", ")
}
