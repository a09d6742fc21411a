//! Searching the states of a problem's automaton beside those of the game's.

use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::Hash;

use lowbound_graph::text::counted;
use lowbound_logic::Allowance;
use lowbound_reductions::Game;

use super::letters::{Alphabet, Letter, Progress};
use super::steps::{Chain, Step};
use crate::argument::{Argument, Obstacle, open};
use crate::fact::Index;
use crate::frame::Goal;
use crate::limits;

/// What it costs to go on from one state, in the steps of a solver.
const STATE_STEPS: u64 = 50;

/// All that a problem needs to know of the graph so far.
pub(super) trait Summary: Clone {
    /// The part in which two summaries must agree to be compared.
    type Key: Clone + Eq + Hash;

    fn key(&self) -> Self::Key;

    /// The summary after a step in which these edges are present.
    fn after(&self, step: &Step, edges: &[(usize, usize)]) -> Self;

    /// The level of the problem's value, once no vertex is left on the boundary.
    fn level(&self) -> u64;

    /// Whether it can never end above `other`, which has the same key, however the chain goes on.
    fn is_at_most(&self, _other: &Self) -> bool {
        true
    }

    /// The summary that ends exactly `by` higher, if the `vertices` still to come cannot change that.
    /// It may end less high without `is_exact`.
    fn raised(&self, _by: u32, _vertices: usize, _is_exact: bool) -> Option<Self> {
        None
    }
}

#[derive(Clone)]
struct State<S> {
    progress: Progress,
    letters: Vec<Letter>,
    summary: S,
    /// The place of its last letter in the trail.
    trail: Option<usize>,
}

impl<S> State<S> {
    fn first(summary: S) -> Self {
        State { progress: Progress::default(), letters: Vec::new(), summary, trail: None }
    }
}

type Key<S> = (Progress, Vec<Letter>, <S as Summary>::Key);
/// Under each key, the summaries that no other is worse than.
type Worst<S> = HashMap<Key<S>, Vec<S>>;
/// Each letter that led to a state, with the place of the one before.
type Trail = Vec<(Option<usize>, Letter)>;

