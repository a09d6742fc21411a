//! Finding an induced oriented P4 needs n² bits (Shih et al., Proposition 48).

use super::induced_oriented_p3::{Case, build, choose};
use crate::catalogue::prelude::*;

const CASES: &[Case] = &[
    Case { pattern: "1>2,2>3,3>4", in_star: false, matching: Some((3, 4)) },
    Case { pattern: "1>2,2>3,4>3", in_star: false, matching: Some((4, 3)) },
    Case { pattern: "1>2,3>2,3>4", in_star: true, matching: Some((2, 4)) },
];

pub(super) fn construction() -> Construction {
    Construction::new("induced-oriented-p4", "An induced oriented P4 needs quadratic space", |s| {
        build(s, CASES)
    })
    .source(Paper::Shih.at("Proposition 48"))
    .idea(
        "Take the gadget for the path's first three vertices, and give each vertex of Bob's end \
             layer a private neighbour, directed as the fourth vertex needs. Every induced copy of \
             the longer path still contains one of the shorter.",
    )
    .bound("Ω(n²/p)")
    .vertices("4n")
    .precondition("H is an orientation of P4")
    .pattern("1>2,2>3,3>4")
    .domain(Domain::oriented(|s| s.pattern().and_then(|h| choose(h, CASES)).is_ok()))
    .default_n(2)
}
