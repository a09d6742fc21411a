//! The small notations: patterns, claims, guards and inputs. What parses must print and parse back.
#![no_main]

use lowbound_graph::{Pattern, Property};
use lowbound_reductions::{Game, Guard, RawInput};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(pattern) = text.parse::<Pattern>() {
        assert_eq!(pattern.to_string().parse(), Ok(pattern));
    }
    if let Ok(property) = text.parse::<Property>() {
        assert_eq!(property.name().parse(), Ok(property));
    }
    if let Ok(guard) = text.parse::<Guard>() {
        assert_eq!(guard.to_string().parse::<Guard>().unwrap().to_string(), guard.to_string());
    }
    if let Ok(list) = RawInput::parse_list(text).or_else(|_| Game::disj(4).parse_bits(text)) {
        let index = list.last().copied();
        let _ = Game::perm(4).input(&RawInput::new(Vec::new(), Some(list.clone()), index));
        let _ = Game::multi_disj(3, 4).input(&RawInput::new(vec![list; 3], None, None));
    }
});
