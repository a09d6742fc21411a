//! `lowbound errata`.

use anyhow::Result;
use lowbound_graph::text::counted;
use lowbound_reductions::Paper;
use lowbound_reductions::erratum::CAVEAT;
use lowbound_report::errata::{self, Group, Replayed};

use crate::{Global, Status, output};

/// Replay the places where a paper's printed text fails, each with its repair
///
/// Each is run twice: as the paper prints it, which should fail, and repaired, which should pass.
/// The exit status is 1 only if one of those runs goes otherwise.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound errata
  lowbound errata dense-diameter")]
pub(crate) struct Args {
    /// One erratum, or a construction for all of its errata
    #[arg(value_name = "ID")]
    name: Option<String>,
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let entries = args.name.as_deref().map_or_else(errata::all, errata::named)?;
    let is_reproduced = entries.iter().all(Replayed::is_reproduced);
    let status = if is_reproduced { Status::Fine } else { Status::Refuted };
    status.after(print_all(&entries, args, global))
}

fn print_all(entries: &[Replayed], args: &Args, global: &Global) -> Result<()> {
    if entries.is_empty() {
        note!("no discrepancy is known in this construction");
    } else if global.json {
        entries.iter().try_for_each(output::json)?;
    } else if args.name.is_some() {
        entries.iter().try_for_each(print)?;
        say!("{}", output::wrapped(CAVEAT, 0));
    } else {
        let groups = errata::by_kind(entries);
        print_summary(entries, &groups)?;
        for group in &groups {
            say!("{}\n{}\n", group.heading, "=".repeat(group.heading.len()));
            group.errata.iter().copied().try_for_each(print)?;
        }
    }
    Ok(())
}

/// How many there are of each kind in each paper, and what the kinds mean.
fn print_summary(entries: &[Replayed], groups: &[Group<'_>]) -> Result<()> {
    let reproduced = entries.iter().filter(|entry| entry.is_reproduced()).count();
    let findings = counted(entries.len() as u64, "finding");
    say!("{findings} in the papers' printed text; {reproduced} were reproduced just now.");
    say!("{}\n", output::wrapped(CAVEAT, 0));
    let headings = Vec::from_iter(groups.iter().map(|g| format!(">{}", g.heading.to_lowercase())));
    let header = Vec::from_iter(["  paper"].into_iter().chain(headings.iter().map(String::as_str)));
    let row = |name: &str, paper: Option<Paper>| {
        let is_counted = |entry: &&&Replayed| paper.is_none_or(|paper| paper == entry.paper);
        let counts = groups.iter().map(|g| g.errata.iter().filter(is_counted).count().to_string());
        Vec::from_iter([format!("  {name}")].into_iter().chain(counts))
    };
    let papers = Paper::ALL.iter().map(|&paper| row(paper.authors(), Some(paper)));
    output::table(&header, papers.chain([row("in all", None)]))?;
    say!();
    output::facts(&Vec::from_iter(groups.iter().map(|g| (g.heading, g.meaning.to_owned()))))?;
    say!("\nThey follow in that order. `lowbound errata ID` shows just one.\n");
    Ok(())
}

fn print(entry: &Replayed) -> Result<()> {
    say!("{}: {} ({})", entry.id, entry.source, entry.kind);
    let mut rows = entry.rows();
    if !entry.is_reproduced() {
        rows.push(("Not reproduced", "this run did not go as the entry says".to_owned()));
    }
    rows.push(("Replay", entry.replay.clone()));
    output::facts(&rows)?;
    say!();
    Ok(())
}
