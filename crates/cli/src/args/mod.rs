//! Groups of arguments that several commands share.

mod algorithm;
mod gadget;
mod input;
mod sizes;

pub(crate) use algorithm::LimitArgs;
pub(crate) use gadget::{GadgetArgs, SettingsArgs, construction, pattern};
pub(crate) use input::InputArgs;
pub(crate) use sizes::Sizes;
