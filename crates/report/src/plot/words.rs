//! What a row says, in words for titles, labels and captions.

use lowbound_graph::text::{grouped, joined};
use lowbound_protocol::sweep::Row;

/// A name from the file, whole unless it is longer than any path. Then its middle is left out, since
/// such names mostly differ at one end.
pub(super) fn shortened(name: &str) -> String {
    const KEPT: usize = 100;
    let mut chars: Vec<char> = name.replace(char::is_control, " ").chars().collect();
    if chars.len() > 2 * KEPT {
        chars.splice(KEPT..chars.len() - KEPT, ['…']);
    }
    chars.into_iter().collect()
}

/// The construction or family, with its pattern and parameters.
pub(super) fn subject(row: &Row) -> String {
    let printed = if row.as_printed { "as printed" } else { "" };
    let settings = listed([row.pattern.as_str(), &row.params, printed].map(shortened));
    let name = shortened(&row.reduction);
    if settings.is_empty() { name } else { format!("{name} ({settings})") }
}

/// Says so if a gadget's graph was streamed without its players.
pub(super) fn manner(row: &Row) -> String {
    let is_whole = row.game.is_none() && row.n != row.vertices;
    if is_whole { "streamed whole" } else { "" }.to_owned()
}

/// The question as the subject of a sentence, without a pattern that has no short name.
pub(super) fn problem(rows: &[&Row]) -> String {
    let mut problem = shortened(&rows[0].problem);
    if rows.iter().any(|row| row.problem != rows[0].problem) {
        // It ends in a number that grows with the graph.
        problem = format!("{}k", problem.trim_end_matches(|c: char| c.is_ascii_digit()));
    }
    let (induced, rest) =
        problem.strip_prefix("induced ").map_or(("", &*problem), |rest| ("an induced ", rest));
    match rest.strip_prefix("subgraph ") {
        Some(name) if name.len() <= 8 && !name.contains(['>', '-']) => {
            format!("finding {induced}{name}")
        }
        Some(_) if induced.is_empty() => "finding the pattern".to_owned(),
        Some(_) => "finding the induced pattern".to_owned(),
        None => problem,
    }
}

pub(super) fn listed(words: impl IntoIterator<Item = String>) -> String {
    joined(words.into_iter().filter(|word| !word.is_empty()), ", ")
}

/// A number rounded down, so that a floor is not overstated.
pub(super) fn in_figures(number: f64) -> String {
    grouped((number + 1e-6).floor() as u64)
}
