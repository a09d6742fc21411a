//! The binary, run as a user runs it. One module for each command or topic.

mod catalogue;
mod generated_docs;
mod long_runs;
#[cfg(unix)]
mod manual;
mod exec;
mod fool;
mod long_runs;
#[cfg(unix)]
mod manual;
mod catalogue;
mod generated_docs;
mod run;
mod long_runs;
#[cfg(unix)]
mod manual;
mod session;
mod solve;
mod sweep;
mod usage;
mod verify;