pub(super) struct Search<'a> {
    chain: &'a Chain,
    alphabet: Alphabet,
    goal: &'a Goal,
    allowance: RefCell<Allowance>,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        chain: &'a Chain,
        game: &Game,
        goal: &'a Goal,
        allowance: Allowance,
    ) -> Result<Self, Obstacle> {
        match (game.player_count() <= limits::CHAIN_PLAYERS).then(|| Alphabet::new(game)).flatten()
        {
            Some(alphabet) => Ok(Search { chain, alphabet, goal, allowance: allowance.into() }),
            None => open("the game has too many players to be read along a chain"),
        }
    }

    pub(super) fn run<S: Summary>(&self, summary: S) -> Result<Argument, Obstacle> {
        let (opening, closing) = self.chain.steps.split_at(self.chain.repeated);
        let first = self.chain.steps.len();
        let slope = self.goal.level.slope as u32;
        let mut trail = Trail::new();
        let mut layer = self.through(opening, vec![State::first(summary)], &mut trail)?;
        let mut seen = Worst::new();
        layer.retain(|state| self.admit(&mut seen, state));
        let mut states = 0;
        for n in first.. {
            states += layer.len();
            let ends = self.through(closing, layer.clone(), &mut trail)?;
            self.judge(&ends, &trail, n, first - 1)?;
            let mut next = self.through(&closing[..1], layer.clone(), &mut trail)?;
            let how = if slope == 0 {
                next.retain(|state| self.admit(&mut seen, state));
                next.is_empty().then(|| "no new one appears".to_owned())
            } else {
                self.has_risen(&layer, &next, slope)
                    .then(|| format!("each further block adds {slope} to their lengths"))
            };
            if let Some(how) = how {
                let reason = format!(
                    "from n = {first} on, the boundary takes {}, and then {how}",
                    counted(states as u64, "state")
                );
                return Ok(Argument { cut_off: first - 1, reason });
            }
            layer = next;
        }
        unreachable!("the trail outgrows its limit first")
    }

    /// Settles the goal on the one chain that has these `steps`. Every shorter one must be settled.
    pub(super) fn run_once<S: Summary>(&self, steps: &[Step], summary: S) -> Result<(), Obstacle> {
        let mut trail = Trail::new();
        let ends = self.through(steps, vec![State::first(summary)], &mut trail)?;
        self.judge(&ends, &trail, steps.len(), steps.len() - 1)
    }

    /// Fails with the input of a state that ends a chain of length `n` and misses the goal.
    fn judge<S: Summary>(
        &self,
        ends: &[State<S>],
        trail: &Trail,
        n: usize,
        beyond: usize,
    ) -> Result<(), Obstacle> {
        let mut inputs =
            ends.iter().filter(|end| self.alphabet.accepts(end.progress, self.goal.answer));
        let Some(end) = inputs.find(|end| !self.goal.is_met(end.summary.level(), n)) else {
            return Ok(());
        };
        let places = std::iter::successors(end.trail, |&place| trail[place].0);
        let mut word: Vec<Letter> = places.map(|place| trail[place].1).collect();
        word.reverse();
        Err(Obstacle::Fails { beyond, n, input: self.alphabet.input(&word) })
    }

    /// Whether each state of `next` is no worse than one of `layer` with `slope` added. The same is
    /// then true of every later layer, since a step keeps both the order and such a rise.
    fn has_risen<S: Summary>(&self, layer: &[State<S>], next: &[State<S>], slope: u32) -> bool {
        let mut raised = Worst::new();
        for state in layer {
            if let Some(summary) =
                state.summary.raised(slope, self.chain.late_vertices(), self.goal.is_least)
            {
                self.admit(&mut raised, &State { summary, ..state.clone() });
            }
        }
        next.iter().all(|state| !self.admit(&mut raised, state))
    }

    /// Adds `state` to `worst`, unless one there is at least as bad for the goal.
    fn admit<S: Summary>(&self, worst: &mut Worst<S>, state: &State<S>) -> bool {
        let covers =
            |a: &S, b: &S| if self.goal.is_least { a.is_at_most(b) } else { b.is_at_most(a) };
        let kept =
            worst.entry((state.progress, state.letters.clone(), state.summary.key())).or_default();
        if kept.iter().any(|other| covers(other, &state.summary)) {
            return false;
        }
        kept.retain(|other| !covers(&state.summary, other));
        kept.push(state.summary.clone());
        true
    }

    fn through<S: Summary>(
        &self,
        steps: &[Step],
        mut layer: Vec<State<S>>,
        trail: &mut Trail,
    ) -> Result<Vec<State<S>>, Obstacle> {
        for step in steps {
            let mut next = Vec::new();
            let mut worst = Worst::new();
            for state in &layer {
                self.allowance.borrow_mut().spend(STATE_STEPS)?;
                for &letter in &self.alphabet.letters {
                    if let Some(later) =
                        self.read(step, state, letter).filter(|later| self.admit(&mut worst, later))
                    {
                        trail.push((state.trail, letter));
                        next.push(State { trail: Some(trail.len() - 1), ..later });
                    }
                }
                if trail.len() > limits::STATES {
                    return open("the search along the chain met too many states");
                }
            }
            // A later state may have made an earlier one needless.
            next.retain(|state| {
                let kept = &worst[&(state.progress, state.letters.clone(), state.summary.key())];
                kept.iter().any(|other| {
                    other.is_at_most(&state.summary) && state.summary.is_at_most(other)
                })
            });
            layer = next;
        }
        Ok(layer)
    }

    fn read<S: Summary>(&self, step: &Step, state: &State<S>, letter: Letter) -> Option<State<S>> {
        let progress = self.alphabet.read(state.progress, letter, self.goal.answer)?;
        let letters = [&state.letters[..], &[letter]].concat();
        let is_set = |bit, at: [Index; 2]| {
            self.alphabet.is_set(letters[at[0].number().unwrap_or(0) as usize], bit)
        };
        let present = step.edges.iter().filter(|edge| edge.2.holds(&is_set));
        let mut edges: Vec<(usize, usize)> = present.map(|edge| (edge.0, edge.1)).collect();
        edges.dedup();
        let kept =
            letters.iter().zip(&step.letter_stays).filter(|pair| *pair.1).map(|pair| *pair.0);
        Some(State {
            progress,
            letters: kept.collect(),
            summary: state.summary.after(step, &edges),
            trail: None,
        })
    }
}
