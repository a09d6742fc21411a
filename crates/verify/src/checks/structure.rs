//! The checks that need no input.

use lowbound_graph::text::{counted, joined};
use lowbound_reductions::{Answer, Gadget, Input};

use crate::Coverage;
use crate::job::Job;
use crate::ruling::Ruling;
use crate::shrink::shrink;

/// The checks, as if each held.
pub(super) fn declared(gadget: &Gadget) -> Vec<Ruling> {
    let holds = |name, statement| Ruling::holds(name, statement, Coverage::Structural, None);
    let vertices = gadget.declared_vertex_count();
    let mut rulings =
        Vec::from_iter(vertices.map(|count| holds("vertices", counted(count as u64, "vertex"))));
    rulings.push(holds("locality", format!("local in the {} model", gadget.model())));
    if !unmarked(gadget).is_empty() {
        let marks = joined(gadget.problem().marks(), " and ");
        rulings.push(holds("marks", format!("some vertices are marked {marks}")));
    }
    rulings
}

pub(super) fn rulings(job: &Job<'_>) -> Vec<Ruling> {
    let gadget = job.gadget;
    let rule = |ruling: Ruling| match (&*ruling.check.name, gadget.declared_vertex_count()) {
        ("vertices", Some(declared)) if declared != gadget.vertex_count() => {
            let detail =
                format!("the graph has {} vertices, not {declared}", gadget.vertex_count());
            refuted_on_any_input(job, ruling, detail)
        }
        ("locality", _) => locality(job, ruling),
        ("marks", _) => {
            let marks = joined(unmarked(gadget), " or ");
            let problem = gadget.problem().kind();
            let detail =
                format!("no vertex is marked {marks}, and {problem} asks about marked vertices");
            refuted_on_any_input(job, ruling, detail)
        }
        _ => ruling,
    };
    declared(gadget).into_iter().map(rule).collect()
}

/// The marks that the problem asks about and that no vertex can get.
fn unmarked(gadget: &Gadget) -> Vec<lowbound_graph::Mark> {
    let is_given = |mark| {
        gadget
            .marks()
            .iter()
            .any(|(given, _, when)| *given == mark && when.constant() != Some(false))
    };
    gadget.problem().marks().iter().copied().filter(|&mark| !is_given(mark)).collect()
}

fn locality(job: &Job<'_>, ruling: Ruling) -> Ruling {
    let gadget = job.gadget;
    let Err(fault) = gadget.check_locality() else { return ruling };
    let has_it = |input: &Input| match fault.vertices[..] {
        [u, v] => gadget.instance(input).has_edge(u, v),
        _ => true,
    };
    ruling.refuted(job, showing(job, has_it), fault.to_string())
}

pub(super) fn refuted_on_any_input(job: &Job<'_>, ruling: Ruling, detail: String) -> Ruling {
    ruling.refuted(job, showing(job, |_| true), detail)
}

/// A small input that `shows` a fault of the gadget itself, or failing that any input.
fn showing(job: &Job<'_>, shows: impl Fn(&Input) -> bool) -> (Input, bool) {
    let game = job.gadget.game();
    let mut samples = (0..64u64).map(|seed| game.sample(Answer::from_hit(seed % 2 == 0), seed));
    let input = samples.find(&shows).unwrap_or_else(|| game.sample(Answer::Miss, 0));
    shrink(job, &input, shows)
}
