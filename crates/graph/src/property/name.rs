//! The names by which users' gadgets claim a [`Property`].

use std::str::FromStr;

use crate::text::{excerpt, joined};
use crate::{Pattern, Property};

type With<T> = fn(T) -> Property;

const PLAIN: [Property; 9] = {
    use Property::*;
    [Connected, Forest, Tree, Path, Bipartite, Split, Complete, Edgeless, Interval]
};
const WITH_NUMBER: [With<usize>; 4] =
    [Property::MaxDegree, Property::Regular, Property::Diameter, Property::CyclesOfLength];
const WITH_PATTERN: [With<Pattern>; 2] = [Property::Free, Property::InducedFree];

impl Property {
    /// The text that parses to this property, such as `tree`, `max-degree 3` or `free K4`.
    pub fn name(&self) -> String {
        match self {
            Property::Connected => "connected".to_owned(),
            Property::Forest => "forest".to_owned(),
            Property::Tree => "tree".to_owned(),
            Property::Path => "path".to_owned(),
            Property::Bipartite => "bipartite".to_owned(),
            Property::Split => "split".to_owned(),
            Property::Complete => "complete".to_owned(),
            Property::Edgeless => "edgeless".to_owned(),
            Property::MaxDegree(most) => format!("max-degree {most}"),
            Property::Regular(degree) => format!("regular {degree}"),
            Property::Interval => "interval".to_owned(),
            Property::Diameter(most) => format!("max-diameter {most}"),
            Property::CyclesOfLength(length) => format!("cycles-of-length {length}"),
            Property::Free(pattern) => format!("free {pattern}"),
            Property::InducedFree(pattern) => format!("induced-free {pattern}"),
        }
    }
}

impl FromStr for Property {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (word, argument) = text.trim().split_once(' ').unwrap_or((text.trim(), ""));
        let with = |number: Option<usize>, pattern: Option<Pattern>| {
            let numbered = WITH_NUMBER.into_iter().filter_map(move |make| number.map(make));
            numbered
                .chain(WITH_PATTERN.into_iter().filter_map(move |make| pattern.clone().map(make)))
        };
        let plain = PLAIN.into_iter().filter(|_| argument.is_empty());
        let mut candidates = plain.chain(with(argument.trim().parse().ok(), argument.parse().ok()));
        candidates.find(|property| property.name().split(' ').next() == Some(word)).ok_or_else(
            || {
                let examples = PLAIN.into_iter().chain(with(Some(3), "K4".parse().ok()));
                format!(
                    "`{}` is not a claim; write one like {}",
                    excerpt(text),
                    joined(examples.map(|property| property.name()), ", ")
                )
            },
        )
    }
}
