//! What may be claimed of named vertices, and how it is put in words.

use std::collections::BTreeSet;

use lowbound_graph::text::joined;

use super::names::Name;
use crate::hereditary::method::Certificate;

/// The most candidates that a proof's text lists.
const SHOWN: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Candidate {
    /// The two are at least this far apart.
    Apart(Name, Name, u64),
    /// The edges that leave the set weigh at most this much.
    Cut(BTreeSet<Name>, u64),
    /// Every vertex is at most this far from it.
    Centre(Name, u64),
}

/// The candidates that were `found`, with each vertex as `name` shows it.
pub(super) fn describe(
    certificate: Certificate,
    found: &BTreeSet<Candidate>,
    name: impl Fn(&Name) -> String,
) -> String {
    let one = |candidate: &Candidate| match candidate {
        Candidate::Apart(u, v, _) => format!("{} and {}", name(u), name(v)),
        Candidate::Cut(set, _) => format!("{{{}}}", joined(set.iter().map(&name), ", ")),
        Candidate::Centre(u, _) => name(u),
    };
    let mut listed = joined(found.iter().take(SHOWN).map(one), ", or ");
    if found.len() > SHOWN {
        listed += &format!(", or one of {} more", found.len() - SHOWN);
    }
    match certificate {
        Certificate::FarPair(_) => format!("the far pair is {listed}"),
        Certificate::Cut(_) => format!("the cut is around {listed}"),
        Certificate::Centre(_) => format!("the centre is {listed}"),
        Certificate::NoCentre(_) => format!("each vertex is in a far pair: {listed}"),
    }
}
