//! What a gadget declares beside its graph, and how that may change with n.

use lowbound_graph::{Extras, Model, Problem};
use lowbound_logic::Bound;
use lowbound_reductions::{Answer, Gadget, GameKind, Side};

use crate::unread::Unread;

/// What must be the same at every size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Frame {
    game: (GameKind, usize, bool),
    pub(crate) model: Model,
    pub(crate) problem: Problem,
    pub(crate) is_directed: bool,
    pub(crate) extras: Extras,
}

impl Frame {
    pub(crate) fn of(gadget: &Gadget) -> Result<Frame, Unread> {
        let game = gadget.game();
        if game.elementwise(1).is_none() {
            return Err(Unread::Game(game.kind()));
        } else if gadget.padded_to().is_some() || !gadget.moves().is_empty() {
            return Err(Unread::Counting);
        }
        Ok(Frame {
            game: (game.kind(), game.player_count(), game.needs_non_empty_sets()),
            model: gadget.model(),
            problem: gadget.problem().clone(),
            is_directed: gadget.is_directed(),
            extras: gadget.extras(),
        })
    }
}

/// A [level](lowbound_graph::Value::level) that is `slope`·n + `constant`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line {
    pub slope: i128,
    pub constant: i128,
}

impl Line {
    pub fn flat(level: u64) -> Line {
        Line { slope: 0, constant: level.into() }
    }

    pub fn at(self, n: usize) -> i128 {
        self.slope * n as i128 + self.constant
    }
}

/// One thing to show at every size: the value on these inputs is at least, or at most, this.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Goal {
    pub(crate) problem: Problem,
    /// Whether the graph has arcs, and the goal tells each from its reverse.
    pub(crate) along_arcs: bool,
    pub(crate) answer: Answer,
    pub(crate) is_least: bool,
    pub(crate) level: Line,
}

impl Goal {
    /// The goals that keep the value between two levels. One that every value meets is left out.
    pub(crate) fn between(
        (problem, along_arcs): (&Problem, bool),
        answer: Answer,
        [least, most]: [Line; 2],
    ) -> Vec<Goal> {
        let top = if problem.is_numeric() { u64::MAX } else { 1 };
        let goal = |is_least, level| Goal {
            problem: problem.clone(),
            along_arcs,
            answer,
            is_least,
            level,
        };
        let goals = [
            (least != Line::flat(0)).then(|| goal(true, least)),
            (most != Line::flat(top)).then(|| goal(false, most)),
        ];
        goals.into_iter().flatten().collect()
    }

    /// The bound, if it is the same at every size.
    pub(crate) fn bound(&self) -> Option<Bound> {
        let level = (self.level.slope == 0).then_some(self.level.constant as u64)?;
        Some(if self.is_least { Bound::AtLeast(level) } else { Bound::AtMost(level) })
    }

    pub(crate) fn is_met(&self, level: u64, n: usize) -> bool {
        let level = i128::from(level);
        let wanted = self.level.at(n);
        if self.is_least { level >= wanted } else { level <= wanted }
    }
}

/// The least and the greatest level on hits, and then on misses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sides(pub [[Line; 2]; 2]);

impl Sides {
    /// The lines through the gaps of a gadget and the next larger one.
    pub(crate) fn through(small: &Gadget, large: &Gadget) -> Option<Sides> {
        let now = levels(small)?;
        let then = levels(large)?;
        let n = small.settings().n as i128;
        let line = |side: usize, end: usize| {
            let slope = then[side][end] - now[side][end];
            Line { slope, constant: now[side][end] - slope * n }
        };
        Some(Sides([0, 1].map(|side| [0, 1].map(|end| line(side, end)))))
    }

    pub fn of(self, answer: Answer) -> [Line; 2] {
        self.0[usize::from(answer == Answer::Miss)]
    }

    /// The levels on inputs with this answer at size `n`.
    pub fn at(self, answer: Answer, n: usize) -> Side {
        let [min, max] = self.of(answer).map(|line| line.at(n).clamp(0, u64::MAX.into()) as u64);
        Side::new(min, max)
    }

    pub(crate) fn fit(self, gadget: &Gadget) -> bool {
        levels(gadget) == Some(self.0.map(|side| side.map(|line| line.at(gadget.settings().n))))
    }

    /// Whether the two sides, which lie apart at the sizes that were built, never meet later.
    pub(crate) fn stay_apart(self, n: usize) -> bool {
        let [hit, miss] = self.0;
        let (low, high) =
            if hit[1].at(n) < miss[0].at(n) { (hit[1], miss[0]) } else { (miss[1], hit[0]) };
        high.slope >= low.slope || high == Line::flat(u64::MAX)
    }
}

fn levels(gadget: &Gadget) -> Option<[[i128; 2]; 2]> {
    let gap = gadget.gap()?;
    Some([gap.hit, gap.miss].map(|side| [side.min.into(), side.max.into()]))
}
