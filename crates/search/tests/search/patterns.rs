use lowbound_graph::{Pattern, Property};
use lowbound_logic::Allowance;
use lowbound_reductions::Answer;
use lowbound_reductions::blow_up::BlowUp;
use lowbound_search::Options;
use lowbound_search::patterns::{self, Outcome};
use lowbound_verify::{Verdict, prove_side};

#[test]
fn every_small_pattern_of_question_six_has_a_blow_up() {
    let open = patterns::open(6).unwrap();
    let connected =
        |k| open.iter().filter(|h| h.vertex_count() == k && Property::Connected.holds(h)).count();
    assert_eq!([4, 5, 6].map(connected), [3, 29, 325]);
    for h in &open {
        assert!(matches!(patterns::search(h, &Options::default()), Outcome::Found { .. }), "{h}");
    }
}

#[test]
fn a_pattern_that_is_found_in_less_space_has_none() {
    for easy in ["C4", "K2,3", "1>2,3>2,3>4,1>4", "1>2,2>3,3>4", "K1"] {
        assert_eq!(patterns::search(&easy.parse().unwrap(), &Options::default()), Outcome::None);
    }
}

#[test]
fn a_blow_up_is_called_right_exactly_when_its_gadget_is_proved() {
    let mut verdicts = [0, 0];
    for text in ["1>2,2>3,3>4,4>1,4>5", "1>2,2>3,1>4,4>3", "1-2,2-3,3-1,3-4", "1>2,3>2,3>4,1>4,4>5"]
    {
        let h: Pattern = text.parse().unwrap();
        let sets = || 0..1u32 << h.vertex_count();
        for (by_i, by_j) in sets().flat_map(|a| sets().map(move |b| (a, b))) {
            let blow_up = BlowUp { by_i, by_j };
            if by_i & by_j != 0 || by_i > by_j || blow_up.crossing(&h).count() < 2 {
                continue;
            }
            let is_right = blow_up.is_right(&h, &mut Allowance::UNLIMITED.clone()).unwrap();
            let gadget = blow_up.gadget(&h, 3).unwrap();
            let verdict = prove_side(&gadget, Answer::Miss, false.into());
            assert_eq!(verdict == Verdict::Holds, is_right, "{h} {blow_up:?}");
            verdicts[usize::from(is_right)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count >= 10), "{verdicts:?}");
}
