//! A gap that moves with the input, by numbers that the players announce.

use lowbound_graph::Value;
use lowbound_graph::text::joined;

use super::Gadget;
use crate::{Gap, Guard, Input, Player, Share, Side};

/// A number that one player works out and tells the last one. Its bits are charged to the messages.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Announcement {
    /// What it is called.
    pub name: String,
    /// It is the sum of the amounts whose guards hold.
    pub terms: Vec<(Guard, u64)>,
}

impl Announcement {
    /// The largest value that it could have.
    pub fn most(&self) -> u64 {
        self.terms.iter().map(|term| term.1).sum()
    }

    /// One guard that names every input that it depends on.
    pub(super) fn guards(&self) -> Guard {
        let guards = self.terms.iter().map(|term| &term.0);
        Guard::any(guards.filter(|guard| guard.constant().is_none()).cloned())
    }

    fn value(&self, holds: impl Fn(&Guard) -> bool) -> u64 {
        self.terms.iter().filter(|term| holds(&term.0)).map(|term| term.1).sum()
    }
}

/// One part of the amount by which both sides of the gap move.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Move {
    /// When it counts, which the last player must be able to tell.
    pub when: Guard,
    /// The amount, or the factor on the announced number.
    pub times: i64,
    /// The place of that number among the announcements.
    pub number: Option<usize>,
}

impl Gadget {
    /// The numbers that the players announce.
    pub fn announcements(&self) -> &[Announcement] {
        &self.announcements
    }

    /// The parts of the amount by which the gap moves; none if it stands still.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// The player who works out `announcement`.
    pub fn announcer(&self, announcement: &Announcement) -> Player {
        let guards = announcement.guards();
        let last = self.game().last_player();
        match self.unknown_to(last, &guards) {
            None => last,
            Some(_) => self.knower(&guards).unwrap_or(last),
        }
    }

    /// The number as its announcer finds it, from that player's share alone.
    pub fn announce(&self, announcement: &Announcement, share: &Share) -> u64 {
        announcement.value(|guard| self.holds_for(share, guard))
    }

    /// The bits that the announcements take on their way to the last player.
    pub fn announced_bits(&self) -> u64 {
        let sent =
            self.announcements.iter().filter(|a| self.announcer(a) != self.game().last_player());
        sent.map(|announcement| u64::from(u64::BITS - announcement.most().leading_zeros())).sum()
    }

    /// How far the gap has moved on `input`.
    pub fn shift(&self, input: &Input) -> i64 {
        let holds = |guard: &Guard| guard.holds_on(input);
        self.sum_moves(holds, |number| self.announcements[number].value(holds))
    }

    /// The same as the last player finds it, who has been told these `numbers`.
    pub fn shift_heard(&self, last: &Share, numbers: &[u64]) -> i64 {
        self.sum_moves(|guard| self.holds_for(last, guard), |number| numbers[number])
    }

    fn sum_moves(&self, holds: impl Fn(&Guard) -> bool, value: impl Fn(usize) -> u64) -> i64 {
        let counted = self.moves.iter().filter(|step| holds(&step.when));
        counted.map(|step| step.times * step.number.map_or(1, &value) as i64).sum()
    }

    /// The problem's value on the graph for `input`, as it is held against [`Gadget::gap`].
    pub fn unshifted(&self, value: Value, input: &Input) -> Value {
        Gap::unshifted(value, self.shift(input))
    }

    /// A side of its gap in words: `diameter ≥ 10`, or `min cut = d + 2` if the gap moves by d.
    pub fn describe_side(&self, side: Side) -> String {
        match self.shift_name() {
            Some(name) => side.describe_above(self.problem(), name),
            None => side.describe(self.problem()),
        }
    }

    /// What the amount by which the gap moves is called, if it moves.
    pub fn shift_name(&self) -> Option<&str> {
        match self.moves[..] {
            [] => None,
            [Move { ref when, times: 1, number: Some(number) }]
                if when.constant() == Some(true) =>
            {
                Some(&self.announcements[number].name)
            }
            _ => Some("A"),
        }
    }

    /// Who announces what, and how the gap moves, in a sentence.
    pub fn describe_shift(&self) -> Option<String> {
        const SHOWN: usize = 4;
        let name = self.shift_name()?;
        let step = |(i, step): (usize, &Move)| {
            let sign = match (i, step.times < 0) {
                (0, false) => "",
                (0, true) => "−",
                (_, false) => " + ",
                (_, true) => " − ",
            };
            let number = step.number.map(|i| &self.announcements[i].name);
            let amount = match (number, step.times.unsigned_abs()) {
                (None, times) => times.to_string(),
                (Some(number), 1) => number.clone(),
                (Some(number), times) => format!("{times}·{number}"),
            };
            match step.when.constant() {
                Some(true) => format!("{sign}{amount}"),
                _ => format!("{sign}({amount} if {})", step.when),
            }
        };
        let mut sum = joined(self.moves.iter().enumerate().take(SHOWN).map(step), "");
        sum.extend((self.moves.len() > SHOWN).then_some(" + …"));
        let mut parts = Vec::from_iter((sum != name).then(|| format!("{name} = {sum}")));
        for player in self.game().players() {
            let own = self.announcements.iter().filter(|a| self.announcer(a) == player);
            let mut names: Vec<&str> = own.map(|a| &*a.name).take(SHOWN + 1).collect();
            for last in names.iter_mut().skip(SHOWN) {
                *last = "…";
            }
            if !names.is_empty() {
                parts.push(format!(
                    "{} announces {}",
                    self.game().name_of(player),
                    names.join(", ")
                ));
            }
        }
        Some(parts.join("; "))
    }
}
