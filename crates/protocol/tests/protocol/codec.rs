use std::collections::BTreeSet;

use lowbound_protocol::{BitWriter, Bits, DecodeError};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn written(write: impl FnOnce(&mut BitWriter)) -> Bits {
    let mut out = BitWriter::new();
    write(&mut out);
    out.finish()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn fields_of_any_width_come_back(fields in prop::collection::vec((any::<u64>(), 0..=64u32, any::<usize>()), 0..20)) {
        let cut = |value: u64, width: u32| value.checked_shr(64 - width).unwrap_or(0);
        let bits = written(|out| {
            for &(value, width, number) in &fields {
                out.fixed(cut(value, width), width);
                out.number(number);
            }
        });
        let same = bits.decode(|message| {
            fields.iter().try_fold(true, |same, &(value, width, number)| {
                Ok::<_, DecodeError>(same & (message.fixed(width)? == cut(value, width)) & (message.number()? == number))
            })
        });
        prop_assert_eq!(same, Ok(true));
    }

    #[test]
    fn a_set_comes_back_and_is_never_longer_than_its_bitmap(
        (universe, set) in (1..300usize).prop_flat_map(|n| (Just(n), prop::collection::btree_set(0..n, 0..=n / 2)))
    ) {
        let bits = written(|out| out.set(&Vec::from_iter(set.clone()), universe));
        prop_assert!(bits.len() <= 1 + universe as u64);
        prop_assert_eq!(bits.decode(|message| message.set(universe)).map(BTreeSet::from_iter), Ok(set));
    }

    #[test]
    fn the_capacity_is_the_largest_set_that_fits(universe in 1..300usize, budget in 0..320u64) {
        let fits = |&count: &usize| written(|out| out.set(&Vec::from_iter(0..count), universe)).len() <= budget;
        prop_assert_eq!(BitWriter::set_capacity(universe, budget), (0..=universe).take_while(fits).last());
    }
}

#[test]
fn a_decoder_cannot_learn_the_length() {
    let bits = written(|out| out.fixed(5, 3));
    let count = bits
        .decode(|message| Ok::<_, DecodeError>(std::iter::from_fn(|| message.bit().ok()).count()));
    assert_eq!(count, Err(DecodeError::PastTheEnd));
    assert_eq!(bits.decode(|message| message.bit()), Err(DecodeError::Unread(2)));
}
