//! What a sweep measures its algorithms on.

use lowbound_reductions::{Construction, Settings};

use super::family::Family;

/// Where a sweep's graphs come from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Subject {
    /// A construction, played among its players.
    Gadget(Construction),
    /// A construction's graphs, streamed whole in any model. With no players there is no floor.
    Unsplit(Construction),
    /// Seeded random graphs.
    Family(Family),
}

impl Subject {
    /// The id of the construction or the family.
    pub fn name(&self) -> &str {
        match self {
            Subject::Gadget(construction) | Subject::Unsplit(construction) => &construction.id,
            Subject::Family(family) => &family.name,
        }
    }

    /// Its default settings.
    pub fn settings(&self) -> Settings {
        match self {
            Subject::Gadget(construction) | Subject::Unsplit(construction) => {
                construction.settings()
            }
            Subject::Family(family) => family.settings(),
        }
    }
}
