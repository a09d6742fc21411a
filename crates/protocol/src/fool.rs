//! The lower-bound proof, acted out: two inputs with one transcript give a third that is answered
//! wrongly.
//!
//! In a one-way game, two of Alice's inputs that give the same message differ at some index, and Bob
//! answers alike for both. In DISJ the inputs tried are the disjoint pairs (S, complement of S). If two
//! share a transcript, then Alice's set from one and Bob's from the other have that transcript too,
//! and in one of the two orders they intersect.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};

use lowbound_graph::limits::check;
use lowbound_graph::seed;
use lowbound_reductions::{ALICE, Answer, BOB, Gadget, Game, GameKind, Input, RawInput};
use rand::Rng;
use rand::seq::SliceRandom;
use rayon::prelude::*;

use crate::players::Protocol;
use crate::{Declaration, Error, Message, Options, Transcript, limits};

/// The inputs tried between two looks for a collision grow from 2 to this many.
const LARGEST_BATCH: usize = 512;

/// What came of an attempt to fool an algorithm.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Attempt {
    /// The number of Alice's inputs that were tried.
    pub tried: u64,
    /// Whether they were taken in order from a list of all her inputs, and the list was short enough
    /// to be tried to its end.
    pub exhaustive: bool,
    /// The length of the longest transcript among them.
    pub longest_transcript_bits: u64,
    /// The collision, if one was found.
    pub collision: Option<Collision>,
    /// The first of the inputs tried that was itself answered wrongly.
    pub mistake: Option<Input>,
}

/// Two inputs that Bob cannot tell apart, although their answers differ. All was checked by running.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Collision {
    /// Two inputs with the same transcript.
    pub twins: [Input; 2],
    /// Alice's part of the first twin with Bob's part of the second, whose answer is not the
    /// second's. In a one-way game the twins share Bob's index, so this is the first twin.
    pub spliced: Input,
    /// The transcript of all three.
    pub messages: Vec<Message>,
    /// What Bob answers on the spliced input and on the second twin.
    pub answer: Answer,
    /// The one of those two for which that is wrong.
    pub wrong: Input,
}

/// Tries up to `tries` of Alice's inputs until two give the same transcript. A randomised algorithm
/// runs with the one seed of `options`. `progress` is told the number tried so far.
pub fn fool(
    gadget: &Gadget,
    algorithm: &Declaration,
    options: &Options,
    tries: u64,
    progress: impl Fn(u64),
) -> Result<Attempt, Error> {
    check("tries", tries, limits::FOOLING_TRIES, "ask for fewer")?;
    let game = gadget.game();
    if game.kind() == GameKind::MultiDisj {
        return Err(Error::NotApplicable(format!(
            "{} plays MULTI-DISJ, where a spliced input can break the promise; choose a gadget for \
             DISJ, INDEX or PERM",
            gadget.name()
        )));
    }
    let options = Options { keep_messages: true, ..options.clone() };
    let protocol = Protocol::new(gadget, algorithm, &options)?;
    if algorithm.is_external() && options.budget.is_some() {
        // The search sees only a program's messages, so one run checks its budget at every item.
        protocol.run(&game.typical(Answer::Miss, options.seed))?;
    }
    let candidates = Candidates::new(game, tries, options.seed);
    let exhaustive = candidates.listed.is_some();
    let mut attempt = Attempt {
        tried: 0,
        exhaustive,
        longest_transcript_bits: 0,
        collision: None,
        mistake: None,
    };
    let (hasher, mut first_with) = (RandomState::new(), HashMap::new());
    let mut numbers = 0..candidates.listed.unwrap_or(tries);
    for size in std::iter::successors(Some(2), |size| Some(LARGEST_BATCH.min(2 * size))) {
        let batch: Vec<u64> = numbers.by_ref().take(size).collect();
        if batch.is_empty() {
            break;
        }
        let runs = batch.par_iter().filter_map(|&number| {
            let input = candidates.input(number)?;
            let run =
                protocol.run_for_messages(&input).and_then(|run| within_bound(run, algorithm));
            let run = run
                .map(|run| (hasher.hash_one(messages(&run)), run.transcript_bits(), run.correct));
            Some((number, input, run))
        });
        for (number, input, run) in runs.collect::<Vec<_>>() {
            let (fingerprint, bits, correct) = run?;
            attempt.tried += 1;
            attempt.longest_transcript_bits = attempt.longest_transcript_bits.max(bits);
            attempt.mistake = attempt.mistake.or_else(|| (!correct).then(|| input.clone()));
            let earlier = *first_with.entry(fingerprint).or_insert(number);
            if let Some(earlier) = candidates.input(earlier).filter(|earlier| *earlier != input) {
                attempt.collision = Some(splice(&protocol, algorithm, earlier, input)?);
                return Ok(attempt);
            }
        }
        progress(attempt.tried);
    }
    Ok(attempt)
}

