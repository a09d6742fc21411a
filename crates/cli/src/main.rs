//! The `lowbound` command: arguments and printing only.

#[macro_use]
mod output;
mod allocator;
mod args;
mod commands;
mod finding;
mod witness;

use std::process::ExitCode;

use clap::{Args, FromArgMatches, Parser};
use lowbound_verify::Verdict;

/// Communication-complexity lower bounds for graph streams that you can run: build the gadget
/// graphs, verify their gaps, play algorithms as protocols and draw the results.
#[derive(Parser)]
#[command(name = "lowbound", version, max_term_width = 100, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
    #[command(flatten, next_help_heading = "Global options")]
    global: Global,
}

const AFTER_HELP: &str = "\
Exit status: 0 fine, 1 a claim is refuted, 2 bad usage or input, 3 undecided within the budget.

Examples:
  lowbound verify windmill
  lowbound show windmill";

/// The options that every command takes.
#[derive(Args)]
struct Global {
    /// Seed for every random choice; the same seed gives the same output
    #[arg(long, global = true, value_name = "S", default_value_t = lowbound_graph::seed::DEFAULT)]
    seed: u64,
    /// Number of threads, which never changes the output [default: all cores]
    #[arg(long, global = true, value_name = "T", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// Print one JSON object per result, one per line
    #[arg(long, global = true)]
    json: bool,
}

/// How a command ended, when its usage and input were fine. A later one is worse.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Fine,
    Undecided,
    Refuted,
}

impl Status {
    /// Still the status if its reader has gone before all was `printed`, so that a refutation does
    /// not pass for success after `| head`.
    fn after(self, printed: anyhow::Result<()>) -> anyhow::Result<Status> {
        match printed {
            Err(error) if !output::is_closed_pipe(&error) => Err(error),
            _ => Ok(self),
        }
    }
}

impl From<Verdict> for Status {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Holds => Status::Fine,
            Verdict::Undecided => Status::Undecided,
            Verdict::Refuted => Status::Refuted,
        }
    }
}

fn main() -> ExitCode {
    match run(parse_quickly().unwrap_or_else(Cli::parse)) {
        Ok(Status::Fine) => ExitCode::SUCCESS,
        Ok(Status::Refuted) => ExitCode::from(1),
        Ok(Status::Undecided) => ExitCode::from(3),
        Err(error) if output::is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            note!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}

/// Reads a sound command line that starts with its command, without defining all the others, which
/// takes a tenth of a small job's time. Help and mistakes are left to the full parser.
fn parse_quickly() -> Option<Cli> {
    let name = std::env::args_os().nth(1)?;
    let command = commands::Command::definition(name.to_str()?)?;
    let parser = Global::augment_args(clap::Command::new("lowbound")).subcommand(command);
    Cli::from_arg_matches(&parser.try_get_matches().ok()?).ok()
}

fn run(cli: Cli) -> anyhow::Result<Status> {
    // `solve` works on one thread, and on a small graph it would notice the time to start others.
    let needs_pool = !matches!(cli.command, commands::Command::Solve(_));
    if let Some(threads) = cli.global.threads.filter(|_| needs_pool) {
        rayon::ThreadPoolBuilder::new().num_threads(threads.into()).build_global()?;
    }
    cli.command.run(&cli.global)
}
