//! The binary, run as a user runs it. One module for each command or topic.

mod long_runs;
#[cfg(unix)]
mod manual;
mod catalogue;
mod generated_docs;
mod session;
mod solve;
mod usage;
mod verify;
