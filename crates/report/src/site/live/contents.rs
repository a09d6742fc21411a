//! What a memory holds, in words. The words are decoded from the very bits that are shown beside
//! them, and bits that do not decode to their last one get no words.

use std::ops::Range;

use lowbound_graph::Mark;
use lowbound_graph::text::joined;
use lowbound_protocol::{BitReader, Bits, Declaration, DecodeError, Options};
use lowbound_reductions::guard::{Atom, Formula};
use lowbound_reductions::{ALICE, Gadget, Guard};

use super::arrivals::{Arrival, name};

/// The way in which an algorithm writes its memory.
#[derive(Debug)]
pub(super) enum Code {
    /// A set of pairs and marks, and then their amounts if the stream has any.
    Edges,
    /// A partition of the vertices.
    Components,
    /// A bit for each vertex of this pass's block.
    Touched { block: usize },
    /// A bit for each fact about Alice's input in this pass's block, and then what Bob has added.
    Facts {
        block: usize,
        /// Each fact's value until an item says otherwise.
        defaults: Vec<bool>,
        index_bits: u32,
    },
}

impl Code {
    /// The code of `algorithm`, if it is one that can be put into words.
    pub(super) fn of(gadget: &Gadget, algorithm: &Declaration, options: &Options) -> Option<Code> {
        let passes = options.passes.unwrap_or(1);
        Some(match algorithm.name.as_str() {
            "store-all" | "truncate" => Code::Edges,
            "union-find" => Code::Components,
            "isolated-vertex" => Code::Touched { block: gadget.vertex_count().div_ceil(passes) },
            "gadget-optimal" => {
                let overhead = least_budget(gadget, algorithm)?;
                let room = options.budget.unwrap_or(u64::MAX).checked_sub(overhead)?;
                let defaults = defaults(gadget)?;
                let block = defaults.len().div_ceil(passes).min(room as usize);
                Code::Facts { block, defaults, index_bits: overhead as u32 - 2 }
            }
            _ => return None,
        })
    }

    pub(super) fn read(&self, gadget: &Gadget, pass: usize, memory: &Bits) -> Option<String> {
        let watched = |block: usize, all: usize| all.min((pass - 1) * block)..all.min(pass * block);
        let words = memory.decode(|bits| match *self {
            Code::Edges => edges(gadget, bits),
            Code::Components => components(gadget, bits),
            Code::Touched { block } => touched(gadget, watched(block, gadget.vertex_count()), bits),
            Code::Facts { block, ref defaults, index_bits } => {
                facts(gadget, watched(block, defaults.len()), defaults, index_bits, bits)
            }
        });
        words.ok()
    }
}

/// The smallest budget under which `algorithm` starts.
pub(super) fn least_budget(gadget: &Gadget, algorithm: &Declaration) -> Option<u64> {
    let starts = |bits| algorithm.applies_to(gadget, &Options::default().with_budget(bits)).is_ok();
    const AMPLE: u64 = 66;
    starts(AMPLE).then(|| (2..AMPLE).find(|&bits| starts(bits)).unwrap_or(AMPLE))
}

/// For each of Alice's facts, whether the first item that shows it is streamed when it is false.
fn defaults(gadget: &Gadget) -> Option<Vec<bool>> {
    let game = gadget.game();
    let edges = gadget.guarded_edges().ok()?;
    let mut marks = gadget.marks().to_vec();
    marks.sort_by_key(|&(mark, v, _)| (mark, v));
    let guards = || edges.iter().map(|edge| &edge.guard).chain(marks.iter().map(|mark| &mark.2));
    let default = |element: usize| {
        let wanted = Atom::Holds(ALICE, element as u32);
        let mut shapes = guards().map(Guard::shape);
        let first = shapes.find(|shape| matches!(shape.0, Formula::Atom(atom) if *atom == wanted));
        first.is_some_and(|(_, negated)| negated)
    };
    Some((1..=game.index_count().max(game.universe())).map(default).collect())
}

