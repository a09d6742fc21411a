//! The topic pages, a file each.

use super::topic::Topic;

/// Every topic, in the order of the menu.
pub(super) const ALL: &[Topic] = &[];
