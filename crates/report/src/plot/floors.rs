//! The floor under a panel's measurements, written in the axis's own variable.

use lowbound_graph::text::{counted, grouped};
use lowbound_protocol::Floor;
use lowbound_protocol::sweep::{Row, in_words};

use super::axes::{Against, Measure, columns};
use super::formula;
use crate::chart::Series;

/// A line from theory.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Bound {
    /// The line, with its label.
    pub series: Series,
    /// Whether its height is proved, and not only its shape.
    pub proved: bool,
    /// Where it comes from, for the caption.
    pub(super) source: String,
}

/// The highest floor that binds all these runs, which are of one construction and all
/// deterministic or all randomised: that for the most passes among them.
pub(super) fn under(rows: &[&Row], against: Against, measure: Measure) -> Option<Bound> {
    let most_passes = rows.iter().map(|row| row.most_passes()).max()?;
    let mut points = Vec::new();
    for (x, runs) in columns(rows, against) {
        let mut row = runs[0].clone();
        row.passes = Some(if against == Against::Passes { x as usize } else { most_passes });
        let floor =
            if measure == Measure::State { row.state_floor() } else { row.transcript_floor() };
        points.extend(floor.filter(|floor| floor.bits >= 1.0).map(|floor| (x as f64, floor.bits)));
    }
    let (row, whole) = (rows[0], rows[0].transcript_floor()?);
    let (&(x, bits), messages) = (points.last()?, format!("{}p − 1", row.players));
    let growth = against.along()?.floor_growth(rows);
    let (name, height) = match (against, measure, growth) {
        (_, _, Some(growth)) if !whole.proved => (format!("Ω({})", in_words(growth)), None),
        (_, _, Some(growth)) => (formula::scaled(growth, &points), None),
        (Against::Passes, Measure::State, _) if !whole.proved => ("Ω(1/p)".to_owned(), None),
        (Against::Passes, Measure::State, _) => {
            let all = bits * (row.players as f64 * x - 1.0);
            (format!("{}/({messages})", in_figures(all)), None)
        }
        _ if !whole.proved => (String::new(), None),
        (Against::Passes, ..) => (in_figures(bits), None),
        _ => (String::new(), Some(format!("{} bits at n = {}", in_figures(bits), in_figures(x)))),
    };
    let name = format!("floor {name}");
    let series = match (whole.proved, against, most_passes) {
        (false, ..) => Series::shape(name.trim_end(), points),
        (_, Against::Passes, _) => Series::proved(&name, points).detail("proved"),
        (.., 1) => Series::proved(name.trim_end(), points).detail("proved for one pass"),
        _ => Series::proved(name.trim_end(), points)
            .detail(&format!("proved for up to {}", counted(most_passes as u64, "pass"))),
    };
    let is_shared = measure == Measure::State && row.players * most_passes > 2;
    let shared =
        if is_shared { format!(", divided among {messages} messages") } else { String::new() };
    Some(Bound {
        series: series.detail(&height.unwrap_or_default()).shaded(),
        proved: whole.proved,
        source: format!("{}{shared}; it needs the gadget's gap to hold.", source(&whole)),
    })
}

pub(super) fn in_figures(number: f64) -> String {
    grouped((number + 1e-6).floor() as u64)
}

/// A floor's label is its formula in the game's own terms, and then its conditions in brackets.
pub(super) fn source(floor: &Floor) -> String {
    let conditions = floor.label.rsplit_once(" (").map_or("", |split| split.1);
    let conditions = conditions.trim_end_matches(')').trim_end_matches("; shape only");
    match floor.proved {
        true => format!("The floor is the worst-case cost of {conditions}"),
        false => {
            format!("The dashed line, whose height means nothing, is the growth of {conditions}")
        }
    }
}
