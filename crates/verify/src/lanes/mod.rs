//! Reading each guard as a wide word, one input to a bit, so that one traversal of the union of all
//! edges finds the problem's exact value on hundreds of inputs.

/// Compiles a function for each width of vector instructions, and picks one when it is called.
macro_rules! vectorised {
    ($function:item) => {
        #[multiversion::multiversion(targets(
            "x86_64+avx512f+avx512vl+avx512bw+avx512dq+bmi1+popcnt",
            "x86_64+avx2+bmi1+popcnt"
        ))]
        $function
    };
}

mod batch;
mod connectivity;
mod diameter;
mod search;
mod subgraph;
mod word;

use lowbound_graph::traversal::degeneracy_order;
use lowbound_graph::{Problem, Value};
use lowbound_logic::{Circuit, Wire};
use lowbound_reductions::{Answer, Gadget, Gap, Variables};

use self::batch::Batch;
use self::connectivity::Connectivity;
use self::diameter::Diameter;
use self::subgraph::{Cliques, Subgraph};
use self::word::Lanes;
pub(crate) use self::word::WIDTH;
use crate::inputs::Inputs;
use crate::scan::Tally;
use crate::test::Test;
use crate::union::Wired;

/// The fewest inputs for which lanes beat building a graph for each.
pub(crate) const WORTHWHILE: u64 = 16;
/// The most guarded edges and wires that lanes take on, at 128 bytes a wire and thread.
const LARGEST: u64 = 1_000_000;

/// Lanes look for each size of clique in turn, so in a denser union the plain oracle is quicker.
const CLIQUE_DEGENERACY: usize = 64;

/// A batch needs as many searches as its worst lane, which can grow with the graph. Above this many
/// vertices the plain oracle, which seldom needs more than a few, is the safer choice.
const DIAMETER_VERTICES: usize = 16_384;

/// A gadget, prepared for batches.
pub(crate) struct Engine {
    variables: Variables,
    circuit: Circuit,
    /// When an input is a hit, if the inputs are counted through in binary.
    hit: Option<Wire>,
    oracle: Oracle,
}

enum Oracle {
    Connectivity(Connectivity),
    Diameter(Diameter),
    Subgraph(Subgraph),
    Cliques(Cliques),
}

/// One thread's memory.
pub(crate) struct Scratch {
    batch: Batch,
    reached: Vec<Lanes>,
    diameter: diameter::Scratch,
}

impl Engine {
    /// `None` if the problem has no oracle on lanes, or the gadget is too large for them.
    pub(crate) fn new(gadget: &Gadget, inputs: &Inputs) -> Option<Engine> {
        if gadget.has_weighted_instances() || !gadget.moves().is_empty() {
            return None;
        }
        let most =
            if *gadget.problem() == Problem::Diameter { DIAMETER_VERTICES } else { usize::MAX };
        if !(1..=most).contains(&gadget.vertex_count()) || gadget.guarded_edge_count() > LARGEST {
            return None;
        }
        let mut wired = Wired::new(gadget).ok()?;
        let union = wired.union();
        let variables = gadget.game().variables();
        let mut circuit =
            Some(wired.circuit).filter(|circuit| circuit.node_count() as u64 <= LARGEST)?;
        let is_counted = matches!(inputs, Inputs::All { game, .. } if game.counts_in_binary());
        let hit = is_counted.then(|| variables.hit(&mut circuit));
        let batches = inputs.count().div_ceil(WIDTH);
        let oracle = match gadget.problem() {
            Problem::Connectivity => Oracle::Connectivity(Connectivity::new(&union)),
            Problem::Diameter => Oracle::Diameter(Diameter::new(&union, gadget)),
            Problem::Clique
                if degeneracy_order(&union.graph).1.into_iter().max() > Some(CLIQUE_DEGENERACY) =>
            {
                return None;
            }
            Problem::Clique => Oracle::Cliques(Cliques::new(&union, batches).ok()?),
            problem @ (Problem::Subgraph(pattern) | Problem::InducedSubgraph(pattern)) => {
                Oracle::Subgraph(
                    Subgraph::new(&union, pattern, problem.is_induced(), batches).ok()?,
                )
            }
            _ => return None,
        };
        Some(Engine { variables, circuit, hit, oracle })
    }

    pub(crate) fn scratch(&self) -> Scratch {
        Scratch {
            batch: Batch::new(self.variables, &self.circuit),
            reached: Vec::new(),
            diameter: diameter::Scratch::default(),
        }
    }

    /// Adds batch `number` of `inputs` to `tally`.
    pub(crate) fn run(
        &self,
        scratch: &mut Scratch,
        inputs: &Inputs,
        number: u64,
        gap: Option<Gap>,
        tally: &mut Tally,
    ) {
        scratch.batch.load(&self.circuit, self.hit, inputs, number);
        let batch = &scratch.batch;
        tally.checked += batch.live.count();
        tally.hits += (batch.live & batch.hits).count();
        let mut record = |value: Value, lanes: Lanes| {
            for (answer, side) in [(Answer::Hit, batch.hits), (Answer::Miss, !batch.hits)] {
                let lanes = lanes & side & batch.live;
                if lanes.any() {
                    tally.seen.insert(answer, value);
                }
                if gap.is_some_and(|gap| !gap.side(answer).contains(value))
                    && let Some(lane) = lanes.members().next()
                {
                    tally.failures.entry(Test::Side(answer)).or_insert_with(|| batch.input(lane));
                }
            }
        };
        let yes_or_no = |yes: Lanes| [(true.into(), yes), (false.into(), !yes)];
        let values: &[(Value, Lanes)] = match &self.oracle {
            Oracle::Connectivity(oracle) => {
                &yes_or_no(oracle.connected(batch, &mut scratch.reached))
            }
            Oracle::Subgraph(oracle) => &yes_or_no(oracle.found(batch)),
            Oracle::Cliques(oracle) => &numbers(&oracle.at_least(batch)),
            Oracle::Diameter(oracle) => {
                let at_least = oracle.at_least(batch, &mut scratch.diameter);
                record(Value::Infinite, !at_least[0]);
                &numbers(at_least)
            }
        };
        for &(value, lanes) in values.iter() {
            record(value, lanes);
        }
    }
}

/// The lanes with each value, given those with at least each value.
fn numbers(at_least: &[Lanes]) -> Vec<(Value, Lanes)> {
    let above = at_least.iter().skip(1).chain([&Lanes::NONE]);
    at_least
        .iter()
        .zip(above)
        .enumerate()
        .map(|(k, (&lanes, &above))| (k.into(), lanes & !above))
        .collect()
}
