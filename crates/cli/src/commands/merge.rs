//! `lowbound merge`.

use std::path::PathBuf;

use anyhow::{Result, bail};
use lowbound_graph::files;
use lowbound_protocol::journal;
use lowbound_verify::Totals;

use crate::{Global, Status, output};

/// Join the shards of a sweep or a verification into the bytes of the unsplit run
///
/// It names any shard that is missing, unfinished, doubled or from another job. The exit status is
/// the one that the unsplit run would have had.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound sweep cycles --n 8..64 --shard 1/2 -o part-1.csv
  lowbound sweep cycles --n 8..64 --shard 2/2 -o part-2.csv
  lowbound merge part-1.csv part-2.csv -o cycles.csv")]
pub(crate) struct Args {
    /// The shards' files, in any order
    #[arg(value_name = "FILE", required = true)]
    parts: Vec<PathBuf>,
    /// The file to write [default: standard output]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace the file if it exists
    #[arg(long, requires = "output")]
    force: bool,
}

pub(crate) fn run(args: &Args, _: &Global) -> Result<Status> {
    if let Some(path) = args.output.as_ref().filter(|path| path.is_file() && !args.force) {
        bail!("{} exists already; add --force to replace it", path.display());
    }
    let parts =
        args.parts.iter().map(|path| Ok((files::display_name(path), files::read_text(path)?)));
    let whole = journal::merge(&parts.collect::<Result<Vec<_>>>()?)?;
    output::deliver(args.output.as_deref(), |out| out.write_all(whole.as_bytes()))?;
    let totals = Totals::of_lines(whole.lines());
    if !totals.is_empty() {
        note!("note: {}", totals.summary("gadget"));
    }
    Ok(totals.verdict().into())
}
