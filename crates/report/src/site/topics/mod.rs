//! The topic pages, a file each.

mod algorithms;
mod annotated;
mod congest;
mod found;
mod games;

use super::topic::Topic;

/// Every topic, in the order of the menu.
pub(super) const ALL: &[Topic] =
    &[games::TOPIC, algorithms::TOPIC, annotated::TOPIC, congest::TOPIC, found::TOPIC];
