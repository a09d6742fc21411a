//! Making a failing input as small as it can be.

use std::ops::RangeInclusive;

use lowbound_reductions::{Input, RawInput};

use crate::job::Job;

/// Inputs times edges up to which every smaller input is tried.
const EXHAUSTIVE_WORK: u64 = 5_000_000;
/// Edges that a descent may look at in all, so that a huge gadget still gets its answer.
const DESCENT_WORK: u64 = 200_000_000;
/// A descent moves an element or the index only to a place below this one.
const LOW: usize = 64;

/// A small input on which `fails` is true, starting from one, and whether none is smaller.
pub(crate) fn shrink(
    job: &Job<'_>,
    input: &Input,
    fails: impl Fn(&Input) -> bool,
) -> (Input, bool) {
    let gadget = job.gadget;
    let game = gadget.game();
    let cost = (gadget.edge_count() + gadget.vertex_count()).max(50) as u64;
    let small = game.input_count().is_some_and(|count| count <= EXHAUSTIVE_WORK / cost);
    if let Some(inputs) = game.inputs().filter(|_| small) {
        let mut inputs: Vec<Input> = inputs.collect();
        inputs.sort_by_cached_key(|input| size(&input.to_raw()));
        let first = inputs.into_iter().take_while(|_| !job.is_late()).find(&fails);
        return (first.unwrap_or_else(|| input.clone()), !job.is_late());
    }
    let mut best = input.clone();
    let mut tries = DESCENT_WORK / cost;
    loop {
        let raw = best.to_raw();
        let tried = smaller(&raw)
            .take(tries as usize)
            .take_while(|_| !job.is_late())
            .inspect(|_| tries -= 1);
        match tried.filter_map(|raw| game.input(&raw).ok()).find(&fails) {
            Some(input) => best = input,
            None => return (best, false),
        }
    }
}

/// Fewer elements held or moved, then lower ones, then a lower index.
fn size(raw: &RawInput) -> (usize, usize, Option<usize>) {
    let moved = raw
        .perm
        .iter()
        .flat_map(|perm| perm.iter().copied().zip(1..))
        .filter(|(image, i)| image != i);
    let elements = raw.sets.iter().flatten().copied().chain(moved.map(|pair| pair.1));
    (elements.clone().count(), elements.sum(), raw.index)
}

/// Inputs one change smaller, the boldest changes first. Some may break the promise.
fn smaller(raw: &RawInput) -> impl Iterator<Item = RawInput> + '_ {
    let mut held = raw.sets.concat();
    held.sort_unstable();
    held.dedup();
    // All the elements, then each half of them, each quarter, and so on.
    let halves =
        std::iter::successors(Some(held.len()), |&length| (length > 1).then(|| length.div_ceil(2)));
    let chunks = halves.flat_map(|length| held.chunks(length.max(1)));
    let ranges: Vec<_> = chunks.map(|chunk| chunk[0]..=chunk[chunk.len() - 1]).collect();
    // From everybody's set at once, and then from one set.
    let whose = [None].into_iter().chain((0..raw.sets.len()).map(Some));
    let dropped = ranges
        .into_iter()
        .flat_map(move |range| whose.clone().map(move |only| without(raw, &range, only)));
    let unmoved = (1..=raw.perm.as_ref().map_or(0, Vec::len)).map(|i| fixing(raw, i));
    let lowered = held
        .into_iter()
        .flat_map(move |from| (1..from.min(LOW)).map(move |to| exchanging(raw, from, to)));
    let asked = (1..raw.index.unwrap_or(0).min(LOW)).map(|index| {
        let mut raw = raw.clone();
        raw.index = Some(index);
        raw
    });
    let before = size(raw);
    dropped.chain(unmoved).chain(lowered).chain(asked).filter(move |raw| size(raw) < before)
}

/// `raw` without these elements in `only` one set, or else in all.
fn without(raw: &RawInput, elements: &RangeInclusive<usize>, only: Option<usize>) -> RawInput {
    let mut raw = raw.clone();
    for (i, set) in raw.sets.iter_mut().enumerate() {
        if only.is_none_or(|only| only == i) {
            set.retain(|element| !elements.contains(element));
        }
    }
    raw
}

/// `raw` with two images swapped, so that its permutation leaves `i` in place.
fn fixing(raw: &RawInput, i: usize) -> RawInput {
    let mut raw = raw.clone();
    if let Some(perm) = &mut raw.perm
        && let Some(place) = perm.iter().position(|&image| image == i)
    {
        perm.swap(i - 1, place);
    }
    raw
}

/// `raw` with two elements trading names, in the sets and in the index.
fn exchanging(raw: &RawInput, one: usize, other: usize) -> RawInput {
    let mut raw = raw.clone();
    for element in raw.sets.iter_mut().flatten().chain(&mut raw.index) {
        if *element == one {
            *element = other;
        } else if *element == other {
            *element = one;
        }
    }
    raw
}
