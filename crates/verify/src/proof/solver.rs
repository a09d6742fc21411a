//! The SAT solver, fed from a circuit and held to an allowance.

use std::time::Instant;

use batsat::{Callbacks, ClauseKind, Lit, SolverInterface, lbool};
use lowbound_graph::limits::TooLarge;
use lowbound_graph::text::grouped;
use lowbound_reductions::Input;

use crate::circuit::{Circuit, Wire};
use crate::limits;

/// Why a proof stopped undecided.
#[derive(Clone, Debug)]
pub(super) struct GaveUp(pub(super) String);

impl From<TooLarge> for GaveUp {
    fn from(limit: TooLarge) -> Self {
        GaveUp(limit.to_string())
    }
}

/// What a proof may spend.
#[derive(Clone, Copy, Debug)]
pub(super) struct Allowance {
    pub(super) deadline: Option<Instant>,
    pub(super) steps: u64,
}

impl Allowance {
    pub(super) fn spend(&mut self, steps: u64) -> Result<(), GaveUp> {
        if self.is_late() {
            return Err(GaveUp(
                "the time ran out before the proof ended; raise --timeout or lower --n".into(),
            ));
        }
        let left = self.steps.checked_sub(steps);
        self.steps =
            left.ok_or_else(|| GaveUp("the proof did not end within its allowance".into()))?;
        Ok(())
    }

    fn is_late(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}

/// Interrupts the solver after some conflicts, so that its steps can be counted.
struct Interrupt {
    conflicts: u64,
    allowance: Allowance,
}

impl Callbacks for Interrupt {
    fn on_new_clause(&mut self, _: &[Lit], kind: ClauseKind) {
        if matches!(kind, ClauseKind::Learnt) {
            self.conflicts =
                if self.allowance.is_late() { 0 } else { self.conflicts.saturating_sub(1) };
        }
    }

    fn stop(&self) -> bool {
        self.conflicts == 0
    }
}

/// What a gate costs to make and encode, in propagations.
const GATE_STEPS: u64 = 10;

/// Each node of the circuit is the solver's variable of the same number.
pub(super) struct Solver {
    pub(super) circuit: Circuit,
    sat: batsat::Solver<Interrupt>,
    clause: Vec<Lit>,
}

impl Solver {
    pub(super) fn new(circuit: Circuit, allowance: Allowance) -> Self {
        let sat = batsat::Solver::new(Default::default(), Interrupt { conflicts: 0, allowance });
        let mut solver = Solver { circuit, sat, clause: Vec::new() };
        solver.require([Wire::TRUE]);
        solver
    }

    pub(super) fn allowance(&mut self) -> &mut Allowance {
        &mut self.sat.cb_mut().allowance
    }

    /// Gives up unless there is room for so many more gates.
    pub(super) fn reserve(&mut self, gates: usize) -> Result<(), GaveUp> {
        if (self.circuit.node_count() as u64).saturating_add(gates as u64) > limits::GATES {
            return Err(GaveUp(format!(
                "the proof needs more than {} gates; lower --n",
                grouped(limits::GATES)
            )));
        }
        self.allowance().spend(GATE_STEPS * gates as u64)
    }

    /// Demands that at least one of `wires` is true.
    pub(super) fn require(&mut self, wires: impl IntoIterator<Item = Wire>) {
        self.encode_new_gates();
        add(&mut self.sat, &mut self.clause, wires);
    }

    fn encode_new_gates(&mut self) {
        let encoded = self.sat.num_vars() as usize;
        for _ in encoded..self.circuit.node_count() {
            self.sat.new_var_default();
        }
        for (gate, inputs) in self.circuit.gates_from(encoded).filter(|gate| !gate.1.is_empty()) {
            inputs.iter().for_each(|&input| add(&mut self.sat, &mut self.clause, [!gate, input]));
            add(&mut self.sat, &mut self.clause, inputs.iter().map(|&input| !input).chain([gate]));
        }
    }

    /// An input that meets every demand, if there is one.
    pub(super) fn solve(&mut self) -> Result<Option<Input>, GaveUp> {
        self.encode_new_gates();
        let mut conflicts = 100;
        loop {
            let before = self.sat.num_propagations();
            self.sat.cb_mut().conflicts = conflicts;
            let result = self.sat.solve_limited(&[]);
            if result == lbool::FALSE {
                return Ok(None);
            }
            let spent = self.sat.num_propagations() - before;
            self.allowance().spend(spent)?;
            if result == lbool::TRUE {
                let input = self
                    .circuit
                    .variables
                    .read(|wire| self.sat.get_model()[wire.node()] == lbool::TRUE);
                return input.map(Some).ok_or_else(|| {
                    GaveUp("the solver broke the promise; this is a bug in lowbound".into())
                });
            }
            conflicts *= 2;
        }
    }
}

fn add(
    sat: &mut batsat::Solver<Interrupt>,
    clause: &mut Vec<Lit>,
    wires: impl IntoIterator<Item = Wire>,
) {
    clause.clear();
    clause.extend(
        wires
            .into_iter()
            .map(|wire| Lit::new(sat.var_of_int(wire.node() as u32), !wire.is_negated())),
    );
    sat.add_clause_reuse(clause);
}
