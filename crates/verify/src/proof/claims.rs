//! Proving the declarations beside the gap: deletions, the padded edge count and the side claims.

use lowbound_graph::Demand;
use lowbound_logic::{Solver, Sum, Wire};
use lowbound_reductions::{Claim, Input};

use super::search::{Excess, Outcome, Prover, Scope, outside};
use crate::limits;
use crate::test::Test;

impl Prover<'_> {
    /// `None` if the declaration has no encoding.
    pub(crate) fn test(&self, test: Test) -> Option<Outcome> {
        let gadget = self.job.gadget;
        match test {
            Test::Side(_) => None,
            Test::Deletions => Some(self.deletions()),
            Test::Padded(total) => Some(self.edge_count(total)),
            Test::Claim(i) => {
                let claim = &gadget.claims()[i];
                let demands = claim.demands(gadget.vertex_count(), gadget.is_directed())?;
                let outcomes = demands.iter().enumerate().map(|(j, demand)| {
                    let name = format!("claim-{}-{}", i + 1, j + 1);
                    self.demand(
                        &mut self.scope(name, claim.side(), limits::CLAIM_STEPS),
                        claim,
                        demand,
                    )
                });
                // A refutation of one part counts even if another part is too hard.
                let mut worst = Ok(None);
                for outcome in outcomes {
                    match outcome {
                        Ok(None) => {}
                        Ok(Some(_)) => return Some(outcome),
                        Err(_) => worst = outcome,
                    }
                }
                Some(worst)
            }
        }
    }

    fn deletions(&self) -> Outcome {
        let mut wired = self.wired()?;
        let mut overdrawn = Vec::new();
        for changes in self.job.gadget.changes() {
            for (i, _) in changes.iter().enumerate().filter(|(_, change)| change.amount < 0) {
                let total = wired.total(&changes[..=i], Wire::TRUE);
                overdrawn.push(!wired.circuit.at_least(&total, 0));
            }
        }
        let mut scope = self.scope("deletions".to_owned(), None, u64::MAX);
        let words = ("", "deletes an edge that is not there".to_owned());
        let pose = |solver: &mut Solver| {
            solver.require(overdrawn);
            Ok(())
        };
        self.search(&mut scope, words, &wired.circuit, pose, |_, _| Ok(true))
    }

    fn edge_count(&self, total: usize) -> Outcome {
        let wired = self.wired()?;
        let count = Sum::count(wired.declared_edges());
        let least = (total - self.job.gadget.padding(0).count()) as i64;
        let mut scope = self.scope("edges".to_owned(), None, limits::CLAIM_STEPS);
        let words =
            ("", format!("has more than {total} edges, or too few for the padding to make up"));
        let pose = |solver: &mut Solver| {
            let faults = solver.out_of_range(&count, least, total as i64)?;
            solver.require(faults);
            Ok(())
        };
        self.search(&mut scope, words, &wired.circuit, pose, |_, _| Ok(true))
    }

    fn demand(&self, scope: &mut Scope, claim: &Claim, demand: &Demand) -> Outcome {
        let gadget = self.job.gadget;
        let mut wired = self.wired()?;
        let deleted = claim.deleted();
        let context =
            |what: String| format!("{what}, against the claim \"{}\"", claim.describe(gadget));
        let minds_directions = demand.follows_arcs();
        let union = &wired.without(deleted, gadget.is_directed() && minds_directions);
        if let Demand::Value(problem, levels) = demand {
            let graph = &|input: &Input| {
                let graph = gadget.instance(input).without(deleted);
                if minds_directions { graph } else { graph.underlying().into_owned() }
            };
            for (bound, suffix, what) in outside(problem, (*levels.start(), *levels.end()), 0) {
                let excess = Excess { problem, union, bound, graph };
                let found = self.search_excess(
                    scope,
                    (suffix, context(what)),
                    &wired.circuit,
                    &excess,
                    |_| Ok(()),
                )?;
                if found.is_some() {
                    return Ok(found);
                }
            }
            return Ok(None);
        }
        let pose = |solver: &mut Solver| {
            let faults = demand.faults(solver, union)?;
            solver.require(faults);
            Ok(())
        };
        let words = ("", context("has a vertex of the wrong degree or distance".to_owned()));
        self.search(scope, words, &wired.circuit, pose, |_, _| Ok(true))
    }
}
