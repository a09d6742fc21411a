//! The macro that turns the list of problems into the enum, the modules and the one `match`.

use crate::{Oracle, Pattern};

/// What a variant of the enum may hold.
pub(super) trait Parameter {
    /// Its own, out of all that a user can give.
    fn among(pattern: &Pattern, k: usize) -> Self;
}

impl Parameter for Pattern {
    fn among(pattern: &Pattern, _: usize) -> Self {
        pattern.clone()
    }
}

impl Parameter for usize {
    fn among(_: &Pattern, k: usize) -> Self {
        k
    }
}

impl Parameter for Oracle {
    fn among(_: &Pattern, _: usize) -> Self {
        Oracle::unbound()
    }
}

/// A line `file::Name(parameter: Type) = "Documentation.",` declares the module `file` and the
/// variant `Name`, whose definition is the type `file::Name` around a reference to the parameter.
macro_rules! problems {
    ($($file:ident::$name:ident$(($parameter:ident: $type:ty))? = $doc:literal,)*) => {
        $(mod $file;)*

        /// A question about a graph. Each says whether it [minds
        /// directions](Problem::minds_directions) and [weights](Problem::weighting).
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Problem {
            $(#[doc = $doc] $name$(($type))?,)*
        }

        impl Problem {
            /// Puts `question` to the problem's definition.
            pub(crate) fn ask<'a, T>(&'a self, question: impl FnOnce(&dyn Definition<'a>) -> T) -> T {
                match self {
                    $(Problem::$name$(($parameter))? => question(&$file::$name$(($parameter))?),)*
                }
            }

            /// Every problem, with these parameters where it takes them.
            fn all(pattern: &Pattern, k: usize) -> Vec<Problem> {
                vec![$(Problem::$name$((<$type as list::Parameter>::among(pattern, k)))?,)*]
            }
        }
    };
}

pub(super) use problems;
