//! `lowbound errata`.

use anyhow::Result;
use lowbound_reductions::erratum::CAVEAT;
use lowbound_report::errata::{self, Replayed};

use crate::{Global, Status, output};

/// Replay the places where a paper's printed text fails, each with its repair
///
/// Every entry is run, as printed and repaired. The exit status is 1 only if one does not go as it
/// says.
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
    if entries.is_empty() {
        note!("no discrepancy is known in this construction");
    } else if global.json {
        entries.iter().try_for_each(output::json)?;
    } else {
        entries.iter().try_for_each(print)?;
        say!("{}", output::wrapped(CAVEAT, 0));
    }
    Ok(if entries.iter().all(Replayed::is_reproduced) { Status::Fine } else { Status::Refuted })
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
