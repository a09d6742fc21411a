//! Cut-offs for hereditary rules.
//!
//! Deleting an index leaves the next smaller gadget as an induced subgraph. It leaves an input with
//! the same answer too, if it spares the few elements that the game needs: the *core*. So whatever
//! would go wrong at a large n shows already on the core and the indices that it touches.

mod method;
mod named;
mod paths;

use lowbound_graph::Demand;
use lowbound_graph::text::counted;
use lowbound_logic::Allowance;
use lowbound_reductions::{Answer, Error, Gadget};

use self::method::Method;
use crate::argument::{Argument, Obstacle, open};
use crate::frame::Goal;
use crate::read::Rules;
use crate::rule::Rule;

pub(crate) struct Hereditary<'a> {
    pub(crate) rules: &'a Rules,
    /// Those of the graph that is left once a claim's vertices are deleted.
    pub(crate) graph: Vec<Rule>,
    pub(crate) build: &'a dyn Fn(usize) -> Result<Gadget, Error>,
    pub(crate) allowance: Allowance,
}

impl Hereditary<'_> {
    /// The indices of the elements that keep an input on this side.
    pub(crate) fn core(&self, answer: Answer) -> usize {
        let elements =
            self.rules.sample.game().elementwise(1).map_or(0, |game| game.core(answer).len());
        elements * self.rules.naming.dimensions
    }

    /// The argument that needs the core and so many more indices.
    fn beside_core(&self, answer: Answer, more: usize, reason: &str) -> Argument {
        let core = self.core(answer);
        let indices = |count: usize| counted(count as u64, "index");
        let reason = match (core, more) {
            (0, 0) => reason.to_owned(),
            (0, _) => format!("{reason} (at most {})", indices(more)),
            (_, 0) => format!("{reason} (a core of {})", indices(core)),
            _ => format!("{reason} (a core of {}, and at most {more} more)", indices(core)),
        };
        Argument { cut_off: core + more, reason }
    }

    pub(crate) fn argue(&self, goal: &Goal) -> Result<Argument, Obstacle> {
        let Some(bound) = goal.bound() else {
            return open("a threshold that grows with n has no small witness");
        };
        let Some(method) = method::of(&goal.problem, bound) else {
            return open(format!(
                "no small witness is known for this side of {}",
                goal.problem.kind()
            ));
        };
        let answer = goal.answer;
        let arity = self.rules.arity();
        let path = paths::most_indices(&self.graph, goal.along_arcs).map(|most| most * arity);
        let too_long = "a path or cycle in these rules can pass through any number of indices";
        Ok(match method {
            Method::Kept => self.beside_core(
                answer,
                0,
                "what shows it on the core alone stays as indices are added",
            ),
            Method::Absent(vertices) => {
                let reason =
                    format!("a counterexample would show on {}", counted(vertices, "vertex"));
                self.beside_core(
                    answer,
                    (vertices as usize).saturating_mul(arity).min(usize::MAX / 2),
                    &reason,
                )
            }
            Method::NoOddCycle if paths::has_two_colours(&self.graph) => Argument {
                cut_off: 0,
                reason: "the rules join only vertices of two colours".to_owned(),
            },
            Method::NoPath(vertices) => {
                let short = vertices
                    .map(|count| (count as usize).saturating_mul(arity).min(usize::MAX / 2));
                let Some(most) = path.into_iter().chain(short).min() else { return open(too_long) };
                self.beside_core(answer, most, "a counterexample would be one path or cycle")
            }
            Method::NoOddCycle => {
                let Some(most) = path else { return open(too_long) };
                self.beside_core(answer, most, "a counterexample would be one odd cycle")
            }
            Method::Pairs => self.beside_core(
                answer,
                2 * arity,
                "any two vertices are joined within their own indices and the core",
            ),
            Method::Named(certificate) => named::argue(self, answer, certificate, path)?,
        })
    }

    /// The argument for a demand on each vertex.
    pub(crate) fn argue_vertices(&self, demand: &Demand, answer: Answer) -> Argument {
        let vertices = match demand {
            // Too few neighbours show on the vertex alone, and too many with one more than allowed.
            Demand::Degrees(allowed) => allowed.end().saturating_add(2).min(usize::MAX / 8),
            _ => 1,
        };
        let reason =
            format!("a counterexample would show on {}", counted(vertices as u64, "vertex"));
        self.beside_core(answer, vertices * self.rules.arity(), &reason)
    }
}