fn edges(gadget: &Gadget, bits: &mut BitReader<'_>) -> Result<String, DecodeError> {
    let n = gadget.vertex_count();
    let pairs = n * n.saturating_sub(1) / if gadget.is_directed() { 1 } else { 2 };
    let marks = if gadget.problem().reads_marks() { n * Mark::ALL.len() } else { 0 };
    let has_amounts = gadget.extras().weights || gadget.extras().parallel_edges;
    let mut numbers = bits.set(pairs + marks)?;
    numbers.sort_unstable();
    let mut held = Vec::new();
    for number in numbers {
        let amount = if has_amounts { bits.number()? as i64 + 1 } else { 1 };
        let item = if let Some(place) = number.checked_sub(pairs) {
            Arrival::Mark(Mark::ALL[place / n], place % n)
        } else if gadget.is_directed() {
            let (tail, head) = (number / (n - 1), number % (n - 1));
            Arrival::Edge(tail, head + usize::from(head >= tail), amount)
        } else {
            let later = (8 * number + 1).isqrt().div_ceil(2);
            Arrival::Edge(number - later * (later - 1) / 2, later, amount)
        };
        held.push(item.text(gadget));
    }
    Ok(if held.is_empty() { "no edges".to_owned() } else { held.join(", ") })
}

fn components(gadget: &Gadget, bits: &mut BitReader<'_>) -> Result<String, DecodeError> {
    let mut parts: Vec<Vec<String>> = Vec::new();
    for v in 0..gadget.vertex_count() {
        match bits.option(|bits| bits.below(parts.len()))? {
            Some(part) => parts[part].push(name(gadget, v)),
            None => parts.push(vec![name(gadget, v)]),
        }
    }
    Ok(joined(parts.iter().map(|part| format!("{{{}}}", part.join(", "))), " "))
}

/// A bit for each of `count` things, which are left out if all are 0.
fn flags(count: usize, bits: &mut BitReader<'_>) -> Result<Vec<bool>, DecodeError> {
    let given = bits.option(|bits| (0..count).map(|_| bits.bit()).collect())?;
    Ok(given.unwrap_or_else(|| vec![false; count]))
}

fn touched(
    gadget: &Gadget,
    block: Range<usize>,
    bits: &mut BitReader<'_>,
) -> Result<String, DecodeError> {
    let flags = flags(block.len(), bits)?;
    let alone = block.zip(flags).filter(|&(_, is_touched)| !is_touched);
    Ok(format!(
        "watched, with no edge yet: {{{}}}",
        joined(alone.map(|(v, _)| name(gadget, v)), ", ")
    ))
}

fn facts(
    gadget: &Gadget,
    block: Range<usize>,
    defaults: &[bool],
    index_bits: u32,
    bits: &mut BitReader<'_>,
) -> Result<String, DecodeError> {
    let differs = flags(block.len(), bits)?;
    let has_heard_bob = bits.option(|bits| bits.fixed(index_bits))?.is_some();
    let fact = |i: usize| block.contains(&i).then(|| differs[i - block.start] != defaults[i]);
    let all = 0..defaults.len();
    if gadget.game().is_one_way() {
        let shown = all.map(|i| fact(i).map_or('?', |bit| if bit { '1' } else { '0' }));
        let index = if has_heard_bob { "; and Bob’s index" } else { "" };
        return Ok(format!("Alice’s bits: {}{index}", joined(shown, " ")));
    }
    let having = |value| joined(all.clone().filter(|&i| fact(i) == value).map(|i| i + 1), ", ");
    let mut words = format!("candidates: {{{}}}", having(Some(true)));
    if block.len() < defaults.len() {
        words += &format!("; not watched: {{{}}}", having(None));
    }
    if has_heard_bob {
        words += "; one is common";
    }
    Ok(words)
}
