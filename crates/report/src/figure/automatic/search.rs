//! The search for a good plan: small random changes, of which fewer and fewer bad ones are kept.
//! It is seeded and uses only exact arithmetic, so a gadget looks the same on every machine.

use lowbound_graph::seed::{self, Random};
use rand::Rng;

use super::cost::Judge;
use super::plan::{Cast, Plan};
use crate::picture::{Xy, xy};

/// The heights of a block from which the search starts.
const PITCHES: [f64; 8] = [1.0, 1.0, 1.5, 2.0, 2.0, 3.0, 3.0, 4.0];
/// The pairs of things that a whole search may look at, and the changes that it tries at most for
/// each family.
const WORK: f64 = 1.2e8;
const CHANGES: usize = 6_000;

const STEPS: [Option<Xy>; 12] = [
    None,
    None,
    None,
    Some(xy(0.0, 1.0)),
    Some(xy(0.0, 2.0)),
    Some(xy(1.0, 0.0)),
    Some(xy(-1.0, 0.0)),
    Some(xy(1.5, 0.0)),
    Some(xy(2.0, 0.0)),
    Some(xy(-2.0, 0.0)),
    Some(xy(1.0, 1.0)),
    Some(xy(-1.0, 1.0)),
];

/// The cost and the positions of the best plan found with this `share` of the work.
pub(super) fn best(cast: &Cast, judge: &mut Judge<'_>, share: f64) -> (f64, Vec<Xy>) {
    if cast.families.is_empty() {
        return (0.0, Vec::new());
    }
    let changes = ((share * WORK) as usize / judge.work()).min(CHANGES * cast.leaders.len());
    let random = &mut seed::random(seed::DEFAULT, 0);
    let each = changes / (PITCHES.len() + 2);
    let mut best = (f64::INFINITY, cast.layered(1.0));
    for pitch in PITCHES {
        let found = anneal(cast, judge, cast.layered(pitch), each, 1.0, random);
        if found.0 < best.0 {
            best = found;
        }
    }
    let (cost, plan) = anneal(cast, judge, best.1, 2 * each, 0.3, random);
    cast.draw(&plan, &mut judge.points);
    (cost, judge.points.clone())
}

fn anneal(
    cast: &Cast,
    judge: &mut Judge<'_>,
    mut plan: Plan,
    changes: usize,
    heat: f64,
    random: &mut Random,
) -> (f64, Plan) {
    let mut cost = judge.cost(&plan, f64::INFINITY);
    let mut best = (cost, plan.clone());
    // A change moves a whole family, so what it may lose grows with the cost of one.
    let tolerance = heat * (2.0 + 0.8 * cost / cast.leaders.len() as f64).min(12.0);
    for done in 0..changes {
        let left = 1.0 - done as f64 / changes as f64;
        let limit = cost + 2.0 * tolerance * left * left * random.random::<f64>();
        let next = changed(cast, &plan, random);
        let next_cost = judge.cost(&next, limit);
        if next_cost <= limit {
            (cost, plan) = (next_cost, next);
            if cost < best.0 {
                best = (cost, plan.clone());
            }
        }
    }
    best
}

fn changed(cast: &Cast, plan: &Plan, random: &mut Random) -> Plan {
    const STRIDES: [f64; 11] = [0.0, 0.0, 0.0, 0.5, -0.5, 0.5, -0.5, 1.0, -1.0, 2.0, -2.0];
    let mut next = plan.clone();
    let (f, g) = (pick(&cast.leaders, random), pick(&cast.leaders, random));
    let shift = xy(pick(&STRIDES, random), pick(&STRIDES, random));
    let here = plan.places[f].centre;
    let there = plan.places[g].centre;
    let place = &mut next.places[f];
    match random.random_range(0..18_u32) {
        0 => {
            next.pitch = (plan.pitch + pick(&[0.5, -0.5, 1.0, -1.0], random)).max(1.0);
            for place in &mut next.places {
                place.centre.y = (2.0 * place.centre.y * next.pitch / plan.pitch).round() / 2.0;
            }
        }
        // Level with one member of another family, or a step away from that.
        12 | 13 => {
            let step = plan.places[g].step.unwrap_or(xy(0.0, plan.pitch));
            let member = there + step * pick(&cast.families[g].along, random);
            place.centre = xy(pick(&[here.x, member.x], random), member.y) + shift;
        }
        1 | 2 if cast.families[f].len() > 1 => {
            // A row reads from left to right, unless its mirror image does.
            let may_reverse = cast.partner(f) != f;
            let forwards =
                |step: Xy| if step.y == 0.0 && !may_reverse { xy(step.x.abs(), 0.0) } else { step };
            place.step = pick(&STEPS, random).map(forwards);
            place.centre = here + shift;
        }
        3 if cast.may_bow[f] => place.bow = pick(&[0.0, 0.0, 0.5, -0.5, 0.9, -0.9], random),
        4 => {
            place.centre = there;
            next.places[g].centre = here;
        }
        5 | 6 => place.centre = there + shift * 2.0,
        7 => {
            place.centre =
                xy(if cast.is_axial(f) { 0.0 } else { here.x }, pick(&[0.0, -here.y], random))
        }
        // Everything from this family outwards moves, which opens or closes a gap.
        8 | 9 => {
            for place in next.places.iter_mut().filter(|p| p.centre.x * here.x >= here.x * here.x) {
                place.centre.x += shift.x;
            }
        }
        10 => {
            for place in next.places.iter_mut().filter(|p| p.centre.y >= here.y) {
                place.centre.y += shift.y;
            }
        }
        11 => {
            place.centre = here + shift;
            next.places[g].centre = there + shift;
        }
        _ => place.centre = here + shift,
    }
    next
}

fn pick<T: Copy>(choices: &[T], random: &mut Random) -> T {
    choices[random.random_range(0..choices.len() as u32) as usize]
}
