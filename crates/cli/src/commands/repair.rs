//! `lowbound repair`.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, bail};
use lowbound_graph::text::counted;
use lowbound_search::{Repair, limits, repair};
use serde_json::json;

use super::verify::seconds;
use crate::args::GadgetArgs;
use crate::finding::{self, Destination};
use crate::{Global, Status, output};

/// Find the fewest changes that give a gadget its gap and its side claims for every n
///
/// One change adds or removes a rule about edges, gives such a rule another guard, adds a hub, or
/// moves the thresholds. The changes are printed as a difference, and the result is a new script.
///
/// Exit status: 0 repaired and proved, 1 no repair within so many changes, 3 out of time or not
/// proved for every n.
#[derive(clap::Args)]
#[command(mut_arg("n", |flag| flag.hide(true)), mut_arg("oracle", |flag| flag.hide(true)))]
#[command(after_help = "Examples:
  lowbound new mine && sed '/^edge(/d' mine.rhai > wrong.rhai
  lowbound repair wrong.rhai -o mended.rhai")]
pub(crate) struct Args {
    #[command(flatten)]
    gadget: GadgetArgs,
    /// Try at most this many changes
    #[arg(long, value_name = "K", default_value_t = limits::USUAL_CHANGES)]
    changes: usize,
    /// Give up after this long [default: 600]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Write the script to this file instead of printing it
    #[arg(long, short, value_name = "FILE.rhai")]
    output: Option<PathBuf>,
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    if args.gadget.settings.n.is_some() {
        bail!("a repair is for every n; leave out --n");
    }
    let destination = Destination::new(args.output.as_deref())?;
    if let Some(path) = &args.output {
        output::spare(args.gadget.files(), path)?;
    }
    let construction = args.gadget.settings.construction(&args.gadget.name)?;
    let (settings, _) = args.gadget.settings.over(construction.settings())?;
    let (options, spinner) = destination.options(args.timeout);
    let repaired = repair(&construction, &settings, args.changes, &options)?;
    spinner.finish_and_clear();

    let finding = repaired.finding.as_ref();
    let status = finding::status(finding, repaired.at_least > args.changes);
    let mut result = destination.deliver(finding, status)?;
    if global.json {
        result["reduction"] = json!(construction.id);
        result["changes"] = json!(repaired.changes);
        result["at_least"] = json!(repaired.at_least);
        return status.after(output::json(&result));
    }
    status.after(print(&repaired, status, &destination))
}

fn print(repair: &Repair, status: Status, destination: &Destination<'_>) -> Result<()> {
    say!("{}", output::wrapped(&headline(repair, status), 2));
    for change in &repair.changes {
        say!("{change}");
    }
    repair.finding.iter().try_for_each(|finding| destination.tell(finding))
}

fn headline(repair: &Repair, status: Status) -> String {
    let Repair { finding, changes, at_least, .. } = repair;
    let ruled_out = match at_least {
        0 => "nothing is ruled out".to_owned(),
        more => format!("no repair with at most {} works", counted(*more as u64 - 1, "change")),
    };
    let count = repair.cost();
    let so_many = counted(count as u64, "change");
    match (finding, status) {
        (None, Status::Refuted) => format!(
            "none: {ruled_out}. A larger --changes may find one, and so may a change of another kind."
        ),
        (None, _) => format!("undecided: the search did not end; so far {ruled_out}"),
        _ if changes.is_empty() => "no change is needed".to_owned(),
        _ if count == 0 => "the rules are right, but not what is declared of them:".to_owned(),
        _ if count <= *at_least => format!("{so_many}, and no fewer will do:"),
        _ => format!("{so_many}; fewer are not ruled out:"),
    }
}
