//! Certificates that the core alone names: a far pair, a set that is cut off, a centre.
//!
//! Adding indices can bring two vertices closer, so "far apart" is not kept by itself. But if one
//! named pair were ever too close, it would be so on the core and the indices of one short path. So
//! it is enough to ask the solver at that one size. The certificate may depend on how the core's
//! indices are ordered and on its own bits, and on nothing else.

mod candidate;
mod inputs;
mod judge;
mod names;

use std::collections::BTreeSet;

use lowbound_graph::text::counted;
use lowbound_logic::GaveUp;
use lowbound_reductions::{Answer, Gadget};
use lowbound_verify::Wired;

use self::candidate::{Candidate, describe};
use self::inputs::{Case, Inputs};
use self::judge::Judge;
use self::names::{Name, Namer, is_one_vertex};
use super::Hereditary;
use super::method::Certificate;
use crate::argument::{Argument, Obstacle, open};
use crate::limits;
use crate::rule::{increasing, tuples};

/// The most ways in which the core's own bits may change the certificate.
const MOST_CASES: usize = 64;

/// `path` is the most indices on any path, if there is a most.
pub(super) fn argue(
    rules: &Hereditary<'_>,
    answer: Answer,
    certificate: Certificate,
    path: Option<usize>,
) -> Result<Argument, Obstacle> {
    let arity = rules.rules.arity();
    let (more, spare) = match certificate {
        Certificate::FarPair(least) | Certificate::NoCentre(least) => {
            // A path that is shorter than `least` has fewer inner vertices by two.
            let inner = (least.saturating_sub(2) as usize).saturating_mul(arity);
            let spare = if matches!(certificate, Certificate::NoCentre(_)) { arity } else { 0 };
            (path.map_or(inner, |most| most.min(inner)), spare)
        }
        Certificate::Cut(most) => ((most as usize).saturating_add(1).saturating_mul(2 * arity), 0),
        Certificate::Centre(_) => (arity, 0),
    };
    // If the game's own core names too little, any further index may join it.
    for core in [0, 1].map(|further| rules.core(answer) + spare + further) {
        let n = core.saturating_add(more).max(rules.rules.least_n);
        if n > limits::CUT_OFF {
            return open("the cut-off for a far pair or a cut would be too large");
        }
        let gadget = (rules.build)(n).map_err(|error| Obstacle::Open(error.to_string()))?;
        let judge = judge(rules, &gadget, answer, core)?;
        if let Some(found) = cover(&judge, rules.core(answer), certificate)? {
            let what = describe(certificate, &found, |name| {
                rules.rules.vertex_name(judge.namer.spot(name))
            });
            let core = counted(core as u64, "index");
            let reason =
                format!("{what}; a counterexample would show on a core of {core} and {more} more");
            return Ok(Argument { cut_off: n, reason });
        }
    }
    open("no far pair, cut or centre that the core alone names serves for every input")
}

fn judge<'a>(
    rules: &Hereditary<'_>,
    gadget: &'a Gadget,
    answer: Answer,
    core: usize,
) -> Result<Judge<'a>, Obstacle> {
    if !gadget.marks().is_empty() {
        return open("the gadget has marks that its problem does not ask about");
    }
    let spots = rules.rules.naming.spots(gadget).map_err(|why| Obstacle::Open(why.to_string()))?;
    let mut wired = Wired::new(gadget).map_err(GaveUp::from)?;
    let union = wired.union();
    let is_symmetric = rules.rules.is_symmetric();
    let placements = increasing(core, if is_symmetric { core } else { gadget.settings().n } as i32);
    Ok(Judge {
        inputs: Inputs {
            gadget,
            answer,
            core,
            dimensions: rules.rules.naming.dimensions,
            circuit: wired.circuit.clone(),
            allowance: rules.allowance,
        },
        namer: Namer { spots, n: gadget.settings().n as i32, core: core as i32, is_symmetric },
        union,
        placements,
    })
}

/// Certificates that between them serve every input, if there are any. The game's elements take
/// `needed` indices of the core.
fn cover(
    judge: &Judge<'_>,
    needed: usize,
    certificate: Certificate,
) -> Result<Option<BTreeSet<Candidate>>, GaveUp> {
    let names = judge.namer.names(&judge.placements[0]);
    let centres: Vec<Option<Name>> = match certificate {
        Certificate::NoCentre(_) => names.iter().copied().filter(is_one_vertex).map(Some).collect(),
        _ => vec![None],
    };
    let mut found = BTreeSet::new();
    let mut all_roles = tuples(needed, judge.namer.core);
    // Under symmetric rules, each new index of the core may as well be the next.
    let is_in_turn = |roles: &Vec<i32>| {
        (0..roles.len()).all(|i| roles[i] <= 1 + roles[..i].iter().max().unwrap_or(&0))
    };
    all_roles.retain(|roles| !judge.namer.is_symmetric || is_in_turn(roles));
    for roles in &all_roles {
        for &centre in &centres {
            let Some(served) = cover_roles(judge, roles, certificate, centre)? else {
                return Ok(None);
            };
            found.extend(served);
        }
    }
    Ok(Some(found))
}

/// One candidate for all inputs with these `roles`, or else one for each value of the core's bits.
fn cover_roles(
    judge: &Judge<'_>,
    roles: &[i32],
    certificate: Certificate,
    centre: Option<Name>,
) -> Result<Option<Vec<Candidate>>, GaveUp> {
    let inputs = &judge.inputs;
    let whole = Case { roles, bits: Vec::new() };
    let place = &judge.placements[0];
    let mut solver = inputs.solver(&whole, place)?;
    let bits = inputs.wires(&mut solver.circuit, &inputs.core_bits(place));
    let mut served = Vec::new();
    while let Some(input) = inputs.solution(&mut solver)? {
        let candidates = judge.candidates(certificate, centre, &inputs.gadget.instance(&input));
        if served.is_empty()
            && let Some(one) = judge.first_sound(&candidates, &whole)?
        {
            return Ok(Some(vec![one]));
        }
        let case = Case { roles, bits: bits.iter().map(|&bit| solver.value(bit)).collect() };
        match judge.first_sound(&candidates, &case)? {
            Some(one) if served.len() < MOST_CASES => served.push(one),
            _ => return Ok(None),
        }
        // The next input must differ in one of the core's bits.
        solver.require(bits.iter().zip(&case.bits).map(|(bit, &value)| bit.is(!value)));
    }
    Ok(Some(served))
}
