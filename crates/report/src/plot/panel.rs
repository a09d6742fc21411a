//! Dealing lines into panels, so that a floor stands only beside lines that it binds.

use lowbound_graph::text::{counted, grouped, joined};
use lowbound_protocol::sweep::Row;
use lowbound_reductions::Growth;

use super::axes::{Against, Measure};
use super::drift::Drift;
use super::floors::{self, Bound};
use super::line::Line;
use super::walls;
use super::words::{listed, subject};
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
    pub(super) against: Against,
    pub(super) measure: Measure,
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
        let first = line.rows[0];
        let is_wall = measure == Measure::Success;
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
            let bounds = match (&scope, measure) {
                (None, _) => Vec::new(),
                (_, Measure::Success) => walls::beside(&rows, against),
                _ => Vec::from_iter(floors::under(&rows, against, measure)),
            };
            let lines = Line::all(&rows, against, measure);
            Panel { rows, bounds, lines, scope, against, measure }
        };
        groups.into_iter().map(panel).collect()
    }

    /// What tells it from other panels.
    pub(super) fn heading(&self) -> String {
        let Some(scope) = &self.scope else { return "No floor binds these".to_owned() };
        let passes = counted(self.most_passes() as u64, "pass");
        let passes = (self.against != Against::Passes).then_some(passes);
        listed([
            scope.subject.clone(),
            joined(scope.n.map(|n| format!("n = {}", grouped(n as u64))), ""),
            passes.unwrap_or_default(),
            if scope.randomised { "randomised" } else { "" }.to_owned(),
        ])
    }

    pub(super) fn most_passes(&self) -> usize {
        self.lines.iter().map(Line::most_passes).max().unwrap_or(1)
    }

    /// How its floor grows with the size on the axis, if that is regular.
    pub(super) fn floor_growth(&self) -> Option<Growth> {
        self.bounds.first()?;
        self.against.along()?.floor_growth(&self.rows)
    }

    /// Whether its name alone would not tell a line from the others.
    pub(super) fn has_namesake(&self, line: &Line<'_>) -> bool {
        self.lines.iter().filter(|other| other.name == line.name).count() > 1
    }

    pub(super) fn drift(&self, line: &Line<'_>) -> Option<Drift> {
        Drift::of(line, self.floor_growth(), self.against, self.measure)
    }

    /// All that is drawn in it, with the labels.
    pub(super) fn series(&self) -> Vec<Series> {
        let mut all = Vec::new();
        for line in &self.lines {
            let settings = if self.has_namesake(line) { &line.settings } else { "" };
            let drift = self.drift(line);
            let mut trend = line.trend(self.against, self.measure);
            if let Some(trend) = &mut trend
                && drift.as_ref().is_some_and(Drift::replaces_the_prediction)
            {
                trend.predicted = None;
            }
            let series = line.series(self.against, self.measure).detail(settings).trend(trend);
            all.push(drift.iter().flat_map(Drift::notes).fold(series, Series::afterword));
            all.extend(line.charged(self.against, self.measure).map(|it| it.detail(settings)));
        }
        all.extend(self.bounds.iter().map(|bound| bound.series.clone()));
        all
    }

    /// For the caption: what there is to say of each line beside its settings.
    pub(super) fn remarks(&self) -> impl Iterator<Item = String> {
        let own = self.lines.iter().filter_map(|line| line.remark(self.against, self.measure));
        let drifts = self.lines.iter().filter_map(|line| self.drift(line));
        own.chain(drifts.map(|drift| drift.remark().to_owned()))
    }
}
