//! Dealing lines into panels, so that a floor stands only beside lines that it binds.

use lowbound_graph::text::{counted, grouped, joined};
use lowbound_protocol::sweep::Row;
use lowbound_reductions::Growth;

use super::axes::{Against, Measure};
use super::floors::{self, Bound};
use super::line::Line;
use super::traits::{Traits, listed, subject};
use super::walls;
use crate::chart::Series;

/// Lines that one floor binds, or all those that none does.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Panel<'a> {
    /// The runs that are drawn in it.
    pub rows: Vec<&'a Row>,
    /// The bounds that are drawn beside them.
    pub bounds: Vec<Bound>,
    pub(super) lines: Vec<Line<'a>>,
    scope: Option<Scope>,
    /// The settings that all its lines have.
    shared: String,
    axes: (Against, Measure),
}

/// What lines must have in common for one floor to bind them all. They were played among the
/// players, so their model is one that the gadget covers. Their passes may differ, since the floor
/// for the most passes binds the others too.
#[derive(Clone, Debug, PartialEq)]
struct Scope {
    subject: String,
    /// The size, unless that is on the axis.
    n: Option<usize>,
    /// A wall binds every algorithm that is always right, so for it this is false.
    randomised: bool,
    /// For a wall, whose place shows what the passes buy.
    passes: Option<usize>,
}

impl Scope {
    fn of(line: &Line<'_>, against: Against, measure: Measure) -> Option<Scope> {
        let (first, is_wall) = (line.rows[0], measure == Measure::Success);
        let is_bound = |row: &&Row| match is_wall {
            true => row.game().is_some_and(|game| game.covers_passes(row.most_passes())),
            // A floor is for algorithms that are right, which one under a budget need not be.
            false => {
                row.transcript_floor().is_some()
                    && row.budget.is_none()
                    && (row.correct || row.randomised)
            }
        };
        line.rows.iter().all(is_bound).then(|| Scope {
            subject: subject(first),
            n: (!against.is_size()).then_some(first.n),
            randomised: first.randomised && !is_wall,
            passes: (is_wall && against != Against::Passes).then(|| line.most_passes()),
        })
    }
}

impl<'a> Panel<'a> {
    /// The panels, in the order in which the lines first show them.
    pub(super) fn all(lines: Vec<Line<'a>>, against: Against, measure: Measure) -> Vec<Panel<'a>> {
        let mut groups: Vec<(Option<Scope>, Vec<&Row>)> = Vec::new();
        for line in lines {
            let scope = Scope::of(&line, against, measure);
            match groups.iter_mut().find(|group| group.0 == scope) {
                Some(group) => group.1.extend(line.rows),
                None => groups.push((scope, line.rows)),
            }
        }
        let panel = |(scope, rows): (Option<Scope>, Vec<&'a Row>)| {
            let traits = Traits::of(&rows, against, measure);
            let bounds = match (&scope, measure) {
                (None, _) => Vec::new(),
                (_, Measure::Success) => walls::beside(&rows, against),
                _ => Vec::from_iter(floors::under(&rows, against, measure)),
            };
            let (lines, shared) = (traits.lines(&rows), traits.shared());
            Panel { rows, bounds, lines, scope, shared, axes: (against, measure) }
        };
        groups.into_iter().map(panel).collect()
    }

    /// What tells it from other panels.
    pub(super) fn heading(&self) -> String {
        let Some(scope) = &self.scope else { return "No floor binds these".to_owned() };
        let passes = self.lines.iter().map(Line::most_passes).max().unwrap_or(1);
        let passes = (self.axes.0 != Against::Passes).then(|| counted(passes as u64, "pass"));
        listed([
            scope.subject.clone(),
            joined(scope.n.map(|n| format!("n = {}", grouped(n as u64))), ""),
            passes.unwrap_or_default(),
            if scope.randomised { "randomised" } else { "" }.to_owned(),
        ])
    }

    /// How its floor grows with the size on the axis, if that is regular.
    pub(super) fn floor_growth(&self) -> Option<Growth> {
        self.bounds.first()?;
        self.axes.0.along()?.floor_growth(&self.rows)
    }

    /// Whether its name alone would not tell a line from the others.
    fn has_namesake(&self, line: &Line<'_>) -> bool {
        self.lines.iter().filter(|other| other.name == line.name).count() > 1
    }

    pub(super) fn series(&self) -> Vec<Series> {
        let least_power = self.floor_growth().map(|growth| growth.power);
        let measured = self.lines.iter().flat_map(|line| {
            let detail = if self.has_namesake(line) { &line.settings } else { "" };
            line.series(detail, least_power, self.axes)
        });
        measured.chain(self.bounds.iter().map(|bound| bound.series.clone())).collect()
    }

    /// For the caption: the settings of all its lines, and then those that a label does not give.
    pub(super) fn settings(&self) -> String {
        let unlabelled =
            self.lines.iter().filter(|it| !self.has_namesake(it) && !it.settings.is_empty());
        let own = unlabelled.map(|line| format!("{}: {}", line.name, line.settings));
        let parts = [self.shared.clone()].into_iter().chain(own);
        joined(parts.filter(|part| !part.is_empty()), "; ") + "."
    }

    /// For the caption: what else there is to say of each algorithm.
    pub(super) fn remarks(&self) -> impl Iterator<Item = String> {
        self.lines.iter().filter_map(|line| {
            let remarks = listed(line.remarks(self.axes.0, self.axes.1));
            (!remarks.is_empty()).then(|| format!("{}: {remarks}.", line.name))
        })
    }

    /// For the caption: where its bounds come from.
    pub(super) fn sources(&self) -> impl Iterator<Item = String> {
        self.bounds.iter().map(|bound| bound.source.clone())
    }

    pub(super) fn has_exponents(&self) -> bool {
        self.lines.iter().any(|line| line.trend(self.axes.0, self.axes.1).is_some())
    }
}
