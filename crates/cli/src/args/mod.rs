//! Groups of arguments that several commands share.

mod algorithm;
mod gadget;
mod graph_file;
mod input;
mod results;
mod sizes;
mod subject;

pub(crate) use algorithm::LimitArgs;
pub(crate) use gadget::{GadgetArgs, SettingsArgs, admitted, oracle, pattern};
pub(crate) use graph_file::GraphFileArgs;
pub(crate) use input::InputArgs;
pub(crate) use results::ResultsArgs;
pub(crate) use sizes::Sizes;
pub(crate) use subject::{Subject, SubjectArgs};
