//! The SAT solver, fed from a circuit and held to an allowance.

mod assuming;

pub(crate) use assuming::Assumed;
use batsat::{Callbacks, ClauseKind, Lit, SolverInterface, SolverOpts, lbool};

use crate::allowance::{Allowance, GATES, GaveUp};
use crate::circuit::{Circuit, Wire};
use crate::record::Record;
use crate::sum::{Bound, Sum};

/// What a gate costs to make and encode, in propagations.
const GATE_STEPS: u64 = 10;

/// Interrupts the solver after some conflicts, so that its steps can be counted.
struct Watcher {
    conflicts: u64,
    allowance: Allowance,
    record: Option<Record>,
}

impl Callbacks for Watcher {
    fn on_new_clause(&mut self, clause: &[Lit], kind: ClauseKind) {
        if !matches!(kind, ClauseKind::Learnt) {
            return;
        }
        self.conflicts =
            if self.allowance.is_late() { 0 } else { self.conflicts.saturating_sub(1) };
        if let Some(record) = self.record.as_mut().filter(|_| !clause.is_empty()) {
            record.derived.extend(numbered(clause));
        }
    }

    fn stop(&self) -> bool {
        self.conflicts == 0
    }
}

/// A clause as DIMACS writes it.
fn numbered(clause: &[Lit]) -> impl Iterator<Item = i32> + '_ {
    let number =
        |literal: &Lit| (literal.var().idx() as i32 + 1) * if literal.sign() { 1 } else { -1 };
    clause.iter().map(number).chain([0])
}

/// Looks for values of a circuit's inputs and free variables that meet every demand.
pub struct Solver {
    /// Each node is the solver's variable of the same number. Gates may be added at any time.
    pub circuit: Circuit,
    sat: batsat::Solver<Watcher>,
    clause: Vec<Lit>,
    /// Whether the solver may guess at gates too, and not only at inputs and free variables.
    guesses_gates: bool,
}

impl Solver {
    /// A solver with no demands.
    pub fn new(circuit: Circuit, allowance: Allowance) -> Self {
        Solver::start(circuit, allowance, None, SolverOpts::default()).with_truth()
    }

    /// A solver that keeps a [`Record`].
    pub fn recording(circuit: Circuit, allowance: Allowance) -> Self {
        Solver::start(circuit, allowance, Some(Record::default()), SolverOpts::default())
            .with_truth()
    }

    /// A solver for a circuit with an input for each of `wishes`. Where it has a choice it follows
    /// them, in an order that the seed shuffles.
    pub fn wishing(wishes: &[bool], seed: u32, allowance: Allowance) -> Self {
        let random_seed = f64::from(seed % 2_000_000_000 + 1);
        let options = SolverOpts { random_seed, rnd_init_act: true, ..SolverOpts::default() };
        let mut solver = Solver::start(Circuit::new(wishes.len()), allowance, None, options);
        solver.guesses_gates = false;
        for &wish in [true].iter().chain(wishes) {
            solver.sat.new_var(lbool::new(wish), true);
        }
        solver.with_truth()
    }

    fn start(
        circuit: Circuit,
        allowance: Allowance,
        record: Option<Record>,
        options: SolverOpts,
    ) -> Self {
        let sat = batsat::Solver::new(options, Watcher { conflicts: 0, allowance, record });
        Solver { circuit, sat, clause: Vec::new(), guesses_gates: true }
    }

    fn with_truth(mut self) -> Self {
        self.require([Wire::TRUE]);
        self
    }

    /// What is left to spend.
    pub fn allowance(&mut self) -> &mut Allowance {
        &mut self.sat.cb_mut().allowance
    }

    /// The clauses so far, if it is recording.
    pub fn record(&mut self) -> Option<&Record> {
        self.encode_new_gates();
        let record = self.sat.cb_mut().record.as_mut()?;
        record.variables = self.circuit.node_count();
        Some(record)
    }

