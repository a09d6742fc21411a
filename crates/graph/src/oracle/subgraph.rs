//! Finding and counting copies of a pattern, and sparing the search where there can be none.

use super::backtrack::Backtrack;
use super::obstacles::{blocks, cannot_hold};
use crate::solution::Clock;
use crate::{Graph, Pattern, Step, Unsolved};

/// A search that has tried this many partial copies, and one for each vertex and edge, is slow.
const QUICK_TRIES: u64 = 5_000;

/// The image of each pattern vertex in some copy.
pub(crate) fn find_copy(
    pattern: &Pattern,
    host: &Graph,
    induced: bool,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    let underlying = (!pattern.is_directed()).then(|| host.underlying());
    let host = underlying.as_deref().unwrap_or(host);
    if pattern.vertex_count() > host.vertex_count() {
        return Ok(None);
    }
    // Most searches end soon, and only the others are worth looking for a reason to stop.
    let tries = QUICK_TRIES + (host.vertex_count() + host.edge_count()) as u64;
    let mut quick = Backtrack::new(pattern.plan(), host, induced, clock);
    quick.tries = tries;
    if quick.run()? {
        return Ok(quick.first.map(|found| in_pattern_order(pattern, &found)));
    }
    if cannot_hold(host, pattern, clock)? {
        return Ok(None);
    }
    let host_blocks = blocks(host);
    for block in blocks(pattern) {
        if block.len() == pattern.vertex_count() {
            return find_in_blocks(pattern, host, &host_blocks, induced, clock);
        }
        let Ok(block) = Pattern::new(pattern.induced(&block)) else { continue };
        if find_in_blocks(&block, host, &host_blocks, induced, clock)?.is_none() {
            return Ok(None);
        }
    }
    // Without this, a missing component would be looked for again beside every copy of the others.
    for part in pattern.parts() {
        if search(part, host, induced, clock)?.is_none() {
            return Ok(None);
        }
    }
    search(pattern, host, induced, clock)
}

/// A copy of a pattern that is one block.
fn find_in_blocks(
    pattern: &Pattern,
    host: &Graph,
    blocks: &[Vec<usize>],
    induced: bool,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    for names in blocks.iter().filter(|names| names.len() >= pattern.vertex_count()) {
        let block = host.induced(names);
        if !cannot_hold(&block, pattern, clock)?
            && let Some(image) = search(pattern, &block, induced, clock)?
        {
            return Ok(Some(image.into_iter().map(|v| names[v]).collect()));
        }
    }
    Ok(None)
}

fn search(
    pattern: &Pattern,
    host: &Graph,
    induced: bool,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    let mut search = Backtrack::new(pattern.plan(), host, induced, clock);
    search.run()?;
    Ok(search.first.map(|found| in_pattern_order(pattern, &found)))
}

/// The number of subgraphs that are isomorphic to the pattern, and one of them.
pub(crate) fn count_copies(
    pattern: &Pattern,
    host: &Graph,
    clock: &Clock,
) -> Result<(u64, Option<Vec<usize>>), Unsolved> {
    let Some(example) = find_copy(pattern, host, false, clock)? else { return Ok((0, None)) };
    let mut all = Backtrack::new(pattern.plan(), host, false, clock);
    all.wanted = u64::MAX;
    all.run()?;
    Ok((all.found, Some(example)))
}

fn in_pattern_order(pattern: &Pattern, by_step: &[usize]) -> Vec<usize> {
    let mut image = vec![0; by_step.len()];
    for (step, &v) in pattern.plan().iter().zip(by_step) {
        image[step.vertex] = v;
    }
    image
}

/// An image for each step, in which the first steps take the images `pinned`.
pub(crate) fn embed(
    steps: &[Step],
    host: &Graph,
    induced: bool,
    pinned: &[usize],
) -> Option<Vec<usize>> {
    Clock::unlimited(|clock| {
        let mut search = Backtrack::new(steps, host, induced, clock);
        search.pinned = pinned;
        search.run()?;
        Ok(search.first)
    })
}
