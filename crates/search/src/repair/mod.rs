//! Repairing a gadget: trying no change, then each single one, then each two, and so on.

mod difference;
mod slots;

use std::collections::BTreeSet;

use lowbound_graph::limits::check;
use lowbound_graph::text::{counted, excerpt};
use lowbound_logic::{Allowance, Wire};
use lowbound_reductions::{Answer, Construction, Settings};
use lowbound_rules::Rules;
use lowbound_rules::blueprint::{About, Blueprint, Sides};

pub use self::difference::{Change, ChangeKind};
use crate::engine::{Attempt, Choice, End, Purpose, Puzzle, Space, Threshold, in_order};
use crate::{Error, Finding, Options, limits};

/// How far from a value of the gadget as it is a new threshold may lie.
const NEARBY: i128 = 2;

/// How a repair ended.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Repair {
    /// The repaired gadget, if there is one.
    pub finding: Option<Finding>,
    /// What was changed.
    pub changes: Vec<Change>,
    /// No repair with fewer changes than this works at every n.
    pub at_least: usize,
}

impl Repair {
    /// How many of its changes count. Stating a missing gap, and dropping a bound that does not
    /// follow, leave the gadget as it is.
    pub fn cost(&self) -> usize {
        let counts = |change: &&Change| match change.kind {
            ChangeKind::Hub | ChangeKind::Edge | ChangeKind::Guard => true,
            ChangeKind::Thresholds => change.before.is_some(),
            ChangeKind::Bound => false,
        };
        self.changes.iter().filter(counts).count()
    }
}

/// So many changed rules in one of the spaces, to meet these sides.
struct Job {
    space: usize,
    rules: usize,
    sides: Sides,
}

/// Looks for the fewest changes, up to `most`, that give `construction` its gap and its claims at
/// every n. A new hub is one change, and so is a rule about edges, a guard, or a new gap.
pub fn repair(
    construction: &Construction,
    settings: &Settings,
    most: usize,
    options: &Options,
) -> Result<Repair, Error> {
    check("changes in a repair", most as u64, limits::CHANGES as u64, "ask for fewer")?;
    let allowance = Allowance { deadline: options.deadline(), steps: u64::MAX };
    let original = read(construction, settings)?;
    let spaces = slots::spaces(&original);
    let thresholds = thresholds(&original, &spaces[0]);
    let file_name = construction.id.rsplit(['/', '\\']).next().unwrap_or_default();
    let about = About {
        comment: format!("The rules of {}, as `lowbound repair` left them.", excerpt(file_name)),
        title: construction.title.clone(),
        bound: construction.bound.clone(),
        ..About::default()
    };
    let mut repair = Repair::default();
    for changes in (0..=most).take_while(|_| !allowance.is_late()) {
        options.tell(&counted(changes as u64, "change"));
        let jobs = jobs(changes, &spaces, original.sides, &thresholds);
        let run = |job: &Job, is_needed: &dyn Fn() -> bool| {
            let (space, unchanged) = &spaces[job.space];
            let mut puzzle = Puzzle::new(space, allowance);
            allow_changes(&mut puzzle, unchanged, job.rules);
            let purpose = Purpose {
                name: &options.name,
                about: about.clone(),
                may_simplify: false,
                may_widen: Some(job.sides) != original.sides,
            };
            Attempt::new(space, puzzle, job.sides, is_needed).run(&purpose)
        };
        let ends = in_order(&jobs, run, End::is_proved);
        if repair.at_least == changes && ends.iter().all(|end| matches!(end, End::RuledOut)) {
            repair.at_least += 1;
        }
        let found = jobs.iter().zip(ends).filter_map(|(job, end)| match end {
            End::Found(found) => Some((job, found)),
            End::RuledOut | End::Open => None,
        });
        if let Some((job, found)) = found.min_by_key(|(_, found)| !found.finding.is_proved()) {
            let declared = (&original, construction.bound.as_str());
            repair.changes = difference::between(declared, &spaces[job.space], &found);
            repair.finding = Some(found.finding);
            break;
        }
    }
    Ok(repair)
}

