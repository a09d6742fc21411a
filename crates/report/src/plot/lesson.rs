//! A plot's own title and sentence. A title claims a need only where a floor from theory gives it,
//! and otherwise says what was measured.

use lowbound_graph::text::counted;
use lowbound_protocol::Floor;
use lowbound_protocol::sweep::in_words;

use super::axes::{Against, Measure};
use super::floors::in_figures;
use super::line::Line;
use super::panel::Panel;
use super::traits::problem;

/// An exponent this close to a whole number is taken to be that number.
const CLOSE: f64 = 0.1;

/// The title, and the sentence on what to look at.
pub(super) fn of(panels: &[Panel<'_>], against: Against, measure: Measure) -> (String, String) {
    match (panels, against, measure) {
        (_, _, Measure::Success) => success(panels),
        (_, Against::Passes, _) => passes(panels, measure),
        ([only], ..) => size(only, against, measure),
        _ => (
            "A floor binds only its own graphs, model and passes".to_owned(),
            "The panels have the same scales, so compare how steeply their lines rise.".to_owned(),
        ),
    }
}

fn success(panels: &[Panel<'_>]) -> (String, String) {
    let mut rows = panels.iter().flat_map(|panel| &panel.rows);
    let (title, sentence) =
        match (rows.clone().all(|row| row.correct), rows.any(|row| row.budget.is_some())) {
            (true, _) => ("Every run gave the right answer", "No line leaves 100%."),
            (_, true) => (
                "With too little memory, the answers go wrong",
                "Look for where each line leaves 100%; a coin toss would score 50%.",
            ),
            _ => ("Some runs gave a wrong answer", "Look for where a line leaves 100%."),
        };
    (title.to_owned(), sentence.to_owned())
}

fn passes(panels: &[Panel<'_>], measure: Measure) -> (String, String) {
    let lines = || panels.iter().flat_map(|panel| &panel.lines);
    let fitted = lines().filter_map(|line| line.trend(Against::Passes, measure));
    let exponents = Vec::from_iter(fitted.map(|trend| trend.exponent));
    let all = |holds: fn(f64) -> bool| !exponents.is_empty() && exponents.iter().all(|&e| holds(e));
    let has_floor = panels.iter().all(|panel| !panel.bounds.is_empty());
    let (title, sentence) = match measure {
        Measure::State if all(|e| (e + 1.0).abs() < CLOSE) => (
            "Twice the passes, half the memory",
            match has_floor {
                true => {
                    "The memory falls as fast as the floor, so no algorithm gains much more from a pass."
                }
                false => {
                    "An exponent of −1 means that each doubling of the passes halves the memory."
                }
            },
        ),
        Measure::State if all(|e| e < -CLOSE) => (
            "More passes need less memory",
            "An exponent of −1 would mean that each doubling of the passes halves the memory.",
        ),
        Measure::State => ("What passes save in memory", "Compare the heights at equal passes."),
        _ if has_floor => (
            "More passes do not shorten the conversation",
            "The floor is level: each message may shrink, but together they must say as much.",
        ),
        _ => ("What passes cost in messages", "Compare the heights at equal passes."),
    };
    (title.to_owned(), sentence.to_owned())
}

fn size(panel: &Panel<'_>, against: Against, measure: Measure) -> (String, String) {
    let Some(bound) = panel.bounds.first() else { return measured_only(panel, against, measure) };
    let (row, last) = (panel.rows[0], bound.series.points().last().copied().unwrap_or_default());
    let passes = panel.lines.iter().map(Line::most_passes).max().unwrap_or(1);
    let how = match measure {
        Measure::State if passes == 1 => "in one pass".to_owned(),
        Measure::State => format!("in {}", counted(passes as u64, "pass")),
        _ => "of messages".to_owned(),
    };
    let is_easy_at_random = row.game().is_some_and(|game| {
        let growth = |error| Floor::known(&game, error).map(|floor| floor.growth);
        growth(Some(0.25)) < growth(None)
    });
    let unless = if is_easy_at_random { " without randomness" } else { "" };
    let kind = if is_easy_at_random { "deterministic " } else { "" };
    let title = match panel.floor_growth() {
        Some(growth) => {
            format!(
                "On these graphs, {} needs Ω({}) bits {how}{unless}",
                problem(&panel.rows),
                in_words(growth)
            )
        }
        None if bound.proved => {
            let (n, bits) = (in_figures(last.0), in_figures(last.1));
            format!(
                "At n = {n}, {} needs {bits} bits {how}, to be always right",
                problem(&panel.rows)
            )
        }
        None => {
            format!("On these graphs, {} needs more bits as the game grows", problem(&panel.rows))
        }
    };
    let closest = panel
        .lines
        .iter()
        .filter_map(|line| Some((height_at(line, last.0, against, measure)?, line)));
    let sentence = match closest.min_by_key(|(bits, _)| *bits) {
        Some((bits, line)) if bound.proved && (bits as f64) < 2.0 * last.1 => format!(
            "Look at how closely {} follows the floor: no {kind}algorithm can do much better.",
            line.name
        ),
        _ if bound.proved => {
            "No exact algorithm can stay in the shaded part on every input.".to_owned()
        }
        _ => format!(
            "Compare slopes, not heights: no {kind}algorithm can keep below the dashed line's slope."
        ),
    };
    (title, sentence)
}

/// The largest figure of a line at the place `x`.
fn height_at(line: &Line<'_>, x: f64, against: Against, measure: Measure) -> Option<u64> {
    let there = line.rows.iter().filter(|row| against.of(row) == Some(x as u64));
    there
        .map(
            |row| if measure == Measure::State { row.peak_state_bits } else { row.transcript_bits },
        )
        .max()
}

fn measured_only(panel: &Panel<'_>, against: Against, measure: Measure) -> (String, String) {
    let what = if measure == Measure::State { "memory" } else { "conversation" };
    let fitted = panel.lines.iter().filter_map(|line| Some((line.trend(against, measure)?, line)));
    let title = match fitted.min_by(|a, b| a.0.exponent.total_cmp(&b.0.exponent)) {
        Some((trend, line)) if panel.lines.len() == 1 => {
            format!(
                "The {what} of {} grows like n^{:.1} here",
                line.name,
                (trend.exponent * 10.0).round() / 10.0 + 0.0
            )
        }
        Some((_, line)) => format!("The {what} of {} grows most slowly here", line.name),
        None => format!("The {what} that was measured"),
    };
    let sentence = "lowbound knows no floor for these runs. On these axes a steeper line is a higher power of n.";
    (title, sentence.to_owned())
}
