//! Choosing an argument for each goal of the gap and of the side claims.

use lowbound_graph::{Demand, Problem, Property};
use lowbound_logic::Allowance;
use lowbound_reductions::{Answer, Claim, Error, Gadget};

use crate::argument::{Argument, Obstacle, open};
use crate::fact::Kind;
use crate::frame::{Goal, Line};
use crate::hereditary::Hereditary;
use crate::read::{Rules, Shapes};
use crate::rule::Rule;
use crate::{chain, limits};

/// The arguments for all the goals of one check.
pub(crate) type Plan = Result<Vec<Argument>, Obstacle>;

pub(crate) struct Planner<'a> {
    pub(crate) rules: &'a Rules,
    pub(crate) build: &'a dyn Fn(usize) -> Result<Gadget, Error>,
    pub(crate) allowance: Allowance,
}

impl Planner<'_> {
    pub(crate) fn side(&self, answer: Answer) -> Plan {
        let rules = self.rules;
        let Some(sides) = rules.sides.filter(|sides| sides.stay_apart(rules.matches_up_to)) else {
            return match rules.sample.gap() {
                None => open("no gap is declared"),
                Some(_) => open(
                    "the gap or the problem changes with n, and not by a fixed step that keeps the sides apart",
                ),
            };
        };
        let problem = &rules.frame.problem;
        let along_arcs = rules.frame.is_directed && problem.minds_directions();
        let goals = Goal::between((problem, along_arcs), answer, sides.of(answer));
        all(goals.iter().map(|goal| self.argue(None, goal)))
    }

    pub(crate) fn claim(&self, claim: &Claim, named: Option<&Shapes>) -> Plan {
        let sample = &self.rules.sample;
        let answers = Answer::BOTH.into_iter().filter(|&it| claim.side() != Some(it.opposite()));
        if claim.property() == Some(&Property::Interval)
            && let Some(chain) = named.and_then(|named| self.chain(Some(named)))
        {
            return all(
                answers.map(|it| chain::argue_interval(self.rules, chain, it, self.allowance))
            );
        }
        let demands = claim.demands(sample.vertex_count(), sample.is_directed());
        let Some((named, mut demands)) = named.zip(demands) else {
            return open("no method for every n is known for it");
        };
        // "Complete" asks for a degree that grows, but says no more than this.
        if claim.parts().0 == "complete" {
            let apart = "2K1".parse().expect("a valid pattern");
            demands = vec![Demand::Value(Problem::InducedSubgraph(apart), 0..=0)];
        }
        let mut arguments = Vec::new();
        for answer in answers {
            for demand in &demands {
                if let Demand::Value(problem, levels) = demand {
                    let goals = Goal::between(
                        (problem, demand.follows_arcs()),
                        answer,
                        [*levels.start(), *levels.end()].map(Line::flat),
                    );
                    arguments.extend(goals.iter().map(|goal| self.argue(Some(named), goal)));
                } else if let Some(hereditary) = self.hereditary(Some(named)) {
                    arguments.push(within_reach(hereditary.argue_vertices(demand, answer)));
                } else if let (Demand::Degrees(allowed), Some(chain)) =
                    (demand, self.chain(Some(named)))
                {
                    let argument =
                        chain::argue_degrees(self.rules, chain, (allowed, answer), self.allowance);
                    arguments.push(argument.and_then(within_reach));
                } else {
                    arguments.push(open("depths are not followed along a chain"));
                }
            }
        }
        all(arguments.into_iter())
    }

    /// The hereditary rules that are left once the vertices that a claim deletes are gone.
    fn hereditary(&self, named: Option<&Shapes>) -> Option<Hereditary<'_>> {
        let named = named.map_or(Some(&[][..]), |named| named.hereditary.as_deref())?;
        let deleted =
            named.iter().filter(|rule| rule.fact.kind == Kind::Named { is_deleted: true });
        let deleted = Vec::from_iter(deleted.map(|rule| rule.fact.ends[0]));
        let mut graph = self.rules.graph.hereditary.clone()?;
        // A rule that is kept needlessly only makes the cut-off larger.
        graph
            .retain(|rule| !rule.fact.ends.iter().any(|end| end.is_hub() && deleted.contains(end)));
        Some(Hereditary { rules: self.rules, graph, build: self.build, allowance: self.allowance })
    }

    /// The graph as a chain, and the vertices that a claim names along it.
    fn chain<'s>(&'s self, named: Option<&'s Shapes>) -> Option<(&'s [Rule], &'s [Rule])> {
        let named = named.map_or(Some(&[][..]), |named| named.chain.as_deref());
        self.rules.graph.chain.as_deref().zip(named)
    }

    /// By a cut-off if the rules are hereditary, and otherwise or failing that along the chain.
    fn argue(&self, named: Option<&Shapes>, goal: &Goal) -> Result<Argument, Obstacle> {
        let rules = self.rules;
        let by_cut_off =
            self.hereditary(named).map(|rules| rules.argue(goal).and_then(within_reach));
        match (by_cut_off, self.chain(named)) {
            (Some(Ok(argument)), _) => Ok(argument),
            (obstacle, Some(chain)) => match chain::argue(rules, chain, goal, self.allowance) {
                along @ Err(Obstacle::Open(_)) => obstacle.unwrap_or(along),
                along => along.and_then(within_reach),
            },
            (obstacle, None) => {
                obstacle.unwrap_or_else(|| open("the vertices that it names follow no rule"))
            }
        }
    }
}

fn within_reach(argument: Argument) -> Result<Argument, Obstacle> {
    match argument.cut_off {
        0..=limits::CUT_OFF => Ok(argument),
        _ => open(format!("the cut-off would be above {}", limits::CUT_OFF)),
    }
}

/// Every argument, or else the earliest failure, or else the first obstacle.
fn all(arguments: impl Iterator<Item = Result<Argument, Obstacle>>) -> Plan {
    let arguments: Vec<_> = arguments.collect();
    let failure = |obstacle: &&Obstacle| {
        if let Obstacle::Fails { n, .. } = obstacle { *n } else { usize::MAX }
    };
    match arguments.iter().filter_map(|argument| argument.as_ref().err()).min_by_key(failure) {
        Some(obstacle) => Err(obstacle.clone()),
        None => arguments.into_iter().collect(),
    }
}
