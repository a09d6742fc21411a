use std::collections::HashSet;

use lowbound_protocol::Floor;
use lowbound_protocol::sweep::{Along, Row, Subject, Sweep, trends};
use lowbound_reductions::{Construction, catalogue};
use lowbound_report::chart::{Axis, Chart, Series};
use lowbound_report::{Against, Format, Measure, Panel, Plot, Sweeps};
use lowbound_streaming::experiments::{DICHOTOMIES, Varied, experiments};
use rayon::prelude::*;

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
fn a_floor_is_written_in_the_variable_of_its_axis() {
    let by_passes = rows("split-conn", "isolated-vertex", &[4096], |s| s.passes = vec![1, 2, 4]);
    let by_size = rows("dense-diameter", "gadget-optimal", &[8, 16, 32], |_| {});
    for (plot, wanted) in [
        (Plot::new(&by_passes), ["floor 4,096/(2p − 1)", "fitted exponent −1.00 predicted −1.00"]),
        (Plot::new(&by_size), ["floor n² proved", "diameter needs Ω(n²) bits in one pass"]),
        (Plot::new(&by_size).against(Against::Vertices), ["floor ≈ n²/50", "predicted 2.00: n²"]),
    ] {
        let words = words(&plot);
        assert!(wanted.iter().all(|text| words.contains(text)), "{words}");
        assert!(!words.split(' ').any(|word| word == "N"), "{words}");
    }
}

#[test]
fn on_every_page_gadget_optimal_comes_within_a_twentieth_of_its_predicted_exponent() {
    let check = |construction: &Construction| {
        let gadget = construction.build(&construction.settings()).unwrap();
        let chosen = Sweeps::choose(construction, &gadget, 1).unwrap();
        let mut fitted = 0;
        for mut sweep in chosen.by_size.into_iter().chain(chosen.by_passes) {
            sweep.algorithms.retain(|algorithm| algorithm.one_family);
            sweep.sizes.drain(..sweep.sizes.len().saturating_sub(3));
            sweep.passes.drain(..sweep.passes.len().saturating_sub(3));
            sweep.trials = 1;
            let rows = sweep.rows().unwrap();
            for series in trends(&sweep, &rows) {
                let (id, predicted) = (&construction.id, series.trend.predicted.unwrap());
                let miss = (series.trend.exponent - predicted.exponent).abs();
                assert!(miss < 0.05, "{id}: {} and {predicted}", series.trend.exponent);
                // The prediction must be that of the theorem, where that is a formula in n.
                let declared = construction.bound.split([')', '/']).next().unwrap();
                if series.along == Along::N && declared.starts_with("Ω(n") {
                    assert_eq!(format!("Ω({}", predicted.formula), declared, "{id}");
                }
                fitted += 1;
            }
        }
        fitted
    };
    let fitted: usize = catalogue::all().par_iter().map(check).sum();
    assert!(fitted > catalogue::all().len(), "{fitted}");
}

/// Why the floor that is drawn in `panel` does not bind one of its runs, worked out from the
/// catalogue and not by the plot's code.
fn overreach(panel: &Panel<'_>, against: Against) -> Option<String> {
    let floor = panel.bounds.first()?;
    let fault = |row: &&Row| {
        let Ok(construction) = catalogue::find(&panel.rows[0].reduction) else {
            return Some("family");
        };
        if (&row.reduction, &row.pattern) != (&construction.id, &panel.rows[0].pattern) {
            return Some("family");
        }
        let mut settings = construction.settings().with_n(row.n);
        settings.pattern = row.pattern.parse().ok();
        let gadget = construction.build(&settings).unwrap();
        if row.model > gadget.model() {
            return Some("model");
        }
        let passes = row.passes.unwrap_or(row.passes_used);
        let own = Floor::known(gadget.game(), row.randomised.then_some(1.0 / 3.0)).unwrap();
        let Some(own) = own.per_message(gadget.game(), passes) else { return Some("passes") };
        let x = if against == Against::Passes { passes } else { row.vertices } as f64;
        let drawn = floor.series.points().into_iter().find(|point| point.0 == x)?.1;
        match () {
            () if floor.proved && !own.proved => Some("randomness"),
            () if drawn > own.bits + 1e-6 => Some("passes"),
            () => None,
        }
    };
    panel.rows.iter().find_map(fault).map(str::to_owned)
}

