//! Finding a gadget: trying the shapes from the smallest up.
//!
//! Each shape gets an allowance of solver steps, not of time, so the result is the same on
//! any machine. Those that stay open get a larger one in the next pass.

mod counting;
mod family;
mod restrict;
mod shape;
#[cfg(test)]
mod tests;
mod wanted;

use std::collections::{BTreeMap, BTreeSet};

use lowbound_logic::Allowance;
use lowbound_rules::blueprint::Sides;

pub use self::family::Family;
pub use self::shape::Shape;
pub use self::wanted::Wanted;
use crate::engine::{Attempt, End, Purpose, Space, Threshold, in_order};
use crate::{Error, Finding, Options};

/// The steps for each shape in the first pass, and how many times more the next gets.
const FIRST_STEPS: u64 = 1_000_000;
const GROWTH: u64 = 4;
/// Up to this size shapes are soon settled, so each gap gets the steps of a whole shape.
const SMALL: usize = 5;
/// The sizes that are tried beyond a gadget that is not refuted, for one that can be proved.
const SIZES_PAST_A_CANDIDATE: usize = 2;

/// How a search ended.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Outcome {
    /// The gadget, if there is one.
    pub finding: Option<Finding>,
    /// Its shape.
    pub shape: Option<Shape>,
    /// The shapes in which no gadget works at every n ≥ 1, with any gap that was tried.
    pub ruled_out: Vec<Shape>,
    /// The others, leaving out those that come after the gadget's.
    pub undecided: Vec<Shape>,
    /// Whether all were ruled out at once, because counting the edges tells hits from misses.
    pub is_settled_by_counting: bool,
}

/// A gap: the one that was asked for, or else a threshold.
type Goal = Option<Threshold>;

/// Looks for a gadget with the fewest vertices in its hubs and one block.
pub fn search(wanted: &Wanted, options: &Options) -> Result<Outcome, Error> {
    wanted.check()?;
    let mut search = Search::new(wanted, options);
    let shapes = search.shapes();
    let is_settled_by_counting = shapes.iter().all(|&shape| search.is_ruled_out(shape));
    while search.best.is_none()
        && !search.allowance.is_late()
        && !shapes.iter().all(|&shape| search.is_ruled_out(shape))
    {
        for alike in shapes.chunk_by(|a, b| a.size() == b.size()) {
            let is_enough = |(shape, finding): &(Shape, Finding)| {
                finding.is_proved() || shape.size() + SIZES_PAST_A_CANDIDATE < alike[0].size()
            };
            if !search.best.as_ref().is_some_and(is_enough) && !search.allowance.is_late() {
                search.try_once(alike[0].size());
                search.try_shapes(alike);
            }
        }
        search.allowance.steps = search.allowance.steps.saturating_mul(GROWTH);
    }
    let best = search.best.as_ref().map(|best| best.0);
    let earlier = shapes.into_iter().take_while(|&shape| Some(shape) != best);
    let (ruled_out, undecided): (_, Vec<Shape>) =
        earlier.partition(|&shape| search.is_ruled_out(shape));
    let finding = search.best.map(|best| best.1);
    Ok(Outcome { finding, shape: best, ruled_out, undecided, is_settled_by_counting })
}

struct Search<'a> {
    wanted: &'a Wanted,
    options: &'a Options,
    allowance: Allowance,
    /// For a size and a goal without a slope, whether any gadget at all works with one element.
    works_once: BTreeMap<(usize, Goal), bool>,
    /// The goals that the number of edges gives away.
    counted_out: BTreeSet<Goal>,
    closed: BTreeSet<(Shape, Goal)>,
    best: Option<(Shape, Finding)>,
}

struct Job<'a> {
    shape: Shape,
    space: &'a Space,
    goal: Goal,
    allowance: Allowance,
}

/// What `goal` comes to with one element.
fn flattened(goal: Goal) -> Goal {
    goal.map(|it| Threshold { slope: 0, constant: it.constant + it.slope, ..it })
}

impl<'a> Search<'a> {
    fn new(wanted: &'a Wanted, options: &'a Options) -> Self {
        let mut search = Search {
            wanted,
            options,
            allowance: Allowance { deadline: options.deadline(), steps: FIRST_STEPS },
            works_once: BTreeMap::new(),
            counted_out: BTreeSet::new(),
            closed: BTreeSet::new(),
            best: None,
        };
        let goals = search.shapes().into_iter().flat_map(|shape| search.goals(shape));
        let mut goals = BTreeSet::from_iter(goals);
        goals.retain(|&goal| wanted.is_settled_by_counting(search.sides(goal)));
        search.counted_out = goals;
        search
    }

    /// The shapes in the order in which they are tried.
    fn shapes(&self) -> Vec<Shape> {
        (1..=self.wanted.most_vertices).flat_map(|size| self.shapes_of(size)).collect()
    }

