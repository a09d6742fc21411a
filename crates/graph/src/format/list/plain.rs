//! The quick way through a long list: lines of two numbers, with nothing unusual about them.
//!
//! It takes only lines that the general splitter would read in the same way, and stops at any other.

use crate::format::draft::Draft;
use crate::format::error::ReadError;

/// Lines that are parsed before their numbers are looked up. The look-ups miss the cache, and
/// overlap only if nothing else stands between them.
const BATCH: usize = 1_024;
/// With more digits, a number might not fit in 64 bits.
const MOST_DIGITS: usize = 18;

/// What a line must look like.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) separator: u8,
    /// The numbers after the two ends.
    pub(super) extras: usize,
}

/// The lines that were read.
#[derive(Default)]
pub(super) struct Run {
    pub(super) bytes: usize,
    pub(super) lines: usize,
    pub(super) has_fraction: bool,
}

/// Adds the edges of the plain lines with which `text` starts.
pub(super) fn read(text: &[u8], shape: Shape, draft: &mut Draft) -> Result<Run, ReadError> {
    let mut run = Run::default();
    let mut batch = Vec::new();
    loop {
        while batch.len() < BATCH
            && let Some((ends, next)) = line(text, run.bytes, shape, &mut run.has_fraction)
        {
            batch.push(ends);
            run.bytes = next;
        }
        for ends in &mut batch {
            *ends = ends.map(|number| draft.names.insert_number(number) as u64);
        }
        for &[u, v] in &batch {
            draft.weighted_edge(u as usize, v as usize, 1)?;
        }
        draft.check_vertices()?;
        run.lines += batch.len();
        if batch.len() < BATCH {
            return Ok(run);
        }
        batch.clear();
    }
}

/// The two ends on the line that starts at `at`, and where the next line starts.
#[inline(always)]
fn line(
    text: &[u8],
    at: usize,
    shape: Shape,
    has_fraction: &mut bool,
) -> Option<([u64; 2], usize)> {
    let past = |byte: u8, at: usize| (text.get(at) == Some(&byte)).then_some(at + 1);
    let (u, at) = name(text, at)?;
    let (v, mut at) = name(text, past(shape.separator, at)?)?;
    let mut is_fraction = false;
    for _ in 0..shape.extras {
        at = digits(text, past(shape.separator, at)?)?.1;
        if let Some(after) = past(b'.', at) {
            at = digits(text, after)?.1;
            is_fraction = true;
        }
    }
    // networkx ends a line in this way when the edge has no attributes.
    let next = past(b'\n', at).or_else(|| text[at..].starts_with(b" {}\n").then_some(at + 4))?;
    *has_fraction |= is_fraction;
    Some(([u, v], next))
}

/// A number without leading zeros, and where it ends.
#[inline(always)]
fn name(text: &[u8], at: usize) -> Option<(u64, usize)> {
    let (number, end) = digits(text, at)?;
    (text[at] != b'0' || end == at + 1).then_some((number, end))
}

/// The value of the digits at `at`, and where they end. Up to seven are read as one 64-bit word.
#[inline(always)]
fn digits(text: &[u8], at: usize) -> Option<(u64, usize)> {
    const EACH: u64 = 0x0101_0101_0101_0101;
    let word = u64::from_le_bytes(*text.get(at..)?.first_chunk()?) ^ (EACH * u64::from(b'0'));
    // A digit is now a byte from 0 to 9, which adding 6 does not carry into the upper half.
    let others = (word | word.wrapping_add(EACH * 6)) & (EACH * 0xF0);
    let length = others.trailing_zeros() as usize / 8;
    match length {
        0 => None,
        8 => many_digits(text, at),
        _ => {
            // Each step joins neighbours: digits into pairs, pairs into fours, and fours into one.
            let ones = word << (8 * (8 - length));
            let pairs = (ones.wrapping_mul(10) + (ones >> 8)) & 0x00FF_00FF_00FF_00FF;
            let fours = (pairs.wrapping_mul(100) + (pairs >> 16)) & 0x0000_FFFF_0000_FFFF;
            Some(((fours.wrapping_mul(10_000) + (fours >> 32)) & 0xFFFF_FFFF, at + length))
        }
    }
}

#[inline(never)]
fn many_digits(text: &[u8], at: usize) -> Option<(u64, usize)> {
    let length = text[at..].iter().take(MOST_DIGITS + 1).position(|byte| !byte.is_ascii_digit())?;
    let digits = &text[at..at + length];
    Some((digits.iter().fold(0, |sum, digit| sum * 10 + u64::from(digit - b'0')), at + length))
}