    /// Gives up unless there is room for so many more gates.
    pub fn reserve(&mut self, gates: usize) -> Result<(), GaveUp> {
        if (self.circuit.node_count() as u64).saturating_add(gates as u64) > GATES {
            return Err(GaveUp::TooManyGates);
        }
        self.allowance().spend(GATE_STEPS * gates as u64)
    }

    /// Makes gates whose number is not known beforehand, and then [pays](Solver::reserve) for them.
    pub fn build<T>(&mut self, gates: impl FnOnce(&mut Circuit) -> T) -> Result<T, GaveUp> {
        let before = self.circuit.node_count();
        let built = gates(&mut self.circuit);
        self.reserve(self.circuit.node_count() - before)?;
        Ok(built)
    }

    /// Demands that at least one of `wires` is true.
    pub fn require(&mut self, wires: impl IntoIterator<Item = Wire>) {
        self.encode_new_gates();
        add(&mut self.sat, &mut self.clause, wires);
    }

    /// Demands that no two of `wires` are true.
    pub fn at_most_one(&mut self, wires: &[Wire]) {
        let mut earlier = Wire::FALSE;
        for &wire in wires {
            self.require([!earlier, !wire]);
            earlier = self.circuit.any([earlier, wire]);
        }
    }

    /// Demands that exactly one of `wires` is true.
    pub fn exactly_one(&mut self, wires: &[Wire]) {
        self.require(wires.iter().copied());
        self.at_most_one(wires);
    }

    /// Demands that `sum` is within `bound`.
    pub fn require_sum(&mut self, sum: &Sum, bound: Bound) -> Result<(), GaveUp> {
        self.reserve(sum.terms().len())?;
        let is_within = self.build(|circuit| circuit.within(sum, bound))?;
        self.require([is_within]);
        Ok(())
    }

    /// When `sum` is below `least`, and when it is above `most`.
    pub fn out_of_range(&mut self, sum: &Sum, least: i64, most: i64) -> Result<[Wire; 2], GaveUp> {
        self.build(|circuit| [!circuit.at_least(sum, least), circuit.at_least(sum, most + 1)])
    }

    /// Whether every demand can be met. If so, [`Solver::value`] tells how.
    pub fn solve(&mut self) -> Result<bool, GaveUp> {
        self.encode_new_gates();
        let mut conflicts = 100;
        loop {
            let before = self.sat.num_propagations();
            self.sat.cb_mut().conflicts = conflicts;
            let result = self.sat.solve_limited(&[]);
            if result == lbool::FALSE {
                return Ok(false);
            }
            let spent = self.sat.num_propagations() - before;
            self.allowance().spend(spent)?;
            if result == lbool::TRUE {
                return Ok(true);
            }
            conflicts *= 2;
        }
    }

    /// The value of `wire` in the last solution, which must be newer than the wire.
    pub fn value(&self, wire: Wire) -> bool {
        (self.sat.get_model()[wire.node()] == lbool::TRUE) != wire.is_negated()
    }

    fn encode_new_gates(&mut self) {
        let encoded = self.sat.num_vars() as usize;
        for _ in encoded..self.circuit.first_gate() {
            self.sat.new_var_default();
        }
        for (gate, inputs) in self.circuit.gates_from(encoded) {
            self.sat.new_var(lbool::UNDEF, self.guesses_gates || inputs.is_empty());
            if inputs.is_empty() {
                continue;
            }
            for &input in inputs {
                add(&mut self.sat, &mut self.clause, [!gate, input]);
            }
            add(&mut self.sat, &mut self.clause, inputs.iter().map(|&input| !input).chain([gate]));
        }
    }
}

fn add(
    sat: &mut batsat::Solver<Watcher>,
    clause: &mut Vec<Lit>,
    wires: impl IntoIterator<Item = Wire>,
) {
    clause.clear();
    for wire in wires {
        clause.push(Lit::new(sat.var_of_int(wire.node() as u32), !wire.is_negated()));
    }
    if let Some(record) = &mut sat.cb_mut().record {
        // Some checkers drop an empty clause, so it is written as the denial of truth.
        record.given.extend(clause.is_empty().then_some(-1).into_iter().chain(numbered(clause)));
    }
    sat.add_clause_reuse(clause);
}
