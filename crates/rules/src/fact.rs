//! The vertices, edges and marks of a gadget, written with indices that may be variables.

use lowbound_graph::Mark;
use lowbound_reductions::Player;

/// A subscript.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Index {
    /// There is none in this place.
    Absent,
    /// This number.
    At(i32),
    /// A variable, counting from 0, plus a number.
    Variable(u8, i32),
    /// n plus this number.
    End(i32),
}

impl Index {
    /// Its number, given the `values` of the variables and n.
    pub fn with(self, values: &[i32], n: i32) -> Index {
        match self {
            Index::Variable(which, plus) => Index::At(values[usize::from(which)] + plus),
            Index::End(plus) => Index::At(n + plus),
            fixed => fixed,
        }
    }

    pub(crate) fn number(self) -> Option<i32> {
        if let Index::At(number) = self { Some(number) } else { None }
    }
}

/// A vertex: one of a class, which holds the vertices whose labels differ in their indices only.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Spot {
    pub class: u32,
    pub at: [Index; 2],
}

impl Spot {
    #[must_use]
    pub fn map(self, change: &impl Fn(Index) -> Index) -> Spot {
        Spot { at: map_both(self.at, change), ..self }
    }

    pub fn indices(self) -> impl Iterator<Item = Index> {
        self.at.into_iter().filter(|&index| index != Index::Absent)
    }

    /// Whether it is one vertex, however large n is.
    pub fn is_hub(self) -> bool {
        !self.at.iter().any(|index| matches!(index, Index::Variable(..)))
    }
}

/// What an atom of a guard says of the element, row or column at its indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Bit {
    Holds(Player),
    Asked,
    Row,
    Column,
    Known,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Join {
    All,
    Any,
    Odd,
}

/// A guard.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Condition {
    Constant(bool),
    /// The bit has this value.
    Bit(Bit, [Index; 2], bool),
    /// The parts, in increasing order, joined have this value.
    Joined(Join, Vec<Condition>, bool),
}

impl Condition {
    pub(crate) fn holds(&self, is_set: &impl Fn(Bit, [Index; 2]) -> bool) -> bool {
        match self {
            Condition::Constant(value) => *value,
            Condition::Bit(bit, at, value) => is_set(*bit, *at) == *value,
            Condition::Joined(join, parts, value) => {
                let count = parts.iter().filter(|part| part.holds(is_set)).count();
                *value
                    == match join {
                        Join::All => count == parts.len(),
                        Join::Any => count > 0,
                        Join::Odd => count % 2 == 1,
                    }
            }
        }
    }

    /// Each of its bits, with its indices.
    pub fn bits(&self) -> Vec<(Bit, [Index; 2])> {
        match self {
            Condition::Constant(_) => Vec::new(),
            Condition::Bit(bit, at, _) => vec![(*bit, *at)],
            Condition::Joined(_, parts, _) => parts.iter().flat_map(Condition::bits).collect(),
        }
    }

    pub fn indices(&self) -> impl Iterator<Item = Index> + use<> {
        let all = self.bits().into_iter().flat_map(|bit| bit.1);
        all.filter(|&index| index != Index::Absent)
    }

    pub fn map(&self, change: &impl Fn(Index) -> Index) -> Condition {
        match self {
            Condition::Constant(value) => Condition::Constant(*value),
            Condition::Bit(bit, at, value) => Condition::Bit(*bit, map_both(*at, change), *value),
            Condition::Joined(join, parts, value) => Condition::joined(
                *join,
                parts.iter().map(|part| part.map(change)).collect(),
                *value,
            ),
        }
    }

    pub(crate) fn joined(join: Join, mut parts: Vec<Condition>, value: bool) -> Condition {
        parts.sort_unstable();
        Condition::Joined(join, parts, value)
    }
}

fn map_both(at: [Index; 2], change: &impl Fn(Index) -> Index) -> [Index; 2] {
    at.map(|index| if index == Index::Absent { index } else { change(index) })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    Vertex(Player),
    /// With what it adds to its pair: 1, unless the gadget has weights or deletions.
    Edge(i64),
    Arc(i64),
    Mark(Mark),
    /// A side claim names the vertex, and deletes it if so.
    Named {
        is_deleted: bool,
    },
}

/// One thing that a gadget declares. What is about one vertex has it for both ends.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fact {
    pub kind: Kind,
    pub ends: [Spot; 2],
    pub when: Condition,
}

impl Fact {
    pub fn new(kind: Kind, mut ends: [Spot; 2], when: Condition) -> Fact {
        if matches!(kind, Kind::Edge(_)) && ends[0] > ends[1] {
            ends.swap(0, 1);
        }
        Fact { kind, ends, when }
    }

    pub(crate) fn is_link(&self) -> bool {
        matches!(self.kind, Kind::Edge(_) | Kind::Arc(_))
    }

    pub(crate) fn end_indices(&self) -> impl Iterator<Item = Index> + use<> {
        self.ends.into_iter().flat_map(Spot::indices)
    }

    pub fn indices(&self) -> impl Iterator<Item = Index> + use<> {
        self.end_indices().chain(self.when.indices())
    }

    pub fn map(&self, change: &impl Fn(Index) -> Index) -> Fact {
        let ends = self.ends.map(|end| end.map(change));
        Fact::new(self.kind, ends, self.when.map(change))
    }
}
