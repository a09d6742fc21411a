//! One input at one size, and the graph that each choice of rules gives for it.

use std::sync::Arc;

use lowbound_graph::{Graph, Mark, Problem};
use lowbound_reductions::{Answer, Claim, Input};
use lowbound_rules::blueprint::{Blueprint, Fact, Kind, Sides, Spot, Statement};

use super::slot::{Choice, Slot};

/// The inputs of one size up to which all are cases. Beyond it, half as many are drawn.
const EXHAUSTED: u64 = 256;

/// A slot's edge, for one choice of its variables.
pub(super) struct Pair {
    pub(super) ends: (usize, usize),
    pub(super) slot: usize,
    values: Vec<i32>,
}

/// The slots spelled out at one size.
pub(super) struct Layout<'a> {
    base: &'a Blueprint,
    slots: &'a [Slot],
    n: usize,
    /// For each vertex, the statement that makes it.
    pub(super) makers: Vec<usize>,
    pub(super) pairs: Vec<Pair>,
    marks: Vec<(usize, Fact)>,
    claims: Vec<Claim>,
}

impl<'a> Layout<'a> {
    pub(super) fn new(base: &'a Blueprint, slots: &'a [Slot], n: usize) -> Self {
        let numbers = base.numbers(n);
        let number = |spot: Spot| numbers.get(&spot).map(|entry| entry.0);
        let mut makers = vec![0; numbers.len()];
        for &(v, maker) in numbers.values() {
            makers[v] = maker;
        }
        let mut pairs = Vec::new();
        for (slot, Slot { quantifier, ends, .. }) in slots.iter().enumerate() {
            for values in quantifier.values(n) {
                let ends = ends.map(|end| number(end.map(&|index| index.with(&values, n as i32))));
                // In a very short chain the two ends of a slot may be one vertex.
                let [Some(u), Some(v)] = ends else { continue };
                let ends = if base.is_directed { (u, v) } else { (u.min(v), u.max(v)) };
                pairs.extend((u != v).then_some(Pair { ends, slot, values }));
            }
        }
        let spelled = |statements: &[Statement]| {
            let facts = statements.iter().flat_map(|statement| statement.spell_out(n));
            Vec::from_iter(facts.filter_map(|fact| Some((number(fact.ends[0])?, fact))))
        };
        let claim = |(claim, named): &(Claim, Vec<Statement>)| {
            claim.about(spelled(named).into_iter().map(|entry| entry.0).collect())
        };
        let claims = base.claims.iter().map(claim).collect();
        Layout { base, slots, n, makers, pairs, marks: spelled(&base.marks), claims }
    }

    pub(super) fn usual_cases(&self) -> Vec<Arc<Case>> {
        let game = self.base.game.at(self.n);
        let all = game.inputs().filter(|_| game.input_count() <= Some(EXHAUSTED));
        let drawn =
            (0..EXHAUSTED / 2).map(|seed| game.sample(Answer::from_hit(seed % 2 == 0), seed));
        let inputs: Vec<Input> = all.map_or_else(|| drawn.collect(), Iterator::collect);
        inputs.iter().map(|input| self.case(input)).collect()
    }

    pub(super) fn case(&self, input: &Input) -> Arc<Case> {
        let edge = |pair: &Pair| {
            let guards = self.slots[pair.slot].guards.iter().enumerate();
            let holding = guards.filter(|(_, guard)| guard.holds_on(input, &pair.values, self.n));
            let holding = holding.map(|(place, _)| 1 << place).sum();
            Edge { ends: pair.ends, slot: pair.slot, holding }
        };
        let marks = self.marks.iter().filter_map(|(v, fact)| match fact.kind {
            Kind::Mark(mark) if fact.when.holds_on(input, &[], self.n) => Some((mark, *v)),
            _ => None,
        });
        let answer = input.answer();
        let applying = self.claims.iter().filter(|claim| claim.side() != Some(answer.opposite()));
        Arc::new(Case {
            n: self.n,
            answer,
            count: self.makers.len(),
            is_directed: self.base.is_directed,
            edges: self.pairs.iter().map(edge).collect(),
            marks: marks.collect(),
            claims: applying.cloned().collect(),
        })
    }
}

pub(super) struct Edge {
    pub(super) ends: (usize, usize),
    pub(super) slot: usize,
    /// A bit for each of the slot's guards that holds.
    pub(super) holding: u64,
}

pub(super) struct Case {
    pub(super) n: usize,
    pub(super) answer: Answer,
    pub(super) count: usize,
    pub(super) is_directed: bool,
    pub(super) edges: Vec<Edge>,
    pub(super) marks: Vec<(Mark, usize)>,
    pub(super) claims: Vec<Claim>,
}

impl Case {
    pub(super) fn graph(&self, choice: &Choice) -> Graph {
        let is_there =
            |edge: &&Edge| choice.guards[edge.slot].is_some_and(|k| edge.holding >> k & 1 == 1);
        let edges = self.edges.iter().filter(is_there).map(|edge| edge.ends);
        Graph::new(self.count, self.is_directed, edges).with_marks(self.marks.iter().copied())
    }

    /// Whether the graph of `choice` is on its side of the gap, and as the claims say.
    pub(super) fn is_met(&self, choice: &Choice, problem: &Problem, sides: Sides) -> bool {
        let graph = self.graph(choice);
        sides.at(self.answer, self.n).contains(problem.solve(&graph).value)
            && self.claims.iter().all(|claim| claim.holds(&graph, self.answer))
    }
}
