//! The least that a sum can be, found from below by the OLL method (Andres, Kaufmann, Matheis and
//! Schaub, 2012).
//!
//! The solver is asked to make every term false. If it cannot, it names a *core*: terms of which
//! one must be true. That one is paid for, which raises the floor, and the core is replaced by the
//! terms "two of them are true", "three are", and so on. When the solver can, the floor is reached.

use crate::allowance::GaveUp;
use crate::circuit::{Circuit, Wire};
use crate::solver::{Assumed, Solver};
use crate::sum::{Bound, Sum};

/// Conflicts that may go into dropping one term from a core.
const SHRINK_CONFLICTS: u64 = 100;
/// Conflicts that [`Solver::require_guided`] spends on finding cores.
const GUIDE_CONFLICTS: u64 = 200_000;

/// An amount that is still to be paid if a wire is true.
struct Term {
    wire: Wire,
    amount: u64,
    /// For a term that says "so many of this core are true", the core's number and how many.
    counts: Option<(usize, usize)>,
}

/// How a search ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Descent {
    /// The solver's last solution is a cheapest one, or meets the goal.
    Found,
    /// There is no solution, or none that meets the goal.
    Impossible,
    /// The conflicts are used up. A further search goes on from here.
    Paused,
}

/// A search for a cheapest solution. The solver may be given more demands between two searches.
pub struct Cheapest {
    cost: Sum,
    /// A cost that is low enough.
    goal: Option<i64>,
    /// If each core has a true wire, the cost is at least this plus the terms.
    floor: i64,
    terms: Vec<Term>,
    cores: Vec<Vec<Wire>>,
    /// Amounts for counting terms, held back so that the next cores are disjoint from the last.
    waiting: Vec<((usize, usize), u64)>,
    /// Smaller amounts are left for later.
    level: u64,
}

impl Cheapest {
    /// A search that has found no core.
    pub fn new(cost: Sum) -> Cheapest {
        let term = |&(wire, amount): &(Wire, u64)| Term { wire, amount, counts: None };
        let terms: Vec<Term> = cost.terms().iter().map(term).collect();
        let level = terms.iter().map(|term| term.amount.div_ceil(2)).max().unwrap_or(1);
        let floor = cost.least();
        Cheapest { cost, goal: None, floor, terms, cores: Vec::new(), waiting: Vec::new(), level }
    }

    /// Starts from sets of the cost's wires that are each known to hold a true one.
    pub fn suggest(&mut self, mut cores: Vec<Vec<Wire>>) {
        cores.sort_by_key(Vec::len);
        let given = &self.cost.terms().to_vec();
        for core in cores {
            // The terms of a sum are in the order of their wires.
            let place = |wire: &Wire| given.binary_search_by_key(wire, |term| term.0).ok();
            let places: Option<Vec<usize>> = core.iter().map(place).collect();
            if let Some(places) = places.filter(|all| all.iter().all(|&i| self.terms[i].amount > 0))
            {
                self.pay(&places);
            }
        }
    }

    /// Raises the floor for at most so many conflicts.
    pub fn search(&mut self, solver: &mut Solver, mut conflicts: u64) -> Result<Descent, GaveUp> {
        while self.goal.is_none_or(|goal| self.floor <= goal) {
            let mut open: Vec<usize> = (0..self.terms.len()).collect();
            open.retain(|&i| self.terms[i].amount >= self.level);
            match self.try_without(solver, &open, &mut conflicts)? {
                Assumed::Unknown => return Ok(Descent::Paused),
                Assumed::Clash(core) if core.is_empty() => break,
                Assumed::Clash(core) => {
                    let core = self.shrink(solver, core)?;
                    self.pay(&core);
                    if self.goal.is_some() {
                        self.teach(solver)?;
                    }
                }
                Assumed::Met => {
                    let cost = self.cost.value(|wire| solver.value(wire));
                    if cost <= self.goal.unwrap_or(self.floor) {
                        return Ok(Descent::Found);
                    }
                    self.open_more(&mut solver.circuit);
                }
            }
        }
        Ok(Descent::Impossible)
    }

    /// Tries to make these terms false. A clash lists terms, of which no two have the same wire.
    fn try_without(
        &self,
        solver: &mut Solver,
        terms: &[usize],
        conflicts: &mut u64,
    ) -> Result<Assumed, GaveUp> {
        let assumed: Vec<Wire> = terms.iter().map(|&i| !self.terms[i].wire).collect();
        Ok(match solver.solve_assuming(&assumed, conflicts)? {
            Assumed::Clash(places) => Assumed::Clash(places.iter().map(|&i| terms[i]).collect()),
            other => other,
        })
    }

    /// Drops the terms that a core can easily do without.
    fn shrink(&self, solver: &mut Solver, mut core: Vec<usize>) -> Result<Vec<usize>, GaveUp> {
        for term in core.clone() {
            let others: Vec<usize> = core.iter().copied().filter(|&i| i != term).collect();
            if others.is_empty() || others.len() == core.len() {
                continue;
            }
            let mut conflicts = SHRINK_CONFLICTS;
            match self.try_without(solver, &others, &mut conflicts)? {
                Assumed::Clash(smaller) if !smaller.is_empty() => core = smaller,
                _ => {}
            }
        }
        Ok(core)
    }

    fn pay(&mut self, core: &[usize]) {
        let price = core.iter().map(|&i| self.terms[i].amount).min().unwrap_or(0);
        self.floor += price as i64;
        for &i in core {
            self.terms[i].amount -= price;
            if let Some((counted, count)) = self.terms[i].counts {
                self.waiting.push(((counted, count + 1), price));
            }
        }
        self.waiting.push(((self.cores.len(), 2), price));
        self.cores.push(core.iter().map(|&i| self.terms[i].wire).collect());
    }

