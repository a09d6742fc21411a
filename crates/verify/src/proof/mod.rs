//! Reading the guards as SAT literals, to decide a gap for every input at once.

mod promise;

use lowbound_graph::Value;
use lowbound_graph::symbolic::{Query, Union};
use lowbound_logic::{Allowance, Bound, Circuit, GaveUp, Solver};
use lowbound_reductions::{Answer, Gadget, Gap, Input, Side};

use crate::evaluate::Job;
use crate::union::union_of;
use crate::variables::Variables;
use crate::{Options, Verdict};

/// What became of one side of the gap.
#[derive(Clone, Debug)]
pub(crate) enum Outcome {
    Proved,
    /// The plain oracle gives this input this value, which is outside the side.
    Refuted(Input, Value),
    Undecided(String),
}

/// The outcomes for hits and for misses.
pub(crate) fn prove(job: &Job<'_>, gap: Gap) -> [Outcome; 2] {
    let built = union_of(job.gadget).map_err(GaveUp::from);
    let side = |answer| match built
        .as_ref()
        .map_err(GaveUp::clone)
        .and_then(|built| outside(job, built, answer, gap.side(answer)))
    {
        Ok(None) => Outcome::Proved,
        Ok(Some((input, value))) => Outcome::Refuted(input, value),
        Err(why) => Outcome::Undecided(why.to_string()),
    };
    rayon::join(|| side(Answer::Hit), || side(Answer::Miss)).into()
}

/// Whether the inputs with this answer all have values on `side`, by the solver with no sample
/// before it. It is there to test the solver.
#[doc(hidden)]
pub fn prove_side(gadget: &Gadget, answer: Answer, side: Side) -> Verdict {
    let job = Job { gadget, options: &Options::default(), deadline: None };
    match union_of(gadget)
        .map_err(GaveUp::from)
        .and_then(|built| outside(&job, &built, answer, side))
    {
        Ok(None) => Verdict::Holds,
        Ok(Some(_)) => Verdict::Refuted,
        Err(_) => Verdict::Undecided,
    }
}

/// An input with this answer whose value is outside its side of the gap, if there is one.
fn outside(
    job: &Job<'_>,
    (union, circuit): &(Union, Circuit),
    answer: Answer,
    side: Side,
) -> Result<Option<(Input, Value)>, GaveUp> {
    let (gadget, problem) = (job.gadget, job.gadget.problem());
    let top = if problem.is_numeric() { u64::MAX } else { 1 };
    let below = side.min.checked_sub(1).map(Bound::AtMost);
    let above = (side.max < top).then(|| Bound::AtLeast(side.max + 1));
    let mut allowance =
        Allowance { deadline: job.deadline, steps: job.options.effort.unwrap_or(u64::MAX) };
    for bound in below.into_iter().chain(above) {
        let (query, mut solver) =
            (Query { problem, union, bound }, Solver::new(circuit.clone(), allowance));
        solver.reserve(circuit.node_count())?;
        let variables = Variables { game: *gadget.game() };
        promise::require_answer(&mut solver, variables, answer);
        query.pose(&mut solver)?;
        while solver.solve()? {
            let input = variables.read(|wire| solver.value(wire)).ok_or_else(|| {
                GaveUp::Because("the solver broke the promise; this is a bug in lowbound".into())
            })?;
            let graph = gadget.instance(&input);
            let solution = problem.solve(&graph);
            if !side.contains(solution.value) {
                return Ok(Some((input, solution.value)));
            }
            let confirmed = problem.confirm(&graph, &solution).ok().and(solution.witness);
            let witness = confirmed.ok_or_else(|| {
                GaveUp::Because("the oracle gave no witness; this is a bug in lowbound".into())
            })?;
            solver.allowance().spend((graph.vertex_count() + graph.edge_count()) as u64)?;
            query.refine(&mut solver, &graph, Some(&witness))?;
        }
        allowance = *solver.allowance();
    }
    Ok(None)
}
