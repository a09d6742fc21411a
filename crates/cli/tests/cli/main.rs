//! The binary, run as a user runs it. One module for each command or topic.

mod catalogue;
mod generated_docs;
mod long_runs;
#[cfg(unix)]
mod manual;
mod session;
mod solve;
mod usage;
mod verify;
