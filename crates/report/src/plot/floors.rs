//! The floors and shapes that stand beside a plot's measurements.

use std::collections::BTreeMap;

use lowbound_graph::text::{counted, grouped};
use lowbound_protocol::Floor;
use lowbound_protocol::sweep::Row;

use super::traits::subject;
use super::{Against, Line, Measure, columns, passes};
use crate::chart::Series;

/// Of more bounds of one kind than this, only the first and the last are drawn.
const MOST: usize = 3;
/// The one proved line that bounds from above.
const CEILING: &str = "best possible";

/// The bounds so far, each with its points.
#[derive(Default)]
struct Bounds(Vec<(Words, Vec<(f64, f64)>)>);

#[derive(PartialEq)]
struct Words {
    proved: bool,
    formula: String,
    conditions: String,
}

impl Words {
    /// A floor's label is its formula, then its conditions in brackets.
    fn of(floor: &Floor, scope: &str) -> Words {
        let (formula, rest) = floor.label.rsplit_once(" (").unwrap_or((&floor.label, ""));
        let conditions = rest.trim_end_matches(')').trim_end_matches("; shape only");
        Words {
            proved: floor.proved,
            formula: formula.to_owned(),
            conditions: format!("{conditions}{scope}"),
        }
    }

    /// The same for one of `messages`.
    fn shared_among(self, messages: &str) -> Words {
        let Words { formula, .. } = &self;
        let formula = match formula.contains(['−', '/']) {
            _ if messages == "1" => return self,
            true => format!("({formula}) / {messages}"),
            false => format!("{formula} / {messages}"),
        };
        Words { formula, ..self }
    }
}

impl Bounds {
    fn add(&mut self, words: Words, point: (f64, f64)) {
        match self.0.iter_mut().find(|bound| bound.0 == words) {
            Some((_, points)) if points.contains(&point) => {}
            Some((_, points)) => points.push(point),
            None => self.0.push((words, vec![point])),
        }
    }

    fn series(self) -> Vec<Series> {
        let (proved, shapes): (Vec<_>, Vec<_>) =
            self.0.into_iter().partition(|bound| bound.0.proved);
        let few = [proved, shapes].into_iter().flat_map(|mut bounds| {
            if bounds.len() > MOST {
                bounds.drain(1..bounds.len() - 1);
            }
            bounds
        });
        let series = few.map(|(words, mut points)| {
            points.sort_by(|a, b| a.0.total_cmp(&b.0));
            let kind = if words.proved { Series::proved } else { Series::shape };
            let is_floor = words.proved && words.formula != CEILING;
            kind(&format!("{}{}", if is_floor { "floor " } else { "" }, words.formula), points)
                .detail(&words.conditions)
        });
        series.collect()
    }
}

pub(super) fn beside(lines: &[Line<'_>], against: Against, measure: Measure) -> Vec<Series> {
    let mut bounds = Bounds::default();
    let rows = || lines.iter().flat_map(|line| &line.rows);
    let by_size = matches!(against, Against::N | Against::Vertices);
    let played: Vec<&Row> = rows().filter(|row| row.game.is_some()).copied().collect();
    let several_subjects = rows().any(|row| subject(row) != subject(lines[0].rows[0]));
    let several_sizes = !by_size && played.iter().any(|row| row.n != played[0].n);
    for line in lines {
        let first = line.rows[0];
        let mut scope = String::new();
        if several_subjects {
            scope += &format!(", {}", subject(first));
        }
        if several_sizes {
            scope += &format!(", n = {}", grouped(first.n as u64));
        }
        match measure {
            Measure::Success => add_walls(&mut bounds, line, against, &scope),
            _ => add_floors(&mut bounds, line, against, measure, &scope),
        }
    }
    bounds.series()
}

/// The run with the most passes at each place, which is the one with the lowest floor.
fn lowest<'a>(line: &Line<'a>, against: Against) -> BTreeMap<u64, &'a Row> {
    let columns = columns(&line.rows, against).into_iter();
    columns
        .filter_map(|(x, runs)| Some((x, runs.into_iter().max_by_key(|row| passes(row))?)))
        .collect()
}

fn add_floors(
    bounds: &mut Bounds,
    line: &Line<'_>,
    against: Against,
    measure: Measure,
    scope: &str,
) {
    let runs = lowest(line, against);
    let steady =
        runs.values().map(|row| passes(row)).min() == runs.values().map(|row| passes(row)).max();
    for (&x, row) in &runs {
        let Some(whole) = row.transcript_floor() else { continue };
        if measure == Measure::Transcript {
            bounds.add(Words::of(&whole, scope), (x as f64, whole.bits));
        } else if let Some(floor) = row.state_floor().filter(|floor| floor.bits >= 1.0) {
            let in_general = format!("({}p − 1)", row.players);
            let words = match against {
                Against::Passes => Words::of(&whole, scope).shared_among(&in_general),
                _ if steady => for_passes(&whole, row.players, passes(row), scope),
                _ => Words::of(&whole, &format!("{scope}, at the p of {}", line.name))
                    .shared_among(&in_general),
            };
            bounds.add(words, (x as f64, floor.bits));
        }
    }
}

fn for_passes(floor: &Floor, players: usize, passes: usize, scope: &str) -> Words {
    let scope = format!("{scope}, {}", counted(passes as u64, "pass"));
    Words::of(floor, &scope).shared_among(&(players * passes - 1).to_string())
}

/// For INDEX the best success that the memory allows; against the budget also the least memory
/// with which a deterministic algorithm is always right.
fn add_walls(bounds: &mut Bounds, line: &Line<'_>, against: Against, scope: &str) {
    const CURVE_STEPS: u32 = 48;
    let runs = lowest(line, against);
    let (Some((&least, _)), Some((&most, row))) = (runs.first_key_value(), runs.last_key_value())
    else {
        return;
    };
    let Some(game) = row.game() else { return };
    let most_passes = runs.values().map(|row| passes(row)).max().unwrap_or(1);
    let ceiling = |budget: &str| Words {
        proved: true,
        formula: CEILING.to_owned(),
        conditions: format!(
            "1 − ε at which (1 − H(ε))·N is the memory; one pass, uniform INDEX{scope}{budget}"
        ),
    };
    if against != Against::Budget {
        for (&x, row) in runs.iter().filter(|(_, row)| passes(row) == 1) {
            let Some((game, bits)) = row.game().zip(row.budget) else { continue };
            if let Some(best) = Floor::best_success(&game, bits as f64) {
                bounds.add(ceiling(&format!(", {}", counted(bits, "bit"))), (x as f64, best));
            }
        }
        return;
    }
    let (least, most) = (least.max(1) as f64, most as f64);
    let budgets = (0..=CURVE_STEPS)
        .map(|i| least * (most / least).powf(f64::from(i) / f64::from(CURVE_STEPS)));
    let corner = Some(game.universe() as f64).filter(|n| (least..most).contains(n));
    for bits in budgets.chain(corner).filter(|_| most_passes == 1) {
        if let Some(best) = Floor::best_success(&game, bits) {
            bounds.add(ceiling(""), (bits, best));
        }
    }
    if let Some(floor) = Floor::deterministic(&game).per_message(&game, most_passes) {
        let scope = format!("{scope}{}", if floor.proved { ", always right" } else { "" });
        for height in [0.4, 1.0] {
            bounds.add(for_passes(&floor, row.players, most_passes, &scope), (floor.bits, height));
        }
    }
}
