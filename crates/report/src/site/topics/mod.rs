//! The topic pages, a file each.

mod algorithms;
mod games;

use super::topic::Topic;

/// Every topic, in the order of the menu.
pub(super) const ALL: &[Topic] = &[games::TOPIC, algorithms::TOPIC];
