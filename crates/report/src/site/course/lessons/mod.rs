//! The lessons, a file each. In their text `$…$` is a formula and `**…**` stands out.

mod congest;
mod connectivity;
mod models;
mod passes;
mod permutations;
mod players;
mod prover;
mod triangles;

/// Every lesson, in order.
pub(super) const ALL: &[super::Lesson] = &[
    triangles::LESSON,
    connectivity::LESSON,
    passes::LESSON,
    models::LESSON,
    permutations::LESSON,
    players::LESSON,
    congest::LESSON,
    prover::LESSON,
];

/// What nearly every lesson uses.
mod prelude {
    pub(super) use lowbound_reductions::Settings;

    pub(super) use crate::Error;
    pub(super) use crate::site::Context;
    pub(super) use crate::site::course::example::{asking, example, playground, sets};
    pub(super) use crate::site::course::exercise::Exercise;
    pub(super) use crate::site::course::{Lesson, Scripts, Talk};
    pub(super) use crate::site::live::Slider;
    pub(super) use crate::site::slide::{Slide, Table};
}