    /// The shapes of one size, with smaller blocks first in each family.
    fn shapes_of(&self, size: usize) -> Vec<Shape> {
        let hubs = (self.wanted.problem.marks().len()..size).rev();
        let families = [Family::HubsAndBlocks, Family::NarrowChain, Family::Chain];
        let of = |family| hubs.clone().map(move |hubs| Shape { family, hubs, block: size - hubs });
        families.into_iter().flat_map(of).filter(|&shape| !self.goals(shape).is_empty()).collect()
    }

    fn goals(&self, shape: Shape) -> Vec<Goal> {
        let problem = &self.wanted.problem;
        let is_free = self.wanted.sides().is_none();
        let grows = is_free && problem.is_numeric() && shape.family == self.wanted.growing_family();
        let steepest = if grows { shape.block as i128 } else { 0 };
        let size = if problem.is_numeric() { shape.size() as i128 } else { 0 };
        let mut goals = Vec::new();
        // A narrow chain with a fixed gap is among the other chains.
        for slope in i128::from(shape.family == Family::NarrowChain)..=steepest {
            // A fixed threshold must leave room for a path through two blocks.
            for first in 0..=if slope == 0 { 2 * size } else { size } {
                let threshold =
                    |hits_are_lower| Threshold { slope, constant: first - slope, hits_are_lower };
                goals.extend([false, true].map(|is_lower| is_free.then(|| threshold(is_lower))));
            }
        }
        goals.dedup();
        goals
    }

    fn sides(&self, goal: Goal) -> Sides {
        let own = goal.map(|threshold| threshold.sides(&self.wanted.problem));
        own.or(self.wanted.sides()).expect("a gap was asked for if there is no threshold")
    }

    fn is_closed(&self, shape: Shape, goal: Goal) -> bool {
        self.works_once.get(&(shape.size(), flattened(goal))) == Some(&false)
            || self.closed.contains(&(shape, goal))
            || self.counted_out.contains(&goal)
    }

    fn is_ruled_out(&self, shape: Shape) -> bool {
        self.goals(shape).into_iter().all(|goal| self.is_closed(shape, goal))
    }

    /// With one element, every shape of a size is a case of one large block. What fails there is
    /// ruled out for all of them at once.
    fn try_once(&mut self, size: usize) {
        self.options.tell(&format!("one element on {size} vertices"));
        let hubs = self.wanted.problem.marks().len();
        let shape = Shape { family: Family::HubsAndBlocks, hubs, block: size - hubs };
        let space = shape.space(self.wanted);
        let mut goals = self.goals(shape);
        goals.retain(|&goal| {
            goal == flattened(goal) && !self.works_once.contains_key(&(size, goal))
        });
        let run = |&goal: &Goal, is_needed: &dyn Fn() -> bool| {
            // This block is never repeated, so it may meet the hubs whatever the degree.
            let puzzle = shape.open_puzzle(&space, self.allowance);
            Attempt::new(&space, puzzle, self.sides(goal), is_needed).works_at(1).ok()
        };
        let results = in_order(&goals, run, |_| false);
        let settled =
            goals.into_iter().zip(results).filter_map(|(goal, it)| Some(((size, goal), it?)));
        self.works_once.extend(settled);
    }

    fn try_shapes(&mut self, shapes: &[Shape]) {
        let open = shapes.iter().filter(|&&shape| !self.is_ruled_out(shape));
        let spaces: Vec<(Shape, Space)> =
            open.map(|&shape| (shape, shape.space(self.wanted))).collect();
        let mut jobs = Vec::new();
        for (shape, space) in &spaces {
            let mut goals = self.goals(*shape);
            goals.retain(|&goal| !self.is_closed(*shape, goal));
            let shares = if shape.size() <= SMALL { 1 } else { goals.len() as u64 };
            let allowance = Allowance { steps: self.allowance.steps / shares, ..self.allowance };
            jobs.extend(goals.into_iter().map(|goal| Job {
                shape: *shape,
                space,
                goal,
                allowance,
            }));
        }
        let run = |&Job { shape, space, goal, allowance }: &Job<'_>,
                   is_needed: &dyn Fn() -> bool| {
            if self.allowance.is_late() {
                return End::Open;
            }
            self.options.tell(&shape.to_string());
            let purpose = Purpose {
                name: &self.options.name,
                about: self.wanted.about(&shape.to_string()),
                may_simplify: true,
                may_widen: goal.is_some(),
            };
            let puzzle = shape.puzzle(space, allowance);
            Attempt::new(space, puzzle, self.sides(goal), is_needed).run(&purpose)
        };
        for (&Job { shape, goal, .. }, end) in jobs.iter().zip(in_order(&jobs, run, End::is_proved))
        {
            match end {
                End::RuledOut => {
                    self.closed.insert((shape, goal));
                }
                End::Found(found) if found.finding.is_proved() || self.best.is_none() => {
                    self.best = Some((shape, found.finding));
                }
                End::Found(_) | End::Open => {}
            }
        }
    }
}