fn read(construction: &Construction, settings: &Settings) -> Result<Blueprint, Error> {
    let gadget = construction.build(settings)?;
    let refuse = |why: String| Error::NoRules { gadget: construction.id.clone(), why };
    if gadget.problem().oracle().is_some() {
        return Err(refuse("a program of your own decides its problem".to_owned()));
    }
    if let Some(declared) = gadget.declared_vertex_count().filter(|&it| it != gadget.vertex_count())
    {
        let made = gadget.vertex_count();
        return Err(refuse(format!(
            "it declares {declared} vertices and makes {made}; mend that first"
        )));
    }
    let players = gadget.game().player_count() as u64;
    check("players in a repair", players, limits::PLAYERS as u64, "repair a smaller case")?;
    let rules =
        Rules::followed_by(construction, settings).map_err(|why| refuse(why.to_string()))?;
    let blueprint = rules.blueprint().map_err(|why| refuse(why.to_string()))?;
    let (kinds, most) = (blueprint.vertices.len() as u64, limits::KINDS_OF_VERTEX as u64);
    check("kinds of vertex in a repair", kinds, most, "repair a smaller case")?;
    Ok(blueprint)
}

/// The ways to spend so many changes. Those that keep the gap come first, and fewer hubs first.
fn jobs(
    changes: usize,
    spaces: &[(Space, Choice)],
    declared: Option<Sides>,
    thresholds: &[Sides],
) -> Vec<Job> {
    // Stating a gap where there was none is no change.
    let cost = usize::from(declared.is_some());
    let others = thresholds.iter().filter(|&&sides| Some(sides) != declared);
    let gaps =
        declared.map(|sides| (sides, 0)).into_iter().chain(others.map(|&sides| (sides, cost)));
    let mut jobs = Vec::new();
    for (sides, cost) in gaps {
        for (space, (around, _)) in spaces.iter().enumerate() {
            let hubs = around.base.vertices.len() - around.first_unowned;
            jobs.extend(changes.checked_sub(cost + hubs).map(|rules| Job { space, rules, sides }));
        }
    }
    jobs
}

fn allow_changes(puzzle: &mut Puzzle, unchanged: &Choice, most: usize) {
    let slots = unchanged.guards.iter().enumerate();
    let changed: Vec<Wire> = slots.map(|(slot, &guard)| !puzzle.has(slot, guard)).collect();
    let too_many = puzzle.solver.circuit.count(&changed, most + 1)[most + 1];
    puzzle.solver.require([!too_many]);
}

/// The gaps near the declared one, and near the values that the gadget takes as it is.
fn thresholds(original: &Blueprint, (space, unchanged): &(Space, Choice)) -> Vec<Sides> {
    let mut lines = vec![(0, 0)];
    if original.problem.is_numeric() {
        let declared = original.sides.iter().flat_map(|sides| sides.0.into_iter().flatten());
        lines = declared.map(|line| (line.slope, line.constant)).collect();
        for answer in Answer::BOTH {
            if let [.., (_, smaller), (n, larger)] = space.levels(unchanged, answer)[..] {
                for (before, level) in
                    smaller.map(i128::from).into_iter().zip(larger.map(i128::from))
                {
                    lines.push((level - before, level - (level - before) * n as i128));
                }
            }
        }
    }
    let reach = if original.problem.is_numeric() { NEARBY } else { 0 };
    let mut thresholds = BTreeSet::new();
    for (slope, middle) in lines.into_iter().filter(|line| line.0 >= 0) {
        for constant in middle - reach..=middle + reach {
            if (0..i128::from(u32::MAX)).contains(&(constant + slope * original.least_n as i128)) {
                let threshold = |hits_are_lower| Threshold { slope, constant, hits_are_lower };
                thresholds.extend([false, true].map(threshold));
            }
        }
    }
    thresholds.into_iter().map(|threshold| threshold.sides(&original.problem)).collect()
}