    /// Has the solver derive the last core as a fact, while it still remembers why it holds.
    fn teach(&self, solver: &mut Solver) -> Result<(), GaveUp> {
        let holds = solver.circuit.any(self.cores.last().into_iter().flatten().copied());
        let mut conflicts = GUIDE_CONFLICTS;
        solver.solve_assuming(&[!holds], &mut conflicts).map(drop)
    }

    /// Lets in the terms that are waiting, or else the next smaller amounts.
    fn open_more(&mut self, circuit: &mut Circuit) {
        if self.waiting.is_empty() {
            let smaller = self.terms.iter().map(|term| term.amount).filter(|&a| a < self.level);
            self.level = smaller.max().unwrap_or(0).div_ceil(2).max(1);
        }
        for ((core, count), amount) in std::mem::take(&mut self.waiting) {
            let counts = Some((core, count));
            if let Some(term) = self.terms.iter_mut().find(|term| term.counts == counts) {
                term.amount += amount;
            } else if let Some(&wire) = tally(circuit, &self.cores[core], count).get(count) {
                self.terms.push(Term { wire, amount, counts });
            }
        }
    }
}

/// Entry k says that at least k of `wires` are true, for each possible k up to `most`.
fn tally(circuit: &mut Circuit, wires: &[Wire], most: usize) -> Vec<Wire> {
    if wires.len() <= 1 {
        return [&[Wire::TRUE], wires].concat();
    }
    let (left, right) = wires.split_at(wires.len() / 2);
    let left = tally(circuit, left, most);
    let right = tally(circuit, right, most);
    let mut at_least = Vec::new();
    for k in 0..=most.min(wires.len()) {
        let splits = (0..=k).filter_map(|i| Some([*left.get(i)?, *right.get(k - i)?]));
        let ways: Vec<Wire> = splits.map(|both| circuit.all(both)).collect();
        at_least.push(circuit.any(ways));
    }
    at_least
}

impl Solver {
    /// Demands that `sum` is within `bound`, as [`Solver::require_sum`] does, but counts it core by
    /// core under the demands so far. A refutation that needs counting is then often short.
    ///
    /// The cores, and the `suggested` ones of an upper bound, only shape the counter. Every clause
    /// that is added follows from the bound, whether or not they are real.
    pub fn require_guided(
        &mut self,
        sum: &Sum,
        bound: Bound,
        suggested: Vec<Vec<Wire>>,
    ) -> Result<(), GaveUp> {
        let capped = |k: u64| i64::try_from(k).unwrap_or(i64::MAX - 1);
        let (cost, goal) = match bound {
            Bound::AtMost(k) => (sum.clone(), capped(k)),
            Bound::AtLeast(k) => (Sum::new(sum.parts().map(|(wire, a)| (wire, -a))), -capped(k)),
        };
        if !(cost.least()..cost.most()).contains(&goal) {
            return self.require_sum(sum, bound);
        }
        let before = self.circuit.node_count();
        let mut cheapest = Cheapest { goal: Some(goal), ..Cheapest::new(cost) };
        cheapest.suggest(suggested);
        cheapest.search(self, GUIDE_CONFLICTS)?;
        let mut ways_out = Vec::new();
        for core in &cheapest.cores {
            ways_out.push(!self.circuit.any(core.iter().copied()));
        }
        if cheapest.floor <= goal {
            cheapest.open_more(&mut self.circuit);
            let rest = Sum::new(cheapest.terms.iter().map(|term| (term.wire, term.amount as i64)));
            ways_out.push(!self.circuit.at_least(&rest, goal - cheapest.floor + 1));
        }
        self.require(ways_out);
        self.reserve(self.circuit.node_count() - before)?;
        // The terms leave out the higher counts, which matter only if there is room to spare.
        if cheapest.floor < goal { self.require_sum(sum, bound) } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;
    use crate::Allowance;

    #[test]
    fn the_cheapest_solution_and_the_guided_bound_agree_with_trying_every_one() {
        let mut random = rand_chacha::ChaCha8Rng::seed_from_u64(1);
        for _ in 0..200 {
            let mut wire = || Circuit::input(random.random_range(0..8)).is(random.random_bool(0.8));
            let clauses: Vec<[Wire; 3]> = (0..14).map(|_| [wire(), wire(), wire()]).collect();
            let cost = Sum::new((0..8).map(|i| (Circuit::input(i), random.random_range(1..9))));
            let costs = (0..256).filter_map(|bits| {
                let is_set = |wire: Wire| (bits >> (wire.node() - 1) & 1 == 1) != wire.is_negated();
                let is_solution = clauses.iter().all(|clause| clause.iter().any(|&w| is_set(w)));
                is_solution.then(|| cost.value(is_set) as u64)
            });
            let least = costs.clone().min().unwrap();
            let most = costs.max().unwrap();
            let fresh = || {
                let mut solver = Solver::new(Circuit::new(8), Allowance::UNLIMITED);
                for &clause in clauses.iter() {
                    solver.require(clause);
                }
                solver
            };
            let mut solver = fresh();
            assert_eq!(
                Cheapest::new(cost.clone()).search(&mut solver, u64::MAX),
                Ok(Descent::Found)
            );
            assert_eq!(cost.value(|wire| solver.value(wire)) as u64, least);
            for (bound, is_met) in [
                (Bound::AtMost(least), true),
                (Bound::AtMost(least.saturating_sub(1)), least == 0),
                (Bound::AtLeast(most), true),
                (Bound::AtLeast(most + 1), false),
            ] {
                let mut solver = fresh();
                solver.require_guided(&cost, bound, Vec::new()).unwrap();
                assert_eq!(solver.solve(), Ok(is_met), "{bound:?}");
            }
        }
    }
}
