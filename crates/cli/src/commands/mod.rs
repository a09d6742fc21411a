//! The commands, a file each. Each file has an `Args` struct, whose doc comment is the command's
//! help, and a `run` function.

use crate::{Global, Status};

macro_rules! commands {
    ($($module:ident $variant:ident,)*) => {
        #[derive(clap::Subcommand)]
        pub(crate) enum Command {
            $($variant($module::Args),)*
        }

        impl Command {
            /// The definition of the one command with this name.
            pub(crate) fn definition(name: &str) -> Option<clap::Command> {
                use clap::Args;
                match name {
                    $(stringify!($module) => {
                        Some($module::Args::augment_args(clap::Command::new(stringify!($module))))
                    })*
                    _ => None,
                }
            }

            pub(crate) fn run(&self, global: &Global) -> anyhow::Result<Status> {
                match self {
                    $(Command::$variant(args) => $module::run(args, global),)*
                }
            }
        }
    };
}

mod build;
mod classify;
mod completions;
mod congest;
mod draw;
mod errata;
mod fool;
mod list;
mod merge;
mod new;
mod plot;
mod repair;
mod report;
mod run;
mod scheme;
mod search;
mod show;
mod solve;
mod sweep;
mod verify;

commands! {
    report Report,
    list List,
    show Show,
    errata Errata,
    build Build,
    draw Draw,
    verify Verify,
    search Search,
    repair Repair,
    run Run,
    sweep Sweep,
    plot Plot,
    fool Fool,
    classify Classify,
    solve Solve,
    scheme Scheme,
    congest Congest,
    new New,
    merge Merge,
    completions Completions,
}
