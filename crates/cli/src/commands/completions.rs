//! `lowbound completions`.

use anyhow::Result;
use clap::CommandFactory;
use clap::builder::PossibleValuesParser;
use clap_complete::Shell;
use lowbound_script::catalogue;

use crate::{Cli, Global, Status, output};

/// Print a script that makes a shell complete commands, flags, ids and algorithms
///
/// Save it where the shell looks: ~/.local/share/bash-completion/completions/lowbound for bash,
/// _lowbound in a folder of $fpath for zsh, ~/.config/fish/completions/lowbound.fish for fish.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound completions bash")]
pub(crate) struct Args {
    /// The shell
    shell: Shell,
}

pub(crate) fn run(args: &Args, _: &Global) -> Result<Status> {
    let ids = PossibleValuesParser::new(catalogue::ids());
    let algorithms = PossibleValuesParser::new(
        lowbound_streaming::all().iter().map(|algorithm| &*algorithm.name),
    );
    let suggest = |argument: clap::Arg| match argument
        .get_value_names()
        .and_then(<[_]>::first)
        .map(|name| name.as_str())
    {
        Some("GADGET" | "ID") => argument.value_parser(ids.clone()),
        _ if argument.get_id() == "algorithm" => argument.value_parser(algorithms.clone()),
        _ => argument,
    };
    let mut command = Cli::command().mut_subcommands(|command| command.mut_args(suggest));
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "lowbound", &mut script);
    output::deliver(None, |out| out.write_all(&script))?;
    Ok(Status::Fine)
}
