//! The binary, run as a user runs it. One module for each command or topic.

mod session;
mod usage;
