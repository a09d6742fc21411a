use lowbound_graph::{Pattern, Property};
use proptest::prelude::*;

use crate::random::{either_kind, seeded};

fn pattern(text: &str) -> Pattern {
    text.parse().unwrap()
}

#[test]
fn each_notation_gives_the_graph_it_names() {
    for (name, same) in [
        ("K3", "1-2,2-3,3-1"),
        ("P4", "1-2-3-4"),
        ("c4", "K2,2"),
        ("2K2", "co-C4"),
        ("P4 + P1", "1-2,2-3,3-4,5"),
        ("co-P3", "K2+K1"),
        ("claw", "K_{1,3}"),
        ("petersen", "g6:IheA@GUAo"),
        ("1>2,3>2", "7->5<-9"),
    ] {
        assert!(pattern(name).is_isomorphic_to(&pattern(same)), "{name}");
    }
    assert!(!pattern("1>2,3>2").is_isomorphic_to(&pattern("2>1,2>3")));
}

#[test]
fn a_bad_pattern_is_refused_with_its_cause() {
    for (text, cause) in [
        ("C2", "at least 3"),
        ("1-1", "loop"),
        ("1-2,2>3", "mixes"),
        ("K0", "start at 1"),
        ("Q7", "write K4"),
        ("", "write K4"),
        ("K99999", "limit of 32"),
        ("9K9", "limit of 32"),
        ("g6:?", "one vertex"),
    ] {
        let error = text.parse::<Pattern>().unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

#[test]
fn a_property_parses_from_its_name() {
    for property in [
        Property::Tree,
        Property::MaxDegree(3),
        Property::Free(pattern("1-2,2-3")),
        Property::InducedFree(pattern("P4+P1")),
    ] {
        assert_eq!(property.name().parse(), Ok(property));
    }
    assert!("tree 3".parse::<Property>().unwrap_err().contains("max-degree 3"));
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_pattern_prints_as_text_that_parses_back(graph in either_kind(1..=8)) {
        let original = Pattern::new(graph).unwrap();
        let parsed = pattern(&original.to_string());
        prop_assert_eq!(parsed.vertex_count(), original.vertex_count());
        prop_assert!(parsed.edges().eq(original.edges()));
    }

    #[test]
    fn whatever_parses_as_a_pattern_has_a_usable_size(text in "(co-|g6:|[KCPkp+,<>é-]|[0-9]{1,2}){0,8}") {
        prop_assert!(text.parse::<Pattern>().map_or(true, |pattern| (1..=32).contains(&pattern.vertex_count())));
    }
}