#[test]
fn in_every_experiment_a_floor_stands_only_beside_runs_that_it_binds() {
    let mut floors = 0;
    for experiment in experiments().into_iter().filter(|it| it.varied != Varied::Budget) {
        let run = |mut sweep: Sweep| {
            (sweep.sizes, sweep.trials) = (vec![sweep.sizes[0].min(32)], 2);
            sweep.passes.truncate(2);
            sweep.rows().unwrap()
        };
        let rows = Vec::from_iter(experiment.sweeps.into_iter().flat_map(run));
        let by_size = experiment.varied == Varied::Size;
        let against = if by_size { Against::Vertices } else { Against::Passes };
        let panels = Plot::new(&rows).against(against).panels().unwrap();
        assert_eq!(panels.len(), experiment.headings.len().max(1), "{}", experiment.id);
        for panel in &panels {
            assert_eq!(overreach(panel, against), None, "{}", experiment.id);
            floors += panel.bounds.len();
        }
        if experiment.section == DICHOTOMIES {
            let passes = |panel: &Panel<'_>| panel.rows.iter().map(|row| row.most_passes()).max();
            assert_eq!(passes(&panels[0]), passes(&panels[1]), "{}", experiment.id);
        }
    }
    assert!(floors >= 10, "{floors}");
}

#[test]
fn a_run_that_a_floor_does_not_bind_gets_another_panel_or_a_lower_floor() {
    let whole = |sweep: &mut Sweep| sweep.subject = Subject::Unsplit(named("simple-va"));
    for (id, stranger, fault) in [
        ("windmill", rows("diamond", "store-all", &[4], |_| {}), "family"),
        ("simple-va", rows("simple-va", "cover-diameter-one-pass", &[4], whole), "model"),
        ("windmill-perm", rows("windmill-perm", "bfs", &[4], |_| {}), "passes"),
        ("windmill", rows("windmill", "gadget-optimal", &[4], |s| s.passes = vec![2]), "passes"),
        ("cycles", rows("cycles", "sketch-connectivity", &[4], |_| {}), "randomness"),
    ] {
        let bound = rows(id, "store-all", &[4], |_| {});
        // Planted beside the floor of the one-pass runs, the stranger is caught.
        let mut planted = Plot::new(&bound).against(Against::Vertices).panels().unwrap().remove(0);
        assert_eq!(overreach(&planted, Against::Vertices), None);
        planted.rows.extend(&stranger);
        assert_eq!(overreach(&planted, Against::Vertices).as_deref(), Some(fault), "{id}");

        let both = [bound.clone(), stranger.clone()].concat();
        let panels = Plot::new(&both).against(Against::Vertices).panels().unwrap();
        assert!(panels.iter().all(|panel| overreach(panel, Against::Vertices).is_none()), "{id}");
        assert_eq!(panels[0].bounds.len(), 1, "{id}");
    }
}

#[test]
fn an_algorithm_that_answers_wrongly_gets_no_floor() {
    let mut rows = rows("cycles", "store-all", &[4, 8], |_| {});
    assert!(words(&Plot::new(&rows)).contains("proved"));
    rows[1].correct = false;
    let words = words(&Plot::new(&rows));
    assert!(!words.contains("proved") && words.contains("1 run of 4 answered wrongly"), "{words}");
}

#[test]
fn a_line_that_is_flatter_than_its_floor_says_that_it_must_rise() {
    let flat = |sizes: &[usize]| words(&Plot::new(&rows("two-nwo", "store-all", sizes, |_| {})));
    assert!(flat(&[2, 4, 8]).contains("must rise to 2"));
    assert!(!flat(&[32, 64, 128]).contains("must rise"));
}

#[test]
fn a_line_that_is_steeper_than_its_upper_bound_says_that_it_must_fall() {
    let plotted = |id| words(&Plot::new(&rows(id, "store-all", &[16, 32, 64], |s| s.trials = 1)));
    assert!(plotted("oriented-even-cycle").contains("upper bound O(n²) must fall to 2"));
    assert!(!plotted("induced-c4").contains("must fall"));
}

#[test]
fn a_claim_that_the_graphs_do_not_reach_is_an_upper_bound_and_no_prediction() {
    let plotted = |id| words(&Plot::new(&rows(id, "union-find", &[64, 128, 256], |_| {})));
    let easy = plotted("dominated-va");
    assert!(easy.contains("upper bound O(n log n)") && !easy.contains("predicted"), "{easy}");
    assert!(plotted("cycles").contains(": O(n log n)"));
}

#[test]
fn a_sentence_rules_out_only_the_model_in_which_the_runs_were_played() {
    // From adjacency lists the diameter of these graphs takes a few words.
    let by_edges = words(&Plot::new(&rows("simple-va", "gadget-optimal", &[16, 32], |_| {})));
    assert!(by_edges.contains("no deterministic edge-arrival algorithm"), "{by_edges}");
    let by_lists = words(&Plot::new(&rows("windmill", "greedy-cover-diameter", &[4, 8], |_| {})));
    assert!(by_lists.contains("No deterministic adjacency-list algorithm"), "{by_lists}");
}

