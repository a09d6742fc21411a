//! The ways in which reading a construction's rules can fail.

use lowbound_reductions::GameKind;

/// Why a construction has no rules that lowbound can read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unread {
    /// It is a JSON gadget, or the like.
    #[error("the gadget has one size only; write it as a script")]
    OneSize,
    /// Some size from the least on is refused.
    #[error("it is not built at every size ({0})")]
    Sizes(String),
    /// The game's answer is not settled by a few elements.
    #[error(
        "dropping an element from an input of {0} does not leave an input with the same answer"
    )]
    Game(GameKind),
    /// The elements are not the indices or their pairs.
    #[error("its universe is neither the n indices nor their n² pairs")]
    Universe,
    /// It has padding or an announced number.
    #[error("its padding or its announced numbers count over the whole input")]
    Counting,
    /// The labels of this name do not follow the indices.
    #[error("the labels such as `{0}` do not come once for each index, or each pair of indices")]
    Labels(String),
    /// It is too large at the sizes where rules are read.
    #[error("it is too large to read")]
    TooLarge,
    /// Its edges follow neither shape.
    #[error(
        "its edges neither compare indices just for equality and order, nor join each block to the \
         next few and to hubs"
    )]
    Shape,
    /// It follows rules at most sizes, but not at this one.
    #[error("it departs from its rules at n = {0}")]
    Departs(usize),
}
