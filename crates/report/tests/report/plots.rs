use lowbound_protocol::sweep::{Row, Subject, Sweep};
use lowbound_report::{Against, Format, Measure, Plot};

use crate::gadgets::{HOSTILE, named, texts};

fn rows(id: &str, algorithm: &str, sizes: &[usize], change: impl Fn(&mut Sweep)) -> Vec<Row> {
    let algorithms = lowbound_streaming::find_each(algorithm).unwrap();
    let mut sweep = Sweep::new(Subject::Gadget(named(id)), algorithms, sizes.to_vec());
    change(&mut sweep);
    sweep.rows().unwrap()
}

fn words(plot: &Plot<'_>) -> String {
    texts(&plot.render(Format::Svg).unwrap()).join(" ")
}

#[test]
fn a_sweep_over_passes_shows_its_exponent_beside_the_floor_for_each_message() {
    let rows = rows("split-conn", "isolated-vertex", &[4096], |s| s.passes = vec![1, 2, 4]);
    let words = words(&Plot::new(&rows));
    assert!(words.contains("fitted exponent −1.00") && words.contains("N / (2p − 1)"), "{words}");
}

#[test]
fn a_promise_game_gets_a_dashed_shape_and_no_proved_floor() {
    let promised = rows("nonbipartite", "store-all", &[2, 4], |_| {});
    let plain = rows("cycles", "store-all", &[4, 8], |_| {});
    for (rows, is_shape) in [(promised, true), (plain, false)] {
        let svg = String::from_utf8(Plot::new(&rows).render(Format::Svg).unwrap()).unwrap();
        assert_eq!(svg.contains("SHAPE ONLY"), is_shape);
        assert_eq!(svg.contains("stroke-dasharray"), is_shape);
        assert_eq!(svg.contains("PROVED"), !is_shape);
    }
}

#[test]
fn only_index_gets_the_entropy_curve_beside_its_wall() {
    for (id, is_index) in [("two-nwo", true), ("cycles", false)] {
        let rows = rows(id, "truncate", &[4], |s| s.budgets = vec![8, 64, 512]);
        let words = words(&Plot::new(&rows));
        assert!(words.contains("Wilson") && words.contains("floor N"), "{words}");
        assert_eq!(words.contains("H(ε)"), is_index, "{words}");
    }
}

#[test]
fn several_passes_on_a_one_way_game_get_no_floor() {
    let rows = rows("windmill-perm", "bfs", &[2, 4], |_| {});
    assert!(!words(&Plot::new(&rows)).contains("PROVED"));
}

#[test]
fn a_single_row_with_a_hostile_name_is_plotted_on_every_axis_that_it_has() {
    let mut rows = rows("cycles", "store-all", &[4], |s| s.trials = 1);
    rows[0].algorithm = HOSTILE.to_owned();
    for against in [Against::N, Against::Vertices, Against::Passes] {
        for measure in [Measure::State, Measure::Transcript, Measure::Success] {
            assert!(words(&Plot::new(&rows).against(against).measure(measure)).contains(HOSTILE));
        }
    }
    let refusal = Plot::new(&rows).against(Against::Budget).render(Format::Svg).unwrap_err();
    assert!(refusal.to_string().contains("--budget"));
    assert!(Plot::new(&[]).render(Format::Svg).is_err());
}

#[test]
fn a_given_cover_gets_a_line_of_its_own_and_a_sampled_peak_says_so() {
    let mut rows = rows("cycles", "cover-connectivity", &[4, 8], |_| {});
    let exact = words(&Plot::new(&rows));
    assert!(exact.contains("plus the bits of the vertex cover") && !exact.contains("at least"));
    rows[0].peak_exact = false;
    assert!(words(&Plot::new(&rows)).contains("at least"));
}

#[test]
fn a_long_name_is_wrapped_and_none_of_it_is_lost() {
    let mut rows = rows("cycles", "store-all", &[4], |s| s.trials = 2);
    for name in ["gadgets/my-own-variant-of-the-cycles-gadget.rhai".repeat(2), "W".repeat(90)] {
        rows[0].reduction.clone_from(&name);
        let texts = texts(&Plot::new(&rows).render(Format::Svg).unwrap());
        assert!(texts.concat().contains(&name));
        let mut pieces = texts.iter().filter(|text| name.contains(text.as_str()));
        assert!(pieces.all(|piece| piece.len() < 32), "{texts:?}");
    }
}