#[test]
fn a_conversation_that_more_passes_shorten_is_not_said_to_stay_as_long() {
    let mut rows = rows("split-conn", "gadget-optimal", &[64], |s| s.passes = vec![1, 2]);
    let title = |rows: &[Row]| words(&Plot::new(rows).measure(Measure::Transcript));
    assert!(title(&rows).contains("do not shorten"));
    rows[0].transcript_bits *= 2;
    assert!(!title(&rows).contains("do not shorten"));
}

#[test]
fn a_caption_gives_a_shared_setting_once_and_says_who_has_the_others() {
    let easy = rows("cycles", "union-find,greedy-cover-connectivity", &[4, 8], |_| {});
    let both = [easy, rows("split-conn", "isolated-vertex", &[4, 8], |_| {})].concat();
    let words = words(&Plot::new(&both));
    for wanted in [
        "Problem: connectivity. Graphs: cycles, built from DISJ (left); split-conn, built",
        "edge-arrival (union-find, right); adjacency-list (greedy-cover-connectivity).",
        "isolated-vertex is promised that the graph is a split graph.",
    ] {
        assert!(words.contains(wanted), "{words}");
    }
    assert!(!words.contains("divided among"), "{words}");
}

#[test]
fn an_algorithm_keeps_its_colour_in_other_company_and_shares_it_with_none() {
    let colours = |names: &[&str]| {
        let mut chart = Chart::new("", Axis::log("n"), Axis::log("bits"));
        for (name, height) in names.iter().zip(1..) {
            chart = chart.with(Series::measured(name, [(1.0, f64::from(height))]));
        }
        let svg = String::from_utf8(chart.render(Format::Svg).unwrap()).unwrap();
        let colour = |name: &&str| {
            let end = svg.find(&format!("\"><title>{name}</title>")).unwrap();
            svg[end - "#rrggbb".len()..end].to_owned()
        };
        Vec::from_iter(names.iter().map(colour))
    };
    let crowd = colours(&["mine", "union-find", "isolated-vertex", "cross-edges"]);
    assert_eq!(crowd[1..2], colours(&["union-find"]));
    assert_eq!(crowd[2..3], colours(&["isolated-vertex"]));
    assert_eq!(HashSet::<&String>::from_iter(&crowd).len(), crowd.len());
}

#[test]
fn a_page_leaves_out_an_algorithm_that_would_lie_on_store_all() {
    let construction = named("oriented-c4-tail");
    let gadget = construction.build(&construction.settings()).unwrap();
    let sweeps = Sweeps::choose(&construction, &gadget, 1).unwrap().by_size;
    let names = sweeps.iter().flat_map(|sweep| &sweep.algorithms).map(|it| it.name.as_str());
    assert_eq!(Vec::from_iter(names), ["store-all", "gadget-optimal"]);
}

#[test]
fn a_promise_game_gets_a_dashed_shape_and_no_proved_floor() {
    let promised = rows("nonbipartite", "store-all", &[2, 4], |_| {});
    let plain = rows("cycles", "store-all", &[4, 8], |_| {});
    for (rows, is_shape) in [(promised, true), (plain, false)] {
        let svg = String::from_utf8(Plot::new(&rows).render(Format::Svg).unwrap()).unwrap();
        assert_eq!(svg.contains("shape only"), is_shape);
        assert_eq!(svg.contains("stroke-dasharray"), is_shape);
        assert_eq!(svg.contains("proved"), !is_shape);
    }
}

#[test]
fn only_index_gets_an_upper_bound_on_success_beside_its_wall() {
    for (id, wall, is_index) in [("two-nwo", "floor 16", true), ("cycles", "floor 4", false)] {
        let rows = rows(id, "truncate", &[4], |s| s.budgets = vec![8, 64, 512]);
        let words = words(&Plot::new(&rows));
        assert!(words.contains("Wilson") && words.contains(wall), "{words}");
        assert_eq!(words.contains("upper bound"), is_index, "{words}");
    }
}

#[test]
fn of_two_lines_that_tie_the_lower_one_shows_as_a_rim_and_says_so() {
    let points = |factor: f64| [1.0, 2.0, 4.0].map(|n| (n, factor * n));
    let has_rim = |factor| {
        let chart = Chart::new("", Axis::log("n"), Axis::log("bits"))
            .with(Series::measured("first", points(1.0)))
            .with(Series::measured("second", points(factor)));
        let svg = String::from_utf8(chart.render(Format::Svg).unwrap()).unwrap();
        let has_rim = svg.contains("stroke-width=\"9\"");
        assert_eq!(svg.contains(">overlaps second<"), has_rim);
        has_rim
    };
    assert!(has_rim(1.0) && has_rim(1.001) && !has_rim(2.0));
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
        assert!(pieces.all(|piece| piece.len() < 90), "{texts:?}");
    }
}
