//! Which vertices of the boundary are connected so far, and what has closed behind them.

use super::search::Summary;
use super::steps::Step;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Question {
    IsConnected,
    /// Their number, which need not be counted far beyond this one.
    Components(u64),
    /// Only whether it is infinite.
    Diameter,
    IsBipartite,
    IsAcyclic,
    /// Only whether it is infinite.
    Girth,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Partition {
    question: Question,
    /// For each vertex, the first of its component, and whether it lies on the other side from that.
    parts: Vec<(usize, bool)>,
    /// The components that have left the boundary, as far as they are counted.
    closed: u64,
    /// Whether a cycle has appeared, of the kind that is asked about.
    has_cycle: bool,
}

impl Partition {
    pub(super) fn new(question: Question) -> Self {
        Partition { question, parts: Vec::new(), closed: 0, has_cycle: false }
    }

    fn join(&mut self, u: usize, v: usize) {
        let (a, side) = self.parts[u];
        let (b, other_side) = self.parts[v];
        let is_odd = side == other_side && self.question == Question::IsBipartite;
        if a == b {
            self.has_cycle |=
                is_odd || matches!(self.question, Question::IsAcyclic | Question::Girth);
        }
        for part in self.parts.iter_mut().filter(|part| a != b && part.0 == b) {
            *part = (a, part.1 != is_odd);
        }
    }
}

impl Summary for Partition {
    type Key = Partition;

    fn key(&self) -> Partition {
        self.clone()
    }

    fn after(&self, step: &Step, edges: &[(usize, usize)]) -> Self {
        let mut next = self.clone();
        next.parts.extend((self.parts.len()..).take(step.arrivals).map(|v| (v, false)));
        for &(u, v) in edges {
            next.join(u, v);
        }
        let all = std::mem::take(&mut next.parts);
        let staying: Vec<(usize, bool)> =
            all.iter().zip(&step.stays).filter(|pair| *pair.1).map(|pair| *pair.0).collect();
        let first_of = |root: usize| staying.iter().position(|part| part.0 == root);
        let closed = (0..all.len())
            .filter(|&root| all.iter().any(|part| part.0 == root) && first_of(root).is_none());
        let counted = match self.question {
            Question::IsConnected | Question::Diameter => 2,
            Question::Components(most) => most.saturating_add(1),
            Question::IsBipartite | Question::IsAcyclic | Question::Girth => 0,
        };
        next.closed = counted.min(next.closed + closed.count() as u64);
        for &(root, side) in &staying {
            let first = first_of(root).unwrap_or(0);
            next.parts.push((first, side != staying[first].1));
        }
        next
    }

    fn level(&self) -> u64 {
        let infinite_if = |is_infinite: bool| if is_infinite { u64::MAX } else { 0 };
        match self.question {
            Question::IsConnected => (self.closed <= 1).into(),
            Question::Components(_) => self.closed,
            Question::Diameter => infinite_if(self.closed > 1),
            Question::IsBipartite | Question::IsAcyclic => (!self.has_cycle).into(),
            Question::Girth => infinite_if(!self.has_cycle),
        }
    }
}
