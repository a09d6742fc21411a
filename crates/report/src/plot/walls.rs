//! What theory says of the chance of success with a given memory.

use lowbound_protocol::Floor;
use lowbound_protocol::sweep::Row;

use super::axes::{Against, columns};
use super::floors::{Bound, divided_among, source};
use super::words::in_figures;
use crate::chart::Series;

const CURVE_STEPS: u32 = 48;

/// For INDEX the best success that the memory allows, and against the budget the least memory with
/// which an algorithm is always right. The runs are of one construction.
pub(super) fn beside(rows: &[&Row], against: Against) -> Vec<Bound> {
    let wall = (against == Against::Budget).then(|| wall(rows)).flatten();
    best_possible(rows, against).into_iter().chain(wall).collect()
}

fn best_possible(rows: &[&Row], against: Against) -> Option<Bound> {
    let columns = columns(rows, against);
    let mut points = Vec::new();
    if against == Against::Budget {
        let least = *columns.keys().next()?.max(&1) as f64;
        let most = *columns.keys().last()? as f64;
        let game = rows[0].game()?;
        let share = |step: u32| f64::from(step) / f64::from(CURVE_STEPS);
        let budgets = (0..=CURVE_STEPS).map(|step| least * (most / least).powf(share(step)));
        let corner = Some(game.universe() as f64).filter(|n| (least..most).contains(n));
        for bits in budgets.chain(corner) {
            points.push((bits, Floor::best_success(&game, bits)?));
        }
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
    } else {
        for (x, runs) in columns {
            // The largest budget gives the bound that holds for every line.
            let budgets = runs.iter().map(|row| row.budget).collect::<Option<Vec<u64>>>()?;
            let bits = budgets.into_iter().max()? as f64;
            points.push((x as f64, Floor::best_success(&runs[0].game()?, bits)?));
        }
    }
    Some(Bound {
        series: Series::upper_bound("for any algorithm", points).shaded(),
        proved: true,
        source: "The upper bound is for one pass on uniform INDEX: with error ε, the memory is at \
                 least 1 − H(ε) bits for each of Alice's."
            .to_owned(),
    })
}

/// A shape's height means nothing, so it has no place on the axis of budgets.
fn wall(rows: &[&Row]) -> Option<Bound> {
    let mut row = rows[0].clone();
    row.passes = rows.iter().map(|row| row.most_passes()).max();
    row.randomised = false;
    let floor = row.state_floor().filter(|floor| floor.proved)?;
    let name = format!("floor {} bits", in_figures(floor.bits));
    let series = Series::proved(&name, [0.4, 1.0].map(|height| (floor.bits, height)));
    // The same words for every number of passes, so that the caption has them once.
    let is_one_message = row.players == 2 && row.game()?.most_passes() == Some(1);
    let messages = (!is_one_message).then(|| format!("{}p − 1", row.players));
    Some(Bound {
        series: series.detail("to be always right"),
        proved: true,
        source: format!("{}{}.", source(&floor), divided_among(messages)),
    })
}
