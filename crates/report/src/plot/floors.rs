//! The floor under a panel's measurements, written in the axis's own variable.

use lowbound_protocol::Floor;
use lowbound_protocol::sweep::{Row, in_words};

use super::axes::{Against, Measure, columns};
use super::formula;
use super::words::in_figures;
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
    let row = rows[0];
    let whole = row.transcript_floor()?;
    let &(x, bits) = points.last()?;
    // The messages among which the game's cost is divided.
    let messages = match against {
        _ if measure != Measure::State => None,
        Against::Passes => Some(format!("{}p − 1", row.players)),
        _ => {
            Some(row.players * most_passes - 1).filter(|&count| count > 1).map(|it| it.to_string())
        }
    };
    let growth = against.along()?.floor_growth(rows);
    let name = match (growth, against, &messages, whole.proved) {
        (Some(growth), .., true) => format!("floor {}", formula::scaled(growth, &points)),
        (Some(growth), .., false) => format!("floor Ω({})", in_words(growth)),
        (_, Against::Passes, Some(messages), true) => {
            let all = bits * (row.players as f64 * x - 1.0);
            format!("floor {}/({messages})", in_figures(all))
        }
        (_, Against::Passes, Some(messages), false) => format!("floor c/({messages})"),
        (_, Against::Passes, None, true) => format!("floor {} bits", in_figures(bits)),
        (_, Against::Passes, None, false) => "floor c".to_owned(),
        _ => "floor".to_owned(),
    };
    let series = match (whole.proved, against) {
        (false, Against::Passes) => Series::shape(&name, points).detail("c is not known"),
        (false, _) => Series::shape(&name, points),
        (true, Against::Passes) => Series::proved(&name, points).detail("proved"),
        (true, _) => {
            let scope = match most_passes {
                1 => "proved for one pass".to_owned(),
                _ => format!("proved for up to {most_passes} passes"),
            };
            // With no formula, the last height stands in for one.
            let height = format!("{} bits at n = {}", in_figures(bits), in_figures(x));
            let height = if growth.is_none() { height.as_str() } else { "" };
            Series::proved(&name, points).detail(&scope).detail(height)
        }
    };
    let has_announcement = measure == Measure::State && row.game_params.contains("announced");
    let less = if has_announcement { ", less the bits that the players announce" } else { "" };
    let source = format!("{}{less}{}", source(&whole), divided_among(messages));
    let source = format!("{source}; it holds if the gadget is correct.");
    Some(Bound { series: series.shaded(), proved: whole.proved, source })
}

pub(super) fn divided_among(messages: Option<String>) -> String {
    messages.map(|count| format!(", divided among {count} messages")).unwrap_or_default()
}

/// A floor's label is its formula in the game's own terms, and then its conditions in brackets.
pub(super) fn source(floor: &Floor) -> String {
    let conditions = floor.label.rsplit_once(" (").map_or("", |split| split.1);
    let conditions = conditions.trim_end_matches(')').trim_end_matches("; shape only");
    match floor.proved {
        true => format!("The floor is the worst-case cost of {conditions}"),
        false => {
            format!(
                "The dashed line, whose height means nothing, grows as the cost of {conditions}"
            )
        }
    }
}