fn within_bound(run: Transcript, algorithm: &Declaration) -> Result<Transcript, Error> {
    if !run.outside_bound {
        return Ok(run);
    }
    let why = "makes several passes, which is outside the bound of a one-way game; give --passes 1";
    Err(Error::NotApplicable(why.into()).about(&algorithm.name))
}

fn messages(run: &Transcript) -> Vec<Message> {
    run.messages().map(|(_, message)| message.clone()).collect()
}

fn splice(
    protocol: &Protocol<'_>,
    algorithm: &Declaration,
    a: Input,
    b: Input,
) -> Result<Collision, Error> {
    let (twins, spliced) =
        if a.game().is_one_way() { asked_where_they_differ(&a, &b) } else { crossed(a, b) };
    let [first, second, third] = [&twins[0], &twins[1], &spliced].map(|input| protocol.run(input));
    let (first, second, third) = (first?, second?, third?);
    if messages(&first) != messages(&third)
        || messages(&second) != messages(&third)
        || second.answer != third.answer
    {
        let why = "behaves differently on the same messages and stream; it must take all its randomness \
                   from the seed, and keep nothing between turns";
        return Err(Error::Program(why.into()).about(&algorithm.name));
    }
    let wrong = if third.correct { twins[1].clone() } else { spliced.clone() };
    Ok(Collision { twins, spliced, messages: messages(&third), answer: third.answer, wrong })
}

fn asked_where_they_differ(a: &Input, b: &Input) -> ([Input; 2], Input) {
    let game = a.game();
    let bit = |input: &Input, index: usize| {
        let (alice, (row, column)) = (input.share(ALICE), game.cell(index));
        alice.perm().map_or(alice.holds(index), |perm| game.bit_of(perm[row - 1], column))
    };
    let index = (1..=game.index_count()).find(|&index| bit(a, index) != bit(b, index));
    let twins = [a, b].map(|input| {
        let RawInput { sets, perm, .. } = input.to_raw();
        game.input(&RawInput::new(sets, perm, index)).expect("different inputs differ at an index")
    });
    (twins.clone(), twins[0].clone())
}

fn crossed(a: Input, b: Input) -> ([Input; 2], Input) {
    let meets = (1..=a.game().universe()).any(|k| a.share(ALICE).holds(k) && b.share(BOB).holds(k));
    let twins = if meets { [a, b] } else { [b, a] };
    let sets = [0, 1].map(|player| twins[player].to_raw().sets.swap_remove(player));
    let spliced = twins[0].game().input(&RawInput::new(sets.into(), None, None));
    (twins, spliced.expect("both sets come from inputs"))
}

/// Alice's inputs in the order in which they are tried: all of them if they are few. Otherwise a
/// random one, then its nearest neighbours, which catch an algorithm that forgets part of the input,
/// and then more random ones, which catch one that hashes it.
struct Candidates<'g> {
    game: &'g Game,
    seed: u64,
    listed: Option<u64>,
    neighbours: u64,
}

impl<'g> Candidates<'g> {
    fn new(game: &'g Game, tries: u64, seed: u64) -> Self {
        let n = game.universe() as u64;
        let all = match game.kind() {
            GameKind::Perm => (1..=n).try_fold(1, u64::checked_mul),
            _ => (n < 64).then(|| 1 << n),
        };
        Candidates {
            game,
            seed,
            listed: all.filter(|&all| all <= tries),
            neighbours: n.min(tries / 2),
        }
    }

    /// Candidate `number` as a whole input, unless the game excludes it.
    fn input(&self, number: u64) -> Option<Input> {
        let (game, n) = (self.game, self.game.universe());
        let is_near = number <= self.neighbours;
        let mut random = seed::random(self.seed, if is_near { 0 } else { number });
        // The last elements tend to be streamed last, so they are changed first.
        let changed = (is_near && number > 0).then(|| n - number as usize);
        if game.kind() == GameKind::Perm {
            if self.listed.is_some() {
                return game.nth_input(number * game.index_count() as u64);
            }
            let mut perm: Vec<usize> = (1..=n).collect();
            perm.shuffle(&mut random);
            changed.into_iter().for_each(|place| perm.swap(place, place.saturating_sub(1)));
            return game.input(&RawInput::new(Vec::new(), Some(perm), Some(1))).ok();
        }
        let (held, others) = (1..=n).partition(|&k| match self.listed {
            Some(_) => number >> (k - 1) & 1 == 1,
            None => random.random::<bool>() != (changed == Some(k - 1)),
        });
        let raw = match game.is_one_way() {
            true => RawInput::new(vec![held], None, Some(1)),
            false => RawInput::new(vec![held, others], None, None),
        };
        game.input(&raw).ok()
    }
}
