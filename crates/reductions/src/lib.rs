//! Communication games, graphs with guarded edges, and the catalogue of constructions.
//!
//! A [`Construction`] is written once against the [`Builder`]. At a chosen size it gives a
//! [`Gadget`]: a graph whose edges carry [`Guard`]s, Boolean formulas over the players' inputs.
//! Everything else in lowbound interprets that one description.
//!
//! ```
//! use lowbound_graph::Value;
//! use lowbound_reductions::{Answer, catalogue};
//!
//! let windmill = catalogue::find("windmill")?;
//! let gadget = windmill.build(&windmill.settings().with_n(3))?;
//! let input = gadget.game().input_of_sets(&[&[1, 3], &[2, 3]])?;
//! assert_eq!(input.answer(), Answer::Hit);
//! assert_eq!(gadget.problem().solve(&gadget.instance(&input)).value, Value::Number(10));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod analysis;
#[doc(hidden)]
pub mod blow_up;
pub mod catalogue;
mod claim;
pub mod classify;
mod construction;
mod domain;
pub mod erratum;
mod error;
mod export;
mod facts;
mod follows;
mod gadget;
mod game;
mod gap;
pub mod guard;
pub mod h_free;
pub mod limits;
mod search_words;
mod settings;
mod skeleton;
mod source;
pub mod user;

pub use claim::Claim;
#[doc(hidden)]
pub use construction::FOUND;
pub use construction::{Construction, Parameter};
pub use error::Error;
#[doc(hidden)]
pub use follows::Counts;
pub use follows::{BoundCheck, Follows};
pub use gadget::{
    AbsentEdge, Announced, Announcement, Builder, Change, End, Family, Gadget, GuardedEdge, Label,
    Move, NotLocal, Point, Spec, Vertex,
};
pub use game::{
    ALICE, Answer, BOB, Floor, Game, GameKind, Input, InputError, Player, RawInput, Share,
};
#[doc(hidden)]
pub use game::{Call, Elementwise, Fooling, Growth, Part, Pick, Splice, Variables, Window, Wiring};
pub use gap::{Gap, Side};
pub use guard::Guard;
pub use settings::Settings;
pub use source::{Paper, Source};
