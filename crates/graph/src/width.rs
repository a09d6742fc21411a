//! How many bits a number needs.

/// The number of bits that tell apart `count` values: ⌈log₂ count⌉.
#[inline]
pub fn width(count: u64) -> u32 {
    u64::BITS - count.saturating_sub(1).leading_zeros()
}
