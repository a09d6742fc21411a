//! The lower-bound proof, acted out: two inputs with one transcript give a third that is answered
//! wrongly.
//!
//! The game says which inputs to try, and how to splice those that share a transcript. In DISJ they
//! are the disjoint pairs (S, complement of S). If two share a transcript, then Alice's set from one
//! and Bob's from the other have that transcript too, and in one of the two orders they intersect.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};

use lowbound_graph::limits::check;
use lowbound_reductions::{Answer, Gadget, Input, Pick};
use rayon::prelude::*;

use crate::players::Protocol;
use crate::{Declaration, Error, Floor, Message, Options, Transcript, limits};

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
    /// For each player, the input that their part of the splice is taken from. The twins are the
    /// first and the last of these.
    pub donors: Vec<Input>,
    /// The transcript of them all.
    pub messages: Vec<Message>,
    /// What Bob answers on the spliced input and on the second twin.
    pub answer: Answer,
    /// The one of those two for which that is wrong.
    pub wrong: Input,
}

/// The budget under which to fool an algorithm that needs one and has been given none: half the
/// game's floor, and at least 2 bits. It is `None` if `options` will do as they are.
pub fn fooling_budget(
    gadget: &Gadget,
    algorithm: &Declaration,
    options: &Options,
) -> Result<Option<u64>, Error> {
    if options.budget.is_some() || algorithm.applies_to(gadget, options).is_ok() {
        return Ok(None);
    }
    let budget = (Floor::deterministic(gadget.game()).bits as u64 / 2).max(2);
    algorithm.applies_to(gadget, &options.clone().with_budget(budget))?;
    Ok(Some(budget))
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
    let fooling = game.fooling().ok_or_else(|| {
        let (name, kind) = (gadget.name(), game.kind());
        Error::NotApplicable(format!(
            "{name} plays {kind}, for which lowbound knows no fooling set"
        ))
    })?;
    let options = Options { keep_messages: true, ..options.clone() };
    let protocol = Protocol::new(gadget, algorithm, &options)?;
    if algorithm.is_external() && options.budget.is_some() {
        // The search sees only a program's messages, so one run checks its budget at every item.
        protocol.run(&game.typical(Answer::Miss, options.seed))?;
    }
    let listed = fooling.member_count().filter(|&all| all <= tries);
    let exhaustive = listed.is_some();
    let neighbours = (game.universe() as u64).min(tries / 2);
    let candidate = |number| {
        game.fooling_input(Pick { number, is_listed: exhaustive, neighbours, seed: options.seed })
    };
    let mut attempt = Attempt {
        tried: 0,
        exhaustive,
        longest_transcript_bits: 0,
        collision: None,
        mistake: None,
    };
    let (hasher, mut with_transcript) = (RandomState::new(), HashMap::<u64, Vec<u64>>::new());
    let mut numbers = 0..listed.unwrap_or(tries);
    for size in std::iter::successors(Some(2), |size| Some(LARGEST_BATCH.min(2 * size))) {
        let batch: Vec<u64> = numbers.by_ref().take(size).collect();
        if batch.is_empty() {
            break;
        }
        let runs = batch.par_iter().filter_map(|&number| {
            let input = candidate(number)?;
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
            let alike = with_transcript.entry(fingerprint).or_default();
            alike.push(number);
            // A splice takes a part from each player, and tries that belong together come in a row.
            let Some(first) = alike.len().checked_sub(game.player_count()) else { continue };
            let alike: Vec<Input> = alike[first..].iter().filter_map(|&n| candidate(n)).collect();
            if let Some((donors, spliced)) = game.splice(&alike) {
                attempt.collision = Some(confirm(&protocol, algorithm, donors, spliced)?);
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
    let why = "makes more passes than the game allows, which is outside the bound; give --passes 1";
    Err(Error::NotApplicable(why.into()).about(&algorithm.name))
}

fn messages(run: &Transcript) -> Vec<Message> {
    run.messages().map(|(_, message)| message.clone()).collect()
}

/// Runs the splice and its donors, to see that the last player really cannot tell them apart.
fn confirm(
    protocol: &Protocol<'_>,
    algorithm: &Declaration,
    donors: Vec<Input>,
    spliced: Input,
) -> Result<Collision, Error> {
    let run = protocol.run(&spliced)?;
    let runs = donors.iter().map(|input| protocol.run(input)).collect::<Result<Vec<_>, _>>()?;
    let last = donors.len() - 1;
    if runs.iter().any(|other| messages(other) != messages(&run)) || runs[last].answer != run.answer
    {
        let why = "behaves differently on the same messages and stream; it must take all its randomness \
                   from the seed, and keep nothing between turns";
        return Err(Error::Program(why.into()).about(&algorithm.name));
    }
    let twins = [donors[0].clone(), donors[last].clone()];
    let wrong = if run.correct { twins[1].clone() } else { spliced.clone() };
    Ok(Collision { twins, spliced, donors, messages: messages(&run), answer: run.answer, wrong })
}
