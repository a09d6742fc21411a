//! The binary, run as a user runs it. One module for each command or topic.

mod catalogue;
mod classics;
mod congest;
mod desk;
mod exec;
mod exec_gadget;
mod fool;
mod generated_docs;
mod graph_files;
mod long_runs;
mod manual;
mod plots;
mod release_0_1;
mod report;
mod results_page;
mod run;
mod scheme;
mod search;
mod solve;
mod sweep;
mod usage;
mod verdicts;
mod verify;
