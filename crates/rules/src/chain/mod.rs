//! Proofs along a chain.
//!
//! The input is a word with a letter for each element. What has been read so far matters to the
//! rest only through its *boundary*: the vertices that still have edges to come. So the problem is
//! an automaton, which runs beside the game's own until no new state appears.

mod degrees;
mod distances;
mod interval;
mod letters;
mod partition;
mod search;
mod steps;

use std::ops::RangeInclusive;

use lowbound_graph::{Mark, Problem};
use lowbound_logic::Allowance;
use lowbound_reductions::Answer;

use self::degrees::Degrees;
use self::distances::Distances;
use self::interval::Recent;
use self::partition::{Partition, Question};
use self::search::Search;
use self::steps::{Chain, steps_at};
use crate::argument::{Argument, Obstacle, open};
use crate::fact::Kind;
use crate::frame::{Goal, Line};
use crate::read::Rules;
use crate::rule::Rule;

/// The argument for `goal` on the chain `graph`, without the vertices that `deleted` names.
pub(crate) fn argue(
    rules: &Rules,
    (graph, deleted): (&[Rule], &[Rule]),
    goal: &Goal,
    allowance: Allowance,
) -> Result<Argument, Obstacle> {
    let frame = &rules.frame;
    let kind = goal.problem.kind();
    if frame.extras.any() || goal.along_arcs {
        return open("chains are followed only without weights, deletions and directions");
    }
    // Two opposite arcs that come in different steps would pass for a cycle.
    if frame.is_directed && kind == "girth" {
        return open("cycles are followed along a chain only without directions");
    }
    if kind == "reachability" {
        let problem = Problem::Distance;
        let level = Line::flat(if goal.is_least { u64::MAX - 1 } else { u64::MAX });
        let goal = Goal { problem, is_least: !goal.is_least, level, ..goal.clone() };
        return argue(rules, (graph, deleted), &goal, allowance);
    }
    let chain = Chain::new(graph, deleted)?;
    let search = Search::new(&chain, rules.sample.game(), goal, allowance)?;
    let is_infinite = |level: u64| goal.level == Line::flat(level);
    let partition = |question| search.run(Partition::new(question));
    match kind {
        "connectivity" => partition(Question::IsConnected),
        "bipartite" => partition(Question::IsBipartite),
        "acyclic" => partition(Question::IsAcyclic),
        "components" if goal.level.slope == 0 => {
            partition(Question::Components(goal.level.constant as u64))
        }
        "girth" if is_infinite(u64::MAX) => partition(Question::Girth),
        "diameter" | "distance" if goal.level.slope >= 0 => {
            let marks = graph
                .iter()
                .filter(|rule| matches!(rule.fact.kind, Kind::Mark(Mark::Source | Mark::Target)));
            if kind == "distance" && (marks.count() != 2 || !chain.has_terminals) {
                return open(
                    "a distance is followed along a chain only between one fixed s and one fixed t",
                );
            } else if goal.level.slope > 0 && !chain.is_narrow() {
                return open(
                    "a gap that grows with n needs blocks that meet at a bridge or a cut vertex",
                );
            }
            match kind {
                "diameter" if is_infinite(u64::MAX) || is_infinite(u64::MAX - 1) => {
                    partition(Question::Diameter)
                }
                _ if is_infinite(u64::MAX) || is_infinite(u64::MAX - 1) => {
                    search.run(Distances::reach())
                }
                _ if goal.level.constant > i128::from(u32::MAX / 4) => {
                    open("the distance is too large to follow")
                }
                _ => search.run(Distances::new(goal, kind == "distance")),
            }
        }
        _ => open(format!("this side of {kind} is not followed along a chain")),
    }
}

/// The argument that on inputs with this answer every degree is in the range.
pub(crate) fn argue_degrees(
    rules: &Rules,
    (graph, deleted): (&[Rule], &[Rule]),
    (allowed, answer): (&RangeInclusive<usize>, Answer),
    allowance: Allowance,
) -> Result<Argument, Obstacle> {
    if rules.frame.extras.any() || rules.frame.is_directed {
        return open(
            "degrees are followed along a chain only without weights, deletions and directions",
        );
    }
    let goal = membership(rules, answer);
    let chain = Chain::new(graph, deleted)?;
    Search::new(&chain, rules.sample.game(), &goal, allowance)?.run(Degrees::new(allowed))
}

/// The argument that on inputs with this answer the graph is an interval graph. The solver has no
/// encoding for that class, so this covers every short chain of which the rules speak.
pub(crate) fn argue_interval(
    rules: &Rules,
    (graph, deleted): (&[Rule], &[Rule]),
    answer: Answer,
    allowance: Allowance,
) -> Result<Argument, Obstacle> {
    let chain = Chain::new(graph, deleted)?;
    if rules.frame.extras.any() || !chain.falls_into_blocks() {
        return open(
            "interval graphs are followed only along plain blocks that meet at cut vertices",
        );
    } else if !rules.departures.is_empty() {
        return open("it departs from its rules");
    }
    let goal = membership(rules, answer);
    let search = Search::new(&chain, rules.sample.game(), &goal, allowance)?;
    for n in rules.least_n.max(rules.shortest())..chain.steps.len() {
        search.run_once(&steps_at(graph, deleted, n), Recent::default())?;
    }
    let long = search.run(Recent::default())?;
    let reason = format!(
        "only the vertices within 3 edges of the boundary can still spoil it (Lekkerkerker and \
         Boland 1962); {}, and the shorter chains are followed or tried one by one",
        long.reason
    );
    Ok(Argument { cut_off: rules.shortest().saturating_sub(1), reason })
}

/// The goal for a summary whose level is 1 in a class of graphs, and 0 outside it.
fn membership(rules: &Rules, answer: Answer) -> Goal {
    let problem = rules.frame.problem.clone();
    Goal { problem, along_arcs: false, answer, is_least: true, level: Line::flat(1) }
}
