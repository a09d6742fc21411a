//! Gaps that a search makes up itself.

use lowbound_graph::Problem;
use lowbound_reductions::Answer;
use lowbound_rules::blueprint::{Line, Sides};

use super::slot::Choice;
use super::space::{Space, TRIED_SIZES};

/// One side is at most `slope`·n + `constant`, and the other is above that.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Threshold {
    pub(crate) slope: i128,
    pub(crate) constant: i128,
    pub(crate) hits_are_lower: bool,
}

impl Threshold {
    pub(crate) fn sides(self, problem: &Problem) -> Sides {
        let line = |plus| Line { slope: self.slope, constant: self.constant + plus };
        let top = Line::flat(if problem.is_numeric() { u64::MAX } else { 1 });
        let (lower, upper) = ([Line::flat(0), line(0)], [line(1), top]);
        Sides(if self.hits_are_lower { [lower, upper] } else { [upper, lower] })
    }
}

impl Space {
    /// The least and the greatest level that `choice` gives on the usual cases with this answer, at
    /// each of their sizes.
    pub(crate) fn levels(&self, choice: &Choice, answer: Answer) -> Vec<(usize, [u64; 2])> {
        let mut levels: Vec<(usize, [u64; 2])> = Vec::new();
        for case in self.cases(TRIED_SIZES).filter(|case| case.answer == answer) {
            let level = self.base.problem.solve(&case.graph(choice)).value.level();
            match levels.last_mut() {
                Some((n, [least, most])) if *n == case.n => {
                    *least = level.min(*least);
                    *most = level.max(*most);
                }
                _ => levels.push((case.n, [level; 2])),
            }
        }
        levels
    }

    /// `sides`, moved as far apart as the usual cases allow.
    pub(super) fn widened(&self, choice: &Choice, sides: Sides) -> Sides {
        let side = |answer: Answer| {
            let [least, most] = sides.of(answer);
            let levels = self.levels(choice, answer);
            let above = |line: Line, end: usize| {
                levels.iter().map(move |(n, ends)| i128::from(ends[end]) - line.slope * *n as i128)
            };
            if least == Line::flat(0) {
                [least, Line { constant: above(most, 1).max().unwrap_or(most.constant), ..most }]
            } else if levels.iter().all(|entry| entry.1[0] == u64::MAX) {
                [Line::flat(u64::MAX); 2]
            } else {
                [Line { constant: above(least, 0).min().unwrap_or(least.constant), ..least }, most]
            }
        };
        Sides([side(Answer::Hit), side(Answer::Miss)])
    }
}
